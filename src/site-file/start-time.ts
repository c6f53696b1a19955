import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** `08:00`, `8:00:30.5`, `8h00` or `8 pm`, with the character before it and any time zone after it. */
const TIME =
  /(^|[^\d.:/-])(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.?m\b))(?: ?([ap])\.?m\b\.?)?(?: ?(?:z|utc|gmt|bst|cest?|cet|[ecmp][sd]t)\b)?(?: ?[+-]\d\d(?::?\d\d)?$)?/;

/** What may be written in another way, and the way that `TIME` and `readings` expect. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(\d{4})(\d\d)(\d\d)(?!\d)/, "$1-$2-$3"],
  [/(\d)(?:t(?=\d)|(?:st|nd|rd|th)\b)|[年月日]|\b(?:at|on|of|the|uhr)\b/g, "$1 "],
  [/\bnoon\b/, "12:00"],
  [/\bmidnight\b/, "0:00"],
  // 08.00 and 0800 are times only after a whole date.
  [/(\d{4}.*? )(\d\d?)\.(\d\d)(?= ?[ap]|$)/, "$1$2:$3"],
  [/(\d{4}.* )(\d\d)\.?(\d\d)\.?(\d\d)z?$/, "$1$2:$3:$4"],
  [/(\d{4}.* )(\d\d)(\d\d)z?$/, "$1$2:$3"],
];

/**
 * A date and time as people write them, in milliseconds from 1970. Every order of the numbers that is in use is
 * tried, and one date must be left. A time zone is ignored: this is what the clock on the machine-room wall says.
 */
export function readStart(written: string): number {
  const plain = written.length > 80 ? "" : written.normalize("NFKC").toLowerCase();
  const text = SPELLINGS.reduce((sofar, [form, usual]) => sofar.replace(form, usual).trim(), plain);
  const time = timeOfDay(TIME.exec(text));
  const words: string[] = text.replace(TIME, "$1 ").match(/\d+|\p{L}+|[^\s,./\p{Pd}]/gu) ?? [];
  const weekday = words.map((word) => indexIn(WEEKDAYS, word)).find((index) => index >= 0);
  const parts = words.filter((word) => indexIn(WEEKDAYS, word) < 0);
  const dates = [...new Set(readings(parts))];
  const [date, other] = dates.filter((day) => weekday === undefined || new Date(day).getUTCDay() === weekday);
  if (date !== undefined && other === undefined && time !== null) return date + time;

  let fault = "is not a date and time";
  if (date !== undefined && other !== undefined) fault = `could be ${spell(date)} or ${spell(other)}`;
  else if (date === undefined && dates.length > 0) fault = `is not a ${WEEKDAYS[weekday ?? 0]}`;
  else if (parts.length === 3 && parts.every((part) => /^([0-2]?\d|3[01]|\p{L}+)$/u.test(part))) {
    fault = "does not make its year plain";
  }
  throw new UserError(`${quoted(written)} ${fault}; write it like 1967-05-19 08:00, year first`);
}

function timeOfDay(match: RegExpExecArray | null): number | null {
  const [hour = 0, minute = 0, second = 0] = match?.slice(2, 5).map((part) => Number(part ?? 0)) ?? [];
  const half = match?.[5];
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59) return null;
  return Date.UTC(1970, 0, 1, half ? (hour % 12) + (half === "p" ? 12 : 0) : hour, minute, second);
}

/** The days that three words could mean: year first, day first or month first. */
function readings(parts: readonly string[]): number[] {
  const [a = "", b = "", c = ""] = parts;
  if (parts.length !== 3) return [];
  return [dayOf(a, b, c), dayOf(c, b, a), dayOf(c, a, b)].filter((day) => day !== null);
}

function dayOf(year: string, month: string, day: string): number | null {
  // Two digits are a year only when they cannot be a day.
  const fullYear = /^\d\d$/.test(year) && Number(year) > 31 ? `19${year}` : year;
  const monthNumber = String(indexIn(MONTHS, month) + 1 || month);
  const iso = `${fullYear}-${monthNumber.padStart(2, "0")}-${day.padStart(2, "0")}T00:00:00.000Z`;
  const date = Date.parse(iso);
  // Date.parse rolls 30 February over into March.
  return !Number.isNaN(date) && new Date(date).toISOString() === iso ? date : null;
}

/** Names may be cut to three letters or more. */
function indexIn(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

function spell(day: number): string {
  const date = new Date(day);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}
