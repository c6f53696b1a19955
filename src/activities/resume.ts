import type { Feature } from "../console/state/feature.ts";
import type { Platform } from "../platform/platform.ts";
import { describeResumption } from "../recording/divergence.ts";
import { type RecordingFile, tornNotice } from "../recording/read.ts";
import { reenact } from "../recording/reenact.ts";
import { resume } from "../recording/resume.ts";
import { formatDateTime } from "../text/duration.ts";
import { UserError } from "../text/user-error.ts";
import { resumeExercise } from "../training/recorded-exercise.ts";
import { ShiftEnd } from "../training/summary/shift-end.ts";
import type { Work } from "../world/work.ts";
import { recordExercise, showExercise, type TrainingOptions } from "./exercise.ts";
import { newSession, record, type SiteActivity } from "./site.ts";

const TO_HAND_IN = "To hand it in, type sim save with a file name when you finish.";

export interface ResumedActivity extends SiteActivity {
  /** Where the simulation diverges from the recording, if it does. */
  faults: string[];
}

/** A session made from a recording's header, with its exercise and a new recorder. */
interface Reopened extends Omit<SiteActivity, "features"> {
  /** Where an exercise is now recorded. It is said before the briefing, so that it takes no rows from that. */
  notice: string[];
}

/** Simulates a recording again, and carries on from its end, paused. The file itself is only read. */
export function openResumed(
  platform: Platform,
  recording: RecordingFile,
  file: string,
  options: TrainingOptions,
): ResumedActivity {
  if (options.record !== undefined && platform.files.isSame(file, options.record)) {
    throw new UserError(`${file}: this is the recording being resumed; give --record another name`);
  }
  const reopened = reopen(platform, recording, file, options);
  const faults = describeResumption(resume(reopened.engine, recording), recording, file);
  return carryOn(platform, reopened, faults, options);
}

/** The same for a journal, which is a recording without the world's events, and so has none to compare. */
export function* openJournal(
  platform: Platform,
  journal: RecordingFile,
  file: string,
  options: TrainingOptions,
): Work<SiteActivity> {
  const reopened = reopen(platform, journal, file, options);
  const { engine: session } = reopened;
  session.boot();
  yield* reenact(session, journal.entries);
  session.hangUpLiveCallers();
  return carryOn(platform, reopened, [], options);
}

/** The session is not yet booted. */
function reopen(
  platform: Platform,
  recording: RecordingFile,
  file: string,
  options: TrainingOptions,
): Reopened {
  const { configuration, seed, cues, scenario, trainee } = recording.header;
  const tracing = options.tracing && scenario === null;
  const session = newSession({ configuration, seed, cues, speed: options.speed, tracing });
  // A console will want it, and kept from boot it costs no second simulation.
  if (options.tracing) session.recentPast();
  const exercise = resumeExercise(session, recording, file);
  const recorder = record(session, platform, options, { scenario, trainee });
  const notice =
    scenario && options.record === undefined ? [recordExercise(recorder, platform, options), TO_HAND_IN] : [];
  return { engine: session, exercise, recorder, remarks: tornNotice(recording, file), notice };
}

/** Pauses a session that has been brought to where it was, and gives it its features. */
function carryOn(
  platform: Platform,
  { notice, ...reopened }: Reopened,
  faults: string[],
  options: TrainingOptions,
): ResumedActivity {
  const { engine: session, exercise, recorder, remarks } = reopened;
  const trainee = recorder.subject.trainee ?? undefined;
  session.pace.pause();
  const title = `Resumed at ${formatDateTime(session.configuration.start, session.now)}`;
  // An exercise says for itself what to type.
  const how = exercise ? [] : ["The clock is paused. Type sim resume to go on."];
  const features = [
    ...(options.extras?.(session) ?? []),
    ...(exercise
      ? showExercise(platform, { exercise, recorder, notice: notice.join(" ") }, { ...options, trainee })
      : []),
    new ShiftEnd(session),
    greeting(title, faults, [...how, ...remarks]),
    recorder,
  ];
  return { ...reopened, remarks: [...remarks, ...notice], features, faults };
}

/** Apart from its caller, so that the recording's entries are not held for as long as the console runs. */
function greeting(title: string, faults: readonly string[], remarks: readonly string[]): Feature {
  const isBad = faults.length > 0;
  return {
    attach: (console) => console.say(title, [...faults, ...remarks], { warning: isBad, page: isBad }),
    greets: true,
    close: () => faults,
  };
}
