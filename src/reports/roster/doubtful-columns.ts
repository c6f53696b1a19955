import { quoted } from "../../text/printable.ts";
import { isBlank, isEmail, looksLikeId, looksLikeName, mostly } from "./cell-forms.ts";
import { unusedColumns } from "./columns.ts";
import { hintOf, mentionsLastName, roleOf } from "./headings.ts";
import { nameReader } from "./names.ts";
import type { ColumnChoice, Columns, Role } from "./roles.ts";
import { filledCells, type Row } from "./table.ts";
import { folded, wordsOf } from "./words.ts";

/** A shorter number may as well be a mark. */
const SHORTEST_SURE_ID = 4;
/** Enough rows to judge a column by. */
const SAMPLE = 200;

/** Columns that no heading explains, but that look like names or ids. Each is taken or left out with a warning. */
export class DoubtfulColumns {
  readonly #headings: readonly string[];
  readonly #rows: readonly Row[];
  readonly #columns: Columns;
  readonly #choices: readonly ColumnChoice[];
  readonly #warnings: string[] = [];

  constructor(
    headings: readonly string[],
    rows: readonly Row[],
    columns: Columns,
    choices: readonly ColumnChoice[],
  ) {
    this.#headings = headings;
    this.#rows = rows.slice(0, SAMPLE);
    this.#columns = columns;
    this.#choices = choices;
  }

  /** Adds the guesses to the columns, and gives the warnings. */
  settle(): string[] {
    const { name, first, last, preferred } = this.#columns;
    const isUnnamed = [name, first, last, preferred].flat().length === 0;
    if (isUnnamed) this.#guessNames();
    else this.#guessOtherHalf();
    if (this.#columns.id.length === 0 && !this.#isChosen("id")) this.#guessId(isUnnamed);
    for (const column of this.#unused()) this.#warnIfLeftOut(column);
    return this.#warnings;
  }

  #guessNames(): void {
    const [one, next] = this.#unused().filter((column) => this.#holdsNames(column));
    if (one === undefined) return;
    const isWhole = mostly(this.#cells(one), (cell) => cell.includes(" "));
    if (isWhole || next !== one + 1) {
      this.#take(one, "name", "the names");
      return;
    }
    const isLastFirst = mentionsLastName(this.#heading(one));
    this.#take(isLastFirst ? next : one, "first", "first names");
    this.#take(isLastFirst ? one : next, "last", "last names");
  }

  /** People's addresses often spell out their names, which tells a column of surnames from one of towns. */
  #guessOtherHalf(): void {
    const [email] = this.#columns.email;
    const missing = this.#missingHalf();
    if (email === undefined || missing === null) return;
    const isInAddress = (column: number, { cells }: Row): boolean => {
      const half = folded(cells[column] ?? "");
      return half.length > 1 && folded(cells[email]?.split("@")[0] ?? "").includes(half);
    };
    const half = this.#unused().find(
      (column) => this.#holdsNames(column) && mostly(this.#rows, (row) => isInAddress(column, row)),
    );
    if (half !== undefined) this.#take(half, missing, `${missing} names`);
  }

  /** Where the headings are in an unknown language, any column of ids will do. Otherwise it must say ID. */
  #guessId(isForeign: boolean): void {
    const saysId = (column: number): boolean => wordsOf(this.#heading(column)).includes("id");
    const id = this.#unused().find((column) => (isForeign || saysId(column)) && this.#holdsIds(column));
    if (id !== undefined) this.#take(id, "id", "ids");
  }

  #warnIfLeftOut(column: number): void {
    const heading = this.#heading(column);
    const missing = this.#missingHalf();
    const isCalledName =
      hintOf(heading) === "name" || ["name", "first", "last"].includes(roleOf(heading) ?? "");
    if (this.#holdsNames(column) && (missing !== null || (isCalledName && this.#addsToNames(column)))) {
      this.#leaveOut(column, missing ?? "last", "part of a name");
    } else if (this.#holdsIds(column)) {
      this.#leaveOut(column, "id", "ids");
    } else if (
      this.#columns.email.length === 0 &&
      hintOf(heading) !== "other" &&
      mostly(this.#cells(column), isEmail)
    ) {
      this.#leaveOut(column, "email", "addresses");
    }
  }

  #take(column: number, role: Role, what: string): void {
    this.#columns[role] = [column];
    const fix = `if it is not, say which is with --column ${role}=HEADING`;
    this.#warnings.push(`${this.#title(column)} is taken for ${what}, by its look; ${fix}`);
  }

  #leaveOut(column: number, role: Role, what: string): void {
    if (this.#isChosen(role) || (role !== "id" && role !== "email" && this.#isChosen("name"))) return;
    const fix = `to use it, add --column ${role}=${column + 1}`;
    this.#warnings.push(`${this.#title(column)} looks like ${what}, and is left out; ${fix}`);
  }

  /** The half that the names lack, if they are single words or only one half has a column. */
  #missingHalf(): "first" | "last" | null {
    const { name, first, last } = this.#columns;
    if (first.length > 0 && last.length > 0) return null;
    const readName = nameReader(this.#columns, this.#rows);
    const isOneWord = mostly(this.#rows, ({ cells }) => !readName(cells).name.includes(" "));
    if (name.length > 0 && !isOneWord) return null;
    return last.length > 0 ? "first" : "last";
  }

  #addsToNames(column: number): boolean {
    const readName = nameReader(this.#columns, this.#rows);
    return this.#rows.some(({ cells }) => {
      const taken = wordsOf(readName(cells).name);
      return wordsOf(cells[column] ?? "").some((word) => !taken.includes(word));
    });
  }

  #holdsNames(column: number): boolean {
    const cells = this.#cells(column);
    if (hintOf(this.#heading(column)) === "other" || !mostly(cells, looksLikeName)) return false;
    // Surnames repeat, but not as a section's or a department's name does.
    return 2 * new Set(cells).size > cells.length || new Set(cells).size > 10 || cells.length === 2;
  }

  #holdsIds(column: number): boolean {
    const cells = this.#cells(column);
    const hint = roleOf(this.#heading(column)) === "id" ? "id" : hintOf(this.#heading(column));
    if (hint === "other" || cells.length === 0 || !this.#differsForEach(column)) return false;
    const isRowNumber = cells.every((cell, i) => cell === String(i + 1));
    if (isRowNumber && this.#columns.id.length > 0) return false;
    if (hint === "id") return mostly(cells, (cell) => !cell.includes(" ") || /\d/.test(cell));
    if (roleOf(this.#heading(column)) !== undefined) return false;
    if (!mostly(this.#rows, (row) => looksLikeId(row.cells[column] ?? ""))) return false;
    const [email = -1] = this.#columns.email;
    // Exports put who someone is, ending with their address, before their marks.
    const isAmongDetails = this.#columns.id.length === 0 && column < email;
    return isAmongDetails || mostly(cells, (cell) => cell.length >= SHORTEST_SURE_ID);
  }

  /** Someone who is listed twice has their id twice. */
  #differsForEach(column: number): boolean {
    const { name, first, last } = this.#columns;
    const rows = this.#rows.filter(({ cells }) => !isBlank(cells[column] ?? ""));
    const people = new Set(rows.map(({ cells }) => [...name, ...first, ...last].map((i) => cells[i]).join()));
    return new Set(this.#cells(column)).size >= people.size;
  }

  #cells(column: number): string[] {
    return filledCells(this.#rows, column).filter((cell) => !isBlank(cell));
  }

  #unused(): number[] {
    return unusedColumns(this.#columns, this.#headings);
  }

  #isChosen(role: Role): boolean {
    return this.#choices.some((choice) => choice.role === role);
  }

  #heading(column: number): string {
    return this.#headings[column] ?? "";
  }

  #title(column: number): string {
    const heading = this.#heading(column);
    return heading === "" ? `column ${column + 1}` : `column ${column + 1}, ${quoted(heading)},`;
  }
}
