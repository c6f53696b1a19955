import { statSync } from "node:fs";
import type { Companion } from "../console/companion.ts";
import { describeResumption } from "../recording/parting.ts";
import { tornNotice } from "../recording/read.ts";
import { resume as catchUp } from "../recording/resume.ts";
import { Session } from "../session/session.ts";
import { formatDateTime } from "../text/duration.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { resumeExercise } from "../training/recorded-exercise.ts";
import { hasTerminal } from "./console.ts";
import { listen } from "./listen.ts";
import { openRecording } from "./open-recording.ts";
import type { Options } from "./options.ts";
import { record, recordExercise } from "./record.ts";
import { runScript } from "./run.ts";
import { STANDARD_INPUT, scriptLines } from "./script-lines.ts";

const TO_HAND_IN = "To hand it in, type sim save with a name in the class's folder when you finish.";

/** `gioc resume`: simulates a recording again, and carries on from its end. The file itself is only read. */
export async function resume(file: string, options: Options): Promise<void> {
  const serve = await listen(options);
  const { session, exercise, recorder, faults, remarks } = open(file, options);
  if (!hasTerminal()) {
    for (const row of [...faults, ...remarks]) process.stderr.write(`${printable(row)}\n`);
    if (faults.length > 0) process.exitCode = 1;
    const script = { file: STANDARD_INPUT, batches: scriptLines(STANDARD_INPUT) };
    return runScript(session, script, { serve, recorder, json: options.json ?? false });
  }
  session.pace.paused = true;
  if (!exercise) session.world.startTracing();
  const greeting: Companion = {
    attach(console) {
      const title = `Resumed at ${formatDateTime(session.configuration.start, session.now)}`;
      // An exercise says for itself what to type.
      const how = exercise ? [] : ["The clock is paused. Type sim resume to go on."];
      const rows = [...faults, ...how, ...remarks];
      console.say(title, rows, { warning: faults.length > 0, page: faults.length > 0 });
    },
    // Having a panel, even none, keeps away the welcome that is meant for a fresh site.
    panel: () => null,
    close: () => faults,
  };
  const { runConsole } = await import("../console/run-console.ts");
  await runConsole(
    session,
    [...serve(session), ...(exercise ? [exercise] : []), greeting, recorder],
    options,
  );
}

interface Opened {
  session: Session;
  exercise: Companion | null;
  recorder: ReturnType<typeof record>;
  /** Where the simulation parts from the recording, if it does. */
  faults: string[];
  remarks: string[];
}

/** Apart from its caller, so that the recording's entries are not held for as long as the console runs. */
function open(file: string, options: Options): Opened {
  const recording = openRecording(file);
  if (options.record !== undefined && isSameFile(file, options.record)) {
    throw new UserError(`${file}: this is the recording being resumed; give --record another name`);
  }
  const { configuration, seed, cues, scenario, trainee } = recording.header;
  const session = new Session({ configuration, seed, cues, speed: options.speed });
  const exercise = resumeExercise(session, recording, file);
  const recorder = record(session, options, { scenario, trainee });
  const notice =
    scenario && options.record === undefined ? [recordExercise(recorder, options), TO_HAND_IN] : [];
  const faults = describeResumption(catchUp(session, recording), recording, file);
  return { session, exercise, recorder, faults, remarks: [...tornNotice(recording, file), ...notice] };
}

function isSameFile(one: string, other: string): boolean {
  try {
    const [a, b] = [statSync(one), statSync(other)];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
