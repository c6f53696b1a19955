import type { Traffic } from "../configuration.ts";
import type { Line } from "../hardware/line.ts";
import type { Pbx } from "../hardware/pbx.ts";
import { sameTerminal } from "../hardware/terminals.ts";
import type { Kernel } from "../kernel/kernel.ts";
import type { Pool } from "../kernel/pool.ts";
import type { Random } from "../kernel/random.ts";
import type { CallOutcome, Millis } from "../vocabulary.ts";
import { type CallWatcher, type Intent, type SimulatedCall, TIME_TO_LOG_IN } from "./simulated-call.ts";

const MOST_REDIALS = 5;
const SHARE_WHO_JUST_HANG_UP = 0.1;
// People expect a busy signal now and then, but not a computer that never answers.
const SHARE_WHO_COMPLAIN = { busy: 0.08, fault: 0.5 };

/** Where one stream of callers comes from and what they can reach. */
export interface Source {
  kernel: Kernel;
  pbx: Pbx;
  calls: Pool<SimulatedCall>;
  random: Random;
  traffic: Traffic;
  /** What a complaint calls the type's number. */
  number: string;
  /** The type's lines if they are dedicated; otherwise empty. */
  terminals: readonly Line[];
  /** The terminal that the type is meant for. */
  model: string;
  /** The other types that can be dialled by mistake. */
  wrongNumbers: readonly string[];
  open: boolean;
}

/** A member of the user community: tries to get in, perhaps tries again, perhaps complains. */
export class Caller implements CallWatcher {
  private readonly source: Source;
  private readonly intent: Intent;
  private readonly to: string | Line;
  private readonly temper: number;
  private readonly pause: Millis;
  private redials: number;

  // Every draw is made here, so what the operator does cannot shift the callers who come later.
  constructor(source: Source, user: string) {
    const { random, traffic, terminals, wrongNumbers } = source;
    this.source = source;
    const stay = Math.round(random.exponential(Math.max(0, traffic.meanSession - TIME_TO_LOG_IN)));
    const password = random.uniform() < traffic.badPassword ? "wrong" : "right";
    const leaves = random.uniform() < SHARE_WHO_JUST_HANG_UP ? "hangup" : "logout";
    this.temper = random.uniform();
    this.intent = {
      user,
      stay,
      password,
      leaves,
      allotment: traffic.allotment,
      complainsIfCutOff: this.temper < SHARE_WHO_COMPLAIN.fault,
    };
    this.pause = random.between(30_000, 120_000);
    this.redials = 0;
    while (this.redials < MOST_REDIALS && random.uniform() < traffic.redial) this.redials++;
    this.to = terminals.length > 0 ? (random.pick(terminals) as Line) : traffic.type;
    const misdials = random.uniform() < traffic.wrongNumber && terminals.length === 0;
    this.call((misdials && random.pick(wrongNumbers)) || this.to, false);
  }

  turnedAway(outcome: CallOutcome): void {
    const { to, source } = this;
    const what = typeof to === "string" ? source.number : `my terminal on ${to.name}`;
    if (outcome === "no-answer" || outcome === "ignored") {
      this.complain("fault", `I get no answer from ${what}.`);
    } else if (outcome === "taken") {
      this.complain("fault", `I got through to ${what}, but something else took the line.`);
    }
    if (this.redials-- > 0) {
      source.kernel.clock.after(this.pause, () => this.call(to, true));
    } else if (outcome === "busy" && (typeof to === "string" || to.terminal === null)) {
      this.complain("busy", `I get only a busy signal from ${what}.`);
    }
  }

  private call(to: string | Line, redial: boolean): void {
    const { calls, pbx, open, model } = this.source;
    if (!open) return;
    // A wrong number is one that does not serve the caller's terminal, even where two types share a model.
    const wouldPass = typeof to === "string" && to !== this.to && sameTerminal(model, pbx.terminalOf(to));
    const call = calls.take();
    call.prepare(wouldPass ? "another model" : model, this.intent, redial, this).place(pbx, to);
  }

  private complain(about: keyof typeof SHARE_WHO_COMPLAIN, text: string): void {
    const { kernel } = this.source;
    if (this.temper >= SHARE_WHO_COMPLAIN[about]) return;
    kernel.emit({ kind: "complaint", time: kernel.clock.now, user: this.intent.user, text });
  }
}
