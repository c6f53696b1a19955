import type { LiveAct } from "../../sim/community/live-callers.ts";
import { charactersPerSecond } from "../../sim/hardware/terminals.ts";
import { Random } from "../../sim/kernel/random.ts";
import type { Ending, Output, Signal } from "../../sim/vocabulary.ts";
import type { Dispose, Timers } from "../platform/timers.ts";
import type { Session } from "../session/session.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { garble } from "../text/garble.ts";
import { UserError } from "../text/user-error.ts";
import { CallStory } from "./call-story.ts";
import { needsProcessor, obey } from "./caller-commands.ts";
import { Connection, type LineReader } from "./connection.ts";
import type { Destination, ExchangeDirectory } from "./exchange-directory.ts";
import { Allowance, type CallerLimits } from "./limits.ts";
import type { Wire } from "./wire.ts";

/** What all callers share. */
export interface SharedByCallers {
  session: Session;
  timers: Timers;
  directory: ExchangeDirectory;
  limits: CallerLimits;
  acts: Allowance;
  /** Whether callers start with output at their terminal's rate. */
  baud: boolean;
  left(caller: DialInCaller): void;
}

export type Stage = "exchange" | "ringing" | "greeted" | "logged-in";

const PROMPTS: Record<Stage, string | null> = {
  exchange: "dial> ",
  ringing: null,
  greeted: "> ",
  "logged-in": "> ",
};
const RINGS = 3;
const ENDINGS: Partial<Record<Ending, string>> = {
  bump: "You have been bumped by the operator.",
  shutdown: "The system has been shut down.",
};

/** A real person at a terminal, from one call to the next. Every wait here is by the real clock. */
export class DialInCaller implements LineReader {
  readonly number: number;
  readonly exchange: SharedByCallers;
  readonly connection: Connection;
  stage: Stage = "exchange";
  paced: boolean;
  private readonly wire: Wire;
  private story: CallStory | null = null;
  private cancelShowing: Dispose | null = null;
  private readonly acts: Allowance;
  private readonly noise: Random;
  private terminal = { baud: 0, rate: 0, hasDataSet: true };
  /** The processor has yet to get round to a command. */
  private queued = false;
  private carrier = false;
  /** The next ring, the end of the time to log in, or the processor's answer. */
  private cancelWait: Dispose | null = null;

  constructor(number: number, wire: Wire, exchange: SharedByCallers) {
    const { session, directory, limits, baud, timers } = exchange;
    this.number = number;
    this.exchange = exchange;
    this.wire = wire;
    this.paced = baud;
    this.acts = new Allowance(limits.acts, timers);
    this.noise = new Random(session.seed, `garbling ${number}`);
    this.connection = new Connection(wire, limits, timers, this);
    this.connection.say([
      ...(wire.show ? [`${session.configuration.name}. Choose a number to dial.`] : directory.rows),
      `Try ${directory.example}, or help. Logins are make-believe: never type a real password.`,
    ]);
    this.showSoon();
  }

  get prompt(): string | null {
    return this.queued ? null : PROMPTS[this.stage];
  }

  read(line: string): void {
    const { session, timers, limits } = this.exchange;
    const { processor } = session.world.site;
    if (!processor || this.stage !== "logged-in" || !needsProcessor(line)) {
      this.carryOut(line);
      return;
    }
    this.queued = true;
    this.cancelWait = timers.after(Math.min(processor.response, limits.responseTime), () => {
      this.queued = false;
      this.carryOut(line);
    });
  }

  interrupt(how: "key" | "end"): void {
    if (this.stage === "ringing") this.hangUp("NO ANSWER. You have hung up.");
    else if (this.queued && how === "key") this.enter(this.stage);
  }

  closed(): void {
    if (this.stage !== "exchange") this.hangUp("");
    this.cancelShowing?.();
    this.story?.end();
    this.exchange.left(this);
  }

  /** Prints what the computer says: at the line's pace, and through its noise. */
  print(rows: readonly string[]): void {
    if (this.stage === "exchange") {
      this.connection.say(rows);
      return;
    }
    const line = this.exchange.session.world.site.liveCallers.calls.get(this.number)?.line;
    const received = line?.fault === "noisy" ? rows.map((row) => garble(row, this.noise)) : rows;
    this.connection.say(received, this.paced ? this.terminal.rate : null);
  }

  act(live: LiveAct): void {
    const { session, acts } = this.exchange;
    // Logins and hang-ups need no cap: a call has at most one of each.
    if (live.act === "dial" || live.act === "power-on" || live.act === "complain") {
      if (session.now >= session.horizon) {
        throw new UserError("The exercise is over. Try again when the operator has started another attempt.");
      }
      if (!this.acts.spend(1) || !acts.spend(1)) {
        throw new UserError("Refused: too many calls and complaints. Wait a few seconds, then try again.");
      }
    }
    if (this.wire.show && (live.act === "dial" || live.act === "power-on")) {
      this.story?.end();
      this.story = new CallStory(session);
    }
    session.act(live);
  }

  call({ type, line }: Destination): void {
    const caller = this.number;
    const hasDataSet = line === null || this.exchange.session.world.site.gioc.line(line).dataSet !== null;
    this.terminal = { baud: type.baud, rate: charactersPerSecond(type), hasDataSet };
    this.carrier = false;
    this.act(line === null ? { caller, act: "dial", type: type.name } : { caller, act: "power-on", line });
    // A line that is going to answer has done so by now.
    if (this.stage === "ringing") this.ring(RINGS, line !== null);
  }

  hangUp(why: string): void {
    this.act({ caller: this.number, act: "hangup" });
    this.endCall(why);
  }

  /** Runs inside the session's listener, so it must not act. */
  hear(heard: Signal | Output): void {
    if (heard === "ringing") this.enter("ringing");
    else if (heard === "carrier") this.carrier = true;
    else if (heard === "busy") this.endCall("BUSY. Try again, or tell the operator: complain TEXT");
    else if (heard === "dropped")
      this.cutOff(`${this.terminal.hasDataSet ? "NO CARRIER. " : ""}The line has gone dead.`);
    else if (heard.kind === "taken") this.cutOff("Another process has taken your line.");
    else if (heard.kind === "greeting") this.greet(heard.line);
    else if (heard.kind === "message") this.print([`From the operator: ${heard.text}`]);
    else if (heard.kind === "logged-in") {
      this.enter("logged-in");
      this.print([`${heard.user} logged in at ${this.timeOfDay}. Try who or help.`]);
    } else {
      this.print([`${ENDINGS[heard.ending] ?? ""} Logged out at ${this.timeOfDay}.`.trim()]);
      if (heard.ending !== "logout") this.connection.hurry();
      this.endCall("The call is over. You can dial again.");
    }
  }

  /** The call, if there was one, is gone through no wish of the caller's. */
  cutOff(why: string): void {
    this.connection.hurry();
    this.endCall(`${why} You can dial again.`);
  }

  private get timeOfDay(): string {
    const { configuration, now } = this.exchange.session;
    return formatTimeOfDay(configuration.start, now).slice(0, 5);
  }

  private enter(stage: Stage): void {
    this.cancelWait?.();
    this.queued = false;
    this.stage = stage;
    this.showSoon();
  }

  /** Not at once, since the modules are still at work when the caller first hears of them. */
  private showSoon(): void {
    const { wire, exchange } = this;
    if (!wire.show) return;
    this.cancelShowing ??= exchange.timers.soon(() => {
      const { story, stage } = this;
      this.cancelShowing = null;
      if (stage === "exchange") story?.end();
      wire.show?.({
        directory: stage === "exchange" ? exchange.directory.listings : [],
        line: story?.lineOf(this.number) ?? null,
        steps: story?.steps ?? [],
      });
    });
  }

  private carryOut(line: string): void {
    try {
      obey(line, this);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.print([error.message]);
    }
  }

  private endCall(why: string): void {
    this.enter("exchange");
    this.connection.say([why]);
  }

  private greet(line: string): void {
    const { session, limits } = this.exchange;
    this.enter("greeted");
    const { baud, hasDataSet } = this.terminal;
    if (this.paced)
      this.connection.say([
        `${hasDataSet ? "CONNECT" : "Direct line at"} ${baud} baud. Too slow? Press Return, or type fast.`,
      ]);
    this.print([`Multics, ${session.configuration.name}: line ${line}.`, "Type: login Person Project"]);
    this.cancelWait = this.exchange.timers.after(limits.loginTime, () =>
      this.hangUp(
        `No login within ${formatDuration(limits.loginTime)}, so the call is over. You can dial again.`,
      ),
    );
  }

  private ring(left: number, dedicated: boolean): void {
    if (left === 0) {
      const what = this.carrier ? "The line is open, but the computer says nothing." : "Try again.";
      this.hangUp(`NO ANSWER. ${what} To tell the operator: complain TEXT`);
      return;
    }
    this.connection.say([this.carrier || dedicated ? "Waiting..." : "RINGING..."]);
    const { timers, limits } = this.exchange;
    this.cancelWait = timers.after(limits.ringTime / RINGS, () => this.ring(left - 1, dedicated));
  }
}
