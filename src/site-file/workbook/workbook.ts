import type { WorkbookTools } from "../../platform/workbook-tools.ts";
import { UserError } from "../../text/user-error.ts";
import { DAMAGED } from "./archive.ts";
import { type Cell, cellText, Runs, readFormats, readStrings, type Shared } from "./cell-text.ts";
import { Parts, type Relationship, TOO_BIG } from "./parts.ts";

// An .xlsx file is a zip archive of XML parts. Each sheet becomes the CSV that a spreadsheet would save, with one
// line for each row, so that the readers of tables need know nothing more and an error's line is its row.

export interface Sheet {
  name: string;
  csv: string;
}

const MAX_CSV = 16 * 1024 * 1024;
const NOT_A_WORKBOOK = "this is a document or archive, but not an .xlsx workbook; save it as .xlsx or CSV";

export function isArchive(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
}

/** The sheets that are not hidden, in order. Throws a UserError that does not name the file. */
export function readWorkbook(bytes: Uint8Array, tools: WorkbookTools): Sheet[] {
  const parts = new Parts(bytes, tools);
  // Some programs leave relationships out, and rely on the usual names.
  const main = partOfKind(parts.relationshipsOf(""), "officeDocument") ?? "xl/workbook.xml";
  if (main.endsWith(".bin")) throw new UserError(NOT_A_WORKBOOK);
  const related = parts.relationshipsOf(main);
  const strings = partOfKind(related, "sharedStrings") ?? "xl/sharedstrings.xml";
  const styles = partOfKind(related, "styles") ?? "xl/styles.xml";
  const worksheets = related.filter(({ kind }) => kind === "worksheet");
  parts.load([main, strings, styles, ...worksheets.map(({ part }) => part)]);

  const sheets = listSheets(parts, main, worksheets);
  let room = MAX_CSV;
  const shared: Shared = {
    strings: readStrings(parts, strings),
    formats: readFormats(parts, styles),
    formatNumber: tools.formatNumber,
    spend(characters) {
      if (!(characters >= 0)) throw new UserError(DAMAGED);
      room -= characters;
      if (room < 0) throw new UserError(TOO_BIG);
    },
  };
  return sheets.map(({ name, part }) => ({ name, csv: readSheet(parts, part, shared) }));
}

function partOfKind(relationships: readonly Relationship[], wanted: string): string | undefined {
  return relationships.find(({ kind }) => kind === wanted)?.part;
}

function listSheets(
  parts: Parts,
  main: string,
  worksheets: readonly Relationship[],
): { name: string; part: string }[] {
  const byId = new Map(worksheets.map(({ id, part }) => [id, part]));
  const sheets: { name: string; part: string }[] = [];
  let root: string | undefined;
  parts.read(main, {
    open(name, attributes) {
      root ??= name;
      if (root !== "workbook") throw new UserError(NOT_A_WORKBOOK);
      if (name !== "sheet" || /hidden/i.test(attributes.state ?? "")) return;
      // The prefix of r:id is the writer's choice.
      const [, id = ""] = Object.entries(attributes).find(([key]) => /(^|:)id$/.test(key)) ?? [];
      const part = byId.get(id);
      if (part !== undefined) sheets.push({ name: attributes.name ?? "", part });
    },
  });
  if (root === undefined) throw new UserError(NOT_A_WORKBOOK);
  if (sheets.length === 0) throw new UserError(DAMAGED);
  return sheets;
}

/** Rows and cells that are empty are left out of the XML, and those that follow on need not say where they are. */
function readSheet(parts: Parts, part: string, shared: Shared): string {
  const rows: string[] = [];
  const runs = new Runs();
  const cell: Cell = { value: "", type: "n", style: 0, isFormula: false };
  let cells: string[] = [];
  const at = { row: 0, column: 0 };
  const written = { row: 1, column: 1 };
  let isWhole = false;

  const open = (name: string, attributes: Readonly<Record<string, string>>): void => {
    if (isWhole) return;
    runs.open(name);
    if (name === "row") {
      at.row = Number(attributes.r) || at.row + 1;
      at.column = 0;
      written.column = 1;
      cells = [];
    } else if (name === "c") {
      at.column = columnOf(attributes.r ?? "") || at.column + 1;
      cell.type = attributes.t || "n";
      cell.style = Number(attributes.s ?? 0);
      cell.isFormula = false;
    } else if (name === "f") cell.isFormula = true;
  };
  const endCell = (): void => {
    cell.value = runs.take();
    const text = cellText(cell, shared);
    if (text === "") return;
    shared.spend(at.column - written.column);
    shared.spend(text.length);
    cells.push(",".repeat(at.column - written.column), /[",]/.test(text) ? csvQuoted(text) : text);
    written.column = at.column;
  };
  const endRow = (): void => {
    shared.spend(at.row - written.row);
    rows.push("\n".repeat(at.row - written.row) + cells.splice(0).join(""));
    written.row = at.row;
  };
  const close = (name: string): void => {
    if (isWhole) return;
    runs.close(name);
    if (name === "c") endCell();
    else if (name === "row" && cells.length > 0) endRow();
    else if (name === "sheetData") isWhole = true;
  };
  parts.read(part, { open, text: runs.add, close });
  if (!isWhole) throw new UserError(DAMAGED);
  return rows.join("");
}

/** 28 for `AB7`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; i < 3 && reference.charCodeAt(i) >= 65; i++)
    column = column * 26 + (reference.charCodeAt(i) % 32);
  return column;
}

function csvQuoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
