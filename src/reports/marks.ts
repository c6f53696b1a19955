import type { Recording } from "../recording/format.ts";
import { assess } from "../training/recorded-exercise.ts";
import { isFinished } from "./comparisons.ts";
import { afterAnswers, inOrderSat, type Sitting, sittingOf } from "./sittings.ts";

/** Which of a trainee's attempts the gradebook counts. */
export type Counting = "best" | "first" | "unaided";

/** The scores in one recording. */
export interface Mark extends Sitting {
  file: string;
  /** Of its best attempt. */
  score: number;
  finished: boolean;
  /** The exercise was given and never opened. It puts its trainee in the gradebook, with a blank. */
  isBlank?: true;
  /** Its first attempt to reach the end, or with none, the attempt as it was left. */
  first: { score: number; unaided: boolean };
}

/** Null for a recording that holds no exercise. */
export function markOf(recording: Recording, file: string, writtenAt = 0): Mark | null {
  const { header, entries } = recording;
  if (header.scenario === null) return null;
  const { debrief } = assess(recording, file);
  const end = debrief.sitting.exercise?.scenario.end ?? 0;
  const before = (i: number): typeof debrief =>
    assess({ ...recording, entries: entries.slice(0, i) }, file).debrief;
  const retries = [...entries.keys()].filter((i) => entries[i]?.kind === "rewind" && entries[i].time >= end);
  let score = debrief.score ?? 0;
  // Of a recording from before there were variants, that is the last attempt. An earlier one reached the end and
  // was rewound, and is judged as it stood then.
  for (const i of header.scenario.variant === undefined ? retries : []) {
    if (score < 100) score = Math.max(score, before(i).score ?? 0);
  }
  const first = retries[0] === undefined ? debrief : before(retries[0]);
  return {
    ...sittingOf(recording, debrief, writtenAt),
    file,
    score,
    finished: isFinished(debrief),
    first: { score: first.score ?? 0, unaided: first.help === null },
  };
}

export function blankMark(trainee: string | null, exercise: string, file: string): Mark {
  return {
    trainee,
    exercise,
    file,
    isBlank: true,
    variant: 0,
    help: { shown: 0, sittingsBefore: 0 },
    writtenAt: 0,
    lineage: { header: "", isNamed: true, deeds: [], end: 0 },
    isReleased: false,
    score: 0,
    finished: false,
    first: { score: 0, unaided: true },
  };
}

/** One trainee's mark for one exercise; null if they have done nothing. */
export function countMarks(given: readonly Mark[], counting: Counting): number | null {
  const marks = given.filter(({ isBlank }) => !isBlank);
  // An unfinished attempt counts only if none was finished, since leaving early can escape a penalty.
  const counted = marks.some(({ finished }) => finished) ? marks.filter(({ finished }) => finished) : marks;
  const best = (scores: readonly number[]): number =>
    scores.reduce((most, score) => Math.max(most, score), 0);
  if (counted.length === 0) return null;
  if (counting === "best") return best(counted.map(({ score }) => score));
  if (counting === "first") return inOrderSat(counted)[0]?.first.score ?? null;
  const told = afterAnswers(marks);
  return best(
    counted.filter((mark) => mark.first.unaided && !told.has(mark)).map(({ first }) => first.score),
  );
}
