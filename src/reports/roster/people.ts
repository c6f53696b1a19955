import type { Place } from "../../site-file/problems.ts";
import { groupBy } from "../../text/group-by.ts";
import { nameKey, usualName } from "../../text/person-names.ts";
import { printable, quoted } from "../../text/printable.ts";
import { isBlank, isEmail } from "./cell-forms.ts";
import type { Entry, KeyReader } from "./entries.ts";
import type { Columns } from "./roles.ts";

export interface Person {
  /** No two in a roster have the same `nameKey`. */
  name: string;
  id: string | null;
  email: string | null;
}

export interface ListedPerson extends Person {
  /** Their ids and addresses, one for each of the list's key columns. */
  cells: readonly string[];
  /** What else they may give as their name. */
  aliases: readonly string[];
  /** Their whole row, as the file has it. */
  row: readonly string[];
  place: Place;
}

const MAX_NAME = 100;
const MAX_CELL = 254;
/** What accented letters become when a file is read in the wrong code page. */
const GARBLED = /Ã[«»]|[\ufffd¡-©¬-±³µ¶¸¹¼-¿×÷†‡ˆ‰‹›˜™•…ƒ‚€]|\p{Ll}[ŽŸŠŒ]|\p{L}[‘–—](?!\p{L})/u;

/** The people in the trainees' rows, and the id and e-mail columns that have anything in them. */
export function listPeople(
  entries: readonly Entry[],
  columns: Columns,
  readKey: KeyReader,
): { people: ListedPerson[]; keyColumns: number[] } {
  const filled = (column: number): string[] =>
    entries.map(({ cells }) => readKey(cells, column)).filter((text) => text !== "");
  const isUsed = (column: number): boolean => filled(column).length > 0;
  const ids = columns.id.filter(isUsed);
  // Canvas has no e-mail column, but its login names are often addresses.
  const emails = [...columns.email.filter(isUsed), ...ids.filter((column) => filled(column).every(isEmail))];
  const keyColumns = [...new Set([...ids, ...emails])].sort((a, b) => a - b);
  const keyIn = (row: readonly string[], column = -1): string | null =>
    isBlank(readKey(row, column)) ? null : readKey(row, column);

  const listed = entries
    .map(({ name, aliases, cells: row, place }) => ({
      name,
      id: keyIn(row, ids[0]),
      email: keyIn(row, emails[0]),
      cells: keyColumns.map((column) => readKey(row, column)),
      aliases: [...aliases, ...keyColumns.map((column) => row[column] ?? "")],
      row,
      place,
    }))
    .filter(isSound)
    .map((person) => ({ ...person, name: usualName(person.name) }));
  // A name that namesakes share must not lead to one of them by way of an alias.
  const names = new Set(listed.map(({ name }) => nameKey(name)));
  for (const person of listed) person.aliases = person.aliases.filter((alias) => !names.has(nameKey(alias)));
  const people = groupBy(listed, ({ name }) => nameKey(name)).flatMap(tellApart);
  for (const [first, second] of groupBy(people, ({ name }) => nameKey(name))) {
    const fix = "give each an id or e-mail address, or change one name";
    second?.place.report(`${quoted(second.name)} is listed twice, first on line ${first.place.line}; ${fix}`);
  }
  return { people: people.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0)), keyColumns };
}

function isSound({ name, cells, place }: ListedPerson): boolean {
  let fault: string | null = null;
  if (name.length > MAX_NAME) fault = `is too long; the limit is ${MAX_NAME} characters`;
  else if (cells.some((cell) => cell.length > MAX_CELL))
    fault = `has an id or address of over ${MAX_CELL} characters`;
  else if (/#(N\/A|[A-Z/0]+[!?])/.test(name))
    fault = "is a formula with no value; mend it in the spreadsheet";
  else if (GARBLED.test(name)) fault = "has letters from another code page; save the file as UTF-8 or .xlsx";
  else if (printable(usualName(name)) !== usualName(name) || nameKey(name) === "") {
    fault = "has a control or invisible character; retype it";
  }
  if (fault !== null) place.report(`the name ${quoted(name)} ${fault}`);
  return fault === null;
}

/**
 * Rows of one name. Someone in two sections is listed twice with one id, and counts once. Namesakes get their
 * e-mail addresses after their names, or else their ids: the whole class sees the list, and an id is more private.
 */
function tellApart(rows: readonly ListedPerson[]): ListedPerson[] {
  const identity = ({ cells, place }: ListedPerson): string =>
    cells.every(isBlank) ? `line ${place.line}` : JSON.stringify(cells).toLowerCase();
  const people = groupBy(rows, identity).map(([first]) => first);
  const field = (["email", "id"] as const).find(
    (key) => new Set(people.flatMap((person) => person[key]?.toLowerCase() ?? [])).size === people.length,
  );
  if (people.length === 1 || field === undefined) return people;
  return people.map((person) => ({ ...person, name: `${person.name} (${printable(person[field] ?? "")})` }));
}
