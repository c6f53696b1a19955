import { Random } from "../../sim/kernel/random.ts";
import type { Files } from "../platform/files.ts";
import { EXERCISE_FILES } from "../site-file/built-in.ts";
import { readText } from "../site-file/read-text.ts";
import { foldKey } from "../site-file/yaml-schema.ts";
import { fileStem } from "../text/file-names.ts";
import { nearest } from "../text/suggest.ts";
import { FileError } from "../text/user-error.ts";
import { RELEASED_TEXTS } from "./released-texts.ts";
import { parseScenario, type Scenario } from "./scenario.ts";

/** The built-in exercises, from easy to hard. */
export const EXERCISES: readonly string[] = [...EXERCISE_FILES.keys()];

/** A built-in name, or its number in the list, means the same in every folder; `./1` names a file. */
export function builtInExercise(word: string): string | undefined {
  return EXERCISES.find((name, i) => foldKey(name) === foldKey(word) || word === String(i + 1));
}

/** Compares two exercises' names: the built-in ones in their order, and then the rest by name. */
export function inCourseOrder(a: string, b: string): number {
  const place = (name: string): number =>
    EXERCISES.includes(name) ? EXERCISES.indexOf(name) : EXERCISES.length;
  return place(a) - place(b) || a.localeCompare(b, "en", { numeric: true });
}

/** A short number that stands for a scenario's text, whatever its line ends. */
export function fingerprint(source: string): number {
  return new Random(0, source.replaceAll("\r\n", "\n")).between(0, 2 ** 32 - 1);
}

/** Whether this is the text of an exercise: as it is now, or for a built-in one, as it was released. */
export function isTextOf(files: Files, fileOrName: string, source: string): boolean {
  const released = RELEASED_TEXTS.get(builtInExercise(fileOrName) ?? "") ?? [];
  return findScenario(files, fileOrName).source === source || released.includes(fingerprint(source));
}

export function loadScenario(
  files: Files,
  fileOrName: string,
  variant = 0,
): { name: string; scenario: Scenario } {
  const { file, source } = findScenario(files, fileOrName);
  return { name: fileStem(file), scenario: parseScenario(source, file, { files, variant }) };
}

/** The text of an exercise, and what messages call its file. */
export function findScenario(files: Files, fileOrName: string): { file: string; source: string } {
  const builtIn = builtInExercise(fileOrName);
  if (builtIn === undefined && !/[./\\]/.test(fileOrName) && files.kindOf(fileOrName) === null) {
    const part = EXERCISES.find((name) => name.includes(fileOrName.toLowerCase()));
    const guess = nearest(fileOrName, EXERCISES) ?? part;
    const hint = guess ? `did you mean ${guess}?` : "gioc train lists them";
    const numbers = `the exercises are numbered 1 to ${EXERCISES.length}, and gioc train lists them`;
    const message = `there is no such file or exercise; ${/^\d+$/.test(fileOrName) ? numbers : hint}`;
    throw new FileError([{ file: fileOrName, line: null, message }]);
  }
  const file = builtIn ? `${builtIn}.yaml` : fileOrName;
  return { file, source: EXERCISE_FILES.get(builtIn ?? "") ?? readText(files, file) };
}
