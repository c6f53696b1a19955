import type { Millis } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";
import { PERIOD } from "./traffic.ts";

const PERIODS_KEPT = 300;

/** The mean response time over time, on a site with a processor. */
export class ResponseHistory implements Fold {
  latest: Extract<WorldEvent, { kind: "response" }> | null = null;
  /** The worst of each period, oldest first. The last is still running. */
  private readonly worst: Millis[] = [0];
  private period = 0;

  apply(event: WorldEvent): void {
    if (event.kind !== "response") return;
    this.reach(event.time);
    this.latest = event;
    this.worst.push(Math.max(this.worst.pop() ?? 0, event.response));
  }

  /** The last `count` whole periods. */
  periods(now: Millis, count: number): Millis[] {
    this.reach(now);
    return this.worst.slice(-count - 1, -1);
  }

  private reach(time: Millis): void {
    const period = Math.floor(time / PERIOD);
    for (let i = Math.min(period - this.period, PERIODS_KEPT); i > 0; i--)
      if (this.worst.push(this.latest?.response ?? 0) > PERIODS_KEPT) this.worst.shift();
    this.period = Math.max(this.period, period);
  }
}
