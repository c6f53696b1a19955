import type { LiveAct } from "../../sim/community/live-callers.ts";
import type { Configuration } from "../../sim/configuration.ts";
import type { LineSnapshot } from "../../sim/kernel/events.ts";
import { describeProcess } from "../../sim/supervisor/reserver.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { allowedHere, isDown } from "../commands/availability.ts";
import type { Result } from "../commands/command.ts";
import { type Assistance, assist } from "../commands/completion.ts";
import type { Author, Controls } from "../commands/controls.ts";
import { interpret, perform } from "../commands/interpreter.ts";
import { SITE_COMMANDS } from "../commands/site-commands.ts";
import { CommandTable } from "../commands/table.ts";
import { EDITION } from "../commands/words.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Alerts } from "../world/alerts.ts";
import { Directory } from "../world/directory.ts";
import type { Cue, Fold } from "../world/events.ts";
import { RecentPast } from "../world/recent-past.ts";
import type { Statistics } from "../world/statistics.ts";
import { type Task, Todo } from "../world/todo.ts";
import type { Follower, Trace } from "../world/trace.ts";
import { runToEnd, type Work } from "../world/work.ts";
import type { World } from "../world/world.ts";
import type { Engine } from "./engine.ts";
import type { Input, Note, SessionEvent } from "./events.ts";
import type { KeptFold } from "./folds.ts";
import { isInput, performInput } from "./inputs.ts";
import { type Limits, refusalOf } from "./limits.ts";
import { Listeners } from "./listeners.ts";
import { LongWork } from "./long-work.ts";
import { Pace } from "./pace.ts";
import { outcomeOf, type Reply } from "./reply.ts";
import { Timeline } from "./timeline.ts";

export interface SessionOptions {
  configuration: Configuration;
  seed: number;
  speed?: number;
  /** Commands that change the world, run at their times. One that fails is skipped. */
  cues?: readonly Cue[];
  /** Keep the modules' hops from boot. It slows the simulator, so scripts wait until `trace` asks. */
  tracing?: boolean;
  /** The site's own commands, unless given. */
  commands?: CommandTable;
  /** Hears of a cue or an applied command that is refused, since it has no reply. */
  onRefusal?(cue: Cue, reason: string): void;
}

/** The one door to a simulated site: commands go in, events come out, and the clock can go back. */
export class Session implements Engine {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly cues: readonly Cue[];
  readonly pace: Pace;
  readonly commands: CommandTable;
  private readonly timeline: Timeline;
  private readonly listeners = new Listeners<SessionEvent>();
  private readonly notes: SessionEvent[] = [];
  private readonly work = new LongWork();
  private recent: KeptFold<RecentPast> | null = null;
  private readonly onRefusal: SessionOptions["onRefusal"];
  private imposed: Limits | null = null;
  private epilogue: (() => Work<Result>) | null = null;
  /** Null once it has booted. */
  private afterBoot: (() => void)[] | null = [];

  constructor({ configuration, seed, speed, cues = [], tracing, commands, onRefusal }: SessionOptions) {
    this.configuration = configuration;
    this.seed = seed;
    this.cues = cues.toSorted((a, b) => a.time - b.time);
    this.pace = new Pace(this, speed ?? configuration.speed);
    this.commands = commands ?? new CommandTable(SITE_COMMANDS);
    this.onRefusal = onRefusal;
    this.timeline = new Timeline(
      { configuration, seed, directory: new Directory(configuration), cues: this.cues },
      {
        runInput: (world, input) => this.runInput(world, input),
        listener: (event) => this.listeners.notify(event),
        tracing: tracing ?? false,
      },
    );
  }

  /** The present one. A rewind replaces it, so do not keep it. */
  get world(): World {
    return this.timeline.world;
  }

  /** Everything that listeners have heard, except the world's events, which can be had by simulating again. */
  get journal(): readonly SessionEvent[] {
    return this.notes;
  }

  get now(): Millis {
    return this.world.now;
  }

  get horizon(): Millis {
    return this.imposed?.horizon ?? Number.POSITIVE_INFINITY;
  }

  /** As far as the clock can go for now. */
  get reach(): Millis {
    return Math.min(this.horizon, Math.max(this.now, this.imposed?.nextStop?.() ?? Number.POSITIVE_INFINITY));
  }

  get limits(): Limits | null {
    return this.imposed;
  }

  get busy(): boolean {
    return this.work.busy;
  }

  get alerts(): Alerts {
    return this.world.alerts;
  }

  get statistics(): Statistics {
    return this.world.statistics;
  }

  get traced(): Follower | null {
    return this.timeline.traced;
  }

  traceFor(by: Author): Trace | string {
    if (this.imposed && by === "operator") return `The inside of the system is hidden ${this.imposed.when}.`;
    return this.world.trace ?? (runToEnd(this.timeline.traceFromBoot()) as Trace);
  }

  recentPast(): RecentPast {
    this.recent ??= this.addFold(() => new RecentPast(this.configuration));
    return this.recent.current;
  }

  addFold<F extends Fold>(make: () => F): KeptFold<F> {
    return this.timeline.addFold(make);
  }

  addListener(listener: (event: SessionEvent) => void): Dispose {
    return this.listeners.add(listener);
  }

  /** Lets the listeners hear of something that is not the world's doing. */
  addNote(note: Note): void {
    this.record(note);
  }

  /** Call it before boot: the inputs are held to the same limits whenever they are simulated again. */
  limit(limits: Limits): void {
    this.imposed = limits;
  }

  /** What this gives is added to the reply of the command during which the system goes down. */
  setEpilogue(epilogue: () => Work<Result>): void {
    this.epilogue = epilogue;
  }

  /** Another session of the same site, seed, cues and limits, but for `changes`. It is not yet booted. */
  twin(changes: Partial<Pick<SessionOptions, "configuration" | "cues">> = {}): Session {
    const twin = new Session({
      configuration: this.configuration,
      seed: this.seed,
      cues: this.cues,
      ...changes,
    });
    twin.imposed = this.imposed;
    return twin;
  }

  whenBooted(action: () => void): void {
    if (this.afterBoot) this.afterBoot.push(action);
    else action();
  }

  boot(): void {
    const actions = this.afterBoot;
    if (actions === null) return;
    this.afterBoot = null;
    this.timeline.boot();
    for (const action of actions) action();
  }

  advanceTowards(time: Millis): void {
    this.work.assertIdle();
    const { reach } = this;
    this.world.advanceTowards(Math.min(time, reach));
    if (this.now >= reach && reach < this.horizon) this.pace.pause();
  }

  inspect(line: LineId): { owner: string; device: number; state: LineSnapshot } {
    const { supervisor, service } = this.world.site;
    return {
      owner: describeProcess(supervisor.reserver.owner(line)),
      device: service.dataBase.entry(line).device,
      state: this.world.site.snapshot(line),
    };
  }

  nextTask(): Task | null {
    if (this.imposed) return null;
    const [first = null] = new Todo(this.world, this.recentPast()).tasks();
    return first;
  }

  assist(text: string, by: Author = "operator"): Assistance {
    return assist(text, this.world, this.controls(by, this.world));
  }

  execute(text: string, by: Author = "operator"): Reply | null {
    return runToEnd(this.start(text, by));
  }

  *start(text: string, by: Author = "operator", edition: number = EDITION): Work<Reply | null> {
    const command = text.trim();
    const outcome = yield* outcomeOf(this.work.run(this.runCommand(command, by, edition)));
    if (outcome === null) return null;
    const postscript = this.imposed?.postscript?.(!outcome.ok);
    if (postscript) {
      outcome.rows = [...outcome.rows, ...postscript.rows];
      outcome.data = { ...outcome.data, ...postscript.data };
    }
    this.record({ kind: "reply", time: this.now, by, command, ok: outcome.ok, rows: outcome.rows });
    return { by, command, time: this.now, ...outcome };
  }

  /** A real person acts at a terminal. It takes no simulated time. Not for use inside a listener. */
  act(live: LiveAct): void {
    this.apply({ time: this.now, by: "caller", live });
  }

  /** For a world that has been brought back: the people who were on its calls are not on them now. */
  hangUpLiveCallers(): void {
    for (const caller of [...this.world.site.liveCallers.calls.keys()]) this.act({ caller, act: "hangup" });
  }

  /**
   * Applies an input now, with no reply and no waiting for it to settle, as when a recording is resumed.
   * Returns why it was refused, or null.
   */
  apply(input: Input): string | null {
    const refusal = this.runInput(this.world, input);
    this.recordInput(input);
    return refusal;
  }

  /** Goes back to `time`; inputs made at that very instant stand. A command does it through its controls. */
  rewindTo(time: Millis): Work<boolean> {
    return this.work.run(this.goBack(time));
  }

  private *runCommand(command: string, by: Author, edition: number): Work<Result | null> {
    const controls = this.controls(by, this.world);
    const call = interpret(command, this.commands, allowedHere(this.world, controls));
    if (call === null) return null;
    call.words.edition = edition;
    const { world } = this;
    const wasDown = isDown(world);
    const outcome = perform(call, world, controls);
    if (isInput(call.command))
      this.recordInput({ time: this.now, by, command, ...(edition < EDITION && { edition }) });
    const result = "rows" in outcome ? outcome : yield* outcome;
    if (wasDown || !isDown(world) || this.epilogue === null) return result;
    const { rows, data } = yield* this.epilogue();
    return { ...result, rows: [...result.rows, ...rows], data: { ...result.data, ...data } };
  }

  private runInput(world: World, input: Input): string | null {
    const refusal = performInput(input, world, (by) => this.controls(by, world));
    if (refusal !== null && "command" in input) this.onRefusal?.(input, refusal);
    return refusal;
  }

  private controls(by: Author, world: World): Controls {
    const { timeline, limits } = this;
    return {
      by,
      vocabulary: this.commands,
      pace: this.pace,
      horizon: this.horizon,
      traced: timeline.traced,
      refusal: (command) => refusalOf(limits, command, by, world.now),
      rewindTo: (time) => this.rewindAndHangUp(time),
      recentPast: () => this.recentPast(),
      traceFromBoot: () => timeline.traceFromBoot(),
      pastHops: (follower) => timeline.pastHops(follower),
      follow: (follower) => timeline.follow(follower),
    };
  }

  /** False, and no change, if it was stopped early. */
  private *goBack(time: Millis): Work<boolean> {
    const from = this.now;
    if (!(yield* this.timeline.rewindTo(time))) return false;
    this.record({ kind: "rewind", time: from, to: time });
    return true;
  }

  private *rewindAndHangUp(time: Millis): Work<boolean> {
    const whole = yield* this.goBack(time);
    if (whole) this.hangUpLiveCallers();
    return whole;
  }

  private recordInput(input: Input): void {
    this.timeline.addInput(input);
    this.record({ kind: "input", time: input.time, input });
  }

  private record(event: SessionEvent): void {
    this.notes.push(event);
    this.listeners.notify(event);
  }
}
