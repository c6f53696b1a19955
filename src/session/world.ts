import type { Configuration } from "../../sim/configuration.ts";
import { Site } from "../../sim/site.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Directory } from "../commands/directory.ts";
import { Alerts } from "../folds/alerts.ts";
import { Statistics } from "../folds/statistics.ts";
import { Trace } from "../folds/trace.ts";
import type { Cue, Fold, WorldEvent } from "./events.ts";
import { SLICE, type Work } from "./work.ts";

export interface WorldPlan {
  configuration: Configuration;
  directory: Directory;
  seed: number;
  /** In order of time. */
  cues: readonly Cue[];
  runCue(world: World, cue: Cue): void;
}

/** One run of the site from boot, with the folds over its events. A rewind builds another. */
export class World {
  readonly site: Site;
  readonly directory: Directory;
  readonly alerts = new Alerts();
  readonly statistics: Statistics;
  readonly folds: Fold[] = [];
  trace: Trace | null = null;
  /** Null while the world is being built up again: listeners have heard all that already. */
  listener: ((event: WorldEvent) => void) | null = null;
  private readonly plan: WorldPlan;
  private nextCue = 0;

  constructor(plan: WorldPlan) {
    this.plan = plan;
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

  emit(event: WorldEvent): void {
    this.alerts.apply(event);
    this.statistics.apply(event);
    for (const fold of this.folds) fold.apply(event);
    this.listener?.(event);
  }

  startTracing(): Trace {
    const trace = this.trace ?? new Trace();
    this.trace = trace;
    this.site.traceTo((hop) => trace.add(hop));
    return trace;
  }

  boot(): void {
    this.site.boot();
    this.advanceTowards(0);
  }

  /** One slice of work. It always ends at a whole instant, cues included. */
  advanceTowards(time: Millis): void {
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
    this.advanceTowards(time);
    while (this.now < time) {
      if (yield (this.now - from) / (time - from)) return false;
      this.advanceTowards(time);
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
}
