import type { Author } from "../../commands/controls.ts";
import type { Timers } from "../../platform/timers.ts";
import type { Engine } from "../../session/engine.ts";
import type { Reply } from "../../session/reply.ts";
import { takeTurn } from "../../session/turns.ts";
import { plural } from "../../text/printable.ts";
import type { Work } from "../../world/work.ts";
import type { Activity } from "./feature.ts";

export interface QueueListener {
  replied(reply: Reply): void;
  starting?(): void;
  /** A command that was not run, and in `rows` why, and which others went with it. */
  skipped(command: string, rows: readonly string[]): void;
}

export function isAnswer(text: string): boolean {
  return /^\s*(y|yes|n|no)\s*$/i.test(text);
}

/** Runs commands in the order given, a turn at a time, and holds the rest back while one asks a question. */
export class CommandQueue {
  /** What the first waiting command wants to know. */
  question: string | null = null;
  running: { command: string; progress: number; startedAt: number } | null = null;
  private readonly engine: Engine;
  private readonly author: Author;
  private readonly timers: Timers;
  private readonly listener: QueueListener;
  private readonly waiting: { command: string; ask: boolean }[] = [];
  private job: Work<Reply | null> | null = null;
  private stopping = false;

  constructor(
    { engine, author = "operator" }: Pick<Activity, "engine" | "author">,
    timers: Timers,
    listener: QueueListener,
  ) {
    this.engine = engine;
    this.author = author;
    this.timers = timers;
    this.listener = listener;
  }

  get busy(): boolean {
    return this.job !== null || this.waiting.length > 0;
  }

  /** How many commands wait behind the one that asks. */
  get behind(): number {
    return this.waiting.slice(1).filter(({ command }) => command.trim() !== "").length;
  }

  add(command: string, ask: boolean): void {
    this.waiting.push({ command, ask });
  }

  /** The question is whether to leave. */
  get leaving(): boolean {
    const [asking] = this.waiting;
    if (this.question === null || !asking) return false;
    return this.engine.assist(asking.command, this.author).command?.name === "quit";
  }

  /** For a key that leaves: asks whatever `quit` would. False if there is nothing to ask, or it has been asked. */
  askToLeave(): boolean {
    if (this.leaving || this.engine.assist("quit", this.author).question() === null) return false;
    this.add("quit", true);
    return true;
  }

  /** Anything but yes is no, which also drops the commands that were written to follow, or `most` in all. */
  answer(text: string, most: number = this.waiting.length): void {
    const [asking] = this.waiting;
    if (this.question === null || !asking) return;
    this.question = null;
    asking.ask = false;
    if (!/^\s*y(es)?\s*$/i.test(text)) this.drop(most, "it was not confirmed");
  }

  /** Stops the running command and drops those behind it. */
  interrupt(): void {
    this.stopping = this.job !== null;
    this.question = null;
    this.drop(this.waiting.length, "interrupted");
  }

  /** For a console that is closing: gives up the running command, which frees the engine for others. */
  abandon(): void {
    this.waiting.length = 0;
    this.job?.return(null);
    this.finish();
  }

  /** Works for one turn. True if there is more to do. */
  work(): boolean {
    return takeTurn(this.timers, () => this.step());
  }

  /** Does one slice of the first command. False if there was none to do. */
  private step(): boolean {
    if (this.job === null && !this.startNext()) return false;
    const step = this.job?.next(this.stopping);
    if (step?.done) {
      this.finish();
      if (step.value?.effect?.kind === "quit") this.waiting.length = 0;
      if (step.value) this.listener.replied(step.value);
    } else if (step && this.running) this.running.progress = step.value;
    return true;
  }

  private finish(): void {
    this.job = null;
    this.running = null;
    this.stopping = false;
  }

  private drop(count: number, why: string): void {
    const [first, ...others] = this.waiting
      .splice(0, count)
      .map(({ command }) => command)
      .filter((command) => command.trim() !== "");
    if (first === undefined) return;
    const also =
      others.length > 0 ? [`Nor the ${plural(others.length, "command")} after it: ${others.join("; ")}`] : [];
    this.listener.skipped(first, [`Not run: ${why}.`, ...also]);
  }

  private startNext(): boolean {
    const [next, following] = this.waiting;
    // Another console's command may be running, and the next tick looks again.
    if (!next || this.question !== null || this.engine.busy) return false;
    this.question = next.ask ? this.engine.assist(next.command, this.author).question() : null;
    if (this.question !== null) {
      // A pasted answer counts, but a pasted command is never taken for one.
      if (!following || !isAnswer(following.command)) return false;
      this.waiting.splice(1, 1);
      this.answer(following.command, 1);
      return this.startNext();
    }
    this.waiting.shift();
    this.listener.starting?.();
    this.job = this.engine.start(next.command, this.author);
    this.running = { command: next.command, progress: 0, startedAt: this.timers.now() };
    return true;
  }
}
