import { inCommon } from "../../reports/comparisons.ts";
import { columns } from "../../text/columns.ts";
import { groupBy } from "../../text/group-by.ts";
import {
  type Answer,
  choiceOf,
  isCorrect,
  type Question,
  RIGHT_KEY,
} from "../../training/questions/question.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord } from "../host/register.ts";

/** The first answers to one question, with no names. */
export interface Tally {
  text: string;
  /** How many have answered, of how many seats. */
  answered: number;
  seats: number;
  /** `right` is null until every seat is past the question, since the tally may be on the projector. */
  choices: { text: string; count: number; right: boolean | null }[];
}

/** One seat's variant of a question, and its answer if it is past it. */
interface Sheet {
  question: Question;
  answer: Answer | undefined;
}

/** The seats' present attempts, of the exercise that most of them are in. */
export function commonestAttempts({ register }: Host): AttemptRecord[] {
  const current = register.taken.flatMap(({ attempts }) => attempts.slice(-1));
  return groupBy(current, ({ scenario }) => scenario.source).sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The attempts are of one exercise. It goes by what the host has simulated so far. */
export function tallyOf(host: Host, records: readonly AttemptRecord[]): Tally[] {
  const seats = records.flatMap((record) => {
    const { attempt, progress } = host.mirrors.find(record) ?? {};
    if (!attempt || !progress) return [];
    const sheets = attempt.exercise.scenario.questions.map(
      (question, i): Sheet => ({ question, answer: progress.answers[i] }),
    );
    return [{ sheets, isPresent: host.links.isConnected(record.seat) }];
  });
  return (seats[0]?.sheets ?? []).map((_, i) => {
    // Nobody waits for a seat that has gone without answering.
    const sheets = seats.flatMap(({ sheets, isPresent }) =>
      isPresent || sheets[i]?.answer ? (sheets[i] ?? []) : [],
    );
    const all = seats.flatMap(({ sheets }) => sheets[i] ?? []);
    const given = sheets.filter(({ answer }) => answer?.given);
    const isClosed = given.length > 0 && sheets.every(({ answer }) => answer);
    const choices = all[0]?.question.prediction ? predictions(given) : ideas(all, given);
    return {
      text: inCommon(all.map(({ question }) => question.text)),
      answered: given.length,
      seats: sheets.length,
      choices: choices.map((choice) => ({ ...choice, right: isClosed ? choice.right : null })),
    };
  });
}

/** Each site has its own outcome, so only being right can be compared. */
function predictions(given: readonly Sheet[]): Tally["choices"] {
  const count = given.filter(({ answer }) => isCorrect(answer)).length;
  return [
    { text: "Predicted what happened", count, right: true },
    { text: "Predicted something else", count: given.length - count, right: false },
  ];
}

/** Each seat has its own letters. The order here is alphabetical, which gives nothing away. */
function ideas(all: readonly Sheet[], given: readonly Sheet[]): Tally["choices"] {
  return groupBy(
    all.flatMap(({ question }) => question.choices ?? []),
    ({ key }) => key,
  )
    .map((alike) => ({
      text: inCommon(alike.map(({ text }) => text)),
      count: given.filter(
        ({ question, answer }) => choiceOf(question, answer?.given ?? null)?.key === alike[0].key,
      ).length,
      right: alike[0].key === RIGHT_KEY,
    }))
    .sort((a, b) => a.text.localeCompare(b.text, "en"));
}

export function tallyText(tallies: readonly Tally[]): string[] {
  return tallies.flatMap(({ text, answered, seats, choices }, i) => [
    "",
    `Question ${i + 1}, answered by ${answered} of ${seats}:`,
    text,
    ...columns(
      choices.map((choice) => [choice.count, `${choice.text}${choice.right ? " (right)" : ""}`]),
    ).map((row) => `  ${row}`),
  ]);
}
