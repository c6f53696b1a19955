import { isBlank, isEmail } from "./cell-forms.ts";
import { type NameInRow, nameReader } from "./names.ts";
import type { Columns } from "./roles.ts";
import { filledCells, type Row } from "./table.ts";

/** A row under the header, which may or may not be a trainee's. */
export interface Entry extends Row, NameInRow {
  /** Its ids and addresses, in the file's order. */
  keys: string[];
}

/** Why a row is no trainee's, or why one that is taken may not be. */
export interface Verdict {
  isTaken: boolean;
  /** Reads after "as" or "but": `a summary row`. */
  reason: string;
  /** What to do if that is wrong. Null if there is no doubt, and so no warning. */
  remedy: string | null;
}

/** Gives a row's id or address without what programs add to it. */
export type KeyReader = (cells: readonly string[], column: number) => string;

export function keyReader(columns: Columns, rows: readonly Row[]): KeyReader {
  // Brightspace puts a # before every id, so that spreadsheets keep its zeros.
  const guarded = columns.id.filter((column) => {
    const cells = filledCells(rows, column);
    return 2 * cells.filter((cell) => cell.startsWith("#")).length >= cells.length;
  });
  return (cells, column) => {
    const text = cells[column] ?? "";
    // A program that took a column of ids for numbers saves them as 1001.0.
    return (guarded.includes(column) ? text.replace(/^#/, "") : text).replace(/^(\d+)\.0$/, "$1");
  };
}

export function readEntries(columns: Columns, rows: readonly Row[], readKey: KeyReader): Entry[] {
  const readName = nameReader(columns, rows);
  const keyed = [...columns.id, ...columns.email].sort((a, b) => a - b);
  return rows.map((row) => ({
    ...row,
    ...readName(row.cells),
    keys: keyed.map((column) => readKey(row.cells, column)).filter((key) => !isBlank(key)),
  }));
}

export function hasAddress({ keys }: Entry): boolean {
  return keys.some(isEmail);
}
