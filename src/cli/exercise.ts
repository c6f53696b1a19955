import { existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import type { Recorder } from "../recording/recorder.ts";
import { Session } from "../session/session.ts";
import { finish } from "../session/work.ts";
import { systemReason } from "../site-file/read-text.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { loadScenario } from "../training/catalogue.ts";
import { debriefJson } from "../training/debrief.ts";
import { printedDebrief } from "../training/debrief-text.ts";
import { Exercise } from "../training/exercise.ts";
import { ExerciseCompanion } from "../training/exercise-companion.ts";
import type { Options } from "./options.ts";
import { record } from "./record.ts";
import { jsonLine } from "./script-runner.ts";

export interface OpenedExercise {
  /** Not yet booted. */
  session: Session;
  recorder: Recorder;
  companion: ExerciseCompanion;
  /** Where it is being recorded, or why it is not. */
  notice: string;
}

/** Does what `--scenario` and `--trainee` ask. It makes a file, so check the other options first. */
export function openExercise(fileOrName: string, options: Options): OpenedExercise {
  if (options.site !== undefined) {
    throw new UserError("gioc: an exercise brings its own site; leave out --site");
  }
  const trainee = options.trainee?.trim() || null;
  if (trainee && trainee.length > 100) throw new UserError("gioc: --trainee takes up to 100 characters");
  const { name, scenario } = loadScenario(fileOrName);
  const { configuration, cues, source } = scenario;
  const session = new Session({
    configuration,
    cues,
    seed: options.seed ?? scenario.seed,
    speed: options.speed,
  });
  const exercise = new Exercise(session, { name, scenario, trainee });
  const recorder = record(session, options, { scenario: { name, source }, trainee });
  const obstacle =
    options.record === undefined ? recordInStateFolder(recorder, `${name} ${trainee ?? ""}`) : null;
  const notice = printable(
    recorder.file === null
      ? `The exercise is not being recorded${obstacle ? ` (${obstacle})` : ""}. sim save FILE writes it elsewhere.`
      : `The exercise is recorded in ${recorder.file}`,
  );
  return { session, recorder, notice, companion: new ExerciseCompanion(exercise, notice) };
}

/** Returns what went wrong rather than throw it: a home folder that cannot be written must not stop a class. */
function recordInStateFolder(recorder: Recorder, label: string): string | null {
  const { XDG_STATE_HOME: state = "" } = process.env;
  const folder = join(isAbsolute(state) ? state : join(homedir(), ".local", "state"), "gioc", "recordings");
  const stamp = new Date().toISOString().replace(/[-:]|\..*/g, "");
  const words = label.match(/[\p{L}\p{N}]+/gu) ?? [];
  const stem = join(folder, `${stamp}Z-${[...words.join("-")].slice(0, 50).join("")}`);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    return `${folder}: ${systemReason(error)}`;
  }
  // Several trainees may share an account, and start in the same second.
  for (let copy = 1; ; copy++) {
    const file = `${stem}${copy > 1 ? `-${copy}` : ""}.jsonl`;
    try {
      recorder.writeTo(file);
      return null;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (!existsSync(file)) return error.message;
    }
  }
}

/** After a script, runs the session's exercise to its end and prints the debrief. Without one it does nothing. */
export function concludeScript({ exercise, world }: Session, json: boolean): void {
  if (exercise === null) return;
  finish(world.advanceTo(exercise.scenario.end));
  const debrief = exercise.conclude();
  const text = ["", ...printedDebrief(debrief)].join("\n");
  process.stdout.write(`${json ? jsonLine({ debrief: debriefJson(debrief) }) : text}\n`);
}
