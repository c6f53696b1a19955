import type { Engine } from "../session/engine.ts";
import type { Reply } from "../session/reply.ts";
import type { Work } from "../session/work.ts";
import { TURN } from "./pacer.ts";

export interface QueueListener {
  replied(reply: Reply): void;
  /** Commands that were not run, and why. */
  skipped(commands: readonly string[], why: string): void;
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
  private readonly listener: QueueListener;
  private readonly waiting: { command: string; ask: boolean }[] = [];
  private job: Work<Reply | null> | null = null;
  private stopping = false;

  constructor(engine: Engine, listener: QueueListener) {
    this.engine = engine;
    this.listener = listener;
  }

  get busy(): boolean {
    return this.job !== null || this.waiting.length > 0;
  }

  add(command: string, ask: boolean): void {
    this.waiting.push({ command, ask });
  }

  /** Anything but yes is no. */
  answer(text: string): void {
    const [asking] = this.waiting;
    if (this.question === null || !asking) return;
    this.question = null;
    asking.ask = false;
    if (/^\s*y(es)?\s*$/i.test(text)) return;
    this.waiting.shift();
    this.listener.skipped([asking.command], "it was not confirmed");
  }

  /** Stops the running command and drops those behind it. */
  interrupt(): void {
    this.stopping = this.job !== null;
    this.question = null;
    const dropped = this.waiting.splice(0).map(({ command }) => command);
    if (dropped.length > 0) this.listener.skipped(dropped, "interrupted");
  }

  /** Works for one turn. True if there is more to do. */
  work(): boolean {
    const deadline = performance.now() + TURN;
    while (this.job !== null || this.startNext()) {
      const step = this.job?.next(this.stopping);
      if (step?.done) {
        [this.job, this.running, this.stopping] = [null, null, false];
        if (step.value?.effect?.kind === "quit") this.waiting.length = 0;
        if (step.value) this.listener.replied(step.value);
      } else if (step && this.running) this.running.progress = step.value;
      if (performance.now() >= deadline) return true;
    }
    return false;
  }

  private startNext(): boolean {
    const [next, following] = this.waiting;
    if (!next || this.question !== null) return false;
    this.question = next.ask ? this.engine.assist(next.command).question() : null;
    if (this.question !== null) {
      // A pasted answer counts, but a pasted command is never taken for one.
      if (!following || !isAnswer(following.command)) return false;
      this.waiting.splice(1, 1);
      this.answer(following.command);
      return this.startNext();
    }
    this.waiting.shift();
    this.job = this.engine.start(next.command);
    this.running = { command: next.command, progress: 0, startedAt: performance.now() };
    return true;
  }
}
