import { groupBy } from "../text/group-by.ts";
import { nameKey } from "../text/person-names.ts";
import { quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { inCourseOrder } from "../training/catalogue.ts";
import { type Counting, countMarks, type Mark } from "./marks.ts";
import type { ClassList, ListedPerson } from "./roster.ts";

/** Each suggestion compares a name with the whole roster. */
const MOST_SUGGESTIONS = 50;

/** One for each exercise; null where there is no work. */
export type Scores = (number | null)[];

/** Work that matches nobody on the roster, or any work if there is no roster. */
export interface Unlisted {
  /** The trainee's name, or else the file's. */
  name: string;
  scores: Scores;
  /** The first of their recordings. */
  mark: Mark;
}

export interface MatchedWork {
  exercises: string[];
  listed: { person: ListedPerson; scores: Scores }[];
  unlisted: Unlisted[];
}

/** Gives each recording to the person on the roster whose it is, and counts their marks. */
export function matchWork(marks: readonly Mark[], roster: ClassList | null, counting: Counting): MatchedWork {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const people = roster?.people ?? [];
  const exercises = [...new Set(marks.map(({ exercise }) => exercise))].sort(inCourseOrder);

  const aliases = aliasesOf(people);
  const keyOf = ({ trainee, file }: Mark): string =>
    trainee === null ? `file ${file}` : (aliases.get(nameKey(trainee)) ?? nameKey(trainee));
  const work = new Map(groupBy(marks, keyOf).map((group) => [keyOf(group[0]), group]));
  const scoresOf = (theirs: readonly Mark[] = []): Scores =>
    exercises.map((name) =>
      countMarks(
        theirs.filter(({ exercise }) => exercise === name),
        counting,
      ),
    );

  const listed = people.map((person) => ({ person, scores: scoresOf(work.get(nameKey(person.name))) }));
  for (const { name } of people) work.delete(nameKey(name));
  const unlisted = [...work.values()]
    .map((theirs) => ({ name: shownName(theirs[0]), scores: scoresOf(theirs), mark: theirs[0] }))
    .sort((a, b) => compare(a.name, b.name));
  return { exercises, listed, unlisted };
}

/** A remark for each, which suggests whose work it may be. `fate` says what has become of it. */
export function unlistedRemarks(
  unlisted: readonly Unlisted[],
  roster: ClassList | null,
  fate: { unnamed: string; unknown: string },
): string[] {
  return unlisted.flatMap(({ mark: { trainee, file } }, i) => {
    if (trainee === null) return `${file}: it names no trainee, so ${fate.unnamed}`;
    if (roster === null) return [];
    const names = i < MOST_SUGGESTIONS ? roster.people.map(({ name }) => name) : [];
    const namesakes = names.filter((name) => nameKey(name).startsWith(`${nameKey(trainee)}(`));
    const guess = namesakes.length > 0 ? namesakes.join(" or ") : nearest(trainee, names);
    const hint = guess === null ? "" : `; is it ${guess}?`;
    return `${file}: ${quoted(trainee)} is not on the roster, and ${fate.unknown}${hint}`;
  });
}

/** A trainee may have given an id, an address or a preferred name. One that two people share stands for neither. */
function aliasesOf(people: readonly ListedPerson[]): Map<string, string> {
  const claims = people.flatMap(({ name, cells, aliases }) =>
    [...new Set([name, ...cells, ...aliases].map(nameKey))].map((alias) => [alias, nameKey(name)] as const),
  );
  const sole = groupBy(claims, ([alias]) => alias).filter((group) => group.length === 1);
  return new Map(sole.map(([claim]) => claim));
}

function shownName({ trainee, file }: Mark): string {
  return trainee?.replace(/ +/g, " ") ?? file;
}
