import type { Key } from "./keys/key.ts";
import { graphemes } from "./measure.ts";

/** A line of text on either side of its cursor. Wherever a line is typed, `edit` changes it as a shell would. */
export interface EditedLine {
  readonly before: string;
  readonly after: string;
  /** The text that was last cut, for Ctrl-Y. */
  readonly cut: string;
}

export const EMPTY_LINE: EditedLine = { before: "", after: "", cut: "" };

/** No character has more UTF-16 units than this, so the rest of a long line need not be looked at. */
const LONGEST_CHARACTER = 64;

/** A place in the line's text, found from the cursor. */
type Place = (line: EditedLine) => number;
type Edit = (line: EditedLine) => EditedLine;

const start: Place = () => 0;
const end: Place = (line) => textOf(line).length;
const previous: Place = ({ before }) =>
  before.length - (graphemes(before.slice(-LONGEST_CHARACTER)).at(-1)?.length ?? 0);
const next: Place = ({ before, after }) =>
  before.length + (graphemes(after.slice(0, LONGEST_CHARACTER))[0]?.length ?? 0);
const wordStart: Place = ({ before }) => before.trimEnd().lastIndexOf(" ") + 1;
const wordEnd: Place = ({ before, after }) => before.length + (/^ *[^ ]*/.exec(after)?.[0].length ?? 0);

function moveTo(place: Place): Edit {
  return (line) => {
    const text = textOf(line);
    const at = place(line);
    return { ...line, before: text.slice(0, at), after: text.slice(at) };
  };
}

function cutTo(place: Place): Edit {
  return (line) => {
    const text = textOf(line);
    const from = Math.min(place(line), line.before.length);
    const to = Math.max(place(line), line.before.length);
    return { before: text.slice(0, from), after: text.slice(to), cut: text.slice(from, to) || line.cut };
  };
}

function deleteTo(place: Place): Edit {
  return (line) => ({ ...cutTo(place)(line), cut: line.cut });
}

const EDITS: readonly (readonly [keys: readonly string[], Edit])[] = [
  [["left", "ctrl-b"], moveTo(previous)],
  [["right", "ctrl-f"], moveTo(next)],
  [["alt-b", "ctrl-left", "alt-left", "shift-left"], moveTo(wordStart)],
  [["alt-f", "ctrl-right", "alt-right", "shift-right"], moveTo(wordEnd)],
  [["home", "ctrl-a"], moveTo(start)],
  [["end", "ctrl-e"], moveTo(end)],
  [["backspace"], deleteTo(previous)],
  [["delete", "ctrl-d"], deleteTo(next)],
  [["ctrl-u"], cutTo(start)],
  [["ctrl-k"], cutTo(end)],
  [["ctrl-w", "alt-backspace", "ctrl-backspace"], cutTo(wordStart)],
  [["alt-d", "ctrl-delete"], cutTo(wordEnd)],
  [["ctrl-y"], (line) => insert(line, line.cut)],
];

const EDIT_BY_KEY = new Map(EDITS.flatMap(([keys, change]) => keys.map((key) => [key, change] as const)));

export function textOf({ before, after }: EditedLine): string {
  return before + after;
}

/** The line with other text in it, and the cursor at the end. */
export function withText(line: EditedLine, text: string): EditedLine {
  return { ...line, before: text, after: "" };
}

export function insert(line: EditedLine, text: string): EditedLine {
  return { ...line, before: line.before + text };
}

/**
 * The line after a key; the same line if the key is no edit. A line that is longer than `limit` takes no more
 * text, so whoever reads it can tell that it went over.
 */
export function edit(line: EditedLine, { name, text }: Key, limit: number): EditedLine {
  const edited = text === "" ? EDIT_BY_KEY.get(name)?.(line) : insert(line, text);
  if (!edited) return line;
  const isTooLong = end(line) > limit && end(edited) > end(line);
  return isTooLong ? line : edited;
}
