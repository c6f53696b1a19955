import { EVENT_ID, type Event, SCALAR_STYLE, type YAMLException } from "js-yaml";
import { printable, quoted } from "../text/printable.ts";

// Ordinary text that YAML takes for its own punctuation, and what to tell whoever wrote it.

export const QUOTE_A_COLON = "put text that has a colon in quotes";
const QUOTE_A_HASH = "a # after a space starts a comment; put text that has a # in quotes";

/** How far above its complaint the parser may have been led astray. */
const ROWS_BACK = 20;
const MOST_OF_A_ROW = 2000;

/** The line and the cause of broken syntax. */
export function explainSyntax({ reason, mark }: YAMLException, text: string): [number | null, string] {
  const line = mark ? mark.line + 1 : null;
  const rows = text
    .split("\n", line ?? 1)
    .slice(-ROWS_BACK)
    .map((row) => row.slice(0, MOST_OF_A_ROW).replace(/"[^"]*"|\B'[^']*'/g, '""'));
  const cut = rows.findLastIndex(losesItsBracket);
  if (line !== null && cut >= 0) return [line - (rows.length - 1 - cut), QUOTE_A_HASH];
  const row = rows.at(-1)?.split(" #")[0] ?? "";
  let advice = "check the indentation, brackets and quotes here and just above";
  if (/^ *\t/.test(row)) advice = "indent with spaces, not tabs";
  else if (hasColonInValue(row)) advice = QUOTE_A_COLON;
  return [line, `this is not valid YAML (${printable(reason.slice(0, 100))}); ${advice}`];
}

function losesItsBracket(row: string): boolean {
  const [code = "", ...comment] = row.split(" #");
  const depth = (part: string): number => part.split(/[[{]/).length - part.split(/[\]}]/).length;
  return !code.startsWith("#") && depth(code) > 0 && depth(comment.join("")) < 0;
}

function hasColonInValue(row: string): boolean {
  // Only in brackets does a comma end a value.
  const pairs = /[[{]/.test(row) ? row.split(/[,[{]/) : [row];
  return pairs.some((pair) => /: +[^\s"].*:( |$)/.test(pair));
}

/** For `Keep line #1 open`, which is valid YAML for `Keep line`. */
export function cutByHash(event: Event, text: string): string | null {
  if (event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN || event.valueEnd < 0) return null;
  const { valueStart: start, valueEnd: end } = event;
  if (!/^ #\d/.test(text.slice(end, end + 3))) return null;
  const endsInAWord = /(^|\s)\p{L}+$/u.test(text.slice(Math.max(start, end - 60), end));
  return endsInAWord ? `${QUOTE_A_HASH}, or begin a real comment with "# "` : null;
}

/** For the `fast` of `{ goal: Close it, fast }`, which is valid YAML for a key with no value. */
export function cutByComma(event: Event | undefined, key: string, text: string): string | null {
  if (event?.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN || event.valueEnd < 0)
    return null;
  // A decimal comma and `type:1050` get advice of their own, as unknown keys.
  if (!/^\s*[,}]/.test(text.slice(event.valueEnd, event.valueEnd + 100)) || /^\d+$|^\w+:\S/.test(key)) {
    return null;
  }
  return `the comma before ${quoted(key)} starts a new key; put text that has a comma in quotes, a list in [brackets], and a colon after a key`;
}
