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
import type { AttemptRecord } from "../host/records.ts";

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

/** It is given each seat's attempts at one exercise, and goes by what the host has simulated so far. */
export function tallyOf(host: Host, attempts: readonly (readonly AttemptRecord[])[]): Tally[] {
  const { mirrors, links } = host;
  const seats = attempts.flatMap((theirs) => {
    const record = theirs.find((one) => mirrors.progressOf(one)?.answers.some(Boolean)) ?? theirs.at(-1);
    const progress = mirrors.progressOf(record);
    if (!record || !progress) return [];
    const sheets = progress.questions.map(
      (question, i): Sheet => ({ question, answer: progress.answers[i] }),
    );
    return [{ sheets, isPresent: links.isConnected(record.seat) && links.attemptOf(record.seat) === record }];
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
