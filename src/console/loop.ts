import type { Engine } from "../session/engine.ts";
import type { CommandQueue } from "./command-queue.ts";
import type { Companion } from "./companion.ts";
import { Pacer } from "./pacer.ts";

const TICK = 100;

/** Shares the one thread among commands, the clock and companions, and lets the keyboard in between turns. */
export class Loop {
  readonly pacer: Pacer;
  private readonly engine: Engine;
  private readonly queue: CommandQueue;
  private readonly companions: readonly Companion[];
  private readonly afterTurn: () => void;
  private ticker: NodeJS.Timeout | undefined;
  private turn: NodeJS.Immediate | undefined;
  private lastTick = 0;

  constructor(engine: Engine, queue: CommandQueue, companions: readonly Companion[], afterTurn: () => void) {
    this.engine = engine;
    this.queue = queue;
    this.companions = companions;
    this.afterTurn = afterTurn;
    this.pacer = new Pacer(engine);
  }

  start(): void {
    this.lastTick = performance.now();
    this.ticker = setInterval(() => this.tick(), TICK);
    this.wake();
  }

  stop(): void {
    clearInterval(this.ticker);
    clearImmediate(this.turn);
    [this.ticker, this.turn] = [undefined, undefined];
  }

  /** There may be something to do. */
  wake(): void {
    if (this.ticker) this.turn ??= setImmediate(() => this.takeTurn());
  }

  private tick(): void {
    const now = performance.now();
    // Time spent suspended, or asleep with the lid shut, does not count.
    const elapsed = Math.min(now - this.lastTick, 10 * TICK);
    const { pace, horizon } = this.engine;
    this.lastTick = now;
    if (pace.paused || this.queue.running || this.engine.now >= horizon) this.pacer.rest();
    else this.pacer.passed(elapsed);
    for (const companion of this.companions) companion.tick?.(elapsed);
    this.wake();
  }

  private takeTurn(): void {
    this.turn = undefined;
    if (this.queue.work() || this.pacer.work()) this.wake();
    if (this.ticker) this.afterTurn();
  }
}
