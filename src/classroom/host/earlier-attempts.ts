import { newSession } from "../../activities/site.ts";
import type { Work } from "../../world/work.ts";
import { Attempt } from "../common/attempt.ts";
import type { Draw } from "./assignments.ts";
import type { Mirrors } from "./mirrors.ts";
import type { AttemptRecord, SeatRecord } from "./register.ts";

/** The draw, with what the seat's earlier attempts at the exercise have shown it. */
export function* withEarlier(draw: Draw, seat: SeatRecord, name: string, mirrors: Mirrors): Work<Draw> {
  const before = seat.attempts.filter(({ assignment }) => assignment.name === name);
  if (before.length === 0) return draw;
  // The latest has been told of all that came before it.
  const latest = before.findLast(({ assignment }) => assignment.variant === draw.variant);
  const seen =
    latest !== undefined && (latest.assignment.earlier?.seen || (yield* hasShownAnswers(latest, mirrors)));
  return { ...draw, earlier: { sittings: before.length, seen } };
}

function* hasShownAnswers(record: AttemptRecord, mirrors: Mirrors): Work<boolean> {
  if (mirrors.find(record)) return ((yield* mirrors.upToDate(record)).attempt?.exercise.help.shown ?? 0) > 0;
  // Waking its mirror would write the recording anew, though the log says that it is safe on the disk.
  const attempt = new Attempt(record.assignment, record.seat.name, newSession);
  attempt.session.boot();
  for (const step of record.steps) {
    yield* attempt.take(step, record.orders);
    if (attempt.exercise.help.shown > 0) return true;
    yield 0;
  }
  return false;
}
