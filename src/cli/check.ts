import { existsSync } from "node:fs";
import type { Configuration } from "../../sim/configuration.ts";
import { checkRecording, isRecording } from "../recording/check.ts";
import { BUILT_IN_SITES, isLineTable, loadSite, parseSite } from "../site-file/load-site.ts";
import { readText } from "../site-file/read-text.ts";
import { plural, printable } from "../text/printable.ts";
import { builtInExercise, loadScenario } from "../training/catalogue.ts";
import { parseScenario } from "../training/scenario.ts";
import { checkScenario, holdsScenario } from "./check-scenario.ts";

/** `gioc check`: reads a file as the program would, and says what it holds. */
export function check(file: string): void {
  console.log(printable(`${file}: ok. ${describe(file)}`));
}

function describe(file: string): string {
  if (builtInExercise(file)) return checkScenario(loadScenario(file).scenario);
  if (BUILT_IN_SITES.includes(file.toLowerCase()) || !existsSync(file)) return describeSite(loadSite(file));
  if (isRecording(file)) return checkRecording(file);
  // A pipe can be read only once.
  const text = readText(file);
  return !isLineTable(text, file) && holdsScenario(text, file)
    ? checkScenario(parseScenario(text, file))
    : describeSite(parseSite(text, file));
}

function describeSite({ name, lines, lineTypes }: Configuration): string {
  return `The site ${name} has ${plural(lines.length, "line")} of ${plural(lineTypes.length, "type")}.`;
}
