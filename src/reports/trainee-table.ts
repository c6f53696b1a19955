import { baseName } from "../text/file-names.ts";
import { groupBy } from "../text/group-by.ts";
import { nameKey, usualName } from "../text/person-names.ts";
import { inCourseOrder } from "../training/catalogue.ts";
import { isUnaidedPass } from "../training/debrief.ts";
import type { Entry } from "./class-table.ts";
import { isFinished } from "./comparisons.ts";

export interface TraineeTable {
  exercises: string[];
  /** `best` has the trainee's best recording of each exercise, or null. */
  rows: { name: string; best: (Entry | null)[] }[];
}

/** A finished attempt comes before any other, as in the gradebook, and of equal scores an unaided one. */
function bestFirst({ debrief: a }: Entry, { debrief: b }: Entry): number {
  return (
    Number(isFinished(b)) - Number(isFinished(a)) ||
    (b.score ?? 0) - (a.score ?? 0) ||
    Number(isUnaidedPass(b)) - Number(isUnaidedPass(a))
  );
}

/** A row for each trainee. A recording that names nobody has one under its file's name. */
export function traineeTable(entries: readonly Entry[]): TraineeTable {
  const nameOf = ({ debrief }: Entry): string | undefined => debrief.sitting.exercise?.name;
  const sat = entries.filter((entry) => nameOf(entry) !== undefined);
  const exercises = [...new Set(sat.flatMap((entry) => nameOf(entry) ?? []))].sort(inCourseOrder);
  const people = groupBy(sat, ({ debrief: { sitting }, file }) =>
    sitting.trainee ? nameKey(sitting.trainee) : `file ${file}`,
  );
  const rows = people.map((theirs) => ({
    name: usualName(theirs[0].debrief.sitting.trainee ?? "") || baseName(theirs[0].file),
    best: exercises.map(
      (name) => theirs.filter((entry) => nameOf(entry) === name).sort(bestFirst)[0] ?? null,
    ),
  }));
  return { exercises, rows: rows.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })) };
}
