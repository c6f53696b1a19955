import type { Files } from "../platform/files.ts";
import { Problems } from "../site-file/problems.ts";
import { readBytes } from "../site-file/read-text.ts";
import { decodeTable } from "../site-file/table-text.ts";
import { nameKey } from "../text/person-names.ts";
import { describeProblem } from "../text/user-error.ts";
import { sortBareList } from "./roster/bare-list.ts";
import { chooseColumns } from "./roster/columns.ts";
import { DoubtfulColumns } from "./roster/doubtful-columns.ts";
import { keyReader, readEntries } from "./roster/entries.ts";
import { type ListedPerson, listPeople, type Person } from "./roster/people.ts";
import { type ColumnChoice, type Columns, NO_COLUMN } from "./roster/roles.ts";
import { hasRosterHeader, MAX_COLUMNS, type Row, readTable, type Table } from "./roster/table.ts";
import { judgeRows } from "./roster/trainees.ts";
import {
  headerWarnings,
  idWarnings,
  rowWarnings,
  someNames,
  textOf,
  titleWarnings,
} from "./roster/warnings.ts";

export { type ListedPerson, nameKey, type Person };

export type Roster = readonly Person[];

/** A row that is no trainee's. */
export interface LeftOut {
  line: number | null;
  text: string;
  reason: string;
  row: readonly string[];
}

/** A roster with all that is known of how it was read. */
export interface ClassList {
  file: string;
  /** Every heading, as the file has it. A list with no header has `name`, `id` and `email`, or blanks. */
  header: readonly string[];
  hasHeader: boolean;
  columns: Columns;
  /** The id and e-mail columns that have anything in them, in the file's order. */
  keyColumns: readonly number[];
  /** Of the key columns. */
  headings: readonly string[];
  people: readonly ListedPerson[];
  leftOut: readonly LeftOut[];
  /** Rows for standard error, on whatever may have been misread. */
  warnings: readonly string[];
}

/** A class list as spreadsheets and learning systems save it. Throws a FileError that lists all that is wrong. */
export function readRoster(files: Files, file: string, choices: readonly ColumnChoice[] = []): Roster {
  return readClassList(files, file, choices).people.map(({ name, id, email }) => ({ name, id, email }));
}

export function readClassList(files: Files, file: string, choices: readonly ColumnChoice[] = []): ClassList {
  const problems = new Problems();
  const text = decodeTable(files, readBytes(files, file), file, (csv) => hasRosterHeader(csv, choices));
  const found = readTable(text, file, choices, problems);
  const { headings, titles, rows } = found.headings === null ? withoutHeader(found.rows, choices) : found;
  const header = headings ?? [];

  const refuse = (message: string): never => problems.stop({ file, line: null, message });
  const columns = chooseColumns(header, rows, choices, refuse);
  const doubts = new DoubtfulColumns(header, rows, columns, choices).settle();
  if ([columns.name, columns.first, columns.last, columns.preferred].flat().length === 0 && rows.length > 0) {
    const fix = "export the list with names, or say which column to go by with --column name=HEADING";
    refuse(`there is no column of names among ${someNames(header)}; ${fix}`);
  }

  const readKey = keyReader(columns, rows);
  const entries = readEntries(columns, rows, readKey);
  const verdicts = judgeRows(header, columns, entries);
  const taken = entries.filter((entry) => verdicts.get(entry)?.isTaken !== false);
  for (const row of taken) checkWidth(row, header);
  const { people, keyColumns } = listPeople(taken, columns, readKey);

  const leaveOut = (row: Row, reason: string): LeftOut => ({
    line: row.place.line,
    text: textOf(row),
    reason,
    row: row.cells,
  });
  const leftOut = [
    ...titles.map((row) => leaveOut(row, "a title")),
    ...[...verdicts].flatMap(([entry, { isTaken, reason }]) => (isTaken ? [] : leaveOut(entry, reason))),
  ].sort(byLine);
  const warnings = [
    ...doubts.map((message) => ({ line: null, message })),
    ...headerWarnings(found, choices),
    ...titleWarnings(titles, columns),
    ...rowWarnings(verdicts),
    ...idWarnings(people),
  ].map(({ line, message }) => ({ file, line, message: `warning: ${message}` }));

  if (people.length === 0 && problems.count === 0) {
    const message = "there are no names in it; give one on each row, under a heading such as name";
    problems.add({ file, line: null, message });
  }
  // A column or a row that was left out may be the cause of the faults.
  if (problems.count > 0) for (const warning of warnings) problems.add(warning);
  problems.throwIfAny();
  return {
    file,
    header,
    hasHeader: found.headings !== null,
    columns,
    keyColumns,
    headings: keyColumns.map((column) => header[column] || (columns.id.includes(column) ? "id" : "email")),
    people,
    leftOut,
    warnings: warnings.sort(byLine).map(describeProblem),
  };
}

/** The instructor may number the columns of a list that has no header. Otherwise each cell goes by its look. */
function withoutHeader(rows: Row[], choices: readonly ColumnChoice[]): Table {
  if (choices.every(({ column }) => column.toLowerCase() === NO_COLUMN)) return sortBareList(rows);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return { headings: Array(Math.min(width, MAX_COLUMNS)).fill(""), titles: [], rows };
}

function checkWidth({ cells, place }: Row, header: readonly string[]): void {
  if (header.length === MAX_COLUMNS || cells.slice(header.length).every((text) => text === "")) return;
  place.report(
    "this row has more cells than there are headings; give each column one, or put a name that has a comma in quotes",
  );
}

function byLine(one: { line: number | null }, other: { line: number | null }): number {
  return (one.line ?? 0) - (other.line ?? 0);
}
