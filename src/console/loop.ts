import type { Dispose, Timers } from "../platform/timers.ts";
import type { CommandQueue } from "./state/command-queue.ts";
import type { Feature } from "./state/feature.ts";

const TICK = 100;

/** Gives a console's commands and features their turns, and lets the keyboard in between. */
export class Loop {
  private readonly timers: Timers;
  private readonly queue: CommandQueue;
  private readonly features: readonly Feature[];
  private readonly afterTurn: () => void;
  private stopTicks: Dispose | null = null;
  private cancelTurn: Dispose | null = null;
  private lastTick = 0;

  constructor(timers: Timers, queue: CommandQueue, features: readonly Feature[], afterTurn: () => void) {
    this.timers = timers;
    this.queue = queue;
    this.features = features;
    this.afterTurn = afterTurn;
  }

  start(): void {
    this.lastTick = this.timers.now();
    this.stopTicks = this.timers.every(TICK, () => this.tick());
    this.wake();
  }

  stop(): void {
    this.stopTicks?.();
    this.cancelTurn?.();
    this.stopTicks = null;
    this.cancelTurn = null;
    this.queue.abandon();
  }

  /** There may be something to do. */
  wake(): void {
    if (this.stopTicks) this.cancelTurn ??= this.timers.soon(() => this.takeTurn());
  }

  private tick(): void {
    const now = this.timers.now();
    // Time spent suspended, or asleep with the lid shut, does not count.
    const elapsed = Math.min(now - this.lastTick, 10 * TICK);
    this.lastTick = now;
    for (const feature of this.features) if (this.stopTicks) feature.tick?.(elapsed);
    this.wake();
  }

  private takeTurn(): void {
    this.cancelTurn = null;
    if (this.queue.work()) this.wake();
    if (this.stopTicks) this.afterTurn();
  }
}
