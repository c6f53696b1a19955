import { printable } from "../text/printable.ts";

/** A dash by itself, which is no formula. As text it would get a `'` in front. */
export const DASH = Symbol("-");

export type CsvCell = string | number | typeof DASH | null | undefined;

/** RFC 4180, in which people's text stays text. */
export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((cells) => `${cells.map(csvField).join(",")}\r\n`).join("");
}

/** Whether a program that reads the CSV gets this text back unchanged. */
export function isWrittenAsItIs(text: string): boolean {
  return asPlainText(text) === text;
}

function csvField(value: CsvCell): string {
  if (value === DASH) return "-";
  if (typeof value !== "string") return String(value ?? "");
  const text = asPlainText(value);
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet runs a cell that starts like a formula, and in some countries starts a cell at a semicolon. */
function asPlainText(text: string): string {
  return printable(text).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
