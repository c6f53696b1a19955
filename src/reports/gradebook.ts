import { groupBy } from "../text/group-by.ts";
import { nameKey } from "../text/person-names.ts";
import { quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { inCourseOrder } from "../training/catalogue.ts";
import { csvText } from "./csv.ts";
import { type Counting, countMarks, type Mark } from "./marks.ts";
import type { ClassList } from "./roster.ts";

/** Each suggestion compares a name with the whole roster. */
const MOST_SUGGESTIONS = 50;

/** A row for each trainee and a column for each exercise. Work that matches nobody on the roster comes last. */
export function gradebook(
  marks: readonly Mark[],
  roster: ClassList | null,
  counting: Counting = "best",
): { csv: string; remarks: string[] } {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const { headings = [], people = [] } = roster ?? {};
  const exercises = [...new Set(marks.map(({ exercise }) => exercise))].sort(inCourseOrder);

  const aliases = aliasesOf(people);
  const keyOf = ({ trainee, file }: Mark): string =>
    trainee === null ? `file ${file}` : (aliases.get(nameKey(trainee)) ?? nameKey(trainee));
  const work = new Map(groupBy(marks, keyOf).map((group) => [keyOf(group[0]), group]));
  const scores = (theirs: readonly Mark[] = []): (number | null)[] =>
    exercises.map((name) =>
      countMarks(
        theirs.filter(({ exercise }) => exercise === name),
        counting,
      ),
    );

  const listed = people.map(({ name, cells }) => [name, ...cells, ...scores(work.get(nameKey(name)))]);
  for (const { name } of people) work.delete(nameKey(name));
  const others = [...work.values()].sort(([a], [b]) => compare(shownName(a), shownName(b)));
  const unlisted = others.map((theirs) => [
    shownName(theirs[0]),
    ...headings.map(() => ""),
    ...scores(theirs),
  ]);
  return {
    csv: csvText([["trainee", ...headings, ...exercises], ...listed, ...unlisted]),
    remarks: others.flatMap(([mark], i) => whyApart(mark, roster, i < MOST_SUGGESTIONS)),
  };
}

/** A trainee may have given an id or an e-mail address as a name. One that two people share stands for neither. */
function aliasesOf(people: ClassList["people"]): Map<string, string> {
  const claims = people.flatMap(({ name, cells }) =>
    [...new Set([name, ...cells].map(nameKey))].map((alias) => [alias, nameKey(name)] as const),
  );
  const sole = groupBy(claims, ([alias]) => alias).filter((group) => group.length === 1);
  return new Map(sole.map(([claim]) => claim));
}

function shownName({ trainee, file }: Mark): string {
  return trainee?.replace(/ +/g, " ") ?? file;
}

function whyApart({ trainee, file }: Mark, roster: ClassList | null, suggest: boolean): string[] {
  if (trainee === null) return [`${file}: it names no trainee, so its row has the file's name`];
  if (roster === null) return [];
  const names = suggest ? roster.people.map(({ name }) => name) : [];
  const namesakes = names.filter((name) => nameKey(name).startsWith(`${nameKey(trainee)}(`));
  const guess = namesakes.length > 0 ? namesakes.join(" or ") : nearest(trainee, names);
  const hint = guess === null ? "" : `; is it ${guess}?`;
  return [`${file}: ${quoted(trainee)} is not on the roster, and has a row at the end${hint}`];
}
