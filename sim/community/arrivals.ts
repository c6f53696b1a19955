import type { Traffic } from "../configuration.ts";
import { type Clock, Timer } from "../kernel/clock.ts";
import type { Random } from "../kernel/random.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const NEVER = Number.POSITIVE_INFINITY;

/** A Poisson process whose rate may change by the hour, or at the instructor's word. */
export class Arrivals extends Timer {
  private readonly clock: Clock;
  private readonly random: Random;
  private readonly traffic: Traffic;
  private readonly bootOfDay: number;
  private readonly arrive: () => void;
  private load = 1;
  private rate = 0;
  /** Expected calls still to pass, counted from `since`, before the next real one. */
  private owed: number;
  /** Not rounded to the clock's grain, which would bias a high rate. */
  private since = 0;
  /** When the next call comes, or NEVER if the rate is to change first. */
  private due = NEVER;

  constructor(clock: Clock, random: Random, traffic: Traffic, start: number, arrive: () => void) {
    super();
    this.clock = clock;
    this.random = random;
    this.traffic = traffic;
    this.bootOfDay = ((start % DAY) + DAY) % DAY;
    this.arrive = arrive;
    this.owed = random.exponential(1);
    this.plan();
  }

  setLoad(load: number): void {
    this.load = load;
    this.cancel();
    this.replan();
  }

  timeUp(): void {
    if (this.due === NEVER) {
      this.replan();
      return;
    }
    this.since = this.due;
    this.owed = this.random.exponential(1);
    this.plan();
    this.arrive();
  }

  private replan(): void {
    this.owed = Math.max(0, this.owed - (this.clock.now - this.since) * this.rate);
    this.since = this.clock.now;
    this.plan();
  }

  private plan(): void {
    const { clock, traffic } = this;
    let factor = this.load;
    let hourEnds = NEVER;
    if (traffic.profile) {
      const hour = Math.floor((this.bootOfDay + clock.now) / HOUR);
      factor *= traffic.profile[hour % 24] as number;
      hourEnds = (hour + 1) * HOUR - this.bootOfDay;
    }
    this.rate = (traffic.callsPerHour * factor) / HOUR;
    const due = this.rate > 0 ? this.since + this.owed / this.rate : NEVER;
    this.due = due < hourEnds ? due : NEVER;
    if (due < hourEnds) clock.set(this, Math.max(0, Math.ceil(due) - clock.now));
    else if (traffic.profile) clock.set(this, hourEnds - clock.now);
  }
}
