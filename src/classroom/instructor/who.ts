import type { Words } from "../../commands/words.ts";
import { nameKey } from "../../text/person-names.ts";
import { plural, quoted } from "../../text/printable.ts";
import { nearest } from "../../text/suggest.ts";
import { UserError } from "../../text/user-error.ts";
import type { Host } from "../host/host.ts";
import type { SeatRecord } from "../host/register.ts";
import { labelOf } from "./overview.ts";

const MOST_WORDS_IN_A_NAME = 8;

export interface Who {
  seats: SeatRecord[];
  /** The whole class, latecomers included. */
  isAll: boolean;
}

/** A seat by its name, its number, or one word of a name that only it has. */
export function findSeat(host: Host, word: string): SeatRecord {
  const { register } = host;
  const { taken, settings } = register;
  const number = /^(?:seat *)?(\d{1,5})$/i.exec(word)?.[1];
  const meanings = [register.named(word), register.seats[Number(number) - 1]];
  // Someone may be called 2, so what the screen shows comes first.
  const exact = (settings.namesShown ? meanings : meanings.reverse()).find((seat) => seat?.key);
  const fitting = exact
    ? [exact]
    : taken.filter(({ name }) => name.split(" ").map(nameKey).includes(nameKey(word)));
  if (fitting.length === 1) return fitting[0] as SeatRecord;
  if (fitting.length > 1)
    throw new UserError(
      `${quoted(word)} could be ${listSeats(host, fitting)}; give the whole name in quotes`,
    );
  const guess =
    settings.namesShown &&
    nearest(
      word,
      taken.map(({ name }) => name),
    );
  throw new UserError(
    `nobody in the class is called ${quoted(word)}; ${guess ? `did you mean ${guess}?` : "class lists them"}`,
  );
}

function whoIs(host: Host, word: string): Who {
  const isAll = word.toLowerCase() === "all";
  return { isAll, seats: isAll ? host.register.taken : [findSeat(host, word)] };
}

/** WHO with more to follow. A whole name needs no quotes, and must not lose its end to what follows. */
export function readFirstWho(words: Words, host: Host): Who {
  const ahead = words.remaining.slice(0, -1).slice(0, MOST_WORDS_IN_A_NAME);
  const length = ahead.findLastIndex((_, i) => host.register.named(ahead.slice(0, i + 1).join(" "))?.key) + 1;
  const isAll = words.peek()?.toLowerCase() === "all";
  const parts = Array.from({ length: isAll || words.nextIsQuoted ? 1 : Math.max(1, length) }, () =>
    words.take("a name, or all,"),
  );
  return whoIs(host, parts.join(" "));
}

/** The rest of the command as WHO, where quotes are not needed. With nothing left it is everyone. */
export function readWho(words: Words, host: Host): Who {
  return whoIs(host, words.left > 0 ? words.text("a name, or all,") : "all");
}

export function listSeats(host: Host, seats: readonly SeatRecord[]): string {
  return seats.length > 4
    ? plural(seats.length, "seat")
    : seats.map((seat) => labelOf(host, seat)).join(", ");
}

/** A seat as it can be typed in a command. */
export function typedName(host: Host, seat: SeatRecord): string {
  const { name, id } = seat;
  if (!host.register.settings.namesShown || /["“”„«»]/.test(name)) return String(id + 1);
  return /^[\p{L}\p{N}]+$/u.test(name) ? name : `"${name}"`;
}

export function seatChoices(host: Host): string[] {
  return host.register.taken.map((seat) => typedName(host, seat));
}
