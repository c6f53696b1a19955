import { DASHES } from "../text/dashes.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";

export const MAX_COMMAND_LENGTH = 1_000_000;

/**
 * The edition of the language. Recordings and classes run their commands again, so each is read in the edition
 * that it was typed in: what was refused then must be refused now, or events and marks would change.
 */
export const EDITION = 2;

// Slides and word processors turn quotes into these.
const DOUBLE_QUOTES = '"\u201c\u201d\u201e\u00ab\u00bb';
const SINGLE_QUOTES = "'\u2018\u2019";
const BLANK = /[\s,\u200b]/;

interface Word {
  text: string;
  inQuotes: boolean;
  start: number;
  end: number;
}

/** The words of one command, read from left to right. */
export class Words {
  edition = EDITION;
  private readonly source: string;
  private readonly words: Word[];
  private at = 0;

  constructor(source: string) {
    if (source.length > MAX_COMMAND_LENGTH)
      throw new UserError("the command is over 1,000,000 characters long");
    this.source = source;
    this.words = join(split(source));
  }

  get left(): number {
    return this.words.length - this.at;
  }

  /** The words that have not been read. */
  get remaining(): string[] {
    return this.words.slice(this.at).map(({ text }) => text);
  }

  get nextIsQuoted(): boolean {
    return this.words[this.at]?.inQuotes ?? false;
  }

  /** The spaces and commas between the last word read and the next. */
  get gapBefore(): string {
    return this.source.slice(this.words[this.at - 1]?.end, this.words[this.at]?.start);
  }

  /** Call it where the words take a form that was added in this edition. */
  needEdition(edition: number): void {
    if (this.edition < edition) throw new UserError("gioc did not take this form when it was typed");
  }

  /** For reading ahead. */
  copy(): Words {
    const copy = new Words("");
    return Object.assign(copy, this, { words: [...this.words] });
  }

  peek(ahead = 0): string | undefined {
    return this.words[this.at + ahead]?.text;
  }

  /** `what` finishes the sentence "expected ...". */
  take(what: string): string {
    const word = this.peek();
    if (word === undefined) {
      throw new UserError(`expected ${what} after ${quoted(this.words[this.at - 1]?.text ?? "")}`);
    }
    this.at++;
    return word;
  }

  /** Takes the next word if it is this one, in any letter case. */
  accept(word: string): boolean {
    const found = this.peek()?.toLowerCase() === word;
    if (found) this.at++;
    return found;
  }

  /** Takes out a control argument that may stand anywhere, and says whether it was there. */
  drop(control: string): boolean {
    const at = this.indexOf(control);
    if (at >= 0) this.words.splice(at, 1);
    return at >= 0;
  }

  /** The same for one that has a value: the next word, and any after it that match `more`. Null if it is not there. */
  dropWithValue(control: string, more: RegExp): string | null {
    const at = this.indexOf(control);
    if (at < 0) return null;
    let end = at + 2;
    while (more.test(this.words[end]?.text ?? "")) end++;
    const [, ...value] = this.words.splice(at, end - at);
    return value.map(({ text }) => text).join(" ");
  }

  private indexOf(control: string): number {
    return this.words.findIndex(
      ({ text }, i) => i >= this.at && text.startsWith("-") && keyword(text) === keyword(control),
    );
  }

  /** `noun` names the choices, as in "a state". */
  choose<Choice extends string>(noun: string, choices: readonly Choice[]): Choice {
    return choose(this.take(`${noun} (${choices.join(", ")})`), noun, choices);
  }

  get atControlArgument(): boolean {
    return !this.nextIsQuoted && /^--?[a-z]/i.test(this.peek() ?? "");
  }

  controlArgument<Choice extends string>(choices: readonly Choice[]): Choice {
    if (!this.atControlArgument) this.end(choices);
    return this.choose("a control argument here", choices);
  }

  /** All that is left as it was typed, commas and letter case included. */
  text(what: string): string {
    const first = this.words[this.at];
    const only = this.take(what);
    if (this.left === 0) return only;
    this.at = this.words.length;
    return this.source.slice(first?.start, this.words.at(-1)?.end);
  }

  end(couldBe: readonly string[] = []): void {
    const word = this.peek();
    if (word === undefined) return;
    throw new UserError(`${quoted(word)} is not expected here${advice(word, couldBe) || "; leave it out"}`);
  }
}

export function choose<Choice extends string>(
  word: string,
  noun: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => keyword(candidate) === keyword(word));
  if (choice === undefined) throw new UserError(`${quoted(word)} is not ${noun}${advice(word, choices)}`);
  return choice;
}

function split(source: string): Word[] {
  const words: Word[] = [];
  let at = 0;
  for (;;) {
    while (BLANK.test(source.charAt(at))) at++;
    const start = at;
    const first = source.charAt(at);
    if (first === "" || first === "#") return words;
    // A quote opens only at the start of a word, so that "don't" needs no care.
    const quotes = [DOUBLE_QUOTES, SINGLE_QUOTES].find((marks) => marks.includes(first));
    if (quotes) {
      const closes = (i: number): boolean =>
        quotes.includes(source.charAt(i)) &&
        (quotes === DOUBLE_QUOTES || !/\p{L}/u.test(source.charAt(i + 1)));
      do at++;
      while (at < source.length && !closes(at));
      if (at === source.length) {
        throw new UserError(`the quote before ${quoted(source.slice(start + 1))} is never closed`);
      }
      words.push({ text: source.slice(start + 1, at++), inQuotes: true, start, end: at });
    } else {
      while (at < source.length && source[at] !== "#" && !BLANK.test(source.charAt(at))) at++;
      words.push({ text: source.slice(start, at).replace(DASHES, "-"), inQuotes: false, start, end: at });
    }
  }
}

/** Spaces do not matter in `on-hook = 4` or `tty100 - tty107`. */
function join(words: readonly Word[]): Word[] {
  const joined: Word[] = [];
  let inRange = false;
  words.forEach((word, i) => {
    const last = joined.at(-1);
    const endsInDigit = (other: Word | undefined): boolean => /\d/.test(other?.text.at(-1) ?? "");
    const dash: boolean = word.text === "-" && endsInDigit(words[i - 1]) && endsInDigit(words[i + 1]);
    const glued = dash || inRange || word.text.startsWith("=") || words[i - 1]?.text.endsWith("=");
    inRange = dash;
    if (last && glued && !last.inQuotes && !word.inQuotes)
      [last.text, last.end] = [last.text + word.text, word.end];
    else joined.push({ ...word });
  });
  return joined;
}
