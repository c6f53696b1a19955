import { eachRow, findHeader, type Layout, MAX_TITLE_ROWS } from "../../site-file/csv-rows.ts";
import type { Place, Problems } from "../../site-file/problems.ts";
import { isEmail, looksLikeId, mostly } from "./cell-forms.ts";
import { isAlsoAName, roleOf } from "./headings.ts";
import { type ColumnChoice, NO_COLUMN, type Role } from "./roles.ts";
import { isLabel } from "./row-words.ts";
import { folded } from "./words.ts";

export interface Row {
  cells: string[];
  place: Place;
}

/** A class list as rows of cells, without those that are empty. */
export interface Table {
  /** Null if it has no header. */
  headings: string[] | null;
  /** No heading is known, so whether the first row is a header was judged by its form. */
  isGuess?: boolean;
  /** What stands above the header. */
  titles: Row[];
  rows: Row[];
}

const MAX_ROWS = 10_000;
/** For the header, and for summary rows. */
const SPARE_ROWS = 10;
/** Columns beyond these are not looked at. */
export const MAX_COLUMNS = 1000;
/** The rows under a row that are looked at, to tell whether it is a header. */
const SAMPLE = 20;
const NO_SIGN_OF_HEADER: readonly Role[] = ["role", "status", "middle"];

export function hasRosterHeader(text: string, choices: readonly ColumnChoice[]): boolean {
  return findKnownHeader(text, choices) !== null;
}

/** Faults go to `problems`. */
export function readTable(
  text: string,
  file: string,
  choices: readonly ColumnChoice[],
  problems: Problems,
): Table {
  const header = findKnownHeader(text, choices);
  const layout = header ?? { separator: bareSeparator(text), skip: 0 };
  const rows: Row[] = [];
  const broken = eachRow(text, layout, (cells, line) => {
    if (cells.some((cell) => cell !== "")) rows.push({ cells, place: problems.at(file, line) });
    if (rows.length > MAX_ROWS + SPARE_ROWS) {
      problems.stop({ file, line, message: "there are too many rows by here; the limit is 10,000 people" });
    }
  });
  if (broken !== null) problems.add({ file, ...broken });

  const at = header ? 0 : rows.slice(0, MAX_TITLE_ROWS).findIndex((_, i) => hasFormOfHeader(rows, i));
  const headings = rows[at]?.cells.slice(0, MAX_COLUMNS);
  if (headings === undefined) return { headings: null, isGuess: true, titles: [], rows };
  // A title is not parsed as CSV, since its quotation marks need not pair.
  const skipped = text
    .split("\n", layout.skip)
    .map((title, i) => ({
      cells: title.split(layout.separator, MAX_COLUMNS),
      place: problems.at(file, i + 1),
    }))
    .filter(({ cells }) => cells.some((cell) => /[^\s"]/.test(cell)));
  return {
    headings,
    isGuess: header === null,
    titles: [...skipped, ...rows.slice(0, at)],
    rows: rows.slice(at + 1),
  };
}

/** The cells of a column that have something in them. */
export function filledCells(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "").filter((text) => text !== "");
}

function findKnownHeader(text: string, choices: readonly ColumnChoice[]): Layout | null {
  // The search parts a row at every separator, even inside quotes, so a heading is known by its start.
  const chosen = choices
    .filter(({ column }) => column !== NO_COLUMN && !/^\d+$/.test(column))
    .map(({ column }) => folded(column.split(/[,;|]/)[0] ?? ""))
    .filter((start) => start !== "");
  const isChosen = (cell: string): boolean => chosen.length > 0 && chosen.includes(folded(cell));
  return findHeader(text, (cells) => 2 * cells.filter(isChosen).length + countHeadings(cells));
}

/** How many headings a row has, or 0 if they do not make it a header. */
function countHeadings(written: readonly string[]): number {
  const cells = written.map((cell) => cell.replaceAll('"', "").trim()).filter((cell) => cell !== "");
  if (cells.some(isEmail)) return 0;
  const known = cells.flatMap((cell) => {
    const role = /\p{L}/u.test(cell) ? roleOf(cell) : undefined;
    return role === undefined || NO_SIGN_OF_HEADER.includes(role) ? [] : { cell, role };
  });
  const [only, ...others] = known;
  if (only === undefined || isLabel(cells.join(" "))) return 0;
  if (others.length > 0) return known.length;
  // One known word may be a person's role or name, or part of a title such as `ID: 4711`.
  const isForNames = only.role !== "id" && only.role !== "email";
  const number = isForNames ? /^\d{5,}$/ : /\d{3}/;
  if (cells.some((cell) => number.test(cell)) || isAlsoAName(only.cell)) return 0;
  return isForNames || cells.length > 1 ? 1 : 0;
}

/** Headings in an unknown language are words, above a column of addresses or ids. */
function hasFormOfHeader(rows: readonly Row[], at: number): boolean {
  const cells = rows[at]?.cells ?? [];
  const under = rows.slice(at + 1, at + 1 + SAMPLE);
  const isData = (text: string): boolean => isEmail(text) || (looksLikeId(text) && /\d/.test(text));
  const hasDataAbove = rows.slice(0, at).some((row) => row.cells.some(isEmail));
  if (hasDataAbove || cells.some(isEmail) || cells.filter((cell) => /\p{L}/u.test(cell)).length < 2) {
    return false;
  }
  if (!mostly(under, (row) => row.cells.length <= cells.length) || cells.slice(0, 3).some(isData))
    return false;
  return cells
    .slice(0, MAX_COLUMNS)
    .some((cell, i) => /^\D+$/.test(cell) && mostly(under, (row) => isData(row.cells[i] ?? "")));
}

/** With no header, a comma parts cells unless each one has a space after it and no address or number follows. */
function bareSeparator(text: string): string {
  const sample = text
    .slice(0, 100_000)
    .split("\n", MAX_TITLE_ROWS)
    .join("\n")
    .replace(/"[^"]*"/g, '""');
  return /[\t;|]/.exec(sample)?.[0] ?? (/,(?! )|, [^\s,]*[\d@]/.test(sample) ? "," : "\t");
}
