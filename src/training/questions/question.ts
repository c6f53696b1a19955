import type { CallOutcome, LineId, Millis, Status } from "../../../sim/vocabulary.ts";

export const LETTERS = "abcdef";
/** The answer that a call will reach no line. */
export const NO_LINE = "none";

/** They are worded to suit a caller who dials and one who switches on. */
export const ENDINGS: Record<CallOutcome, string> = {
  connected: "The caller is greeted.",
  busy: "The caller finds it busy.",
  "no-answer": "Nothing answers the caller.",
  ignored: "The service wakes, and ignores it.",
  "wrong-terminal": "The terminal fails its test.",
  taken: "Another process takes the line.",
};

export const STATUSES: Record<Status, string> = {
  active: "active",
  "on-hook": "on-hook",
  "off-hook": "off-hook",
  disabled: "disabled",
};

export interface Choice {
  letter: string;
  text: string;
  /** What it is in every variant, whatever its letter: an outcome, a status, or its place in the file. */
  key: string;
  /** Why it is wrong. */
  why: string | null;
}

/** The key of the right choice in a question of ideas. */
export const RIGHT_KEY = "right";

/** What the simulator is watched for. It is watched no later than `until`. */
export type Prediction = { until: Millis } & (
  | { of: "line" | "ending"; type: string | null }
  | { of: "status"; line: LineId }
);

export interface Question {
  /** The clock stops here, counted from boot. */
  time: Millis;
  text: string;
  why: string;
  points: number;
  /** In the order that the variant drew. Null where a line is asked for. */
  choices: Choice[] | null;
  /** Null for a question of ideas. */
  prediction: Prediction | null;
  /** The lines that are listed with it, as the inventory has them. */
  lines: LineId[];
  fileLine: number;
}

/** Both are as `answer` takes them: a letter, or a line's name. */
export interface Answer {
  /** Null if the question was passed over. */
  given: string | null;
  /** Null if no call came to be predicted. */
  right: string | null;
}

export function isCorrect(answer: Answer | undefined): boolean {
  return answer !== undefined && answer.given !== null && answer.given === answer.right;
}

export function choiceOf({ choices }: Question, letter: string | null): Choice | undefined {
  return choices?.find((choice) => choice.letter === letter);
}
