import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";

const MAX_NAME = 32;

/** What the command language would take for something other than part of a name. */
const UNADDRESSABLE: readonly (readonly [RegExp, string])[] = [
  [/^$/, "is empty"],
  [/[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2060\ufeff\ufffd]/u, "has a control or invisible character"],
  [/\s/, "has white space, which separates the words of a command"],
  [/,/, "has a comma, which separates names in a command"],
  [/["'\u2018-\u201f«»]/, "has a quotation mark, which starts text in a command"],
  [/\*/, "has a *, which makes a pattern in a command"],
  [/#/, "has a #, which starts a comment in a command"],
  [/=/, "has a =, which gives a count in a command"],
  [/^-/, "starts with -, which marks a control argument in a command"],
];
const COMMAND_WORD = /^(all|none|active|disabled|onhook|offhook)$/i;

/** A name as commands will spell it: with plain hyphens for a word processor's dashes, and accents composed. */
export function plainName(written: string): string {
  return written
    .trim()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .normalize();
}

export function checkTypeName(name: string): void {
  check(name, "type");
}

export function checkLineName(name: string): void {
  check(name, "line");
  if (COMMAND_WORD.test(name.replace(/[-_]/g, ""))) {
    throw new UserError(`the line name ${quoted(name)} is a word of the command language; choose another`);
  }
}

/** Advice for a `names` value that was surely meant as several lines, and must not become one. */
export function slipInNames(written: string): string | null {
  if (written.length > 1000) return null;
  const text = plainName(written);
  const range = /^(\S*[^\d\s])(\d+) *(?:\.\.+|-| to ) *(\1)?(\d+)$/.exec(text);
  if (range) {
    const [, stem = "", from = "", repeated, to = ""] = range;
    const full = `${stem}${from}-${stem}${to}`;
    const isLikely = repeated !== undefined || (from.length > 1 && from.length === to.length && from < to);
    if (isLikely && text !== full) {
      return `${quoted(text)} looks like a range; write ${quoted(full)}, or put one line's name in [brackets]`;
    }
  }
  if (!/[, ]/.test(text)) return null;
  return `${quoted(text)} has white space or a comma, which no name may; write several names as a list: [a, b]`;
}

function check(name: string, kind: string): void {
  const isLong = name.length > 2 * MAX_NAME || (name.length > MAX_NAME && [...name].length > MAX_NAME);
  const fault = isLong
    ? `is too long: the limit is ${MAX_NAME} characters`
    : UNADDRESSABLE.find(([pattern]) => pattern.test(name))?.[1];
  if (fault) throw new UserError(`the ${kind} name ${quoted(name)} ${fault}; choose another`);
}
