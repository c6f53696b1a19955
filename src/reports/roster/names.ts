import { isBlank, mostly } from "./cell-forms.ts";
import type { Columns } from "./roles.ts";
import type { Row } from "./table.ts";
import { wordsOf } from "./words.ts";

export interface NameInRow {
  name: string;
  /** Other ways in which the person may give it. */
  aliases: string[];
  /** The list has a column for each half, and this row fills only one. */
  isHalf: boolean;
}

/** In these scripts the family name is said first. */
const FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]+$/u;
/** What a system puts for the half that someone with one name lacks, as in `_, Sukarno`. */
const STAND_IN = /^[-_.]+,? | ?,? [-_.]+$/g;
/** What a list that was pasted from a document has before each name. */
const LIST_MARK = /^(\d{1,4}[.)]|[*•])\s+(?=\p{L})/u;

/** Beside `Vorname` or `Surname`, a column headed `Name` holds the other half, or else the whole name. */
export function nameReader(columns: Columns, rows: readonly Row[]): (cells: readonly string[]) => NameInRow {
  const join = (...parts: string[]): string => parts.filter((part) => part !== "").join(" ");
  const written = (cells: readonly string[], role: keyof Columns): string =>
    join(...columns[role].map((column) => cells[column] ?? ""));
  const read = (cells: readonly string[], role: keyof Columns): string =>
    join(...columns[role].map((column) => cells[column] ?? "").filter((text) => !isBlank(text)));

  const hasFirst = columns.first.length > 0;
  const hasLast = columns.last.length > 0;
  const holdsWhole = (cells: readonly string[]): boolean => {
    const name = read(cells, "name");
    const [half = ""] = wordsOf(read(cells, hasFirst ? "first" : "last"));
    return name.includes(",") || (name.includes(" ") && (half === "" || wordsOf(name).includes(half)));
  };
  const named = rows.filter(
    ({ cells }) => read(cells, "name") !== "" && read(cells, hasFirst ? "first" : "last"),
  );
  const isOtherHalf =
    hasFirst !== hasLast && columns.name.length > 0 && !mostly(named, ({ cells }) => holdsWhole(cells));
  const hasHalves = isOtherHalf || (hasFirst && hasLast);

  return (cells) => {
    const preferred = read(cells, "preferred");
    let whole = read(cells, "name");
    let first = read(cells, "first");
    let last = read(cells, "last");
    if (isOtherHalf && !holdsWhole(cells)) {
      if (hasFirst) last = whole;
      else first = whole;
      whole = "";
    }
    if (first === "" && whole === "") first = preferred;
    const hasBoth = first !== "" && last !== "";
    const name = hasBoth ? join(first, last).replaceAll(",", "") : whole || first || last;
    const surname = last || surnameIn(name);
    // Classes that are already stored have names such as `Bob Robert Smith` and `BO COLE _`.
    const aliases = [join(written(cells, "first"), written(cells, "last") || whole), whole];
    if (preferred !== "") aliases.push(join(preferred, surname), join(preferred, name));
    if (preferred.includes(" ")) aliases.push(preferred);
    if (hasBoth) aliases.push(join(first, read(cells, "middle"), last));
    if (hasBoth && FAMILY_FIRST.test(last + first)) aliases.push(join(last, first));
    const shown = name.replace(STAND_IN, "").replace(LIST_MARK, "");
    return {
      name: shown,
      aliases: [...new Set(aliases)].filter((alias) => alias.includes(" ") && alias !== shown),
      isHalf: hasHalves && !hasBoth && whole === "",
    };
  };
}

function surnameIn(name: string): string {
  return name.includes(",") ? name.slice(0, name.indexOf(",")) : name.slice(name.lastIndexOf(" ") + 1);
}
