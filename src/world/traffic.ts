import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import { HOUR, MINUTE } from "../text/duration.ts";
import { Demand } from "./demand.ts";
import { linesNeeded } from "./erlang.ts";
import type { Fold, WorldEvent } from "./events.ts";

export const PERIOD: Millis = 2 * MINUTE;
const PERIODS_KEPT = 300;
const FEWEST_SESSIONS = 5;
/** The share of busy signals that the advice allows. */
export const BUSY_SHARE = 0.02;

export interface Period {
  /** The time that the type's lines were in use, summed. */
  held: Millis;
  /** The lines in service at its end. */
  open: number;
  offered: number;
  refused: number;
  /** The operator opened, closed or disabled a line, or sent for field service. */
  acted: boolean;
  /** The service disabled a line. */
  failed: boolean;
}

function newPeriod(open: number): Period {
  return { held: 0, open, offered: 0, refused: 0, acted: false, failed: false };
}

/** The lines that a type needs by Erlang B. The advice is sure once `fewest` and `most` are the same. */
export interface LineAdvice {
  /** In erlangs. */
  load: number;
  lines: number;
  /** For a load that is two standard errors lower, and higher. */
  fewest: number;
  most: number;
}

/** One type's use, period by period. */
export class TypeHistory {
  lineCount = 0;
  active = 0;
  inService = 0;
  /** Oldest first; the last is still running. */
  readonly periods: Period[] = [newPeriod(0)];
  sessionsEnded = 0;
  readonly demand = new Demand();
  private heldInAll: Millis = 0;
  private upTo: Millis = 0;

  /** Brings the periods up to `time`, and returns the one that is running. */
  reach(time: Millis): Period {
    this.heldInAll += this.active * (time - this.upTo);
    this.upTo = Math.max(this.upTo, time - PERIODS_KEPT * PERIOD);
    for (;;) {
      const period = this.periods.at(-1) as Period;
      const end = (Math.floor(this.upTo / PERIOD) + 1) * PERIOD;
      period.held += this.active * (Math.min(time, end) - this.upTo);
      this.upTo = Math.min(time, end);
      if (time < end) return period;
      if (this.periods.push(newPeriod(this.inService)) > PERIODS_KEPT) this.periods.shift();
    }
  }

  /** Calls in about the last hour. */
  lastHour(now: Millis): { offered: number; refused: number } {
    this.reach(now);
    const periods = this.periods.slice(-(HOUR / PERIOD + 1));
    const sum = (field: "offered" | "refused"): number =>
      periods.reduce((total, period) => total + period[field], 0);
    return { offered: sum("offered"), refused: sum("refused") };
  }

  /** From all the calls since their rate last changed. Null until there is enough to go on. */
  advice(now: Millis): LineAdvice | null {
    this.reach(now);
    const { calls, span } = this.demand.steadyStretch(now);
    if (this.sessionsEnded < FEWEST_SESSIONS || span < PERIOD) return null;
    // Time on unfinished calls counts too; leaving it out would favour short calls while the site fills.
    const meanSession = this.heldInAll / this.sessionsEnded;
    const load = (calls / span) * meanSession;
    // Both the count of calls and the mean of the sessions are uncertain.
    const doubt = calls > 0 ? Math.exp(2 * Math.sqrt(1 / calls + 1 / this.sessionsEnded)) : 1;
    const needed = (erlangs: number): number => linesNeeded(erlangs, BUSY_SHARE);
    return { load, lines: needed(load), fewest: needed(load / doubt), most: needed(load * doubt) };
  }
}

const ACTIVE = 1;
const IN_SERVICE = 2;

/** Occupancy and refused calls over time, for each type. */
export class TrafficHistory implements Fold {
  readonly types = new Map<string, TypeHistory>();
  private readonly ofLine: TypeHistory[];
  private readonly flags: Uint8Array;

  constructor({ lineTypes, lines }: Configuration) {
    for (const { name } of lineTypes) this.types.set(name, new TypeHistory());
    this.ofLine = lines.map(({ type }) => this.types.get(type) as TypeHistory);
    for (const history of this.ofLine) history.lineCount++;
    this.flags = new Uint8Array(lines.length);
  }

  apply(event: WorldEvent): void {
    const { kind } = event;
    if (kind === "call") {
      const history = this.types.get(event.type);
      if (!history) return;
      const period = history.reach(event.time);
      period.offered++;
      // A redial is the same demand again, not more of it.
      if (!event.redial) history.demand.add(event.time);
      if (event.outcome !== "connected" && event.outcome !== "wrong-terminal") period.refused++;
    } else if (kind === "line") {
      const history = this.ofLine[event.line] as TypeHistory;
      const active = event.status === "active";
      const inService = event.status === "on-hook" || (active && event.pending === null);
      const was = this.flags[event.line] as number;
      const period = history.reach(event.time);
      const opened = Number(inService) - Number((was & IN_SERVICE) !== 0);
      history.active += Number(active) - (was & ACTIVE);
      history.inService += opened;
      period.open = history.inService;
      // Who disabled a line is told by the alert that follows.
      if (opened !== 0 && event.status !== "disabled") period.acted = true;
      if (was & ACTIVE && !active) history.sessionsEnded++;
      this.flags[event.line] = (active ? ACTIVE : 0) | (inService ? IN_SERVICE : 0);
    } else if (kind === "alert" || (kind === "repair" && event.stage === "sent")) {
      const period = (this.ofLine[event.line] as TypeHistory).reach(event.time);
      if (kind === "alert" && event.by === "service") period.failed = true;
      else period.acted = true;
    }
  }
}
