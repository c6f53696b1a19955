import type { CsvCell } from "../csv.ts";
import { isBlank } from "../roster/cell-forms.ts";
import { ROUNDED_ID } from "../roster/warnings.ts";
import type { ListedPerson } from "../roster.ts";

/** Every score is out of this. */
export const FULL_MARKS = 100;

/** A column of marks that the system's export already has. */
export interface GradeItem {
  column: number;
  title: string;
  /** Null if the export does not say. */
  outOf: number | null;
}

/** A column of marks in the upload. */
export interface MarksColumn {
  exercise: string;
  item: GradeItem | undefined;
}

export interface MarkedPerson {
  person: ListedPerson;
  /** One for each column: the new mark, or else the one that the export had, or else null. */
  marks: (number | string | null)[];
}

/** The file that one learning system imports, for one class list. */
export interface UploadForm {
  items: readonly GradeItem[];
  /** Whether the system can tell who this is. A row for anyone else could stop the import, or mark the wrong person. */
  identifies(person: ListedPerson): boolean;
  rows(columns: readonly MarksColumn[], people: readonly MarkedPerson[]): CsvCell[][];
}

/** The people whom a column of ids or addresses tells from everyone else. */
export function identifiedBy(
  people: readonly ListedPerson[],
  keyOf: (person: ListedPerson) => string,
): Set<ListedPerson> {
  const holders = new Map<string, ListedPerson | null>();
  for (const person of people) {
    const key = keyOf(person).toLowerCase();
    if (!isBlank(key) && !ROUNDED_ID.test(key)) holders.set(key, holders.has(key) ? null : person);
  }
  return new Set([...holders.values()].filter((person) => person !== null));
}
