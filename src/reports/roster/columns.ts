import { quoted } from "../../text/printable.ts";
import { advice } from "../../text/suggest.ts";
import { isEmail, mostly } from "./cell-forms.ts";
import { columnsFor, hintOf, withRestOfLastName } from "./headings.ts";
import { type ColumnChoice, type Columns, NO_COLUMN, ROLES, type Role } from "./roles.ts";
import { kindOfRole } from "./row-words.ts";
import { filledCells, type Row } from "./table.ts";
import { folded, letters } from "./words.ts";

/** Only the first column for each of these is taken, unless the instructor names more. */
const SINGLE: readonly Role[] = ["name", "first", "middle", "last", "preferred", "role"];

/**
 * What each column is for: as the instructor says, or else by its heading, or else by a form that leaves no doubt.
 * A choice that names no column is refused.
 */
export function chooseColumns(
  headings: readonly string[],
  rows: readonly Row[],
  choices: readonly ColumnChoice[],
  refuse: (message: string) => never,
): Columns {
  const chosen = choices
    .filter(({ column }) => column.toLowerCase() !== NO_COLUMN)
    .map((choice) => ({ role: choice.role, column: locate(choice, headings, refuse) }));
  const isChosen = (role: Role): boolean => choices.some((choice) => choice.role === role);
  // An id or an address may serve as the name too.
  const spokenFor = (role: Role): number[] =>
    chosen
      .filter((one) => one.role !== "name" || (role !== "id" && role !== "email"))
      .map((one) => one.column);
  const forRole = (role: Role): number[] => {
    if (isChosen(role)) return chosen.filter((one) => one.role === role).map(({ column }) => column);
    const known = columnsFor(role, headings).filter((column) => !spokenFor(role).includes(column));
    if (!SINGLE.includes(role)) return known;
    const filled = known.filter((column) => filledCells(rows, column).length > 0);
    return (filled.length === 0 && role === "name" ? known : filled).slice(0, 1);
  };
  const columns = Object.fromEntries(ROLES.map((role) => [role, forRole(role)])) as Columns;

  if (columns.name.length > 0 && isChosen("name")) {
    for (const half of ["first", "last"] as const) if (!isChosen(half)) columns[half] = [];
  } else if (!isChosen("last")) {
    takeCatalanName(columns, headings);
    columns.last = columns.last.flatMap((last) => withRestOfLastName(last, headings));
  }
  const unusedThatHold = (test: (cells: string[], heading: string) => boolean): number[] =>
    unusedColumns(columns, headings).filter((i) => test(filledCells(rows, i), headings[i] ?? ""));
  if (!isChosen("id")) columns.id.push(...unusedThatHold((cells) => isGuarded(cells, rows)));
  if (!isChosen("email") && columns.email.length === 0) {
    columns.email = unusedThatHold(holdsAddresses).slice(0, 1);
  }
  if (!isChosen("role") && columns.role.length === 0) columns.role = unusedThatHold(holdsRoles).slice(0, 1);
  return columns;
}

export function unusedColumns(columns: Columns, headings: readonly string[]): number[] {
  const used = new Set(Object.values(columns).flat());
  return [...headings.keys()].filter((column) => !used.has(column));
}

/** Brightspace ends each row with a `#`, and puts one before each id so that spreadsheets keep its zeros. */
function isGuarded(cells: readonly string[], rows: readonly Row[]): boolean {
  const isMarked = cells.some((cell) => cell !== "#") && cells.every((cell) => /^#(?! )/.test(cell));
  return isMarked && mostly(rows, (row) => row.cells.at(-1) === "#");
}

function holdsAddresses(cells: readonly string[], heading: string): boolean {
  return hintOf(heading) !== "other" && mostly(cells, isEmail) && 2 * new Set(cells).size > cells.length;
}

function holdsRoles(cells: readonly string[]): boolean {
  const isRole = (cell: string): boolean => !/\d|@/.test(cell) && kindOfRole(cell) !== null;
  return mostly(cells, isRole) && cells.some((cell) => kindOfRole(cell) === "learner");
}

/** `Nom` is the last name in French, but beside `Cognoms` it is the first. */
function takeCatalanName(columns: Columns, headings: readonly string[]): void {
  const surnames = headings.findIndex((heading) => /^cognoms?$/.test(letters(heading)));
  if (surnames < 0 || columns.first.length > 0 || columns.last.includes(surnames)) return;
  columns.first = columns.last;
  columns.last = [surnames];
}

function locate(
  { role, column }: ColumnChoice,
  headings: readonly string[],
  refuse: (message: string) => never,
): number {
  const said = `--column ${role}=${column}`;
  if (/^\d+$/.test(column)) {
    if (Number(column) >= 1 && Number(column) <= headings.length) return Number(column) - 1;
    return refuse(`${said}: the columns are numbered from 1 to ${headings.length}`);
  }
  const alike = [...headings.keys()].filter((i) => headings[i] && folded(headings[i]) === folded(column));
  const exact = alike.filter((i) => headings[i] === column);
  const [found, ...others] = exact.length > 0 ? exact : alike;
  if (found === undefined) {
    const hint = advice(
      column,
      headings.filter((heading) => heading !== ""),
    );
    return refuse(`${said}: no column is headed ${quoted(column)}${hint || "; give its number"}`);
  }
  if (others.length > 0) {
    const numbers = [found, ...others].map((i) => i + 1).join(" and ");
    return refuse(`${said}: columns ${numbers} have that heading; give the number of one`);
  }
  return found;
}
