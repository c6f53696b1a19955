import { quoted } from "../../text/printable.ts";
import { FileError, UserError } from "../../text/user-error.ts";
import { csvText } from "../csv.ts";
import type { Counting, Mark } from "../marks.ts";
import { matchWork, unlistedRemarks } from "../matched-work.ts";
import { isBlank } from "../roster/cell-forms.ts";
import { folded } from "../roster/words.ts";
import type { ClassList, ListedPerson } from "../roster.ts";
import { brightspaceForm } from "./brightspace.ts";
import { canvasForm } from "./canvas.ts";
import { moodleForm } from "./moodle.ts";
import { FULL_MARKS, type GradeItem, type MarksColumn, type UploadForm } from "./upload-form.ts";

const FORMS = { canvas: canvasForm, moodle: moodleForm, brightspace: brightspaceForm };
const FATE = { unnamed: "it is left out", unknown: "is left out" };

export type LearningSystem = keyof typeof FORMS;

/** The gradebook as a file that a learning system imports. The roster is that system's own export. */
export function upload(
  system: LearningSystem,
  marks: readonly Mark[],
  roster: ClassList,
  counting: Counting = "best",
): { csv: string; remarks: string[] } {
  const form = formFor(system, roster);
  const { exercises, listed, unlisted } = matchWork(marks, roster, counting);
  if (exercises.length === 0)
    throw new UserError("gioc: none of these recordings is of an exercise, so there are no marks");
  const columns = marksColumns(exercises, form.items);
  const marked = listed
    .filter(({ person }) => form.identifies(person))
    .map(({ person, scores }) => ({
      person,
      marks: columns.map(({ item }, i) => markFor(scores[i] ?? null, item, person)),
    }));

  const unidentified = listed
    .filter(({ person }) => !form.identifies(person))
    .map(({ person: { name, place } }) => {
      const why = "has no id that the importer can go by, and is left out; enter their marks by hand";
      return `${roster.file}:${place.line}: ${quoted(name)} ${why}`;
    });
  const scaled = columns.flatMap(({ item }) => {
    if (!item?.outOf || item.outOf === FULL_MARKS) return [];
    return `${roster.file}: ${quoted(item.title)} is out of ${item.outOf} there, so its marks are scaled to that`;
  });
  return {
    csv: csvText(form.rows(columns, marked)),
    remarks: [...unlistedRemarks(unlisted, roster, FATE), ...unidentified, ...scaled],
  };
}

function formFor(system: LearningSystem, roster: ClassList): UploadForm {
  try {
    return FORMS[system](roster);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new FileError([{ file: roster.file, line: null, message: error.message }]);
  }
}

/** An exercise goes into the item of its name, if there is one, so that a second upload makes no second column. */
function marksColumns(exercises: readonly string[], items: readonly GradeItem[]): MarksColumn[] {
  const alike = (one: string, other: string): boolean => folded(one) === folded(other);
  return exercises.map((exercise) => {
    const hasRival = exercises.some((other) => other !== exercise && alike(other, exercise));
    const exact = items.find(({ title }) => title === exercise);
    return { exercise, item: exact ?? items.find(({ title }) => !hasRival && alike(title, exercise)) };
  });
}

/** A blank would wipe out a mark that the system already has, so someone with no work here keeps that one. */
function markFor(
  score: number | null,
  item: GradeItem | undefined,
  { row }: ListedPerson,
): number | string | null {
  if (score !== null) return Math.round((score * (item?.outOf || FULL_MARKS) * 100) / FULL_MARKS) / 100;
  const earlier = row[item?.column ?? -1] ?? "";
  if (/^-\d+(\.\d+)?$/.test(earlier)) return Number(earlier);
  return isBlank(earlier) ? null : earlier;
}
