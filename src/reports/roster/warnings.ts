import { groupBy } from "../../text/group-by.ts";
import { usualName } from "../../text/person-names.ts";
import { quoted } from "../../text/printable.ts";
import type { Problem } from "../../text/user-error.ts";
import { isEmail } from "./cell-forms.ts";
import type { Entry, Verdict } from "./entries.ts";
import type { ListedPerson } from "./people.ts";
import type { ColumnChoice, Columns } from "./roles.ts";
import type { Row, Table } from "./table.ts";

export type Warning = Omit<Problem, "file">;

const MOST_NAMED = 10;
/** What a spreadsheet makes of a long number when it saves CSV. */
export const ROUNDED_ID = /^\d[.,]\d+E\+\d+$/i;

/** A few names, and how many more there are. */
export function someNames(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).map(quoted).join(", ") + more;
}

/** What to call a row: its name, or else what it holds. */
export function textOf(row: Row | Entry): string {
  if ("name" in row && row.name !== "") return usualName(row.name.slice(0, 200));
  const cells = row.cells.map((cell) => cell.trim()).filter((cell) => cell !== "");
  return cells.join(", ").slice(0, 200);
}

/** One warning for all the rows that have the same doubt. */
export function rowWarnings(verdicts: ReadonlyMap<Entry, Verdict>): Warning[] {
  const doubtful = [...verdicts].filter(([, { remedy }]) => remedy !== null);
  return groupBy(doubtful, ([, verdict]) => JSON.stringify(verdict)).map((group) => {
    const [[{ place }, { isTaken, reason, remedy }]] = group;
    const names = someNames(group.map(([entry]) => textOf(entry)));
    const why = reason.startsWith("with") ? `, ${reason}` : ` as ${reason}`;
    return { line: place.line, message: `${isTaken ? "taken" : "left out"}${why}: ${names}; ${remedy}` };
  });
}

/** Columns that are given by number say nothing of whether the first row is a header. */
export function headerWarnings(
  { headings, isGuess, rows }: Table,
  choices: readonly ColumnChoice[],
): Warning[] {
  const [first] = rows;
  if (!isGuess || first === undefined || !choices.some(({ column }) => /^\d+$/.test(column))) return [];
  if (headings !== null) {
    const fix = "if it is a person, put a row of headings above it";
    return [{ line: null, message: `${quoted(headings.join(", "))} is taken for the header; ${fix}` }];
  }
  if (first.cells.some((cell) => /[\d@]/.test(cell))) return [];
  const fix = "if it is the header, give --column its headings in place of numbers";
  return [{ line: first.place.line, message: `${quoted(textOf(first))} is taken for a person; ${fix}` }];
}

/** Two lists that are joined may leave people above the header. */
export function titleWarnings(titles: readonly Row[], columns: Columns): Warning[] {
  const hasKey = ({ cells }: Row): boolean =>
    columns.email.some((column) => isEmail(cells[column]?.replaceAll('"', "").trim() ?? "")) ||
    columns.id.some((column) => /^[\s"]*\w?\d{4,}[\s"]*$/.test(cells[column] ?? ""));
  const fewestCells = Math.min(3, Object.values(columns).flat().length);
  const isFull = ({ cells }: Row): boolean =>
    cells.filter((cell) => cell.trim() !== "").length >= fewestCells;
  const people = titles.filter((row) => isFull(row) && hasKey(row) && !/^# |:$/.test(row.cells[0] ?? ""));
  if (people[0] === undefined) return [];
  const message = `left out, above the header: ${someNames(people.map(textOf))}; if that is a person, move the row down`;
  return [{ line: people[0].place.line, message }];
}

export function idWarnings(people: readonly ListedPerson[]): Warning[] {
  const warn = (group: readonly ListedPerson[], what: string, fix: string): Warning[] => {
    if (group[0] === undefined) return [];
    return [
      { line: group[0].place.line, message: `${what}: ${someNames(group.map(({ name }) => name))}; ${fix}` },
    ];
  };
  const rounded = people.filter(({ id }) => ROUNDED_ID.test(id ?? ""));
  const others = people.filter(({ id }) => id !== null && !ROUNDED_ID.test(id));
  const sharing = groupBy(others, ({ id }) => id ?? "").filter((group) => group.length > 1);
  return [
    ...warn(rounded, "a spreadsheet has rounded the ids of", "export the list again, and use it as it comes"),
    ...warn(
      sharing.flat(),
      "these share an id",
      "mend it, or name the column of ids with --column id=HEADING",
    ),
  ];
}
