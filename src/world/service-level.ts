import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import { MINUTE } from "../text/duration.ts";
import type { RecentPast } from "./recent-past.ts";
import { refusedOf } from "./statistics.ts";

/** What the header and `todo` mean by lately. */
export const LATELY: Millis = 30 * MINUTE;
/** A share of fewer calls than this says little. */
const FEWEST_CALLS = 5;
/** A type is doing badly when it has refused at least this share of its calls, and at least this many. */
const BAD_SHARE = 0.25;
const FEWEST_REFUSED = 5;

/** How the site's callers have fared lately. */
export interface ServiceLevel {
  /** The percentage of calls that got a line. */
  gotIn: number;
  /** The type that is doing worst, if any is doing badly, and the percentage of its calls that were refused. */
  worst: { type: string; refused: number } | null;
}

/** Null while there have been too few calls to say. */
export function serviceLevel(
  { lineTypes }: Configuration,
  past: RecentPast,
  now: Millis,
): ServiceLevel | null {
  const types = lineTypes.map(({ name }) => {
    const calls = past.callsOf(name, now - LATELY);
    return { name, offered: calls.offered, refused: refusedOf(calls) };
  });
  const offered = types.reduce((sum, type) => sum + type.offered, 0);
  const refused = types.reduce((sum, type) => sum + type.refused, 0);
  if (offered < FEWEST_CALLS) return null;
  const [worst] = types
    .filter((type) => type.refused >= FEWEST_REFUSED && type.refused >= BAD_SHARE * type.offered)
    .sort((a, b) => b.refused - a.refused);
  return {
    // Rounded down, so that 100% means that nobody was refused.
    gotIn: Math.floor((100 * (offered - refused)) / offered),
    worst: worst ? { type: worst.name, refused: Math.round((100 * worst.refused) / worst.offered) } : null,
  };
}
