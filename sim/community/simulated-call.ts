import { HANDSHAKE } from "../hardware/data-set.ts";
import type { Line } from "../hardware/line.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { respell } from "../kernel/respell.ts";
import type { CallOutcome, Millis, Output, Signal } from "../vocabulary.ts";
import { Call } from "./call.ts";

/** From the first ring until a caller who was answered has typed a login. */
export const TIME_TO_LOG_IN: Millis = HANDSHAKE + 3000;
/** From the first ring until a caller who is not answered gives up. */
export const PATIENCE: Millis = 30_000;

/** What a simulated caller means to do, all decided before the call is placed. */
export interface Intent {
  user: string;
  /** A terminal, or a line type whose terminal it is. */
  terminalType: string;
  /** How long to stay after logging in; null for until told. */
  stay: Millis | null;
  /** `none` sits at the greeting and types nothing. */
  password: "right" | "wrong" | "none";
  leaves: "logout" | "hangup";
  allotment: Millis | null;
  complainsIfCutOff: boolean;
}

export interface CallWatcher {
  turnedAway(outcome: CallOutcome): void;
}

export class SimulatedCall extends Call {
  readonly live = false;
  private readonly intent: Intent;
  private givingUp = false;
  private watcher: CallWatcher | null;

  constructor(kernel: Kernel, model: string, intent: Intent, redial: boolean, watcher: CallWatcher | null) {
    super(kernel, model, redial);
    this.intent = intent;
    this.watcher = watcher;
  }

  get name(): string {
    return this.intent.user;
  }

  override get person(): string {
    return respell(this.name);
  }

  /** Logged in or turned away, or as far in as this caller means to go. */
  get settled(): boolean {
    return this.over || this.user !== null || (this.outcome !== null && this.intent.password === "none");
  }

  override hear(signal: Signal, line: Line | null): void {
    const { kernel, user } = this;
    if (signal === "ringing") kernel.clock.set(this, TIME_TO_LOG_IN);
    super.hear(signal, line);
    if (signal !== "dropped" || user === null || !this.intent.complainsIfCutOff) return;
    const text = "I was cut off in the middle of my session.";
    kernel.emit({ kind: "complaint", time: kernel.clock.now, user, text });
  }

  override print(output: Output): void {
    super.print(output);
    if (output.kind === "greeting") this.watcher = null;
    const { stay } = this.intent;
    if (output.kind === "logged-in" && stay !== null) this.kernel.clock.set(this, stay);
  }

  override timeUp(): void {
    const { user, password, allotment, leaves } = this.intent;
    if (this.givingUp || (this.user !== null && leaves === "hangup")) {
      this.hangUp();
    } else if (this.user !== null) {
      this.logOut();
    } else if (this.outcome === null) {
      this.givingUp = true;
      this.kernel.clock.set(this, PATIENCE - TIME_TO_LOG_IN);
    } else if (password !== "none") {
      this.line?.send({ kind: "login", user, valid: password === "right", allotment });
    }
  }

  protected ended(outcome: CallOutcome): void {
    this.cancel();
    this.watcher?.turnedAway(outcome);
  }
}
