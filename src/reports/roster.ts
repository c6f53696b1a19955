import type { Files } from "../platform/files.ts";
import { Problems } from "../site-file/problems.ts";
import { readBytes } from "../site-file/read-text.ts";
import { decodeTable } from "../site-file/table-text.ts";
import { groupBy } from "../text/group-by.ts";
import { nameKey, usualName } from "../text/person-names.ts";
import { printable, quoted } from "../text/printable.ts";
import { hasRosterHeader, type RosterRow, readRosterRows } from "./roster-rows.ts";

export { nameKey };

export interface Person {
  /** No two in a roster have the same `nameKey`. */
  name: string;
  id: string | null;
  email: string | null;
}

export type Roster = readonly Person[];

/** A roster with all its id and e-mail columns, under their own headings. */
export interface ClassList {
  headings: readonly string[];
  people: readonly (Person & { cells: readonly string[] })[];
}

const MAX_NAME = 100;
const MAX_CELL = 254;
/** What accented letters become when a file is read in the wrong code page. */
const GARBLED = /Ã[«»]|[\ufffd¡-©¬-±³µ¶¸¹¼-¿×÷†‡ˆ‰‹›˜™•…ƒ‚€]|\p{Ll}[ŽŸŠŒ]|\p{L}[‘–—](?!\p{L})/u;

/** A class list as spreadsheets and learning systems save it. Throws a FileError that lists all that is wrong. */
export function readRoster(files: Files, file: string): Roster {
  return readClassList(files, file).people.map(({ name, id, email }) => ({ name, id, email }));
}

export function readClassList(files: Files, file: string): ClassList {
  const problems = new Problems();
  const text = decodeTable(files, readBytes(files, file), file, hasRosterHeader);
  const { headings, rows } = readRosterRows(text, file, problems);
  const named = rows.filter(isSound).map((row) => ({ ...row, name: usualName(row.name) }));
  const people = groupBy(named, ({ name }) => nameKey(name)).flatMap(tellApart);
  for (const [first, second] of groupBy(people, ({ name }) => nameKey(name))) {
    const fix = "give each an id or e-mail address, or change one name";
    second?.place.report(`${quoted(second.name)} is listed twice, first on line ${first.place.line}; ${fix}`);
  }
  if (people.length === 0 && problems.count === 0) {
    const message = "there are no names in it; give one on each row, under a heading such as name";
    problems.add({ file, line: null, message });
  }
  problems.throwIfAny();
  return { headings, people: people.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0)) };
}

function isSound({ name, cells, place }: RosterRow): boolean {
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
function tellApart(rows: readonly RosterRow[]): RosterRow[] {
  const identity = ({ cells, place }: RosterRow): string =>
    cells.some((cell) => cell !== "") ? JSON.stringify(cells).toLowerCase() : `line ${place.line}`;
  const people = groupBy(rows, identity).map(([first]) => first);
  const field = (["email", "id"] as const).find(
    (key) => new Set(people.flatMap((person) => person[key]?.toLowerCase() ?? [])).size === people.length,
  );
  if (people.length === 1 || field === undefined) return people;
  return people.map((person) => ({ ...person, name: `${person.name} (${printable(person[field] ?? "")})` }));
}
