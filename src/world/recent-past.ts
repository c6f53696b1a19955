import type { Configuration } from "../../sim/configuration.ts";
import type { CallOutcome, LineId, Millis, Status } from "../../sim/vocabulary.ts";
import { HOUR } from "../text/duration.ts";
import { LARGE_SITE } from "./board.ts";
import type { Fold, WorldEvent } from "./events.ts";
import { noCalls, type TypeFigures } from "./statistics.ts";
import { Suspects } from "./suspects.ts";

/** A time for which a line kept one status. */
export interface Stretch {
  status: Status;
  from: Millis;
  /** Null while it lasts. */
  to: Millis | null;
}

const STATUSES: readonly Status[] = ["off-hook", "on-hook", "active", "disabled"];
/** Old times are dropped this many at once, so that a list is seldom moved. */
const SLACK = 8;

/** A change of status is kept as one number, which takes a sixth of the memory of an object. */
const pack = (time: Millis, status: Status): number => time * STATUSES.length + STATUSES.indexOf(status);
const timeOf = (change: number): Millis => Math.floor(change / STATUSES.length);
const statusOf = (change: number): Status => STATUSES[change % STATUSES.length] as Status;

/** How many numbers of an ascending list are at most `most`. */
function countUpTo(list: readonly number[], most: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((list[middle] as number) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds to an ascending list, and drops old numbers but for the last one that is at most `oldest`. */
function append(list: number[], value: number, oldest: number): void {
  list.push(value);
  const batch = Math.max(SLACK, list.length >> 3);
  if ((list[batch] ?? Number.POSITIVE_INFINITY) <= oldest) list.splice(0, batch);
}

/**
 * The last few hours of each line, and of each type's calls. It holds only what the operator may know: the
 * statuses that the service gave the lines, the exchange's meters, and what users have said.
 */
export class RecentPast implements Fold {
  /** How far back it goes. */
  readonly kept: Millis;
  readonly suspects: Suspects;
  private readonly changes: number[][];
  private readonly calls = new Map<string, Record<CallOutcome, Millis[]>>();

  constructor(configuration: Configuration, kept?: Millis) {
    const { lines, lineTypes } = configuration;
    this.kept = kept ?? (lines.length > LARGE_SITE ? 2 * HOUR : 8 * HOUR);
    this.changes = lines.map(() => [pack(0, "off-hook")]);
    this.suspects = new Suspects(configuration, this.kept);
    for (const { name } of lineTypes) {
      const times = Object.keys(noCalls().outcomes).map((outcome) => [outcome, []]);
      this.calls.set(name, Object.fromEntries(times));
    }
  }

  apply(event: WorldEvent): void {
    const { kind } = event;
    this.suspects.apply(event);
    if (kind === "call") {
      const times = this.calls.get(event.type)?.[event.outcome];
      if (times) append(times, event.time, event.time - this.kept);
    } else if (kind === "line") {
      const changes = this.changes[event.line] as number[];
      if (statusOf(changes.at(-1) as number) === event.status) return;
      append(changes, pack(event.time, event.status), pack(event.time - this.kept, "off-hook"));
    }
  }

  /** What a line did after `since`, oldest first. The first stretch may have begun before then. */
  stretches(line: LineId, since: Millis): Stretch[] {
    const changes = this.changes[line] as number[];
    const first = Math.max(
      0,
      changes.findLastIndex((change) => timeOf(change) <= since),
    );
    return changes.slice(first).map((change, i) => {
      const next = changes[first + i + 1];
      return { status: statusOf(change), from: timeOf(change), to: next === undefined ? null : timeOf(next) };
    });
  }

  /** A type's calls that were decided after `since`. */
  callsOf(type: string, since: Millis): TypeFigures {
    const figures = noCalls();
    for (const [outcome, times] of Object.entries(this.calls.get(type) ?? {})) {
      const count = times.length - countUpTo(times, since);
      figures.outcomes[outcome as CallOutcome] = count;
      figures.offered += count;
    }
    return figures;
  }
}
