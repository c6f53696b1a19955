import type { LineTableEntry } from "../../sim/configuration.ts";
import { printable, quoted } from "../text/printable.ts";
import { expandRange, listRanges, MAX_LINES } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import type { LineTypes } from "./line-types.ts";
import { checkLineName, plainName, slipInRange } from "./names.ts";
import { attempt, type Place } from "./problems.ts";

/** The Communications Line Table as it is read, from a list in a site file or from a spreadsheet. */
export class LineTable {
  readonly entries: LineTableEntry[] = [];
  readonly #types: LineTypes;
  readonly #operatorKey: string;
  readonly #byName = new Map<string, { name: string; line: number | null }>();
  /** Counts faulty names too, so that no file can make us expand ranges without end. */
  #written = 0;

  constructor(types: LineTypes, operatorLine: string) {
    this.#types = types;
    this.#operatorKey = operatorLine.toLowerCase();
  }

  get isOverfull(): boolean {
    return this.#written > MAX_LINES;
  }

  /** The type to give to `add`. */
  resolveType(written: string, place: Place): string | null {
    return this.#types.resolve(written, place);
  }

  /** Adds a name or a range. With no type, the names are only checked. Brackets vouch for an odd name. */
  add(written: string, type: string | null, place: Place, bracketed: boolean): void {
    if (this.isOverfull) return;
    const word = plainName(written);
    const names = attempt(place, () => {
      const range = expandRange(word);
      const slip = range || bracketed ? null : slipInRange(word);
      if (slip !== null) throw new UserError(slip);
      const expanded = range ?? [word];
      // The names of a range differ only in their digits, and the last is the longest.
      this.#written += expanded.length;
      checkLineName(expanded.at(-1) ?? word);
      return expanded;
    });
    if (this.isOverfull) place.report("there are too many lines by here; the limit is 100,000 lines");
    else if (names) this.#enter(names, type, place);
  }

  /** A line's name as the table spells it. */
  find(name: string): string | undefined {
    return this.#byName.get(name.toLowerCase())?.name;
  }

  #enter(names: string[], type: string | null, place: Place): void {
    const repeated: string[] = [];
    let firstLine: number | null = null;
    for (const name of names) {
      const key = name.toLowerCase();
      const first = this.#byName.get(key);
      if (key === this.#operatorKey) {
        place.report(
          `${quoted(name)} is the operator's line; rename it, or set operator_line to another name`,
        );
      } else if (first) {
        repeated.push(name);
        firstLine ??= first.line;
      } else {
        this.#byName.set(key, { name, line: place.line });
        if (type !== null) this.entries.push({ name, type });
      }
    }
    if (repeated.length === 0) return;
    const which = printable(listRanges(repeated));
    place.report(`duplicate line name ${which}, first on line ${firstLine}; give each line its own name`);
  }
}
