import { UserError } from "../../text/user-error.ts";
import { numberIn } from "../roster/cell-forms.ts";
import { SUMMARY_ROW } from "../roster/summary-rows.ts";
import { isCanvasExport } from "../roster/trainees.ts";
import { letters } from "../roster/words.ts";
import type { ClassList, ListedPerson } from "../roster.ts";
import { FULL_MARKS, type GradeItem, identifiedBy, type UploadForm } from "./upload-form.ts";

/** How Canvas heads the column of an assignment that it has: its title and its number. */
const ASSIGNMENT = /^(.*)\s\((\d+)\)$/;
/** The importer passes over a column whose heading has these words, as one of its own totals. */
const TOTAL = /(Current|Final|Override) (Score|Points|Grade)/g;

/** Canvas's importer goes by position: `Student`, `ID`, the other ids in a set order, `Section`, and the marks. */
export function canvasForm({ header, people, leftOut }: ClassList): UploadForm {
  if (!isCanvasExport(header)) {
    // Another system's id in the ID column would give the marks to whoever has that number in Canvas.
    throw new UserError(
      "this is not Canvas's export, which has Student, ID, SIS Login ID and Section; in Canvas, choose Grades, then Export",
    );
  }
  const known = header.map(letters);
  const has = (heading: string): boolean => known.includes(letters(heading));
  const cellOf = ({ row }: ListedPerson, heading: string): string =>
    row[known.indexOf(letters(heading))]?.replace(/^(\d+)\.0$/, "$1") ?? "";
  // The importer looks for the last two only after both of the first two.
  const optional = has("SIS User ID") ? ["Integration ID", "Root Account"].filter(has) : [];
  const details = ["ID", ...["SIS User ID"].filter(has), "SIS Login ID", ...optional, "Section"];

  const keys = ["ID", "SIS User ID", "SIS Login ID"];
  const identified = keys.map((key) => identifiedBy(people, (person) => cellOf(person, key)));
  const summaries = leftOut.filter(({ reason }) => reason === SUMMARY_ROW);
  const points =
    summaries.find(({ text }) => letters(text) === "pointspossible") ??
    summaries.findLast(({ line }) => (line ?? 0) < (people[0]?.place.line ?? 0));
  const items = header.flatMap((heading, column): GradeItem[] => {
    const [, title] = ASSIGNMENT.exec(heading) ?? [];
    return title === undefined ? [] : [{ column, title, outOf: numberIn(points?.row[column] ?? "") }];
  });

  return {
    items,
    // The importer takes the first of the ids that finds someone.
    identifies: (person) =>
      identified[keys.findIndex((key) => cellOf(person, key) !== "")]?.has(person) ?? false,
    rows: (columns, marked) => [
      [
        "Student",
        ...details,
        ...columns.map(({ exercise, item }) => header[item?.column ?? -1] ?? newTitle(exercise)),
      ],
      [
        "    Points Possible",
        ...details.map(() => ""),
        ...columns.map(({ item }) => item?.outOf || FULL_MARKS),
      ],
      ...marked.map(({ person, marks }) => [
        cellOf(person, "Student") || person.name,
        ...details.map((heading) => cellOf(person, heading)),
        ...marks,
      ]),
    ],
  };
}

/** An exercise called `lab (2)` must not be taken for assignment number 2. */
function newTitle(exercise: string): string {
  return exercise.replace(ASSIGNMENT, "$1 [$2]").replace(TOTAL, (words) => words.toLowerCase());
}
