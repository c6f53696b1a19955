import { csvText } from "./csv.ts";
import type { Counting, Mark } from "./marks.ts";
import { matchWork, unlistedRemarks } from "./matched-work.ts";
import type { ClassList } from "./roster.ts";

const FATE = { unnamed: "its row has the file's name", unknown: "has a row at the end" };

/** A row for each trainee and a column for each exercise. Work that matches nobody on the roster comes last. */
export function gradebook(
  marks: readonly Mark[],
  roster: ClassList | null,
  counting: Counting = "best",
): { csv: string; remarks: string[] } {
  const headings = roster?.headings ?? [];
  const { exercises, listed, unlisted } = matchWork(marks, roster, counting);
  return {
    csv: csvText([
      ["trainee", ...headings, ...exercises],
      ...listed.map(({ person, scores }) => [person.name, ...person.cells, ...scores]),
      ...unlisted.map(({ name, scores }) => [name, ...headings.map(() => ""), ...scores]),
    ]),
    remarks: unlistedRemarks(unlisted, roster, FATE),
  };
}
