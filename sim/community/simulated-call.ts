import { HANDSHAKE } from "../hardware/data-set.ts";
import type { Line } from "../hardware/line.ts";
import { Timer } from "../kernel/clock.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { CallOutcome, Millis, Output, Signal } from "../vocabulary.ts";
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
  complainsIfCutOff: boolean;
}

export interface CallWatcher {
  turnedAway(outcome: CallOutcome): void;
}

export class SimulatedCall extends Call {
  readonly live = false;
  private readonly timer = new Timer(SimulatedCall.proceed, this);
  private step: "login" | Intent["leaves"] = "login";
  private complainsIfCutOff = false;
  // These two are let go at login, so that a session keeps nothing alive but this object.
  private intent: Intent | null = null;
  private watcher: CallWatcher | null = null;
  private readonly spare: SimulatedCall[] | null;

  /** When a call is over, it is put in `spare` for the next caller. */
  constructor(kernel: Kernel, spare: SimulatedCall[] | null) {
    super(kernel);
    this.spare = spare;
  }

  prepare(intent: Intent, redial: boolean, watcher: CallWatcher | null): this {
    this.begin(intent.terminalType, redial);
    this.step = "login";
    this.complainsIfCutOff = intent.complainsIfCutOff;
    this.intent = intent;
    this.watcher = watcher;
    return this;
  }

  /** Logged in or turned away, or as far in as this caller means to go. */
  get settled(): boolean {
    return this.over || this.user !== null || (this.outcome !== null && this.intent?.password === "none");
  }

  override hear(signal: Signal, line: Line | null): void {
    const { kernel, user } = this;
    if (signal === "ringing") kernel.clock.set(this.timer, TIME_TO_LOG_IN);
    super.hear(signal, line);
    if (signal !== "dropped" || user === null || !this.complainsIfCutOff) return;
    const text = "I was cut off in the middle of my session.";
    kernel.emit({ kind: "complaint", time: kernel.clock.now, user, text });
  }

  override print(output: Output): void {
    super.print(output);
    if (output.kind !== "logged-in") return;
    const { stay, leaves } = this.intent as Intent;
    this.intent = null;
    this.watcher = null;
    this.step = leaves;
    if (stay !== null) this.kernel.clock.set(this.timer, stay);
  }

  protected ended(outcome: CallOutcome): void {
    this.timer.cancel();
    if (outcome !== "connected") this.watcher?.turnedAway(outcome);
    this.spare?.push(this);
  }

  private static proceed(call: SimulatedCall): void {
    if (call.step === "login") call.logIn();
    else if (call.step === "logout") call.logOut();
    else call.hangUp();
  }

  private logIn(): void {
    const { user, password, allotment } = this.intent as Intent;
    if (this.outcome === null) {
      this.step = "hangup";
      this.kernel.clock.set(this.timer, PATIENCE - TIME_TO_LOG_IN);
    } else if (password !== "none") {
      this.line?.send({ kind: "login", user, valid: password === "right", allotment });
    }
  }
}
