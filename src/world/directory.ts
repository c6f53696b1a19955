import type { Configuration, LineType } from "../../sim/configuration.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { DASHES } from "../text/dashes.ts";
import { quoted } from "../text/printable.ts";
import { expandRange, listRanges } from "../text/ranges.ts";
import { advice, nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";

/** The form in which names are compared. Dashes are alike, since commands come from slides. */
function folded(name: string): string {
  return name.normalize().toLowerCase().replace(DASHES, "-");
}

/** Whether text fits a pattern in which `*` stands for anything. Both are in lower case. */
export function fitsPattern(text: string, pattern: string): boolean {
  const parts = pattern.split("*");
  const [head = "", tail = ""] = [parts[0], parts.at(-1)];
  if (parts.length === 1) return text === pattern;
  let at = head.length;
  for (const part of parts.slice(1, -1)) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.startsWith(head) && text.endsWith(tail) && at <= text.length - tail.length;
}

/** Finds lines and types by what the operator calls them. */
export class Directory {
  readonly lineNames: readonly string[];
  readonly typeNames: readonly string[];
  readonly configuration: Configuration;
  private index: Map<string, LineId> | null = null;

  constructor(configuration: Configuration) {
    this.configuration = configuration;
    this.lineNames = configuration.lines.map(({ name }) => name);
    this.typeNames = configuration.lineTypes.map(({ name }) => name);
  }

  private get ids(): Map<string, LineId> {
    this.index ??= new Map(this.lineNames.map((name, line) => [folded(name), line]));
    return this.index;
  }

  name(line: LineId): string {
    return this.lineNames[line] ?? "";
  }

  names(lines: readonly LineId[]): string[] {
    return lines.map((line) => this.name(line));
  }

  find(word: string): LineId | undefined {
    return this.ids.get(folded(word));
  }

  /** The lines that a name, range or pattern stands for; none if it is no such thing. */
  match(word: string): LineId[] {
    const exact = this.find(word);
    if (exact !== undefined) return [exact];
    if (word.includes("*")) {
      const pattern = folded(word).replace(/\*+/g, "*");
      const lines: LineId[] = [];
      if (pattern.length > 100) return lines;
      for (const [name, line] of this.ids) if (fitsPattern(name, pattern)) lines.push(line);
      return lines;
    }
    return (expandRange(word) ?? []).map((name) => {
      const line = this.find(name);
      if (line !== undefined) return line;
      throw new UserError(`the range ${quoted(word)} takes in ${name}, and there is no such line`);
    });
  }

  /** As `match`, but a word that stands for no line is an error. `others` are words that could be meant. */
  select(word: string, others: readonly string[] = []): LineId[] {
    const lines = this.match(word);
    if (lines.length > 0) return lines;
    if (word.includes("*")) throw new UserError(`the pattern ${quoted(word)} matches no line`);
    throw new UserError(`${quoted(word)} ${this.whyNoLine(word, others)}`);
  }

  line(word: string): LineId {
    const [line, ...more] = this.select(word);
    if (more.length > 0) throw new UserError(`${quoted(word)} stands for several lines; name one`);
    return line as LineId;
  }

  findType(word: string): LineType | undefined {
    return this.configuration.lineTypes.find(({ name }) => folded(name) === folded(word));
  }

  ofType(type: string): LineId[] {
    return this.configuration.lines.flatMap((entry, line) => (entry.type === type ? [line] : []));
  }

  type(word: string): LineType {
    const type = this.findType(word);
    if (type) return type;
    throw new UserError(`${quoted(word)} is not a line type of this site${advice(word, this.typeNames)}`);
  }

  /** `tty100-107`, `tty100-7` and `tty100..tty107` are short for `tty100-tty107`. Null if the word is no such thing. */
  rangeMeant(word: string): string | null {
    const [, stem = "", from, to = ""] =
      /^(.{0,31}\D)(\d{1,9})(?:-|\.\.+)(?:\1)?(\d{1,9})$/i.exec(word) ?? [];
    if (from === undefined) return null;
    const last = from.slice(0, Math.max(0, from.length - to.length)) + to;
    const ends = [`${stem}${from}`, `${stem}${last}`];
    return ends.every((end) => this.find(end) !== undefined) ? ends.join("-") : null;
  }

  /** Whether a word is a name, a range, a short range or a pattern of some lines. */
  namesLines(word: string): boolean {
    return this.match(word).length > 0 || this.rangeMeant(word) !== null;
  }

  private whyNoLine(word: string, others: readonly string[]): string {
    if (folded(word) === folded(this.configuration.operatorLine)) {
      return "is the operator's own line, which is not in the inventory";
    }
    const type = this.findType(word);
    if (type) return `is a line type, not a line; write -type ${type.name}`;
    const guess = this.rangeMeant(word) ?? nearest(word, [...others, ...this.lineNames]);
    return `is not a line; ${guess ? `did you mean ${guess}?` : `this site has ${listRanges(this.lineNames, 5)}`}`;
  }
}
