import { HANDSHAKE } from "../hardware/data-set.ts";
import type { Line } from "../hardware/line.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { assertInUse, type Pool, type Reusable } from "../kernel/pool.ts";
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

export class SimulatedCall extends Call implements Reusable {
  readonly live = false;
  isSpare = false;
  name = "";
  // The rest of the intent is copied here too, so that nothing but the call lasts through a session.
  private stay: Intent["stay"] = null;
  private password: Intent["password"] = "right";
  private leaves: Intent["leaves"] = "logout";
  private allotment: Intent["allotment"] = null;
  private complainsIfCutOff = false;
  private givingUp = false;
  private watcher: CallWatcher | null = null;
  private readonly pool: Pool<SimulatedCall> | null;

  /** A call that has a pool goes back to it when it is over. */
  constructor(kernel: Kernel, pool: Pool<SimulatedCall> | null) {
    super(kernel);
    this.pool = pool;
  }

  prepare(model: string, intent: Intent, redial: boolean, watcher: CallWatcher | null): this {
    this.begin(model, redial);
    this.name = intent.user;
    this.stay = intent.stay;
    this.password = intent.password;
    this.leaves = intent.leaves;
    this.allotment = intent.allotment;
    this.complainsIfCutOff = intent.complainsIfCutOff;
    this.givingUp = false;
    this.watcher = watcher;
    return this;
  }

  override get person(): string {
    return respell(this.name);
  }

  /** Logged in or turned away, or as far in as this caller means to go. */
  get settled(): boolean {
    return this.over || this.user !== null || (this.outcome !== null && this.password === "none");
  }

  override hear(signal: Signal, line: Line | null): void {
    assertInUse(this);
    const { kernel, user, complainsIfCutOff } = this;
    if (signal === "ringing") kernel.clock.set(this, TIME_TO_LOG_IN);
    super.hear(signal, line);
    if (signal !== "dropped" || user === null || !complainsIfCutOff) return;
    const text = "I was cut off in the middle of my session.";
    kernel.emit({ kind: "complaint", time: kernel.clock.now, user, text });
  }

  override print(output: Output): void {
    assertInUse(this);
    if (output.kind === "greeting") this.watcher = null;
    if (output.kind === "logged-in" && this.stay !== null) this.kernel.clock.set(this, this.stay);
    super.print(output);
  }

  override logOut(): void {
    assertInUse(this);
    super.logOut();
  }

  override hangUp(): void {
    assertInUse(this);
    super.hangUp();
  }

  override timeUp(): void {
    const { name, password, allotment, leaves } = this;
    if (this.givingUp || (this.user !== null && leaves === "hangup")) {
      this.hangUp();
    } else if (this.user !== null) {
      this.logOut();
    } else if (this.outcome === null) {
      this.givingUp = true;
      this.kernel.clock.set(this, PATIENCE - TIME_TO_LOG_IN);
    } else if (password !== "none") {
      this.line?.send({ kind: "login", user: name, valid: password === "right", allotment });
    }
  }

  protected ended(outcome: CallOutcome): void {
    this.cancel();
    this.watcher?.turnedAway(outcome);
    this.pool?.giveBack(this);
  }
}
