import type { LineType } from "../../sim/configuration.ts";
import type { Files } from "../platform/files.ts";
import { quoted } from "../text/printable.ts";
import { FileError } from "../text/user-error.ts";
import { isChannelMasterFile, readLoginLines, startsAsChannelMasterFile } from "./cmf/login-lines.ts";
import { hasLineHeader, readSpreadsheet } from "./line-spreadsheet.ts";
import type { LineTable } from "./line-table.ts";
import { plainText } from "./plain-text.ts";
import type { Problems } from "./problems.ts";
import { MAX_FILE_BYTES, readBytes } from "./read-text.ts";
import { decodeTable } from "./table-text.ts";
import type { YamlNode } from "./yaml-node.ts";

/** A file that holds only lines: a table from a spreadsheet, or a Channel Master File. */
export interface LinesFile {
  /** Those that it makes for its lines. */
  types: readonly LineType[];
  /** What it took and what it left out. */
  account: readonly string[];
  /** Whether a site that states no traffic gets the default. */
  bringsCallers: boolean;
  fill(table: LineTable): void;
}

/** The text of a site, scenario or file of lines. A workbook gives the CSV of its line table. */
export function readSiteText(files: Files, file: string): string {
  const bytes = readBytes(files, file);
  try {
    return decodeTable(files, bytes, file, hasLineHeader);
  } catch (error) {
    // All that counts in a Channel Master File is ASCII. Its comments may be in any code page, and Multics pads
    // a segment with NULs.
    if (!(error instanceof FileError) || bytes.length > MAX_FILE_BYTES) throw error;
    const text = plainText(new TextDecoder().decode(bytes));
    if (!isChannelMasterFile(text, file) || !startsAsChannelMasterFile(text)) throw error;
    return text;
  }
}

/** The file that a site names as its `lines`, or null with the fault reported. */
export function openLinesFile(path: string, node: YamlNode, files: Files): LinesFile | null {
  const file = files.locate(path, node.file);
  let text: string;
  try {
    text = readSiteText(files, file);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    for (const problem of error.problems) {
      if (problem.line === null) node.report(`the line table ${quoted(path)}: ${problem.message}`);
      else node.problems.add(problem);
    }
    return null;
  }
  return parseLinesFile(text, file, node.problems);
}

export function parseLinesFile(text: string, file: string, problems: Problems): LinesFile {
  if (!isChannelMasterFile(text, file)) {
    const fill = (table: LineTable): void => readSpreadsheet(text, file, table, problems);
    return { types: [], account: [], bringsCallers: false, fill };
  }
  const { types, lines, account } = readLoginLines(text, file, problems);
  const fill = (table: LineTable): void => {
    for (const { name, type, place } of lines) table.add(name, table.resolveType(type, place), place, true);
  };
  return { types, account, bringsCallers: true, fill };
}
