import type { Dispose, Timers } from "../platform/timers.ts";

/** Real milliseconds of work before the keyboard gets a turn. */
export const TURN = 3;

/** Calls `step` until it returns false or the time is up, and at least once. True if there is more to do. */
export function takeTurn(timers: Pick<Timers, "now">, step: () => boolean, length: number = TURN): boolean {
  const deadline = timers.now() + length;
  while (step()) {
    if (timers.now() >= deadline) return true;
  }
  return false;
}

/** Takes one turn after another, with waiting input let in between, until `step` returns false. */
export class Turns {
  private readonly timers: Timers;
  private readonly step: () => boolean;
  private readonly length: number;
  private cancelNext: Dispose | null = null;

  constructor(timers: Timers, step: () => boolean, length: number = TURN) {
    this.timers = timers;
    this.step = step;
    this.length = length;
  }

  /** Asks for a turn, unless one is on its way. */
  wake(): void {
    this.cancelNext ??= this.timers.soon(() => this.take());
  }

  /** Takes a turn at once, unless one is on its way. */
  takeNow(): void {
    if (this.cancelNext === null) this.take();
  }

  /** Calls off the turn that is on its way. */
  cancel(): void {
    this.cancelNext?.();
    this.cancelNext = null;
  }

  private take(): void {
    this.cancelNext = null;
    if (takeTurn(this.timers, this.step, this.length)) this.wake();
  }
}
