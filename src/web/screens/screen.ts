import type { Tone, TonedText } from "../../../components/screen-state.ts";
import { printable } from "../../text/printable.ts";

/** A simple screen in the console's look. Any of its text may be anyone's: control characters are spelt out. */
export interface Screen {
  title: string;
  /** They are wrapped to fit. */
  rows?: readonly (string | TonedText)[];
  /** What Esc does, for its hint. Without it, Esc does not leave the screen. */
  escape?: string;
}

export interface Choice<Value> {
  label: string;
  value: Value;
  /** One that it is known by, as an exercise is. It is shown, and can be typed. */
  number?: number;
  /** In a second column. */
  note?: string;
  tone?: Tone;
  /** A heading for this choice and its neighbours of the same group. */
  group?: string;
}

export interface List<Value> extends Screen {
  choices: readonly Choice<Value>[];
  /** The index of the choice that is selected at first. */
  selected?: number;
}

export interface Field extends Screen {
  label: string;
  value?: string;
  /** The keyboard that a phone shows. */
  keyboard?: "digits" | "name";
}

/** Any of the three, with what to do about it. */
export interface Dialogue
  extends Screen,
    Partial<Pick<List<unknown>, "choices" | "selected">>,
    Partial<Pick<Field, "label" | "value" | "keyboard">> {
  /** With a choice's value, the text typed, or null for Esc. */
  answer(value: unknown): void;
}

export const LONGEST_ANSWER = 200;

export function rowsOf({ rows = [] }: Screen): TonedText[] {
  return rows
    .map((row) => (typeof row === "string" ? { text: row } : row))
    .flatMap((row) => row.text.split("\n").map((text) => ({ ...row, text: printable(text) })));
}

export function labelOf({ number, label }: Choice<unknown>): string {
  return printable(number === undefined ? label : `${String(number).padStart(2)} ${label}`);
}

/** The choices whose labels hold every word, whatever the case or accents. Those that begin so come first. */
export function matching<Value>(choices: readonly Choice<Value>[], typed: string): Choice<Value>[] {
  const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const wanted = fold(typed);
  const words = wanted.split(/\s+/);
  const begins = (choice: Choice<Value>): number => Number(fold(labelOf(choice)).startsWith(wanted));
  return choices
    .filter((choice) => words.every((word) => fold(labelOf(choice)).includes(word)))
    .sort((a, b) => begins(b) - begins(a));
}
