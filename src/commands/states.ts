import type { RequestedStatus } from "../../sim/vocabulary.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { choose } from "./words.ts";

export const STATES: readonly RequestedStatus[] = ["on-hook", "off-hook", "disabled"];
export const A_STATE = "a state (on-hook, off-hook or disabled)";

/** What beginners call the states. Words such as `on` and `busy` can be meant either way, so they only lead to one. */
const PLAIN_STATES: Record<RequestedStatus, readonly string[]> = {
  "on-hook": ["open", "on", "up", "enable", "enabled", "online", "ready", "available"],
  "off-hook": ["close", "closed", "off", "down", "busy", "offline", "shut"],
  disabled: ["disable", "broken", "faulty", "out-of-order"],
};

export function asState(word: string): RequestedStatus | undefined {
  return STATES.find((state) => keyword(state) === keyword(word));
}

function plainState(word: string): RequestedStatus | undefined {
  return STATES.find((state) => PLAIN_STATES[state].some((plain) => keyword(plain) === keyword(word)));
}

/** Whether a word is a state, or a slip for one. */
export function looksLikeState(word: string): boolean {
  return word.includes("=") || !!plainState(word) || nearest(word, [...STATES, "active"]) !== null;
}

export function readState(word: string): RequestedStatus {
  if (keyword(word) === "active")
    throw new UserError('"active" cannot be set: only a caller makes a line active; use on-hook');
  const meant = plainState(word);
  if (meant) throw new UserError(`${quoted(word)} is not a state; did you mean ${meant}?`);
  return choose(word, "a state", STATES);
}
