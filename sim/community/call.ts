import type { Line, Terminal } from "../hardware/line.ts";
import type { Pbx } from "../hardware/pbx.ts";
import { Timer } from "../kernel/clock.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { respell } from "../kernel/respell.ts";
import type { CallOutcome, Output, Signal } from "../vocabulary.ts";

/** One attempt to get in, from the caller's end. It has exactly one outcome. */
export abstract class Call extends Timer implements Terminal {
  abstract readonly live: boolean;
  model = "";
  outcome: CallOutcome | null = null;
  /** The line that it reached, kept after the call is over. */
  line: Line | null = null;
  /** Set at login. */
  user: string | null = null;
  over = false;
  protected readonly kernel: Kernel;
  private dialled = "";
  private redial = false;
  /** The outcome if the call ends before the system has said anything. */
  private silence: "no-answer" | "ignored" = "no-answer";

  constructor(kernel: Kernel) {
    super();
    this.kernel = kernel;
  }

  get person(): string | null {
    return this.user && respell(this.user);
  }

  /** What a sentence about this call begins with. */
  get shownName(): string {
    return this.user === null ? "The caller" : respell(this.user);
  }

  /** `to` is a switched type, or a dedicated line. */
  place(pbx: Pbx, to: string | Line): void {
    this.kernel.clock.beginCause();
    this.dialled = typeof to === "string" ? to : to.type;
    if (typeof to === "string") pbx.dial(to, this);
    else to.powerOn(this);
  }

  hear(signal: Signal, line: Line | null): void {
    if (signal === "ringing") this.line = line;
    else if (signal === "busy") this.finish("busy");
    else if (signal === "carrier") this.silence = line?.dataSet ? "no-answer" : "ignored";
    else {
      const { user, kernel } = this;
      if (user && line) kernel.emit({ kind: "cut-off", time: kernel.clock.now, line: line.id, user });
      this.finish(this.silence);
    }
  }

  print(output: Output): void {
    if (output.kind === "greeting") this.decide("connected");
    else if (output.kind === "logged-in") this.user = output.user;
    else if (output.kind === "logged-out") {
      if (output.ending === "wrong-terminal") this.decide("wrong-terminal");
      this.hangUp();
    } else if (output.kind === "taken") {
      this.decide("taken");
      this.hangUp();
    }
  }

  logOut(): void {
    if (this.over || !this.line) return;
    this.kernel.trace?.("terminal", this.line.id, `${this.shownName} types logout.`, "logout");
    this.line.send({ kind: "logout" });
  }

  hangUp(): void {
    const { line } = this;
    if (this.over || !line) return;
    this.kernel.trace?.(
      "terminal",
      line.id,
      `${this.shownName} ${line.arrival === "dial-up" ? "hangs up" : "switches the terminal off"}.`,
      "hang-up",
    );
    line.hangUp();
    this.finish(this.silence);
  }

  /** A caller who has nothing else in mind gives up. */
  timeUp(): void {
    this.hangUp();
  }

  /** Makes it a new attempt, from this model of terminal. */
  protected begin(model: string, redial: boolean): void {
    this.model = model;
    this.redial = redial;
    this.outcome = null;
    this.line = null;
    this.user = null;
    this.over = false;
    this.silence = "no-answer";
  }

  /** Called once, when the call is over. */
  protected abstract ended(outcome: CallOutcome): void;

  private finish(outcomeIfNone: CallOutcome): void {
    this.decide(outcomeIfNone);
    this.over = true;
    this.ended(this.outcome ?? outcomeIfNone);
  }

  private decide(outcome: CallOutcome): void {
    if (this.outcome !== null) return;
    this.outcome = outcome;
    const { kernel, dialled, redial } = this;
    const line = outcome === "busy" ? null : (this.line?.id ?? null);
    kernel.emit({ kind: "call", time: kernel.clock.now, type: dialled, line, outcome, redial });
  }
}
