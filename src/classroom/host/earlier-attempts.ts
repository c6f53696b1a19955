import type { Draw } from "./assignments.ts";
import type { Mirrors } from "./mirrors.ts";
import type { AttemptRecord, SeatRecord } from "./records.ts";

function earlierAttempts({ attempts }: SeatRecord, name: string): AttemptRecord[] {
  return attempts.filter(({ opened, assignment }) => opened && assignment.name === name);
}

/** The seat's latest attempt at the same variant. It has been told of all that came before it. */
export function latestAlike(draw: Draw, seat: SeatRecord, name: string): AttemptRecord | undefined {
  return earlierAttempts(seat, name).findLast(({ assignment }) => assignment.variant === draw.variant);
}

/** The draw, with what the seat's earlier attempts at the exercise have shown it. It simulates nothing. */
export function withEarlier(draw: Draw, seat: SeatRecord, name: string, mirrors: Mirrors): Draw {
  const sittings = earlierAttempts(seat, name).length;
  if (sittings === 0) return draw;
  const latest = latestAlike(draw, seat, name);
  const seen = latest !== undefined && (latest.assignment.earlier?.seen || hasShownAnswers(latest, mirrors));
  return { ...draw, earlier: { sittings, seen } };
}

/** Where the host has not caught up with the attempt, any step that could have shown them is taken to have. */
function hasShownAnswers(record: AttemptRecord, mirrors: Mirrors): boolean {
  if (!mirrors.isBehind(record)) return mirrors.progressOf(record)?.hasShownAnswers ?? false;
  const steps = mirrors.find(record)?.steps ?? record.steps;
  return steps.some(
    ({ debrief, command = "" }) => debrief || /^\W*(hint|answer|finish|shutdown)/i.test(command),
  );
}
