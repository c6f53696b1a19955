import { MINUTE } from "../../text/duration.ts";
import type { Host } from "../host/host.ts";
import type { Progress } from "../host/progress.ts";
import type { SeatRecord } from "../host/register.ts";

/** Why a seat wants the instructor's eye, the most urgent first, and then the states that do not. */
export const NEEDS = [
  "asking",
  "lost",
  "stuck",
  "failed",
  "working",
  "briefing",
  "waiting",
  "helped",
  "passed",
] as const;
export type Need = (typeof NEEDS)[number];

const STUCK_AFTER_REFUSALS = 3;
const STUCK_AFTER_SILENCE = 3 * MINUTE;

/** One seat as the instructor sees it. */
export interface SeatOverview {
  seat: SeatRecord;
  label: string;
  connected: boolean;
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
  const attempt = seat.attempts.at(-1);
  const progress = host.mirrors.find(attempt)?.progress ?? null;
  const connected = host.links.isConnected(seat);
  const quietFor = host.links.quietFor(seat);
  const state = progress?.state ?? (attempt ? "briefing" : "waiting");
  const [need, note] = needOf(seat, connected, state, progress, quietFor);
  return { seat, label: labelOf(host, seat), connected, state, need, progress, quietFor, note };
}

/** Those who need help come first, and hands in the order in which they went up. */
export function overviewOfAll(host: Host): SeatOverview[] {
  const place = ({ need, seat }: SeatOverview): number => (need === "asking" ? seat.hand.order : seat.id);
  return host.register.taken
    .map((seat) => overviewOf(host, seat))
    .sort((a, b) => NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) || place(a) - place(b));
}

function needOf(
  { hand }: SeatRecord,
  connected: boolean,
  state: SeatOverview["state"],
  progress: Progress | null,
  quietFor: number | null,
): [Need, string] {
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
export function seatJson({ seat, connected, state, progress }: SeatOverview): object {
  const { name = null, variant = null } = seat.attempts.at(-1)?.assignment ?? {};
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
  };
}

/** `2 asking, 14 working, 3 passed` */
export function countsOf(seats: readonly Pick<SeatOverview, "need">[]): [Need, number][] {
  return NEEDS.map((need): [Need, number] => [
    need,
    seats.filter((seat) => seat.need === need).length,
  ]).filter(([, count]) => count > 0);
}
