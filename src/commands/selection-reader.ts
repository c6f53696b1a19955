import type { LineId, Status } from "../../sim/vocabulary.ts";
import { keyword } from "../text/keyword.ts";
import { UserError } from "../text/user-error.ts";
import type { Directory } from "../world/directory.ts";
import type { Words } from "./words.ts";

export type StatusWanted = Status | "pending" | "repaired";

export const STATUSES: readonly StatusWanted[] = [
  "active",
  "on-hook",
  "off-hook",
  "disabled",
  "pending",
  "repaired",
];
export const FILTERS = ["-type", "-status"] as const;

/** LINES, as typed. */
export interface Selection {
  /** By name, range or pattern; null if none is, or `all` is. */
  named: LineId[] | null;
  /** Those that were given by their own names. */
  exact: ReadonlySet<LineId>;
  types: string[];
  statuses: StatusWanted[];
  /** The lines after `except`. */
  excepted: ReadonlySet<LineId>;
}

export const ALL_LINES: Selection = {
  named: null,
  exact: new Set(),
  types: [],
  statuses: [],
  excepted: new Set(),
};

export interface SelectionOptions {
  /** Whether the next word is the start of what follows LINES. `-type` and `-status` never are. */
  endsAt?(word: string): boolean;
  /** The same for a word that could be one more type or status. */
  endsListAt?(word: string): boolean;
  /** Only a filter or `except` can follow an opening `all`. */
  endsAfterAll?: true;
  /** Whether the `except` that comes next is the keyword, where it could be something else. */
  meansExcept?(): boolean;
  /** The lines that a word stands for, where it may be more than a name, a range or a pattern. */
  match?(word: string): LineId[];
  /** Throws the error for a word that stands for nothing. */
  refuse?(word: string): void;
}

export function isStatus(word: string): boolean {
  return STATUSES.some((status) => keyword(status) === keyword(word));
}

export function isFilter(word: string): boolean {
  return word.startsWith("-") && FILTERS.some((name) => keyword(name) === keyword(word));
}

/** A line or a type of that name wins over the keyword. */
export function isExcept(word: string, directory: Directory): boolean {
  return word.toLowerCase() === "except" && directory.find(word) === undefined && !directory.findType(word);
}

/** Reads LINES up to an `except`: names, ranges, patterns, types, statuses, `all` and filters, in any order. */
export class SelectionReader {
  private readonly words: Words;
  private readonly directory: Directory;
  private readonly options: Required<Omit<SelectionOptions, "endsAfterAll">>;
  private readonly named = new Set<LineId>();
  private readonly exact = new Set<LineId>();
  private readonly types = new Set<string>();
  /** Types that stand in place of lines, with no `-type`. */
  private readonly bareTypes = new Set<string>();
  private readonly statuses = new Set<StatusWanted>();
  /** The words that have named lines, so that one that is repeated costs nothing. */
  private readonly seen = new Set<string>();
  private saysAll = false;

  constructor(words: Words, directory: Directory, options: SelectionOptions) {
    const isAlone = options.endsAfterAll && words.peek()?.toLowerCase() === "all";
    const { endsAt = () => false } = options;
    this.words = words;
    this.directory = directory;
    this.options = {
      endsAt: isAlone ? () => true : endsAt,
      endsListAt: options.endsListAt ?? endsAt,
      meansExcept: options.meansExcept ?? (() => true),
      match: options.match ?? ((word) => directory.match(word)),
      refuse: options.refuse ?? ((word) => directory.select(word, ["all", "except"])),
    };
  }

  get atExcept(): boolean {
    const { words } = this;
    return !words.nextIsQuoted && isExcept(words.peek() ?? "", this.directory) && this.options.meansExcept();
  }

  read(): Selection {
    const { words } = this;
    do {
      if (!words.atControlArgument) this.readWord();
      else if (words.controlArgument(FILTERS) === "-type") this.readTypes();
      else this.readStatuses();
    } while (this.goesOn());
    return this.selection();
  }

  private goesOn(): boolean {
    const { words } = this;
    const next = words.peek();
    if (next === undefined || this.atExcept) return false;
    return words.atControlArgument ? isFilter(next) : !this.options.endsAt(next);
  }

  private listGoesOn(belongs: (word: string) => boolean): boolean {
    const next = this.words.peek();
    if (next === undefined || this.words.atControlArgument || this.atExcept) return false;
    return belongs(next) && !this.options.endsListAt(next);
  }

  private readWord(): void {
    const { words, directory } = this;
    if (words.accept("all") || words.accept("*")) {
      this.saysAll = true;
      return;
    }
    const word = words.peek() ?? words.take("lines (a name, a range, a type, a status, a pattern or all)");
    const lines = this.seen.has(word) ? null : this.linesOf(word);
    if (lines === null || lines.length > 0) {
      words.take("");
      this.seen.add(word);
      for (const line of lines ?? []) this.named.add(line);
      const line = directory.find(word);
      if (line !== undefined) this.exact.add(line);
    } else if (directory.findType(word)) this.readBareTypes();
    else if (isStatus(word)) {
      words.needEdition(2);
      this.readStatus();
    } else if (isExcept(word, directory)) {
      throw new UserError(`"except" goes between lines, as in: all except ${directory.name(0)}`);
    } else {
      this.options.refuse(word);
      words.end();
    }
  }

  private linesOf(word: string): LineId[] {
    const lines = this.options.match(word);
    const range = lines.length === 0 ? this.directory.rangeMeant(word) : null;
    if (range === null) return lines;
    this.words.needEdition(2);
    return this.directory.match(range);
  }

  private readBareTypes(): void {
    const { words, directory } = this;
    words.needEdition(2);
    do this.bareTypes.add(directory.type(words.take("")).name);
    while (this.listGoesOn((word) => !!directory.findType(word) && directory.find(word) === undefined));
  }

  private readTypes(): void {
    const { words, directory } = this;
    const isSomethingElse = (word: string): boolean =>
      this.options.endsAt(word) || /^all$/i.test(word) || isStatus(word) || directory.namesLines(word);
    // A slip in a list of types is told of as one, unless the word is plainly something else.
    do this.types.add(directory.type(words.take("a line type")).name);
    while (this.listGoesOn((word) => !!directory.findType(word) || !isSomethingElse(word)));
  }

  private readStatuses(): void {
    do this.readStatus();
    while (this.listGoesOn((word) => isStatus(word) && this.directory.find(word) === undefined));
  }

  private readStatus(): void {
    const status = this.words.choose("a status", STATUSES);
    if (status === "repaired") this.words.needEdition(2);
    this.statuses.add(status);
  }

  private selection(): Selection {
    const { directory, named, exact, types, bareTypes } = this;
    const selection = { ...ALL_LINES, exact, statuses: [...this.statuses] };
    if (named.size === 0) return { ...selection, types: [...new Set([...types, ...bareTypes])] };
    // It could mean either those lines and that type's, or those lines if they are of that type.
    if (types.size > 0) throw new UserError('"-type" cannot be mixed with line names; give one or the other');
    for (const type of bareTypes) for (const line of directory.ofType(type)) named.add(line);
    if (this.saysAll) for (const line of directory.lineNames.keys()) named.add(line);
    return { ...selection, named: [...named] };
  }
}
