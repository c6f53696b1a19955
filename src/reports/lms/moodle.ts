import { UserError } from "../../text/user-error.ts";
import { DASH, isWrittenAsItIs } from "../csv.ts";
import type { ClassList, ListedPerson } from "../roster.ts";
import { type GradeItem, identifiedBy, type UploadForm } from "./upload-form.ts";

/** `Assignment: Essay (Real)`, in any language. The kind of activity and the kind of display may be missing. */
const GRADE_ITEM = /^(?:[^:]*: )?(.*?)(?: \([^()]*\))?$/;

/**
 * Moodle's importer asks which column says who each row is for. A blank there stops the import, or in older versions
 * gives the marks to the student above, so the file has only columns that identify everyone in it.
 */
export function moodleForm({ header, headings, columns, people }: ClassList): UploadForm {
  const keys = headings.map((heading, i) => {
    const keyOf = ({ cells }: ListedPerson): string => cells[i] ?? "";
    // PHP takes "0" for blank.
    const usable = people.filter((person) => keyOf(person) !== "0" && isWrittenAsItIs(keyOf(person)));
    return { heading, keyOf, identified: identifiedBy(usable, keyOf) };
  });
  const [best] = keys.toSorted((a, b) => b.identified.size - a.identified.size);
  if (best === undefined || best.identified.size === 0) {
    throw new UserError(
      "Moodle needs an ID number, username or e-mail address for each student; in Moodle, choose Grades, then Export",
    );
  }
  const complete = keys.filter(({ identified }) => [...best.identified].every((one) => identified.has(one)));
  const halves = [...columns.first, ...columns.last].sort((a, b) => a - b);
  const hasHalves = columns.first.length > 0 && columns.last.length > 0;
  const nameHeadings = hasHalves ? halves.map((column) => header[column] || "Name") : ["Name"];
  const nameCells = ({ row, name }: ListedPerson): string[] =>
    hasHalves ? halves.map((column) => row[column] ?? "") : [name];

  const taken = Object.values(columns).flat();
  const items = header.flatMap((heading, column): GradeItem[] => {
    // The same item may also be exported as a percentage or a letter, which cannot be imported.
    const holdsPoints = people.every(({ row }) => /^('?-|[\d.,]*)$/.test(row[column] ?? ""));
    if (taken.includes(column) || !holdsPoints) return [];
    return [{ column, title: GRADE_ITEM.exec(heading.slice(0, 300))?.[1] ?? "", outOf: null }];
  });

  return {
    items,
    identifies: (person) => best.identified.has(person),
    rows: (marksColumns, marked) => [
      [
        ...nameHeadings,
        ...complete.map(({ heading }) => heading),
        ...marksColumns.map(({ exercise }) => exercise),
      ],
      ...marked.map(({ person, marks }) => [
        ...nameCells(person),
        ...complete.map(({ keyOf }) => keyOf(person)),
        // In a new grade item, a blank would be stored as 0.
        ...marks.map((mark) => mark ?? DASH),
      ]),
    ],
  };
}
