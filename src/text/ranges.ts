import { quoted } from "./printable.ts";
import { UserError } from "./user-error.ts";

export const MAX_LINES = 100_000;

interface Numbered {
  stem: string;
  digits: string;
}

function numbered(name: string): Numbered | null {
  let at = name.length;
  while (at > 0 && "0123456789".includes(name.charAt(at - 1))) at--;
  return at === name.length ? null : { stem: name.slice(0, at), digits: name.slice(at) };
}

/** The names in `tty100-tty107` or `d.h001-d.h031`, or null if the word is not a range. */
export function expandRange(word: string): string[] | null {
  // Names may hold hyphens, so the range's own is the one with the same stem on both sides.
  const last = numbered(word);
  if (last === null) return null;
  for (let at = word.indexOf("-"); at >= 0 && at < 100; at = word.indexOf("-", at + 1)) {
    const first = numbered(word.slice(0, at));
    if (first?.stem.toLowerCase() === last.stem.slice(at + 1).toLowerCase()) {
      return namesBetween(word, first, last.digits);
    }
  }
  return null;
}

function namesBetween(word: string, { stem, digits }: Numbered, lastDigits: string): string[] {
  const [from, to] = [Number(digits), Number(lastDigits)];
  if (from > to) throw new UserError(`the range ${quoted(word)} runs backwards; put the lower name first`);
  if (to - from >= MAX_LINES || !Number.isSafeInteger(to)) {
    throw new UserError(`the range ${quoted(word)} is too big; the limit is 100,000 lines`);
  }
  if (String(to).padStart(digits.length, "0") !== lastDigits) {
    throw new UserError(`the ends of the range ${quoted(word)} have different leading zeros; pad both alike`);
  }
  return Array.from(
    { length: to - from + 1 },
    (_, i) => stem + String(from + i).padStart(digits.length, "0"),
  );
}

/** The reverse of `expandRange`: runs of consecutive names become ranges. */
export function toRanges(names: readonly string[]): string[] {
  const ranges: string[] = [];
  let first = 0;
  names.forEach((name, i) => {
    if (names[i + 1] === successor(name)) return;
    ranges.push(first === i ? name : `${names[first]}-${name}`);
    first = i + 1;
  });
  return ranges;
}

/** Ranges on one row, with the tail counted rather than listed. */
export function listRanges(names: readonly string[], most = 8): string {
  const ranges = toRanges(names);
  const shown = ranges.slice(0, most).join(" ");
  return ranges.length > most ? `${shown} ... (${names.length} lines)` : shown;
}

function successor(name: string): string | null {
  const parts = numbered(name);
  const next = Number(parts?.digits) + 1;
  return parts && Number.isSafeInteger(next)
    ? parts.stem + String(next).padStart(parts.digits.length, "0")
    : null;
}
