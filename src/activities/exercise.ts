import { Random } from "../../sim/kernel/random.ts";
import type { Feature } from "../console/state/feature.ts";
import { SystemError } from "../platform/files.ts";
import type { Platform } from "../platform/platform.ts";
import type { Recorder } from "../recording/recorder.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { isTextOf, loadScenario } from "../training/catalogue.ts";
import { CourseGuide } from "../training/course-guide.ts";
import { Exercise } from "../training/exercise.ts";
import { ExerciseDisplay } from "../training/exercise-display.ts";
import { parseScenario, type Scenario } from "../training/scenario.ts";
import { type CourseOptions, openCourse } from "./course.ts";
import { type ActivityOptions, newSession, record, type SiteActivity } from "./site.ts";

export interface TrainingOptions extends ActivityOptions, CourseOptions {
  variant?: number;
  /** Gives the trainee their own variant of each exercise. They can then ask for a fresh one, but not by its number. */
  ownVariant?(exercise: string): number;
  /** Says how to take up an exercise that was left, given its recording. Unless given, with `gioc resume`. */
  carryOn?(recording: string | null): string;
  /** Has the last word on an exercise that `next` or `variant` opens. */
  onward?(activity: SiteActivity): SiteActivity;
}

/** It makes a file, so check the other options first. */
export function openExercise(platform: Platform, fileOrName: string, options: TrainingOptions): SiteActivity {
  if (options.site !== undefined) {
    throw new UserError("gioc: an exercise brings its own site; leave out --site");
  }
  const variant = options.ownVariant?.(fileOrName) ?? options.variant;
  const { name, scenario } = loadScenario(platform.files, fileOrName, variant);
  return openScenario(platform, name, scenario, options);
}

function openScenario(
  platform: Platform,
  name: string,
  scenario: Scenario,
  options: TrainingOptions,
): SiteActivity {
  const trainee = options.trainee?.trim() || null;
  if (trainee && trainee.length > 100) throw new UserError("gioc: --trainee takes up to 100 characters");
  const { configuration, cues, source, variant, file } = scenario;
  const session = newSession({
    configuration,
    cues,
    seed: options.seed ?? scenario.seed,
    speed: options.speed,
  });
  const exercise = new Exercise(session, { name, scenario, trainee });
  const recorder = record(session, platform, options, { scenario: { name, variant, source }, trainee });
  const notice = recordExercise(recorder, platform, options);
  const draw = (other: number): Scenario =>
    parseScenario(source, file, { files: platform.files, variant: other });
  const shown = showExercise(platform, { exercise, recorder, draw, notice }, options);
  const features = [...(options.extras?.(session) ?? []), ...shown, recorder];
  return { engine: session, features, recorder, exercise, remarks: [notice] };
}

interface Shown {
  exercise: Exercise;
  recorder: Recorder;
  /** Reads another variant. Without it, only an exercise of the course has any. */
  draw?(variant: number): Scenario;
  notice?: string;
}

/** The features that put an exercise on a console and in the course. */
export function showExercise(platform: Platform, shown: Shown, options: TrainingOptions): Feature[] {
  const { exercise, recorder, notice } = shown;
  const { files } = platform;
  const { carryOn = resumeCommand, onward = (activity) => activity } = options;
  const course = openCourse(platform, options);
  // By its text, since anyone's file can have the name of one in the course.
  const current = course.names.find((name) => isTextOf(files, name, exercise.scenario.source)) ?? null;
  const drawFromCourse = (variant: number): Scenario => {
    if (current !== null) return loadScenario(files, current, variant).scenario;
    throw new UserError("a recording holds only its own variant; open the scenario's file to play another");
  };
  // The file and the seed that were asked for belong to this exercise alone.
  const later = { ...options, record: undefined, seed: undefined };
  const guide = new CourseGuide(exercise, {
    course,
    current,
    mayPick: options.ownVariant === undefined,
    chance: new Random(platform.timers.now(), options.trainee ?? ""),
    draw: shown.draw ?? drawFromCourse,
    openVariant: (scenario) =>
      onward(openScenario(platform, recorder.subject.scenario?.name ?? "", scenario, later)),
    openExercise: (name) => onward(openExercise(platform, name, later)),
  });
  return [new ExerciseDisplay(exercise, { notice, guide, carryOn: () => carryOn(recorder.file) }), guide];
}

function resumeCommand(file: string | null): string {
  if (file === null) return "It was not recorded, so it cannot be carried on.";
  // Double quotes suit every shell, but bash and PowerShell still read a dollar sign or a backquote inside them.
  const quote = /[$`"!]/.test(file) ? "'" : /^[\p{L}\p{N}_./:-]+$/u.test(file) ? "" : '"';
  return `To carry on: gioc resume ${quote}${quote === "'" ? file.replaceAll("'", "'\\''") : file}${quote}`;
}

/**
 * Records an exercise in a new file in the state folder, unless a file has been named.
 * Says where, or why not, since a folder that cannot be written must not stop a class.
 */
export function recordExercise(
  recorder: Recorder,
  { stateFolder }: Platform,
  options: ActivityOptions,
): string {
  const { scenario, trainee } = recorder.subject;
  let obstacle = "";
  try {
    if (options.record === undefined)
      recorder.writeOn(stateFolder.newRecording(`${scenario?.name} ${trainee ?? ""}`));
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    obstacle = ` (${error.message})`;
  }
  return printable(
    recorder.file === null
      ? `The exercise is not being recorded${obstacle}. sim save FILE writes it elsewhere.`
      : `The exercise is recorded in ${recorder.file}`,
  );
}
