import type { Companion } from "../console/companion.ts";
import { isWorldEvent, type Recording } from "../recording/format.ts";
import { timeline } from "../recording/read.ts";
import type { WorldEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import { Conduct } from "./conduct.ts";
import { Assessor, type Debrief, type Sitting } from "./debrief.ts";
import { Exercise } from "./exercise.ts";
import { ExerciseCompanion } from "./exercise-companion.ts";
import { parseScenario } from "./scenario.ts";

function sittingOf({ header }: Recording, file: string): Sitting {
  const { configuration, seed, trainee, scenario: stored } = header;
  const exercise = stored && {
    name: stored.name,
    scenario: parseScenario(stored.source, `${file} (its scenario)`, configuration),
  };
  return { configuration, seed, trainee, exercise };
}

function conductOf({ entries }: Pick<Recording, "entries">): Conduct {
  const conduct = new Conduct();
  for (const entry of entries) conduct.hear(entry);
  return conduct;
}

/**
 * Carries on the exercise of a recording; null if it holds none. Call it on a session made from the header
 * (configuration, seed and cues) before that boots, then reenact the entries as for any recording: hints and
 * rewinds are counted as they are heard again. Pass the result to `runConsole`. Without a console, call
 * `concludeScript(session, json)` of src/cli/exercise.ts after the script. It opens no file: `file` is for messages.
 */
export function resumeExercise(session: Session, recording: Recording, file: string): Companion | null {
  const { exercise, trainee } = sittingOf(recording, file);
  if (exercise === null) return null;
  const recorded = conductOf(recording).baselines;
  return new ExerciseCompanion(new Exercise(session, { ...exercise, trainee, recorded }));
}

export interface Assessment {
  file: string;
  debrief: Debrief;
  /** The world's events in the attempt that was assessed. */
  events: WorldEvent[];
}

/** Scores a recording from its events alone. A fresh attempt that was given up does not undo a finished one. */
export function assess(recording: Recording, file: string): Assessment {
  const sitting = sittingOf(recording, file);
  const limit = sitting.exercise?.scenario.end ?? Number.POSITIVE_INFINITY;
  const atEnd = recording.entries.findLastIndex(({ kind, time }) => kind !== "rewind" && time >= limit);
  const attempt = atEnd < 0 ? recording : { entries: recording.entries.slice(0, atEnd + 1) };
  const standing = timeline(attempt);
  const events = standing.events.filter(isWorldEvent);
  const assessor = new Assessor(sitting);
  for (const event of events) assessor.apply(event);
  return { file, events, debrief: assessor.debrief(standing.end, conductOf(attempt)) };
}
