import type { Millis } from "../../sim/vocabulary.ts";
import type { Cue, Fold, WorldEvent } from "../world/events.ts";
import { type Follower, Trace } from "../world/trace.ts";
import { runToEnd, type Work } from "../world/work.ts";
import { World, type WorldPlan } from "../world/world.ts";
import type { Input } from "./events.ts";
import { Folds, type KeptFold } from "./folds.ts";

/** Thousands of commands can be given in one instant, and the keyboard must be heard while they are run again. */
const INPUTS_IN_A_SLICE = 20;

interface TimelineOptions {
  runInput(world: World, input: Input): void;
  /** Hears the present world's events, after the folds. */
  listener(event: WorldEvent): void;
  tracing: boolean;
}

/**
 * The present world, and the inputs that led to it. A site, a seed and the inputs fix every event, so no
 * event is stored: whatever needs the past simulates it again in a second world. A rewind carries on in that
 * world. A late fold or a late trace only takes what it needs from it, and the present world is left alone.
 */
export class Timeline {
  private readonly options: TimelineOptions;
  private readonly folds = new Folds();
  private present: World;
  private past: Input[] = [];
  private follower: Follower | null = null;
  private booted = false;

  constructor(plan: Omit<WorldPlan, "runCue">, options: TimelineOptions) {
    this.options = options;
    const runCue = (world: World, { command }: Cue): void =>
      options.runInput(world, { time: world.now, by: "cue", command });
    this.present = this.newWorld({ ...plan, runCue }, null, options.tracing);
  }

  get world(): World {
    return this.present;
  }

  get traced(): Follower | null {
    return this.follower;
  }

  boot(): void {
    this.booted = true;
    this.present.boot();
  }

  addInput(input: Input): void {
    this.past.push(input);
  }

  addFold<F extends Fold>(make: () => F): KeptFold<F> {
    return this.folds.add(make, (fold) => this.catchUp(fold));
  }

  follow(follower: Follower | null): void {
    const { trace } = this.present;
    trace?.unfollow(this.follower);
    this.follower = follower && (trace?.follow(follower, true) ?? null);
  }

  /** Null if it was stopped early. */
  *traceFromBoot(): Work<Trace | null> {
    if (this.present.trace) return this.present.trace;
    const again = this.newWorld(this.present.plan, null, true);
    if (this.booted && !(yield* this.simulate(again, this.present.now))) return null;
    if (!this.present.trace) this.present.traceTo(again.trace as Trace);
    return this.present.trace;
  }

  *pastHops(follower: Follower): Work<boolean> {
    const again = this.newWorld(this.present.plan, null, true);
    again.trace?.follow(follower, false);
    return yield* this.simulate(again, this.present.now);
  }

  /** False, and no change, if it was stopped early. */
  *rewindTo(time: Millis): Work<boolean> {
    const { plan, trace } = this.present;
    const refold = this.folds.refold();
    // What the instructor did is not the operator's to undo, so it comes again at its time, as a cue does.
    const again = this.past.filter(
      (input): input is Input & Cue => input.by === "instructor" && input.time > time && "command" in input,
    );
    const cues = [...plan.cues, ...again].sort((a, b) => a.time - b.time);
    const world = this.newWorld({ ...plan, cues }, refold, trace !== null);
    if (!(yield* this.simulate(world, time))) return false;
    this.past = this.past.filter((input) => input.time <= time);
    this.present.retire();
    this.present = world;
    refold.adopt((fold) => this.catchUp(fold));
    if (this.follower) world.trace?.follow(this.follower, false);
    return true;
  }

  /** Until it is the present world, its events go to `meanwhile` alone: the listeners have heard them already. */
  private newWorld(plan: WorldPlan, meanwhile: Fold | null, tracing: boolean): World {
    const world: World = new World(plan, (event) => {
      if (world !== this.present) return meanwhile?.apply(event);
      this.folds.apply(event);
      this.options.listener(event);
    });
    if (tracing) world.traceTo(new Trace());
    return world;
  }

  private catchUp(fold: Fold): void {
    if (this.booted) runToEnd(this.simulate(this.newWorld(this.present.plan, fold, false), this.present.now));
  }

  private *simulate(world: World, time: Millis): Work<boolean> {
    world.boot();
    // Live callers go on acting between slices, so the inputs are read as they stand at each step.
    for (let done = 0; ; ) {
      const input = this.past[done];
      const until = Math.min(input?.time ?? time, time);
      world.advanceTowards(until);
      if (world.now < until) {
        if (yield world.now / time) return false;
      } else if (input && input.time <= time) {
        this.options.runInput(world, input);
        if (++done % INPUTS_IN_A_SLICE === 0 && (yield world.now / (time || 1))) return false;
      } else return true;
    }
  }
}
