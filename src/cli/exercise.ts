import type { Recorder } from "../recording/recorder.ts";
import { Session } from "../session/session.ts";
import { finish } from "../session/work.ts";
import { UserError } from "../text/user-error.ts";
import { loadScenario } from "../training/catalogue.ts";
import { debriefJson } from "../training/debrief.ts";
import { printedDebrief } from "../training/debrief-text.ts";
import { Exercise } from "../training/exercise.ts";
import { ExerciseCompanion } from "../training/exercise-companion.ts";
import type { Options } from "./options.ts";
import { record, recordExercise } from "./record.ts";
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
  const notice = recordExercise(recorder, options);
  return { session, recorder, notice, companion: new ExerciseCompanion(exercise, notice) };
}

/** After a script, runs the session's exercise to its end and prints the debrief. Without one it does nothing. */
export function concludeScript({ exercise, world }: Session, json: boolean): void {
  if (exercise === null) return;
  finish(world.advanceTo(exercise.scenario.end));
  const debrief = exercise.conclude();
  const text = ["", ...printedDebrief(debrief)].join("\n");
  process.stdout.write(`${json ? jsonLine({ debrief: debriefJson(debrief) }) : text}\n`);
}
