import { MINUTE } from "../../text/duration.ts";
import type { Host } from "../host/host.ts";
import type { Progress } from "../host/progress.ts";
import { type AttemptRecord, lastOpened, type SeatRecord } from "../host/records.ts";

/** Why a seat wants the instructor's eye, the most urgent first, and then the states that do not. */
export const NEEDS = [
  "returning",
  "asking",
  "lost",
  "stuck",
  "failed",
  "working",
  "briefing",
  "waiting",
  "helped",
  "passed",
  "away",
] as const;
export type Need = (typeof NEEDS)[number];

const STUCK_AFTER_REFUSALS = 3;
const STUCK_AFTER_SILENCE = 3 * MINUTE;

/** One seat as the instructor sees it. */
export interface SeatOverview {
  seat: SeatRecord;
  label: string;
  connected: boolean;
  /** It has come today. */
  present: boolean;
  /** Someone waits to be let into it. */
  returning: boolean;
  attempt: AttemptRecord | undefined;
  /** The host has yet to simulate much of what it has done. */
  lags: boolean;
  state: Progress["state"] | "waiting";
  need: Need;
  /** Null with no exercise, and for a moment after one is given. */
  progress: Progress | null;
  quietFor: number | null;
  /** What is most worth saying of it. */
  note: string;
}

/** What the screen calls a seat. Commands take its number too, so they work with the names hidden. */
export function labelOf({ register }: Host, seat: SeatRecord): string {
  return register.settings.namesShown ? seat.name : `Seat ${seat.id + 1}`;
}

export function overviewOf(host: Host, seat: SeatRecord): SeatOverview {
  const { links, mirrors } = host;
  const connected = links.isConnected(seat);
  const attempt = connected ? links.attemptOf(seat) : lastOpened(seat);
  const progress = mirrors.progressOf(attempt);
  const facts: Facts = {
    seat,
    label: labelOf(host, seat),
    connected,
    present: host.register.hasCome(seat),
    returning: host.claims.on(seat).length > 0,
    attempt,
    lags: mirrors.lags(attempt),
    state: progress?.state ?? stateUnsimulated(attempt),
    progress,
    quietFor: links.quietFor(seat),
  };
  const [need, note] = whereabouts(host, facts) ?? needOf(facts);
  return Object.assign(facts, { need, note: facts.lags ? `(catching up) ${note}` : note });
}

type Facts = Omit<SeatOverview, "need" | "note">;

function stateUnsimulated(attempt: AttemptRecord | undefined): Facts["state"] {
  if (!attempt) return "waiting";
  return attempt.steps.length > 0 ? "working" : "briefing";
}

/** Every seat, today's or not. Those who need help come first, and hands in the order in which they went up. */
export function overviewOfAll(host: Host): SeatOverview[] {
  const place = ({ need, seat }: SeatOverview): number => (need === "asking" ? seat.hand.order : seat.id);
  return host.register.taken
    .map((seat) => overviewOf(host, seat))
    .sort((a, b) => NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) || place(a) - place(b));
}

/** Null for a seat that is taking part, even if its connection is lost. */
function whereabouts(
  host: Host,
  { seat, connected, present, returning, attempt }: Facts,
): [Need, string] | null {
  if (returning) {
    const rivals = host.claims.on(seat).length;
    if (rivals > 1) return ["returning", `${rivals} ask for this seat`];
    return ["returning", connected ? "is in use, and someone asks for it" : "asks to come back"];
  }
  if (!present) return ["away", "not here today"];
  const hasMissed = !connected && seat.attempts.at(-1) !== attempt && seat.hand.text === null;
  return hasMissed ? ["away", "not connected"] : null;
}

function needOf({ seat: { hand }, connected, state, progress, quietFor }: Facts): [Need, string] {
  if (hand.text !== null) return ["asking", `asks: ${hand.text}${connected ? "" : " (connection lost)"}`];
  if (state === "passed" && progress?.pass === "with help")
    return ["helped", `with help${connected ? "" : " (has left)"}`];
  if (!connected)
    return state === "passed" || state === "failed" ? [state, "(has left)"] : ["lost", "connection lost"];
  if (progress === null) return [state, ""];
  const { refusedInARow, objectives, lastCommand, held, best } = progress;
  const typed = lastCommand === null ? "" : `> ${lastCommand}`;
  if (state === "passed" || state === "failed")
    return [state, best !== null && best > progress.score ? `best ${best}` : ""];
  if (held) return [state, "paused"];
  if (refusedInARow >= STUCK_AFTER_REFUSALS) return ["stuck", `${refusedInARow} refused ${typed}`];
  if (objectives.includes("missed")) return ["stuck", `has missed one ${typed}`];
  if ((quietFor ?? 0) >= STUCK_AFTER_SILENCE) return ["stuck", `silent ${typed}`];
  return [state, best === null ? typed : `best ${best} ${typed}`];
}

/** A seat for programs. */
export function seatJson(overview: SeatOverview): object {
  const { seat, connected, present, returning, attempt, lags, state, progress } = overview;
  const { name = null, variant = null } = attempt?.assignment ?? {};
  return {
    name: seat.name,
    connected,
    scenario: name,
    variant,
    state,
    score: progress?.score ?? null,
    unaided: progress?.pass === "unaided",
    hints: progress?.hints ?? 0,
    errors: progress?.refusals.length ?? 0,
    asking: seat.hand.text,
    present,
    returning,
    lagging: lags,
  };
}

/** `2 asking, 14 working, 3 passed` */
export function countsOf(seats: readonly Pick<SeatOverview, "need">[]): [Need, number][] {
  return NEEDS.map((need): [Need, number] => [
    need,
    seats.filter((seat) => seat.need === need).length,
  ]).filter(([, count]) => count > 0);
}
