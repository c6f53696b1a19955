import type { LiveAct } from "../../sim/community/live-callers.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Author } from "../commands/controls.ts";
import type { WorldEvent } from "../world/events.ts";

/** Something from outside that changed the world. It comes after every event up to its time. */
export type Input = { time: Millis; by: Author } & (Typed | { live: LiveAct });

/** A command, with the edition of the language that it was typed in if that is an earlier one. */
type Typed = { command: string; edition?: number };

/**
 * What is noted in a session's journal, by kind. The session reads none of it, and the layers above
 * declare their own kinds into this interface.
 */
export interface Notes {
  /** The answer to any command. `by` gave the command. */
  reply: { by: Author; command: string; ok: boolean; rows: string[] };
  /** A message for whoever is at the console. */
  notice: { from: string; text: string };
}

export type Note = { [Kind in keyof Notes]: { kind: Kind; time: Millis } & Notes[Kind] }[keyof Notes];

/** What a listener hears: the world's events, and what was done to bring them about. */
export type SessionEvent =
  | WorldEvent
  | Note
  /** Follows the events that the input caused at once, and comes before its reply. */
  | { kind: "input"; time: Millis; input: Input }
  /** The clock went back from `time`. Whatever came after `to` has not happened. */
  | { kind: "rewind"; time: Millis; to: Millis };

/** The instructor sees what anyone does, and everyone else only their own doings. */
export function maySee(viewer: Author, author: Author): boolean {
  return viewer === author || viewer === "instructor";
}

/** A command as it is shown above its reply. */
export function echoOf({ by, command }: Pick<Notes["reply"], "by" | "command">): string {
  return `${by === "operator" ? "" : by}> ${command}`;
}
