import type { LiveAct } from "../../sim/community/live-callers.ts";
import type { Configuration } from "../../sim/configuration.ts";
import { describeProcess } from "../../sim/supervisor/reserver.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import type { Result } from "../commands/command.ts";
import { type Assistance, assist } from "../commands/completion.ts";
import { Directory } from "../commands/directory.ts";
import { interpret, perform } from "../commands/interpreter.ts";
import type { Alerts } from "../folds/alerts.ts";
import type { Statistics } from "../folds/statistics.ts";
import type { Follower, Trace } from "../folds/trace.ts";
import type { Recorder } from "../recording/recorder.ts";
import { UserError } from "../text/user-error.ts";
import type { Exercise } from "../training/exercise.ts";
import type { Engine, Pace } from "./engine.ts";
import type { Cue, Fold, Input, SessionEvent } from "./events.ts";
import type { Reply } from "./reply.ts";
import { finish, type Work } from "./work.ts";
import { World, type WorldPlan } from "./world.ts";

export interface SessionOptions {
  configuration: Configuration;
  seed: number;
  speed?: number;
  /** Commands that change the world, run at their times as the instructor's. One that fails is skipped. */
  cues?: readonly Cue[];
  /** Keep the modules' hops from boot. It slows the simulator, so scripts wait until `trace` asks. */
  tracing?: boolean;
}

interface Observer {
  make(): Fold;
  current: Fold;
}

/** The one door to a simulated site: commands go in, events come out, and the clock can go back. */
export class Session implements Engine {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly cues: readonly Cue[];
  readonly pace: Pace;
  /** What it takes to reach the present again from boot. */
  inputs: Input[] = [];
  /** Everything that listeners have heard, except the world's events, which can be had by simulating again. */
  readonly journal: SessionEvent[] = [];
  world: World;
  horizon: Millis = Number.POSITIVE_INFINITY;
  /** While set, the commands that reveal or change the world are refused, with this as the reason. */
  restriction: string | null = null;
  /** What `trace` is following. */
  traced: Follower | null = null;
  booted = false;
  recorder: Recorder | null = null;
  exercise: Exercise | null = null;
  /** Hears of a cue or an applied command that is refused, since it has no reply. */
  onRefusal: ((cue: Cue, reason: string) => void) | null = null;
  private readonly plan: WorldPlan;
  private readonly observers: Observer[] = [];
  private listeners: ((event: SessionEvent) => void)[] = [];
  private readonly waiting: SessionEvent[] = [];
  private announcing = false;

  constructor({ configuration, seed, speed, cues = [], tracing }: SessionOptions) {
    this.configuration = configuration;
    this.seed = seed;
    this.cues = cues.toSorted((a, b) => a.time - b.time);
    this.pace = { paused: false, speed: speed ?? configuration.speed };
    this.plan = {
      configuration,
      seed,
      directory: new Directory(configuration),
      cues: this.cues,
      runCue: (world, { command }) => this.feed(world, { time: world.now, command }),
    };
    this.world = new World(this.plan);
    this.world.listener = (event) => this.announce(event);
    if (tracing) this.world.startTracing();
  }

  get now(): Millis {
    return this.world.now;
  }

  get alerts(): Alerts {
    return this.world.alerts;
  }

  get statistics(): Statistics {
    return this.world.statistics;
  }

  get trace(): Trace | string {
    if (this.restriction) return `The inside of the system is hidden ${this.restriction}.`;
    return this.world.trace ?? this.world.startTracing();
  }

  observe<F extends Fold>(make: () => F): { readonly current: F } {
    const observer = { make, current: make() };
    this.observers.push(observer);
    this.world.folds.push(observer.current);
    return observer;
  }

  listen(listener: (event: SessionEvent) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  /** Another session of the same site, seed and cues, not yet booted. */
  twin(): Session {
    return new Session({ configuration: this.configuration, seed: this.seed, cues: this.cues });
  }

  /** A session that is under way already, as one resumed is, only brings its new observers up to date. */
  boot(): void {
    if (this.booted) return void finish(this.rebuild(this.now, this.world.trace !== null));
    this.booted = true;
    this.world.boot();
    this.exercise?.warmUp();
  }

  advanceTowards(time: Millis): void {
    this.world.advanceTowards(Math.min(time, this.horizon));
  }

  inspect(line: LineId): { owner: string; device: number } {
    const { supervisor, service } = this.world.site;
    return {
      owner: describeProcess(supervisor.reserver.owner(line)),
      device: service.dataBase.entry(line).device,
    };
  }

  assist(text: string): Assistance {
    return assist(text, this);
  }

  execute(text: string): Reply | null {
    return finish(this.start(text));
  }

  *start(text: string): Work<Reply | null> {
    const command = text.trim();
    let result: Result;
    let ok = true;
    try {
      const call = interpret(command);
      if (call === null) return null;
      if (call.command.instructor && this.restriction) {
        throw new UserError(`${call.command.name} is not available ${this.restriction}`);
      }
      if (call.command.changes && this.exercise?.over) {
        throw new UserError("the exercise is over; type retry, or sim rewind 10m, to go back");
      }
      const outcome = perform(call, this.world, this);
      if (call.command.changes) this.keep({ time: this.now, command });
      result = "rows" in outcome ? outcome : yield* outcome;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      [ok, result] = [false, { rows: [error.message] }];
    }
    const { rows, data = {}, effect = null } = result;
    this.tell({ kind: "reply", time: this.now, command, ok, rows });
    return { command, ok, time: this.now, rows, data, effect };
  }

  /** A real person acts at a terminal. It takes no simulated time. Not for use inside a listener. */
  act(live: LiveAct): void {
    this.apply({ time: this.now, live });
  }

  /** For a world that has been brought back: the people who were on its calls are not on them now. */
  hangUpLiveCallers(): void {
    for (const caller of [...this.world.site.liveCallers.calls.keys()]) this.act({ caller, act: "hangup" });
  }

  /** Applies an input now, with no reply and no waiting for it to settle, as when a recording is resumed. */
  apply(input: Input): void {
    this.feed(this.world, input);
    this.keep(input);
  }

  /** Goes back to `time`; inputs made at that very instant stand. False, and no change, if stopped early. */
  *rewindTo(time: Millis): Work<boolean> {
    const from = this.now;
    if (!(yield* this.rebuild(time, this.world.trace !== null))) return false;
    this.tell({ kind: "rewind", time: from, to: time });
    return true;
  }

  /** Simulates again from boot to `time`, and carries on in that world. */
  *rebuild(time: Millis, tracing: boolean): Work<boolean> {
    const world = new World(this.plan);
    const folds = this.observers.map(({ make }) => make());
    world.folds.push(...folds);
    if (tracing) world.startTracing();
    world.boot();
    // Live callers go on acting between slices, so the inputs are read as they stand at each step.
    let fed = 0;
    for (;;) {
      const input = this.inputs[fed];
      const until = Math.min(input?.time ?? time, time);
      world.advanceTowards(until);
      if (world.now < until) {
        if (yield world.now / time) return false;
      } else if (input && input.time <= time) {
        this.feed(world, input);
        fed++;
      } else break;
    }
    this.observers.forEach((observer, i) => {
      observer.current = folds[i] as Fold;
    });
    world.listener = this.world.listener;
    this.inputs = this.inputs.slice(0, fed);
    this.world = world;
    if (this.traced) world.trace?.follow(this.traced, false);
    return true;
  }

  /** Lets the listeners hear of something that is not the world's doing. */
  tell(event: SessionEvent): void {
    this.journal.push(event);
    this.announce(event);
  }

  private feed(world: World, input: Input): void {
    if ("live" in input) {
      world.site.liveCallers.perform(input.live);
      world.site.clock.advanceTo(world.now);
      return;
    }
    try {
      const call = interpret(input.command);
      // Inputs may come from someone else's file, so nothing runs that reaches outside the world.
      if (call?.command.changes) perform(call, world, this);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.onRefusal?.(input, error.message);
    }
  }

  private keep(input: Input): void {
    this.inputs.push(input);
    this.tell({ kind: "input", time: input.time, input });
  }

  /** What a listener tells waits its turn, so that every listener hears the same order. */
  private announce(event: SessionEvent): void {
    if (this.announcing) return void this.waiting.push(event);
    this.announcing = true;
    try {
      for (const listener of this.listeners) listener(event);
      while (this.waiting.length > 0) {
        const next = this.waiting.shift() as SessionEvent;
        for (const listener of this.listeners) listener(next);
      }
    } finally {
      this.announcing = false;
    }
  }
}
