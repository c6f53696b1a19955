import { existsSync } from "node:fs";
import { parse } from "node:path";
import { packagePath } from "../package-root.ts";
import { readText } from "../site-file/read-text.ts";
import { foldKey } from "../site-file/yaml-schema.ts";
import { nearest } from "../text/suggest.ts";
import { FileError } from "../text/user-error.ts";
import { parseScenario, type Scenario } from "./scenario.ts";

/** The built-in exercises, from easy to hard. */
export const EXERCISES: readonly string[] = [
  "morning-startup",
  "reading-inventory",
  "failed-line",
  "scaling-down",
  "demonstration",
  "silent-line",
  "alert-flood",
  "orderly-shutdown",
];

/** A built-in name, or its number in the list, means the same in every folder; `./1` names a file. */
export function builtInExercise(word: string): string | undefined {
  return EXERCISES.find((name, i) => foldKey(name) === foldKey(word) || word === String(i + 1));
}

export function loadScenario(fileOrName: string): { name: string; scenario: Scenario } {
  const builtIn = builtInExercise(fileOrName);
  if (builtIn === undefined && !/[./\\]/.test(fileOrName) && !existsSync(fileOrName)) {
    const part = EXERCISES.find((name) => name.includes(fileOrName.toLowerCase()));
    const guess = nearest(fileOrName, EXERCISES) ?? part;
    const hint = guess ? `did you mean ${guess}?` : "gioc train lists them";
    const numbers = `the exercises are numbered 1 to ${EXERCISES.length}, and gioc train lists them`;
    const message = `there is no such file or exercise; ${/^\d+$/.test(fileOrName) ? numbers : hint}`;
    throw new FileError([{ file: fileOrName, line: null, message }]);
  }
  const file = builtIn ? packagePath(`fixtures/scenarios/${builtIn}.yaml`) : fileOrName;
  return { name: parse(file).name, scenario: parseScenario(readText(file), file) };
}
