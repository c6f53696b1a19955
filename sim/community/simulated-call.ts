import { HANDSHAKE } from "../hardware/data-set.ts";
import type { Line } from "../hardware/line.ts";
import type { Timer } from "../kernel/clock.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { Millis, Output, Signal } from "../vocabulary.ts";
import { Call } from "./call.ts";

/** From the first ring until a caller who was answered has typed a login. */
export const TIME_TO_LOG_IN: Millis = HANDSHAKE + 3000;
const PATIENCE: Millis = 30_000;

/** What a simulated caller means to do, all decided before the call is placed. */
export interface Intent {
  user: string;
  terminalType: string;
  /** How long to stay after logging in; null for until told. */
  stay: Millis | null;
  /** `none` sits at the greeting and types nothing. */
  password: "right" | "wrong" | "none";
  leaves: "logout" | "hangup";
  allotment: Millis | null;
}

export interface CallWatcher {
  ended(call: SimulatedCall): void;
}

export class SimulatedCall extends Call {
  readonly live = false;
  readonly intent: Intent;
  cutOff = false;
  private readonly watcher: CallWatcher | null;
  private timer: Timer | null = null;

  constructor(kernel: Kernel, intent: Intent, redial: boolean, watcher: CallWatcher | null) {
    super(kernel, intent.terminalType, redial);
    this.intent = intent;
    this.watcher = watcher;
  }

  /** Logged in or turned away, or as far in as this caller means to go. */
  get settled(): boolean {
    return this.over || this.user !== null || (this.outcome !== null && this.intent.password === "none");
  }

  override hear(signal: Signal, line: Line | null): void {
    if (signal === "ringing") this.timer = this.kernel.clock.after(TIME_TO_LOG_IN, () => this.logIn());
    this.cutOff = signal === "dropped" && this.user !== null;
    super.hear(signal, line);
  }

  override print(output: Output): void {
    super.print(output);
    const { stay, leaves } = this.intent;
    if (output.kind !== "logged-in" || stay === null) return;
    this.timer = this.kernel.clock.after(stay, () => (leaves === "logout" ? this.logOut() : this.hangUp()));
  }

  protected ended(): void {
    this.timer?.cancel();
    this.watcher?.ended(this);
  }

  private logIn(): void {
    const { user, password, allotment } = this.intent;
    if (this.outcome === null) {
      this.timer = this.kernel.clock.after(PATIENCE - TIME_TO_LOG_IN, () => this.hangUp());
    } else if (password !== "none") {
      this.line?.send({ kind: "login", user, valid: password === "right", allotment });
    }
  }
}
