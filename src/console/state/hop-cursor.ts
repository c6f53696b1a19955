import type { Hop } from "../../../sim/kernel/events.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import type { Author } from "../../commands/controls.ts";
import type { Timers } from "../../platform/timers.ts";
import type { Engine } from "../../session/engine.ts";
import { takeTurn } from "../../session/turns.ts";
import { HOUR, MINUTE, SECOND } from "../../text/duration.ts";
import { Follower, type Trace } from "../../world/trace.ts";

export type Target = LineId | "next call";

// Software takes no simulated time, so hops come in bursts. They are shown one by one, up to a backlog.
const HOP_SHOWN_FOR = 350;
const MOST_BEHIND = 24;
const LONGEST_SEARCH = 250;
/** No call or command takes this long, so hops that are older were passed over by a jump of the clock. */
const PASSED_OVER = MINUTE;

/** Where the Inside view is among the real hops of one line or call. */
export class HopCursor {
  target: Target = 0;
  remark = "";
  private readonly engine: Engine;
  private readonly author: Author;
  private readonly timers: Timers;
  private trace: Trace | null = null;
  private follower: Follower | null = null;
  /** How many hops have been shown, those that the follower has let go included. */
  private shown = 0;
  private shownAt = 0;
  private beforeCommand = 0;
  private totalAtUpdate = 0;

  constructor(engine: Engine, author: Author, timers: Timers) {
    this.engine = engine;
    this.author = author;
    this.timers = timers;
  }

  get waiting(): number {
    return this.total - this.shown;
  }

  private get total(): number {
    return this.follower ? this.follower.dropped + this.follower.hops.length : 0;
  }

  follow(target: Target): void {
    const trace = this.engine.traceFor(this.author);
    this.trace?.unfollow(this.follower);
    this.target = target;
    this.trace = typeof trace === "string" ? null : trace;
    this.remark = typeof trace === "string" ? trace : "";
    const follower = target === "next call" ? Follower.ofNextCall() : Follower.ofLines([target]);
    this.follower = this.trace?.follow(follower, target !== "next call") ?? null;
    this.shown = this.total;
  }

  close(): void {
    this.trace?.unfollow(this.follower);
  }

  commandStarts(): void {
    this.beforeCommand = this.trace?.count ?? 0;
  }

  /** Goes to the first hop of the command that has just acted, on whichever line that was. */
  followCommand(): void {
    const hops = new Set(this.trace?.since(this.beforeCommand));
    const first = (): number => this.follower?.hops.findIndex((hop) => hops.has(hop)) ?? -1;
    if (first() < 0) {
      const line = [...hops].find((hop) => hop.line !== null)?.line ?? null;
      if (line !== null) this.follow(line);
      else if ([...hops][0]?.module === "terminal") {
        // A call that got no line.
        this.follow("next call");
        for (const hop of hops) this.follower?.add(hop);
      }
    }
    if (this.follower && first() >= 0) this.shown = this.follower.dropped + first();
  }

  /** Keeps up with the engine, whose trace is replaced by a rewind. `watched` is whether the view is open. */
  update(watched: boolean): void {
    const { engine, author } = this;
    const trace = engine.traceFor(author);
    if (typeof trace === "string" ? trace !== this.remark : trace !== this.trace) this.follow(this.target);
    const next = this.follower?.hops[Math.max(0, this.shown - this.follower.dropped)];
    const hasGrown = this.total > this.totalAtUpdate;
    this.totalAtUpdate = this.total;
    if (engine.pace.paused) {
      if (hasGrown && next && engine.now - next.time > PASSED_OVER) this.shown = this.total;
      return;
    }
    this.shown = Math.max(this.shown, this.total - (watched ? MOST_BEHIND : 0));
    if (this.timers.now() - this.shownAt >= HOP_SHOWN_FOR) this.reveal();
  }

  /** The latest hops shown, oldest first. */
  recent(count: number): Hop[] {
    const end = Math.max(0, this.shown - (this.follower?.dropped ?? 0));
    return this.follower?.hops.slice(Math.max(0, end - count), end) ?? [];
  }

  reveal(): boolean {
    if (this.waiting === 0) return false;
    this.move(1);
    return true;
  }

  /** Among the hops that have already happened. */
  move(by: number): void {
    if (!this.follower) return;
    this.shown = Math.min(this.total, Math.max(this.follower.dropped + 1, this.shown + by));
    this.shownAt = this.timers.now();
    this.remark = "";
  }

  /** One hop on. If it has not happened yet, the clock moves until it does, by an hour at the most. */
  step(): void {
    const { engine } = this;
    if (!this.follower || engine.busy) return;
    const until = Math.min(engine.now + HOUR, engine.horizon);
    const search = (): boolean => {
      if (this.waiting > 0 || engine.now >= until) return false;
      engine.advanceTowards(Math.min(until, engine.now + SECOND));
      return true;
    };
    takeTurn(this.timers, search, LONGEST_SEARCH);
    if (!this.reveal())
      this.remark = "The clock moved on, and nothing happened here. Try sim dial, or follow another line.";
  }
}
