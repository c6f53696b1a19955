import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";

/** What follows the `#` of the page's address. */
export interface Address {
  /** Null for the menu. */
  place: "console" | "demo" | "train" | null;
  /** A site, an exercise or a chapter of the tour; empty for the usual one. */
  name: string;
  seed?: number;
  variant?: number;
  loop?: boolean;
}

const PLACES = ["console", "demo", "train"] as const;
const WORDS = [...PLACES, "seed", "variant", "loop", "plain"];

export function wantsPlain(hash: string): boolean {
  return wordsOf(hash).has("plain");
}

export function parseAddress(hash: string): Address {
  const words = wordsOf(hash);
  const stray = [...words.keys()].find((word) => !WORDS.includes(word));
  if (stray !== undefined)
    throw new UserError(`${quoted(stray)} means nothing after the #${advice(stray, WORDS)}`);
  const [place = null, second] = PLACES.filter((word) => words.has(word));
  if (second) throw new UserError(`the address has both ${place} and ${second}; keep one`);
  if (words.has("variant") && place !== "train") {
    throw new UserError("a variant is of an exercise, as in #train=3&variant=7");
  }
  if (words.has("loop") && (place !== "demo" || words.get(place)))
    throw new UserError("it is the whole tour that loops, as in #demo&loop");
  const number = (word: string, digits: number): number | undefined => {
    const text = words.get(word);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && text.length <= digits) return Number(text);
    throw new UserError(`${word} takes a whole number of up to ${digits} digits, not ${quoted(text)}`);
  };
  return {
    place,
    name: words.get(place ?? "") ?? "",
    seed: number("seed", 15),
    variant: number("variant", 9),
    ...(words.has("loop") && { loop: true }),
  };
}

/** Shows the address of what is open, without adding to the browser's history. */
export function showAddress(hash: string): void {
  try {
    history.replaceState(null, "", location.href.replace(/#.*/s, "") + hash);
  } catch {
    // A preview in a mail program may have no address that can be changed.
  }
}

export function hashOf({ place, name }: Address): string {
  return place === null ? "" : `#${place}${name && `=${encodeURIComponent(name)}`}`;
}

function wordsOf(hash: string): Map<string, string> {
  const pairs = [...new URLSearchParams(hash.slice(1))];
  return new Map(pairs.map(([word, value]) => [word.trim().toLowerCase(), value.trim()]));
}
