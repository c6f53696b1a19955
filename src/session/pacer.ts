import type { Millis } from "../../sim/vocabulary.ts";
import type { Dispose, Timers } from "../platform/timers.ts";
import { Turns } from "./turns.ts";

const TICK = 100;
// Time owed beyond this is forgiven, so that a slow spell, or a shut lid, is not followed by a rush.
const MOST_OWED = 500;
const MEASURED_OVER = 1000;

/** A clock that can be moved. */
export interface Paced {
  readonly now: Millis;
  /** The clock goes no further than this. */
  readonly horizon: Millis;
  /** A command is running, and has the clock to itself. */
  readonly busy: boolean;
  /** Moves the clock towards `time`, by no more than one slice of work. Not while it is busy. */
  advanceTowards(time: Millis): void;
}

/** Moves the simulated clock in step with the real one, a turn at a time. */
export class Pacer {
  private readonly engine: Paced;
  private readonly timers: Timers;
  private readonly turns: Turns;
  private speed = 0;
  /** Simulated time still to be run. */
  private owed = 0;
  private window = { real: 0, simulated: 0 };
  private shortOf: number | null = null;
  private lastTick = 0;
  private stopTicks: Dispose | null = null;

  constructor(engine: Paced, timers: Timers) {
    this.engine = engine;
    this.timers = timers;
    this.turns = new Turns(timers, () => this.advance());
  }

  get reached(): number | null {
    return this.shortOf;
  }

  /** At a speed of 0 it holds no timer. */
  runAt(speed: number): void {
    this.speed = speed;
    this.rest();
    this.stopTicks?.();
    this.turns.cancel();
    this.lastTick = this.timers.now();
    this.stopTicks = speed > 0 ? this.timers.every(TICK, () => this.tick()) : null;
  }

  private get mayRun(): boolean {
    return !this.engine.busy && this.engine.now < this.engine.horizon;
  }

  private get isBehind(): boolean {
    return this.owed >= 1 && this.mayRun;
  }

  private tick(): void {
    const { speed, timers } = this;
    const elapsed = Math.min(timers.now() - this.lastTick, 10 * TICK);
    this.lastTick = timers.now();
    if (!this.mayRun) {
      this.rest();
      return;
    }
    this.owed = Math.min(this.owed + elapsed * speed, MOST_OWED * speed);
    if (this.window.real >= MEASURED_OVER) {
      const reached = this.window.simulated / this.window.real;
      this.shortOf = reached < 0.9 * speed && this.owed > 2 * elapsed * speed ? reached : null;
      this.window = { real: 0, simulated: 0 };
    }
    this.window.real += elapsed;
    this.turns.takeNow();
  }

  /** The clock is not running, so nothing is owed. */
  private rest(): void {
    this.owed = 0;
    this.shortOf = null;
    this.window = { real: 0, simulated: 0 };
  }

  /** Runs one slice of the time that is owed. True if more is. */
  private advance(): boolean {
    if (!this.isBehind) return false;
    const { engine } = this;
    const from = engine.now;
    engine.advanceTowards(from + Math.floor(this.owed));
    this.owed = Math.max(0, this.owed - (engine.now - from));
    this.window.simulated += engine.now - from;
    return this.isBehind;
  }
}
