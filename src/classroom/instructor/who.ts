import type { Result } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { nameKey } from "../../text/person-names.ts";
import { plural, quoted } from "../../text/printable.ts";
import { nearest } from "../../text/suggest.ts";
import { UserError } from "../../text/user-error.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord, SeatRecord } from "../host/records.ts";
import { labelOf } from "./overview.ts";

const MOST_WORDS_IN_A_NAME = 8;

export interface Who {
  seats: SeatRecord[];
  /** The whole class: those who have come today, and latecomers. */
  isAll: boolean;
}

/** The seats that a word could mean: a name, a number, or one word of a name. */
export function meaningsOf({ register }: Host, word: string, among: readonly SeatRecord[]): SeatRecord[] {
  const number = /^(?:seat *)?(\d{1,5})$/i.exec(word)?.[1];
  const meanings = [register.named(word), register.seats[Number(number) - 1]];
  // Someone may be called 2, so what the screen shows comes first.
  const exact = (register.settings.namesShown ? meanings : meanings.reverse()).find(
    (seat) => seat && among.includes(seat),
  );
  return exact ? [exact] : among.filter(({ name }) => name.split(" ").map(nameKey).includes(nameKey(word)));
}

export function isSeat(host: Host, word: string): boolean {
  return meaningsOf(host, word, host.register.taken).length > 0;
}

/** A seat by its name, its number, or one word of a name that only it has. */
export function findSeat(
  host: Host,
  word: string,
  among: readonly SeatRecord[] = host.register.taken,
): SeatRecord {
  const [only, ...others] = meaningsOf(host, word, among);
  if (only && others.length === 0) return only;
  if (only)
    throw new UserError(
      `${quoted(word)} could be ${listSeats(host, [only, ...others])}; give the whole name in quotes`,
    );
  const names = host.register.settings.namesShown ? among.map(({ name }) => name) : [];
  const guess = nearest(word, names);
  throw new UserError(
    `nobody in the class is called ${quoted(word)}; ${guess ? `did you mean ${guess}?` : "class lists them"}`,
  );
}

/** The next seat, in at most so many words. A whole name needs no quotes, and must not lose its end to what follows. */
export function takeSeat(
  words: Words,
  host: Host,
  most: number,
  among: readonly SeatRecord[] = host.register.taken,
): SeatRecord {
  const ahead = words.nextIsQuoted ? [] : words.remaining.slice(0, Math.min(most, MOST_WORDS_IN_A_NAME));
  const isWholeName = (name: string): boolean =>
    /^seat \d+$/i.test(name) || among.includes(host.register.named(name) as SeatRecord);
  const length = 1 + ahead.findLastIndex((_, i) => isWholeName(ahead.slice(0, i + 1).join(" ")));
  const parts = Array.from({ length: Math.max(1, length) }, () => words.take("a name, or all,"));
  return findSeat(host, parts.join(" "), among);
}

function everyone({ register }: Host): Who {
  return { isAll: true, seats: register.present };
}

/** WHO.., in all but the last `spare` words. With nothing left it is everyone. */
export function readWho(words: Words, host: Host, spare = 0): Who {
  if (words.left === 0) return everyone(host);
  if (words.accept("all")) {
    if (words.left > spare) words.end();
    return everyone(host);
  }
  // `Brill, Ada` is one person.
  const named = spare === 0 && host.register.named(words.copy().text("a name"));
  if (named && named.key !== null) return { isAll: false, seats: [findSeat(host, words.text("a name"))] };
  const seats = new Set<SeatRecord>();
  do seats.add(takeSeat(words, host, words.left - spare));
  while (words.left > spare);
  return { isAll: false, seats: [...seats] };
}

/** WHO.. up to a word that begins what follows; without that word, up to the first name's end. */
export function readWhoBefore(word: string, words: Words, host: Host): Who {
  const at = words.remaining.findIndex((one, i) => i > 0 && one.toLowerCase() === word);
  return at < 0 ? readAddressees(words, host) : readWho(words, host, words.left - at);
}

/** WHO with any text to follow. Only a comma shows that the next word is another name, and not the text's first. */
export function readAddressees(words: Words, host: Host): Who {
  if (words.accept("all")) return everyone(host);
  const seats = new Set<SeatRecord>();
  const isAnother = (): boolean => {
    const [next = "", gap] = [words.peek(), words.gapBefore];
    // In `Ada, 5 minutes left` the number is no seat.
    const isListed = /^\d/.test(next) ? gap === "," : gap.includes(",");
    const startsName = host.register.named(words.remaining.slice(0, 2).join(" "))?.key;
    return words.left > 1 && isListed && Boolean(startsName || isSeat(host, next));
  };
  do seats.add(takeSeat(words, host, words.left - 1));
  while (isAnother());
  return { isAll: false, seats: [...seats] };
}

/** The row that says which of these seats will hear of something only later. */
export function waitsFor(host: Host, seats: readonly SeatRecord[]): string[] {
  const away = seats.filter((seat) => !host.links.isConnected(seat));
  return away.length > 0 ? [`Not connected, so it waits for them: ${listSeats(host, away)}.`] : [];
}

/** What a reply says of the attempts that it did not wait for. */
export function leftOut(
  host: Host,
  lagging: Iterable<AttemptRecord>,
): Required<Pick<Result, "rows" | "data">> {
  const seats = [...new Set([...lagging].map(({ seat }) => seat))];
  const labels = seats.map((seat) => labelOf(host, seat)).join(", ");
  return {
    rows: seats.length > 0 ? [`Left out until this machine has caught up with their work: ${labels}.`] : [],
    data: { left_out: seats.map(({ name }) => name) },
  };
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

export function seatChoices(host: Host, seats: readonly SeatRecord[] = host.register.taken): string[] {
  return seats.map((seat) => typedName(host, seat));
}

/** What may come next in WHO.. */
export function whoChoices(host: Host, before: readonly string[]): string[] {
  if (before.includes("all")) return [];
  return [...(before.length === 0 ? ["all"] : []), ...seatChoices(host)];
}
