import { mostly, numberIn } from "./cell-forms.ts";
import { type Entry, hasAddress, type Verdict } from "./entries.ts";
import { hasSummaryWord, isLabel } from "./row-words.ts";

export const SUMMARY_ROW = "a summary row";

const GIVE_AN_ID = "if that is a person, give them an id or address, and a whole name";
const SURE: Verdict = { isTaken: false, reason: SUMMARY_ROW, remedy: null };
const LIKELY: Verdict = { ...SURE, remedy: GIVE_AN_ID };
const NOTE: Verdict = { isTaken: false, reason: "a note", remedy: GIVE_AN_ID };
const DELETE_IT = "if that is no person, delete the row";
/** A row is compared with the others only if it is this near the top or the bottom. */
const MOST_SUMMARY_ROWS = 10;

/**
 * Tells rows such as Points Possible and Overall average from people, in any language. Such a row stands above or
 * below all the people, has figures but no id, and has a name of another form than theirs or holds their mean.
 */
export function summaryJudge(
  entries: readonly Entry[],
  isFromCanvas: boolean,
): (entry: Entry) => Verdict | null {
  const identified = entries.filter(({ keys }) => keys.length > 0);
  const hasIds = identified.length > 0;
  const people = hasIds
    ? identified
    : entries.filter(({ name, isHalf }) => !isHalf && !hasSummaryWord(name) && !isLabel(name));
  const lineOf = (entry?: Entry): number => entry?.place.line ?? 0;
  const isOdd = oddNameTest(people);
  const usual = people.filter((entry) => hasIds || !isOdd(entry));
  const isAbove = (entry: Entry): boolean => lineOf(entry) < lineOf(usual[0]);
  const isBelow = (entry: Entry): boolean => lineOf(entry) > lineOf(usual.at(-1));
  const outermost = new Set([...entries.slice(0, MOST_SUMMARY_ROWS), ...entries.slice(-MOST_SUMMARY_ROWS)]);
  const namesHaveDigits = people.some(({ name }) => /\d/.test(name));
  const mostHaveIds = 2 * identified.length >= entries.length;

  const hasSummaryForm = (entry: Entry): boolean => {
    if (!outermost.has(entry) || !(isAbove(entry) || isBelow(entry))) return false;
    if (!hasFigures(entry) || sharesDetails(entry, usual)) return false;
    if (hasIds) return isOdd(entry) || isMeanOrSum(entry, usual);
    return isOdd(entry) && isMeanOrSum(entry, usual);
  };
  // A row of due dates may be empty, and is known by the row of points under it.
  const lastAbove = entries.findLast((entry) => isAbove(entry) && hasSummaryForm(entry));

  return (entry) => {
    if (isLabel(entry.name) && !hasAddress(entry)) {
      // Date and Mean are also people's names.
      const isInPlace = isAbove(entry) || (isBelow(entry) && hasFigures(entry));
      return isInPlace && entry.keys.length === 0 ? SURE : LIKELY;
    }
    if (entry.keys.length > 0) return null;
    // Canvas gives every student an ID.
    if (isFromCanvas && isAbove(entry) && outermost.has(entry) && !sharesDetails(entry, usual)) return LIKELY;
    const hasWord = hasSummaryWord(entry.name);
    if (hasSummaryForm(entry)) return hasWord ? SURE : LIKELY;
    if (hasWord && (hasFigures(entry) || entry.isHalf)) return LIKELY;
    if (lineOf(entry) < lineOf(lastAbove) && isOdd(entry)) return LIKELY;
    if (mostHaveIds && !namesHaveDigits && /[\d:]/.test(entry.name)) return NOTE;
    if (mostHaveIds) return { isTaken: true, reason: "with no id or address", remedy: DELETE_IT };
    if (entry === entries.at(-1) && entries.length > 2 && isMeanOrSum(entry, entries.slice(0, -1))) {
      return { isTaken: true, reason: "with the mean or sum of the rows above", remedy: DELETE_IT };
    }
    return null;
  };
}

/** Tells a row such as `Total,3 students`, whose label stands where the others have their ids. */
export function totalJudge(entries: readonly Entry[]): (entry: Entry) => Verdict | null {
  const hasCode = ({ keys }: Entry): boolean => keys.some((key) => /[\d@]/.test(key));
  const hasCount = ({ name }: Entry): boolean => /^\d/.test(name);
  const areCodesUsual = mostly(entries, hasCode);
  const areCountsUsual = mostly(entries, hasCount);
  return (entry) => {
    if (entry.keys.length === 0 || hasCode(entry)) return null;
    const isLabelled = areCodesUsual && entry.keys.every((key) => isLabel(key) || hasSummaryWord(key));
    return isLabelled || (hasCount(entry) && !areCountsUsual) ? LIKELY : null;
  };
}

/** Whether a name lacks what most have: both halves, a comma, or a second word. */
function oddNameTest(people: readonly Entry[]): (entry: Entry) => boolean {
  const marks = [",", " "].filter((mark) => mostly(people, ({ name }) => name.includes(mark)));
  return ({ name, isHalf }) => isHalf || marks.some((mark) => !name.includes(mark));
}

/** Marks, dates, or the dash that stands for a mark. */
function hasFigures({ cells, name }: Entry): boolean {
  return cells.some((cell) => cell !== name && (/\d/.test(cell) || cell === "-"));
}

/** Whether it has words that a person has in the same column, such as a section or the state of an attempt. */
function sharesDetails({ cells }: Entry, people: readonly Entry[]): boolean {
  return cells.some((cell, i) => /\p{L}/u.test(cell) && people.some((person) => person.cells[i] === cell));
}

function isMeanOrSum({ cells }: Entry, people: readonly Entry[]): boolean {
  const agreements = cells.flatMap((cell, i) => {
    const figure = numberIn(cell);
    if (figure === null) return [];
    const marks = people.flatMap((person) => numberIn(person.cells[i] ?? "") ?? []);
    // Where everyone has the same mark, one more of it shows nothing.
    if (marks.every((mark) => mark === figure)) return [];
    const sum = marks.reduce((total, mark) => total + mark, 0);
    // A mean is rounded to its last decimal. A whole number must be exact, or too many real marks would agree.
    const slack = 0.51 / 10 ** (/[.,](\d+)/.exec(cell)?.[1]?.length ?? 2);
    return [[sum, sum / marks.length].some((value) => Math.abs(value - figure) <= slack)];
  });
  return agreements.length > 0 && agreements.every(Boolean);
}
