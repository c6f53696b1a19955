import { allCommands } from "../../activities/site.ts";
import type { Author } from "../../commands/controls.ts";
import { interpret } from "../../commands/interpreter.ts";
import { EDITION } from "../../commands/words.ts";
import type { Files } from "../../platform/files.ts";
import { Recorder } from "../../recording/recorder.ts";
import type { Reply } from "../../session/reply.ts";
import { Session, type SessionOptions } from "../../session/session.ts";
import { UserError } from "../../text/user-error.ts";
import { runToEnd, type Work } from "../../world/work.ts";
import { askCommand } from "../common/ask.ts";
import { Attempt } from "../common/attempt.ts";
import { CLASS_LIMITS } from "../common/limits.ts";
import { type Assignment, type Order, type Step, typedIn } from "../common/messages.ts";
import { STILL_TIMERS } from "../common/still-timers.ts";

/** Steps that are kept back from the trainee and the clock, for orders and the debrief. */
const RESERVE = 500;

/** A session whose commands are seen first, and then run in one go, since the host cannot stop one half-way. */
class SeatSession extends Session {
  private readonly check: (command: string) => string | null;

  constructor(options: SessionOptions, check: (command: string) => string | null) {
    super({ ...options, commands: allCommands() });
    this.check = check;
  }

  // biome-ignore lint/correctness/useYield: it is work of one slice
  override *start(text: string, by: Author = "operator", edition: number = EDITION): Work<Reply | null> {
    const command = text.trim();
    const refusal = this.check(command);
    if (refusal === null) return runToEnd(super.start(command, by, edition));
    const reply = { time: this.now, by, command, ok: false, rows: [refusal] };
    this.addNote({ kind: "reply", ...reply });
    return { ...reply, data: {}, effect: null };
  }
}

export interface SeatAttemptOptions {
  id: number;
  assignment: Assignment;
  trainee: string;
  files: Files;
  /** The steps so far, and the orders that they refer to. */
  steps: readonly Step[];
  orders: readonly Order[];
  beforeBoot?(session: Session): void;
  stepped(step: Step): void;
  raiseHand(text: string | null): void;
}

/** The seat's side of an attempt: it is played here, and each thing that happens is put as a step. */
export class SeatAttempt {
  readonly id: number;
  readonly attempt: Attempt;
  readonly recorder: Recorder;
  private readonly orders: Order[];
  private readonly stepped: (step: Step) => void;
  private stepCount: number;
  private characters: number;
  private reported: Step;
  private isLive = false;

  constructor({
    id,
    assignment,
    trainee,
    files,
    steps,
    orders,
    beforeBoot,
    stepped,
    raiseHand,
  }: SeatAttemptOptions) {
    const attempt = new Attempt(
      assignment,
      trainee,
      (options) => new SeatSession(options, (text) => this.takeCommand(text)),
    );
    const { session } = attempt;
    this.id = id;
    this.attempt = attempt;
    this.orders = [...orders];
    this.stepped = stepped;
    this.stepCount = steps.length;
    this.characters = typedIn(steps);
    this.recorder = new Recorder(session, files, attempt.subject);
    session.commands.add({ commands: [askCommand((text) => this.isLive && raiseHand(text))] });
    beforeBoot?.(session);
    session.boot();
    const release = session.pace.drive(STILL_TIMERS);
    for (const step of steps) runToEnd(attempt.take(step, orders));
    release();
    session.pace.pause();
    // A debrief that a command gives on its way follows from that command's own step.
    session.addListener(
      ({ kind, time }) => kind === "debrief" && !session.busy && this.put({ time, debrief: true }),
    );
    this.reported = { time: session.now, running: steps.at(-1)?.running };
    this.isLive = true;
  }

  get orderCount(): number {
    return this.orders.length;
  }

  /** Takes in the orders from number `from` on. */
  addOrders(from: number, list: readonly Order[]): void {
    if (from <= this.orders.length) this.orders.push(...list.slice(this.orders.length - from));
  }

  /** Call it once someone is there to see what they say. */
  obeyOrders(): void {
    const { attempt, orders } = this;
    while (attempt.nextOrder < orders.length && this.stepCount < CLASS_LIMITS.steps) {
      runToEnd(attempt.take(this.put({ time: attempt.session.now, order: attempt.nextOrder }), orders));
    }
  }

  /** Puts the time reached as a step, if the clock has moved, stopped or started. It leaves half of the steps for commands. */
  reportClock(): void {
    const { now, pace } = this.attempt.session;
    const isNews = now !== this.reported.time || pace.paused === Boolean(this.reported.running);
    if (isNews && this.stepCount < CLASS_LIMITS.steps / 2) this.put({ time: now });
  }

  /** Puts the command as a step and returns null, or says why it cannot be run. */
  private takeCommand(command: string): string | null {
    if (!this.isLive || this.staysHere(command)) return null;
    const { textLength, steps, typed } = CLASS_LIMITS;
    if (command.length > textLength) return `in a class a command can have up to ${textLength} characters`;
    if (this.stepCount >= steps - RESERVE || this.characters + command.length > typed)
      return "this attempt has reached its limit; ask the instructor to start it again";
    this.characters += command.length;
    this.put({ time: this.attempt.session.now, command, edition: EDITION });
    return null;
  }

  /** Blank lines and comments, and what concerns this machine's files alone. */
  private staysHere(command: string): boolean {
    try {
      const name = interpret(command, this.attempt.session.commands)?.command.name;
      return name === undefined || name === "sim save";
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }

  private put(what: Step): Step {
    const step: Step = this.attempt.session.pace.paused ? what : { ...what, running: true };
    if (this.stepCount++ < CLASS_LIMITS.steps) this.stepped(step);
    this.reported = step;
    return step;
  }
}
