import { HOUR } from "../../text/duration.ts";
import type { LogEntry } from "./log-entries.ts";
import type { Register } from "./register.ts";

/** An evening class that is opened again just after midnight is still the same sitting. */
const LONGEST_OVER_MIDNIGHT = 6 * HOUR;

/** `2027-01-12`, in this machine's time zone. */
function dateOf(time: number): string {
  const date = new Date(time);
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

/** The entry that begins today's sitting; null if it has begun. `writtenAt` dates a log that has no dates of its own. */
export function sittingDue({ sittings }: Register, now: number, writtenAt: number | null): LogEntry | null {
  const date = dateOf(now);
  const last = sittings.at(-1);
  if (!last || last.began === null) {
    const carriesOn = writtenAt !== null && dateOf(writtenAt) === date;
    return { kind: "sitting", date, began: now, ...(carriesOn && { carriesOn }) };
  }
  const isSame = last.date === date || Math.abs(now - last.began) < LONGEST_OVER_MIDNIGHT;
  return isSame ? null : { kind: "sitting", date, began: now };
}
