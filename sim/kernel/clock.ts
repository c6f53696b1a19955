import FlatQueue from "flatqueue";
import type { Millis } from "../vocabulary.ts";

export class Timer {
  action: (() => void) | null;
  readonly cause: number;

  constructor(action: () => void, cause: number) {
    this.action = action;
    this.cause = cause;
  }

  cancel(): void {
    this.action = null;
  }
}

/**
 * The discrete-event clock. Hardware and people take time; software takes none, and all of it
 * runs before the next timer does. So no caller ever meets the service half-way through a job.
 */
export class Clock {
  now: Millis = 0;
  /** The call or command that the running action stems from. What it schedules inherits this. */
  cause = 0;
  private causes = 0;
  private readonly timers = new FlatQueue<Timer>();
  private readonly ready: (Timer | null)[] = [];
  private readyCount = 0;

  beginCause(): void {
    this.cause = ++this.causes;
  }

  after(delay: Millis, action: () => void): Timer {
    const timer = new Timer(action, this.cause);
    this.timers.push(timer, this.now + delay);
    return timer;
  }

  /** Runs the action in this same instant, in turn. */
  soon(action: () => void): void {
    this.ready[this.readyCount++] = new Timer(action, this.cause);
  }

  /** When the next timer is due, or Infinity. */
  get next(): Millis {
    return this.timers.peekValue() ?? Number.POSITIVE_INFINITY;
  }

  /** Runs all that is ready in this instant. Not for use inside an action. */
  settle(): void {
    for (let i = 0; i < this.readyCount; i++) {
      this.run(this.ready[i] as Timer);
      this.ready[i] = null;
    }
    this.readyCount = 0;
  }

  /** Runs everything up to and including `time`, or stops at a whole instant after about `most` timers. */
  advanceTo(time: Millis, most: number = Number.POSITIVE_INFINITY): void {
    this.settle();
    for (let done = 0, next = this.next; next <= time; done++, next = this.next) {
      if (done >= most && next > this.now) return;
      this.now = next;
      this.run(this.timers.pop() as Timer);
      this.settle();
    }
    this.now = Math.max(this.now, time);
  }

  private run({ action, cause }: Timer): void {
    this.cause = cause;
    action?.();
  }
}
