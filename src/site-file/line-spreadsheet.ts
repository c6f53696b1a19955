import { CsvError, type Options, parse } from "csv-parse/sync";
import { quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import type { LineTable } from "./line-table.ts";
import type { Problems } from "./problems.ts";

const SEPARATORS = [",", ";", "\t", "|"];
const COLUMNS = ["name", "type"];
/** How far down a header may stand, and how long a row may be. */
const TITLE_ROWS = 200;
const ROW_LENGTH = 64_000;

interface Header {
  separator: string;
  /** Rows above it. */
  skip: number;
  cells: string[];
}

/** Whether the text has a row that names both columns of a line table. */
export function hasLineHeader(text: string): boolean {
  return findHeader(text) !== null;
}

/** Reads a CSV or TSV file with the columns `name` and `type` into the table. */
export function readSpreadsheet(text: string, file: string, table: LineTable, problems: Problems): void {
  const header = findHeader(text);
  if (header === null) {
    problems.add({ file, ...missingHeader(text) });
    return;
  }
  const { separator, skip, cells: headings } = header;
  const [nameColumn = 0, typeColumn = 0] = COLUMNS.map((column) => headings.indexOf(column));
  const before = { problems: problems.count, lines: table.entries.length };
  for (const column of COLUMNS.filter((name) => headings.indexOf(name) !== headings.lastIndexOf(name))) {
    problems.at(file, skip + 1).report(`two columns are headed ${column}; rename the one that is not meant`);
  }

  let lastLine = 0;
  const readRow = (cells: string[], { lines }: { lines: number }): null => {
    const place = problems.at(file, skip + lastLine + 1);
    lastLine = lines;
    const [name = "", type = ""] = [cells[nameColumn]?.trim(), cells[typeColumn]?.trim()];
    const isHeader = heading(name) === "name" && heading(type) === "type";
    if (isHeader || (name === "" && type === "") || cells[0]?.startsWith("# ")) return null;
    if (name === "")
      place.report(`the row of type ${quoted(type)} has no name; fill it in or delete the row`);
    else if (type === "") place.report(`${quoted(name)} has no type; fill it in or delete the row`);
    else table.add(name, table.resolveType(type, place), place);
    if (table.isOverfull) problems.throwIfAny();
    return null;
  };
  try {
    parse(withoutRows(text, skip), { ...dialect(separator), on_record: readRow });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = "a quotation mark in this row is never closed, or the row is too long; mend or remove it";
    problems.add({ file, line: skip + lastLine + 1, message });
  }
  if (problems.count === before.problems && table.entries.length === before.lines) {
    problems.at(file, skip + 1).report("there are no lines under the header; add a row for each line");
  }
}

function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    max_record_size: ROW_LENGTH,
  };
}

/** The header settles the separator: it is the one that makes both headings appear. */
function findHeader(text: string): Header | null {
  for (const [skip, row] of text.split("\n", TITLE_ROWS).entries()) {
    if (row.length > ROW_LENGTH || !/name/i.test(row) || !/type/i.test(row)) continue;
    for (const separator of SEPARATORS) {
      const cells = row.split(separator).map(heading);
      if (!COLUMNS.every((column) => cells.includes(column))) continue;
      return { separator, skip, cells: splitHeader(text, skip, separator) ?? cells };
    }
  }
  return null;
}

/** Properly this time, since another heading may hold the separator or a line break in quotes. */
function splitHeader(text: string, skip: number, separator: string): string[] | undefined {
  try {
    const [cells] = parse(withoutRows(text, skip).slice(0, ROW_LENGTH), { ...dialect(separator), to: 1 });
    return (cells as string[] | undefined)?.map(heading);
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

/** `Name`, ` "NAME" ` and `Line name` all head the same column. */
function heading(cell: string): string {
  return cell
    .toLowerCase()
    .replaceAll('"', "")
    .trim()
    .replace(/^(?:line[ _-]?)?(name|type)s?$/, "$1");
}

function missingHeader(text: string): { line: number; message: string } {
  const need = "a line table needs a header row with the columns name and type";
  for (const [i, row] of text.split("\n", TITLE_ROWS).entries()) {
    const cells = row
      .slice(0, 1000)
      .split(/[,;\t|]/)
      .map(heading);
    const missing = COLUMNS.find((column) => !cells.includes(column));
    if (missing === undefined || !COLUMNS.some((column) => cells.includes(column))) continue;
    const slip = cells.find((cell) => !COLUMNS.includes(cell) && nearest(cell, [missing]));
    const fix = slip ? `; did you mean ${missing} for ${quoted(slip)}?` : `; ${need}`;
    return { line: i + 1, message: `the header has no column ${missing}${fix}` };
  }
  return { line: 1, message: `${need}; add the row name,type at the top` };
}

function withoutRows(text: string, count: number): string {
  let start = 0;
  for (let row = 0; row < count; row++) start = text.indexOf("\n", start) + 1;
  return text.slice(start);
}
