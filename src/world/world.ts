import type { Configuration } from "../../sim/configuration.ts";
import type { Hop } from "../../sim/kernel/events.ts";
import { Site } from "../../sim/site.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import { HOUR } from "../text/duration.ts";
import { Alerts } from "./alerts.ts";
import type { Directory } from "./directory.ts";
import type { Cue, WorldEvent } from "./events.ts";
import { Statistics } from "./statistics.ts";
import { TestResults } from "./test-results.ts";
import type { Trace } from "./trace.ts";
import { SLICE, type Work } from "./work.ts";

export interface WorldPlan {
  configuration: Configuration;
  directory: Directory;
  seed: number;
  /** In order of time. */
  cues: readonly Cue[];
  runCue(world: World, cue: Cue): void;
}

const CALLS_TRACED = 500;

/** One run of the site from boot, with the folds that commands need. A rewind builds another. */
export class World {
  readonly site: Site;
  readonly plan: WorldPlan;
  readonly directory: Directory;
  readonly alerts = new Alerts();
  readonly statistics: Statistics;
  readonly tests = new TestResults();
  /** When the system was last fully up, and when it went down. */
  readonly lifetime: { upUntil: Millis | null; downAt: Millis | null } = { upUntil: null, downAt: null };
  private readonly listener: (event: WorldEvent) => void;
  private hops: Trace | null = null;
  private overhearer: ((hop: Hop) => void) | null = null;
  private nextCue = 0;
  private replaced = false;

  constructor(plan: WorldPlan, listener: (event: WorldEvent) => void) {
    this.plan = plan;
    this.listener = listener;
    this.directory = plan.directory;
    this.statistics = new Statistics(plan.configuration);
    this.site = new Site(plan.configuration, plan.seed, (event) => this.emit(event));
  }

  get now(): Millis {
    return this.site.clock.now;
  }

  /** When something is next due, or Infinity. */
  get next(): Millis {
    return Math.min(this.site.clock.next, this.plan.cues[this.nextCue]?.time ?? Number.POSITIVE_INFINITY);
  }

  /** Null unless the modules' hops are being kept. */
  get trace(): Trace | null {
    return this.hops;
  }

  emit(event: WorldEvent): void {
    if (event.kind === "system") {
      this.lifetime.upUntil = event.phase === "up" ? null : (this.lifetime.upUntil ?? event.time);
      this.lifetime.downAt = event.phase === "down" ? event.time : null;
    }
    this.alerts.apply(event);
    this.statistics.apply(event);
    this.tests.apply(event);
    this.listener(event);
  }

  traceTo(trace: Trace): void {
    this.hops = trace;
    this.sendHops();
  }

  /** Hears the hops for a while, whether or not they are being kept. One listener at a time. */
  overhear(listener: (hop: Hop) => void): () => void {
    this.overhearer = listener;
    this.sendHops();
    return () => {
      this.overhearer = null;
      this.sendHops();
    };
  }

  boot(): void {
    this.site.boot();
    this.advanceTowards(0);
  }

  /** Another world has taken this one's place, so moving its clock from now on is a fault in the program. */
  retire(): void {
    this.replaced = true;
  }

  /** One slice of work. It always ends at a whole instant, cues included. */
  advanceTowards(time: Millis): void {
    if (this.replaced) throw new Error("This world was replaced by a rewind");
    const { cues, runCue } = this.plan;
    this.site.clock.advanceTo(Math.min(time, cues[this.nextCue]?.time ?? time), SLICE);
    for (let cue = cues[this.nextCue]; cue && cue.time <= this.now; cue = cues[this.nextCue]) {
      this.nextCue++;
      runCue(this, cue);
    }
  }

  /** False if it was stopped early. */
  *advanceTo(time: Millis): Work<boolean> {
    const from = this.now;
    const untracedUntil = time - this.tracedStretch;
    const slice = (): void => {
      if (this.hops?.isFollowed === false && !this.overhearer && this.now < untracedUntil)
        this.advanceUntraced(untracedUntil, this.hops);
      else this.advanceTowards(time);
    };
    slice();
    while (this.now < time) {
      if (yield (this.now - from) / (time - from)) return false;
      slice();
    }
    return true;
  }

  /** Moves on an instant at a time until `done`, or until nothing more is due by `limit`. */
  *advanceUntil(done: () => boolean, limit: Millis): Work<void> {
    for (let instants = 1; !done() && this.next <= limit && Number.isFinite(this.next); instants++) {
      this.advanceTowards(this.next);
      if (instants % SLICE === 0 && (yield 0)) return;
    }
  }

  /** The end of a long advance, in which the site makes more hops than a trace keeps. */
  private get tracedStretch(): Millis {
    const callsPerHour = this.plan.configuration.traffic.reduce((sum, one) => sum + one.callsPerHour, 0);
    return Math.ceil((HOUR * CALLS_TRACED) / callsPerHour);
  }

  /** Hops cost more than all else in a call, and these would be let go before anyone saw them. */
  private advanceUntraced(time: Millis, trace: Trace): void {
    trace.forget();
    this.site.traceTo(null);
    this.advanceTowards(time);
    this.sendHops();
  }

  private sendHops(): void {
    const { hops, overhearer } = this;
    const send = (hop: Hop): void => {
      hops?.add(hop);
      overhearer?.(hop);
    };
    this.site.traceTo(hops || overhearer ? send : null);
  }
}
