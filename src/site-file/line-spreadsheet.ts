import { quoted } from "../text/printable.ts";
import { MAX_LINES } from "../text/ranges.ts";
import { nearest } from "../text/suggest.ts";
import { eachRow, findHeader, type Layout, MAX_TITLE_ROWS } from "./csv-rows.ts";
import type { LineTable } from "./line-table.ts";
import type { Place, Problems } from "./problems.ts";

const COLUMNS = ["name", "type"] as const;

type Column = (typeof COLUMNS)[number];

/** Whether the text has a row that names both columns of a line table. */
export function hasLineHeader(text: string): boolean {
  return findLineHeader(text) !== null;
}

/** Reads a CSV or TSV file with the columns `name` and `type` into the table. */
export function readSpreadsheet(text: string, file: string, table: LineTable, problems: Problems): void {
  const header = findLineHeader(text);
  if (header === null) {
    problems.add({ file, ...missingHeader(text) });
    return;
  }
  const before = problems.count;
  let columns: number[] | undefined;
  let rows = 0;
  const readRow = (cells: string[], line: number): void => {
    const place = problems.at(file, line);
    if (columns === undefined) columns = COLUMNS.map((column) => locate(column, cells, place));
    else addRow(cells, columns, table, place);
    if (table.isOverfull) problems.throwIfAny();
    if (++rows > 2 * MAX_LINES) {
      problems.stop({ file, line, message: "there are too many rows; the limit is 100,000 lines" });
    }
  };
  const broken = eachRow(text, header, readRow);
  if (broken !== null) problems.add({ file, ...broken });
  if (problems.count === before && table.entries.length === 0) {
    problems.at(file, header.skip + 1).report("there are no lines under the header; add a row for each line");
  }
}

function addRow(cells: string[], columns: number[], table: LineTable, place: Place): void {
  const [name = "", type = ""] = columns.map((column) => cells[column]);
  const isRepeatedHeader = heads(name, "name") && heads(type, "type");
  const isComment = cells[0]?.startsWith("# ") && (columns.includes(0) || name === "" || type === "");
  if (isRepeatedHeader || isComment || (name === "" && type === "")) return;
  if (name === "") place.report(`the row of type ${quoted(type)} has no name; fill it in or delete the row`);
  else if (type === "") place.report(`${quoted(name)} has no type; fill it in or delete the row`);
  else {
    const [, bracketed] = /^\[(.*)\]$/.exec(name) ?? [];
    table.add(bracketed ?? name, table.resolveType(type, place), place, bracketed !== undefined);
  }
}

function findLineHeader(text: string): Layout | null {
  return findHeader(text, (cells) =>
    Number(COLUMNS.every((column) => cells.some((cell) => heads(cell, column)))),
  );
}

/** `Name` wins over `Line name` when both are there. */
function locate(column: Column, cells: string[], place: Place): number {
  const loose = [...cells.keys()].filter((i) => heads(cells[i] ?? "", column));
  const exact = loose.filter((i) => bare(cells[i] ?? "") === column);
  const found = exact.length > 0 ? exact : loose;
  if (found.length !== 1) place.report(`${found.length} columns are headed ${column}; there must be one`);
  return found[0] ?? -1;
}

function heads(cell: string, column: Column): boolean {
  return bare(cell).replace(/^line[ _-]?|s$/g, "") === column;
}

function bare(cell: string): string {
  return cell.toLowerCase().replaceAll('"', "").trim();
}

function missingHeader(text: string): { line: number; message: string } {
  const need = "a line table needs a header row with the columns name and type";
  const orElse = "A class list goes with --roster";
  for (const [i, row] of text.split("\n", MAX_TITLE_ROWS).entries()) {
    const cells = row.slice(0, 1000).split(/[,;\t|]/);
    const [missing, ...more] = COLUMNS.filter((column) => !cells.some((cell) => heads(cell, column)));
    if (missing === undefined || more.length > 0) continue;
    const slip = cells.find((cell) => nearest(bare(cell), COLUMNS) === missing);
    const fix = slip ? `did you mean ${missing} for ${quoted(slip)}?` : `${need}. ${orElse}`;
    return { line: i + 1, message: `the header has no column ${missing}; ${fix}` };
  }
  return { line: 1, message: `${need}; add the row name,type at the top. ${orElse}` };
}
