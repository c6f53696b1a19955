import type { Millis } from "../../sim/vocabulary.ts";
import { quoted } from "./printable.ts";
import { UserError } from "./user-error.ts";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNITS: readonly (readonly [string, Millis])[] = [
  ["d", DAY],
  ["h", HOUR],
  ["m", MINUTE],
  ["s", SECOND],
];
const PART = /\s*(\d+(?:\.\d+)?)\s*(d(?:ays?)?|h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)\s*/giy;

/** Reads `90s`, `10m`, `1h30m` or `2d`. A bare number is refused: its unit would be a guess. */
export function parseDuration(text: string, most: Millis = 366 * DAY): Millis {
  let total = 0;
  let read = 0;
  for (const [part, amount, unit = ""] of text.matchAll(PART)) {
    total += Number(amount) * (UNITS.find(([letter]) => letter === unit[0]?.toLowerCase())?.[1] ?? 0);
    read += part.length;
  }
  if (read === 0 || read < text.length) {
    const example = /^\d{1,9}$/.test(text) ? `give it a unit, as in ${text}s or ${text}m` : null;
    throw new UserError(
      `${quoted(text)} is not a duration; ${example ?? "write it like 90s, 10m, 1h30m or 2d"}`,
    );
  }
  if (total > most) throw new UserError(`${quoted(text)} is too long; the limit is ${formatDuration(most)}`);
  return Math.round(total);
}

/** The two largest units, as `parseDuration` reads them: `45s`, `1h30m`. */
export function formatDuration(length: Millis): string {
  const first = UNITS.findIndex(([, size]) => length >= size);
  if (first < 0) return "0s";
  let rest = length;
  return UNITS.slice(first, first + 2)
    .map(([letter, size]) => {
      const amount = Math.floor(rest / size);
      rest -= amount * size;
      return amount > 0 ? `${amount}${letter}` : "";
    })
    .join("");
}

/** `1967-05-19 08:00:00`, for an instant of a site that booted at `start`. */
export function formatDateTime(start: number, time: Millis): string {
  return new Date(start + time).toISOString().slice(-24, -5).replace("T", " ");
}

export function formatTimeOfDay(start: number, time: Millis): string {
  return formatDateTime(start, time).slice(11);
}
