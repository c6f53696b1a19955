import type { Hop } from "../../../sim/kernel/events.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import type { Author } from "../../commands/controls.ts";
import type { Timers } from "../../platform/timers.ts";
import type { Engine } from "../../session/engine.ts";
import { takeTurn } from "../../session/turns.ts";
import { formatDuration, HOUR, MINUTE, SECOND } from "../../text/duration.ts";
import { beginsCall, type Frame, framesOf } from "../../world/story.ts";
import { Follower, type Trace } from "../../world/trace.ts";

/** Some lines; one call, which is the next unless it has begun; or one call after another. */
export type Target = readonly LineId[] | "next call" | "calls";

// Software takes no simulated time, so hops come in bursts. Their frames are shown one by one, up to a backlog.
/** Real milliseconds for each frame, and for the last of a call before the next call is taken up. */
const FRAME_SHOWN_FOR = 1200;
const CALL_LINGERS = 3000;
const MOST_BEHIND = 40;
const FRAMES_KEPT = 2000;
/** Real milliseconds that a step may spend in moving the clock. */
const LONGEST_SEARCH = 250;
/** No call or command takes this long, so hops that are older were passed over by a jump of the clock. */
const PASSED_OVER = MINUTE;
/** A command on no more lines than this is followed down each of them. */
const FEW_LINES = 4;

const isLiveCall = (hop: Hop): boolean => beginsCall(hop) && hop.about.live === true;

/** Where Inside is in the story of some lines or a call, which is made of the simulator's real hops. */
export class HopCursor {
  target: Target = "calls";
  /** Why this author cannot see the hops, if they cannot. */
  refusal: string | null = null;
  remark = "";
  private readonly engine: Engine;
  private readonly author: Author;
  private readonly timers: Pick<Timers, "now">;
  private trace: Trace | null = null;
  private follower: Follower | null = null;
  private frames: Frame[] = [];
  /** How many of the frames have been shown. */
  private shown = 0;
  private shownAt = 0;
  /** The count of the trace's hops before the latest command, and when live callers were last looked for. */
  private beforeCommand = 0;
  private searchedTo = 0;
  /** The cause of the command whose story has not yet been shown to its end. */
  private untold: number | null = null;
  /** Set while some hops are shown in place of the engine's. They play by themselves until someone steps. */
  private presented: "playing" | "stepped" | null = null;

  constructor(engine: Engine, author: Author, timers: Pick<Timers, "now">) {
    this.engine = engine;
    this.author = author;
    this.timers = timers;
  }

  get waiting(): number {
    return this.frames.length - this.shown;
  }

  get isEmpty(): boolean {
    return this.frames.length === 0;
  }

  /** The command's reply would give away what is still to be shown. */
  get holdsReply(): boolean {
    this.pull();
    const last = this.frames.findLastIndex(({ hop }) => hop.cause === this.untold);
    return last >= this.shown;
  }

  follows(line: LineId): boolean {
    return typeof this.target !== "string" && this.target.includes(line);
  }

  /** Lines are followed from the end of what has happened on them, and calls from the latest. */
  follow(target: Target): void {
    if (this.presented) return;
    this.findTrace();
    if (target === "calls") this.followCall(this.trace?.findLast(beginsCall) ?? null, target);
    else if (target === "next call") this.followCall(null, target);
    else this.start(target, Follower.ofLines(target), true);
    const isRetold = target === "calls" && !this.engine.pace.paused;
    this.shown = isRetold ? Math.min(1, this.frames.length) : this.frames.length;
  }

  /** Shows these hops and no others, even to an author from whom the inside is hidden. Null ends that. */
  present(hops: readonly Hop[] | null): void {
    if (hops === null && this.presented === null) return;
    this.close();
    this.trace = null;
    this.follower = null;
    this.target = hops ? "next call" : "calls";
    this.frames = framesOf(hops ?? []);
    this.shown = Math.min(1, this.frames.length);
    this.shownAt = this.timers.now();
    this.presented = hops && "playing";
    if (hops) this.refusal = null;
    else this.findTrace();
  }

  /** With none of its past, so that the line is seen at rest. */
  followFromNow(line: LineId): void {
    this.findTrace();
    this.start([line], Follower.ofLines([line]), false);
  }

  close(): void {
    this.trace?.unfollow(this.follower);
  }

  commandStarts(): void {
    if (this.trace === null && !this.presented) this.findTrace();
    this.beforeCommand = this.trace?.count ?? 0;
    this.untold = null;
  }

  /** Goes to just before the first hop of the command that has just acted. False if it had none. */
  followCommand(): boolean {
    const hops = this.trace?.since(this.beforeCommand) ?? [];
    const [first] = hops;
    if (!first) return false;
    const lines = [...new Set(hops.flatMap(({ line }) => line ?? []))];
    if (beginsCall(first)) this.followCall(first, "next call");
    else if (lines.length === 0) return false;
    else if (lines.length <= FEW_LINES) this.follow(lines);
    else this.follow([lines.find((line) => this.follows(line)) ?? (lines[0] as LineId)]);
    this.shown = Math.max(
      0,
      this.frames.findIndex(({ hop }) => hop === first),
    );
    this.untold = first.cause;
    return true;
  }

  /** Keeps up with the engine. Unless it `moves`, someone else chooses what is shown and when. */
  update(isWatched: boolean, moves: boolean): void {
    const { engine } = this;
    if (this.presented) {
      if (isWatched && this.presented === "playing" && this.timers.now() - this.shownAt >= FRAME_SHOWN_FOR) {
        this.reveal();
        this.presented = "playing";
      }
      return;
    }
    if (!isWatched && this.target === "calls") {
      this.close();
      this.follower = null;
      return;
    }
    if (this.findTrace() || this.follower === null) this.follow(this.target);
    const hasGrown = this.pull();
    if (!moves || (isWatched && this.followLiveCaller())) return;
    const next = this.frames[this.shown];
    if (engine.pace.paused) {
      if (hasGrown && next && engine.now - next.hop.time > PASSED_OVER) this.shown = this.frames.length;
      const latest = this.target === "calls" && this.waiting === 0 ? this.laterCall() : null;
      if (latest && engine.now - (this.frames[0]?.hop.time ?? 0) > PASSED_OVER) this.follow("calls");
      return;
    }
    const shownFor = this.timers.now() - this.shownAt;
    this.shown = Math.max(this.shown, this.frames.length - (isWatched ? MOST_BEHIND : 0));
    if (this.target === "calls" && this.isCallTold() && shownFor >= CALL_LINGERS && this.laterCall())
      this.follow("calls");
    else if (shownFor >= FRAME_SHOWN_FOR) this.reveal();
  }

  /** The latest frames shown, oldest first. */
  recent(count: number): Frame[] {
    return this.frames.slice(Math.max(0, this.shown - count), this.shown);
  }

  /** Null if no frame is waiting. */
  reveal(): Frame | null {
    this.pull();
    if (this.waiting === 0) return null;
    this.move(1);
    return this.frames[this.shown - 1] ?? null;
  }

  /** Among the frames of what has already happened. */
  move(by: number): void {
    this.shown = Math.min(this.frames.length, Math.max(1, this.shown + by));
    this.shownAt = this.timers.now();
    this.remark = "";
    this.presented &&= "stepped";
    if (!this.holdsReply) this.untold = null;
  }

  /** One frame on. If it has not happened yet, the clock moves until it does, by an hour at the most. */
  step(): void {
    const { engine } = this;
    if (this.presented) this.move(1);
    if (!this.follower || engine.busy) return;
    if (this.target === "calls" && this.waiting === 0 && this.isCallTold()) this.followCall(null, "calls");
    const from = engine.now;
    const until = Math.min(from + HOUR, engine.horizon);
    const search = (): boolean => {
      this.pull();
      if (this.waiting > 0 || engine.now >= until) return false;
      engine.advanceTowards(Math.min(until, engine.now + SECOND));
      return true;
    };
    takeTurn(this.timers, search, LONGEST_SEARCH);
    if (this.reveal()) return;
    const moved = formatDuration(engine.now - from);
    const wayBack = `The clock moved on ${moved}, and nothing happened here. sim rewind ${moved} goes back.`;
    this.remark = engine.now > from ? wayBack : "There is no further step.";
  }

  /** True if the trace is not the one that was being followed, as after a rewind. */
  private findTrace(): boolean {
    const found = this.engine.traceFor(this.author);
    const trace = typeof found === "string" ? null : found;
    this.refusal = typeof found === "string" ? found : null;
    if (trace === this.trace) return false;
    this.close();
    this.trace = trace;
    this.follower = null;
    this.searchedTo = trace?.count ?? 0;
    return true;
  }

  /** From its `first` hop, or else from the next that begins a call. */
  private followCall(first: Hop | null, target: Target): void {
    this.start(target, Follower.ofCall(first ? (hop) => hop === first : beginsCall), first !== null);
  }

  private start(target: Target, follower: Follower, withPast: boolean): void {
    this.close();
    this.target = target;
    this.follower = this.trace?.follow(follower, withPast) ?? null;
    this.frames = [];
    this.shown = 0;
    this.shownAt = this.timers.now();
    this.remark = "";
    this.untold = null;
    this.pull();
  }

  /** Makes frames of the follower's new hops. True if there were any. */
  private pull(): boolean {
    const hops = this.follower?.takeHops().hops ?? [];
    if (hops.length === 0) return false;
    const all = [...this.frames, ...framesOf(hops, this.frames.at(-1))];
    this.frames = all.slice(-FRAMES_KEPT);
    this.shown = Math.max(0, this.shown - (all.length - this.frames.length));
    return true;
  }

  /** A real person who calls is always worth following, unless another is being followed already. */
  private followLiveCaller(): boolean {
    const first = this.trace?.since(this.searchedTo).find(isLiveCall);
    this.searchedTo = this.trace?.count ?? 0;
    const isBusy = this.frames[0] !== undefined && isLiveCall(this.frames[0].hop) && this.waiting > 0;
    if (!first || isBusy) return false;
    this.followCall(first, "next call");
    this.reveal();
    return true;
  }

  /** The caller has got in, or has been turned away. */
  private isCallTold(): boolean {
    return this.frames
      .slice(0, this.shown)
      .some(({ caller }) => /^(logged-in|busy|gone)$/.test(caller?.stage ?? ""));
  }

  private laterCall(): Hop | null {
    const latest = this.trace?.findLast(beginsCall) ?? null;
    return latest === this.frames[0]?.hop ? null : latest;
  }
}
