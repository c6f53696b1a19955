import type { Configuration } from "../../sim/configuration.ts";
import type { Files } from "../platform/files.ts";
import { plural } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { FileError } from "../text/user-error.ts";
import { EXERCISE_FILES, SITE_FILES } from "./built-in.ts";
import { isChannelMasterFile } from "./cmf/login-lines.ts";
import { hasLineHeader } from "./line-spreadsheet.ts";
import { readSiteText } from "./lines-file.ts";
import { readBareLines, readSite, type Tell } from "./site.ts";
import { parseYaml, type YamlNode } from "./yaml-node.ts";

export const BUILT_IN_SITES: readonly string[] = [...SITE_FILES.keys()];

/** The site in a file, or a built-in one. Throws a FileError that lists all that is wrong. */
export function loadSite(files: Files, fileOrName: string): Configuration {
  // A built-in name means the same in every folder; `./default` names a file.
  const builtIn = SITE_FILES.get(fileOrName.toLowerCase());
  if (builtIn !== undefined) return parseSite(builtIn, `${fileOrName}.yaml`, files);
  if (!/[./\\]/.test(fileOrName) && files.kindOf(fileOrName) === null) refuseName(fileOrName);
  return parseSite(readSiteText(files, fileOrName), fileOrName, files);
}

/** What `gioc check` says of a site: what it holds, then what it took from any Channel Master File. */
export function describeSite(text: string, file: string, files: Files): string[] {
  const account: string[] = [];
  const site = parseSite(text, file, files, (row) => account.push(row));
  return [summaryOf(site), ...account];
}

export function summaryOf({ name, lines, lineTypes }: Configuration): string {
  return `The site ${name} has ${plural(lines.length, "line")} of ${plural(lineTypes.length, "type")}.`;
}

/** A site file, or a file of lines by itself. One that a site file names is looked for beside `file`. */
export function parseSite(text: string, file: string, files: Files, tell?: Tell): Configuration {
  if (isLineTable(text, file)) return readBareLines(text, file, tell);
  const root = parseYaml(text, file);
  if (root.data === "") {
    root.problems.stop({ file, line: 1, message: "the file is empty; gioc init writes one to start from" });
  }
  if (isScenario(root) && root.at("lines").data === undefined) {
    root.problems.stop({
      file,
      line: null,
      message: "this is a scenario, not a site; play it with gioc train",
    });
  }
  const site = readSite(root, files, tell);
  root.problems.throwIfAny();
  return site;
}

/** Whether a YAML file is meant as a scenario rather than a site. */
export function isScenario(root: YamlNode): boolean {
  return ["briefing", "objectives", "solution", "questions"].some((key) => root.at(key).data !== undefined);
}

/**
 * Whether a file holds only lines, as a table or a Channel Master File. That goes by its ending, or else by its
 * text: spreadsheets save UTF-16 as `.txt`, and a pipe has no ending.
 */
export function isLineTable(text: string, file: string): boolean {
  if (/\.(csv|tsv|tab|xls[xm]?)$/i.test(file) || isChannelMasterFile(text, file)) return true;
  if (/\.(ya?ml|json)$/i.test(file)) return false;
  return !/^[ \t{"']*lines["' ]*:/im.test(text) && hasLineHeader(text);
}

function refuseName(fileOrName: string): never {
  const name = fileOrName.toLowerCase();
  if (EXERCISE_FILES.has(name)) {
    const message = "this is an exercise, not a site; play it with gioc train";
    throw new FileError([{ file: fileOrName, line: null, message }]);
  }
  const guess = nearest(name, BUILT_IN_SITES);
  const hint = guess ? `did you mean ${guess}?` : `the built-in sites are ${BUILT_IN_SITES.join(", ")}`;
  throw new FileError([{ file: fileOrName, line: null, message: `there is no such file or site; ${hint}` }]);
}
