import type { Millis } from "../vocabulary.ts";
import { type Ticket, TimerQueue } from "./timer-queue.ts";

/** Delays up to this have a queue of their own, which stays small however many users are logged in. */
const BRIEF: Millis = 120_000;

/** Whatever the clock can wake. What waits on every call is its own timer, which saves an object and a closure. */
export abstract class Timer {
  /** The clock's to set. */
  queue: TimerQueue<Timer> | null = null;
  ticket: Ticket = 0;
  cause = 0;

  abstract timeUp(): void;

  cancel(): void {
    this.queue?.remove(this.ticket, this);
    this.queue = null;
  }
}

class Action extends Timer {
  readonly timeUp: () => void;

  constructor(action: () => void) {
    super();
    this.timeUp = action;
  }
}

/** An action that is to run in this instant, and the one after it. */
interface Ready {
  action(argument: unknown): void;
  argument: unknown;
  cause: number;
  next: Ready | null;
}

/**
 * The discrete-event clock. Hardware and people take time; software takes none, and all of it
 * runs before the next timer does. So no caller ever meets the service half-way through a job.
 * Timers that are due together run in the order in which they were set.
 */
export class Clock {
  now: Millis = 0;
  /** The call or command that the running action stems from. What it schedules inherits this. */
  cause = 0;
  private causes = 0;
  private readonly brief = new TimerQueue<Timer>();
  private readonly long = new TimerQueue<Timer>();
  private firstReady: Ready | null = null;
  private lastReady: Ready | null = null;

  beginCause(): void {
    this.cause = ++this.causes;
  }

  after(delay: Millis, action: () => void): Timer {
    const timer = new Action(action);
    this.set(timer, delay);
    return timer;
  }

  set(timer: Timer, delay: Millis): void {
    timer.cancel();
    timer.cause = this.cause;
    timer.queue = delay <= BRIEF ? this.brief : this.long;
    timer.ticket = timer.queue.add(timer, this.now + delay);
  }

  /** Runs the action in this same instant, in turn. */
  soon<Argument>(action: (argument: Argument) => void, argument?: Argument): void {
    const ready: Ready = { action, argument, cause: this.cause, next: null };
    if (this.lastReady) this.lastReady.next = ready;
    else this.firstReady = ready;
    this.lastReady = ready;
  }

  /** When the next timer is due, or Infinity. */
  get next(): Millis {
    return Math.min(this.brief.next, this.long.next);
  }

  /** Runs all that is ready in this instant. Not for use inside an action. */
  settle(): void {
    for (let ready = this.firstReady; ready !== null; ready = ready.next) {
      this.cause = ready.cause;
      ready.action(ready.argument);
    }
    this.firstReady = null;
    this.lastReady = null;
  }

  /** Runs everything up to and including `time`, or stops at a whole instant after about `most` timers. */
  advanceTo(time: Millis, most: number = Number.POSITIVE_INFINITY): void {
    this.settle();
    for (let done = 0, next = this.next; next <= time; done++, next = this.next) {
      if (done >= most && next > this.now) return;
      // Of two that are due together, the one with the longer delay was set first.
      const timer = (this.long.next === next ? this.long : this.brief).takeFirst();
      this.now = next;
      this.cause = timer.cause;
      timer.queue = null;
      timer.timeUp();
      this.settle();
    }
    this.now = Math.max(this.now, time);
  }
}
