import type { Dispose } from "../../platform/timers.ts";
import { Listeners } from "../../session/listeners.ts";
import { SECOND } from "../../text/duration.ts";
import { UserError } from "../../text/user-error.ts";
import { type FromHost, PROTOCOL, type Refusal, type Report, type Step } from "../common/messages.ts";
import { HostLink } from "./host-link.ts";
import { Outbox } from "./outbox.ts";
import { SeatFile } from "./saved-seat.ts";
import { SeatAttempt } from "./seat-attempt.ts";
import type { SeatEvent, SeatOptions, SeatStatus } from "./seat-options.ts";

/** The least time between two reports, which keeps a seat well inside the host's limit. */
const REPORT_GAP = 100;
const HEARTBEAT = 4 * SECOND;
const HEARTBEAT_WHILE_WATCHED = SECOND / 2;

/** A trainee's place in a class. It plays on without the host, and sends what is missing when it can. */
export class Seat {
  readonly options: SeatOptions;
  private readonly file: SeatFile;
  private readonly key: string;
  private readonly outbox: Outbox;
  private readonly link: HostLink;
  private readonly listeners = new Listeners<SeatEvent>();
  private state: SeatStatus = { name: null, connected: false, obstacle: null, watched: false, trouble: null };
  private attempt: SeatAttempt | null = null;
  private hand: Report["hand"] = null;
  private handsHeard = 0;
  private hostHasStored = false;
  private stopHeartbeat: Dispose;
  private cancelGap: Dispose | null = null;
  private isLeaving = false;
  private closed = false;

  constructor(options: SeatOptions) {
    const { stateFolder, timers } = options.platform;
    this.options = options;
    this.file = new SeatFile(stateFolder, options.file);
    const saved = this.file.read();
    this.key = saved?.key ?? options.newKey();
    this.outbox = new Outbox(saved?.work ?? []);
    // Before the host hears of the key, or a reload just then would leave the name taken by nobody.
    if (!saved && options.name !== null) this.save();
    this.stopHeartbeat = timers.every(HEARTBEAT, () => this.beat());
    this.link = new HostLink(options.connect, timers, {
      opened: () => this.sayHello(),
      heard: (message) => this.hear(message),
      lost: (obstacle) => this.update({ connected: false, watched: false, obstacle }),
    });
  }

  get status(): Readonly<SeatStatus> {
    return this.state;
  }

  get current(): SeatAttempt | null {
    return this.attempt;
  }

  /** The host has called everything stored. */
  get isStored(): boolean {
    return this.hand === null && this.outbox.unstored.length === 0;
  }

  addListener(listener: (event: SeatEvent) => void): Dispose {
    return this.listeners.add(listener);
  }

  /** Null lowers it. */
  raiseHand(text: string | null): void {
    this.hand = { number: Math.max(this.handsHeard, this.hand?.number ?? 0) + 1, text };
    this.reportSoon();
  }

  /** Frees the name, once the host has all the work. The seat then ends as `removed`, and forgets its key. */
  leave(): void {
    this.isLeaving = true;
    this.reportSoon();
  }

  close(): void {
    this.closed = true;
    this.stopHeartbeat();
    this.cancelGap?.();
    this.link.close();
    this.state = { ...this.state, connected: false };
  }

  private sayHello(): void {
    const { code, name, takeOver, claim } = this.options;
    const isBack = this.state.name !== null;
    this.link.send({
      kind: "hello",
      protocol: PROTOCOL,
      code,
      name,
      key: this.key,
      takeOver: takeOver || isBack,
      claim,
      attempt: this.attempt?.id ?? this.outbox.unstored.at(-1)?.attempt,
    });
  }

  private hear(message: FromHost): void {
    if (message.kind === "seated") this.sit(message);
    else if (message.kind === "status") this.takeStatus(message);
    else if (message.kind === "trouble") this.update({ trouble: message.reason });
    else if (message.kind === "say" || message.kind === "asked") this.listeners.notify(message);
    else if (message.kind === "names") this.end(message);
    else if (message.why !== "busy") this.refused(message);
  }

  private refused({ why, reason }: Refusal): void {
    if (why === "removed") this.file.write(null);
    this.end({ kind: "refused", why, reason });
  }

  private end(event: SeatEvent): void {
    this.close();
    this.listeners.notify(event);
  }

  private sit({ name, hand, attempt }: Extract<FromHost, { kind: "seated" }>): void {
    // A welcome that was overtaken by a later one.
    if ((attempt?.id ?? -1) < (this.attempt?.id ?? -1)) return;
    const isFirst = this.state.name === null;
    this.handsHeard = Math.max(this.handsHeard, hand);
    if (attempt && attempt.id !== this.attempt?.id) this.attempt?.reportClock();
    this.outbox.sendAgain();
    const merged = attempt && this.outbox.merge(attempt.id, attempt.steps, attempt.stored);
    const isNew = attempt !== null && (attempt.id !== this.attempt?.id || merged !== "kept");
    try {
      if (isNew) this.open(name, attempt);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.refused({ why: "closed", reason: `the exercise cannot be opened: ${error.message}` });
      return;
    }
    this.state = { ...this.state, name, connected: true, trouble: null };
    if (this.attempt) this.attempt.recorder.subject.trainee = name;
    this.save();
    const remark =
      merged === "replaced"
        ? "This seat was also used in another window, and what was done there stands."
        : null;
    this.attempt?.addOrders(0, attempt?.orders ?? []);
    this.listeners.notify(isNew || isFirst ? { kind: "opened", remark } : { kind: "changed" });
    this.report();
  }

  private open(
    trainee: string,
    { id, assignment, orders }: NonNullable<Extract<FromHost, { kind: "seated" }>["attempt"]>,
  ): void {
    const opened: SeatAttempt = new SeatAttempt({
      id,
      assignment,
      trainee,
      orders,
      files: this.options.platform.files,
      steps: this.outbox.stepsOf(id),
      // A console may still be on one that has been opened again from the host's steps.
      stepped: (step) => (this.attempt === opened || this.attempt?.id !== id) && this.put(id, step),
      beforeBoot: this.options.beforeBoot,
      raiseHand: (text) => this.raiseHand(text),
    });
    this.attempt = opened;
  }

  private takeStatus({ stored, orders, hand, watched }: Extract<FromHost, { kind: "status" }>): void {
    if (!this.state.connected) return;
    if (stored && this.outbox.markStored(stored.attempt, stored.count)) {
      this.hostHasStored = true;
      this.save();
    }
    this.handsHeard = Math.max(this.handsHeard, hand);
    if (this.hand && this.hand.number <= hand) this.hand = null;
    if (orders && orders.attempt === this.attempt?.id) this.attempt.addOrders(orders.from, orders.list);
    this.update({ watched, trouble: null });
    if (this.isLeaving && this.isStored) this.link.send({ kind: "leave" });
  }

  private update(change: Partial<typeof this.state>): void {
    if (this.closed) return;
    const wasWatched = this.state.watched;
    this.state = { ...this.state, ...change };
    if (this.state.watched !== wasWatched) {
      this.stopHeartbeat();
      const period = this.state.watched ? HEARTBEAT_WHILE_WATCHED : HEARTBEAT;
      this.stopHeartbeat = this.options.platform.timers.every(period, () => this.beat());
    }
    this.listeners.notify({ kind: "changed" });
  }

  private put(attempt: number, step: Step): void {
    if (this.closed) return;
    this.outbox.add(attempt, step);
    this.save();
    this.reportSoon();
  }

  private save(): void {
    const name = this.state.name ?? this.options.name ?? undefined;
    this.file.write({ key: this.key, name, work: this.outbox.unstored });
  }

  private beat(): void {
    if (!this.hostHasStored) this.outbox.sendAgain();
    this.hostHasStored = false;
    this.attempt?.reportClock();
    if (!this.state.connected) this.sayHello();
    else if (!this.cancelGap) this.report();
  }

  private reportSoon(): void {
    if (!this.cancelGap) this.report();
  }

  private report(): void {
    const { attempt, hand, outbox } = this;
    if (!this.state.connected) return;
    const work = outbox.takeBatch();
    this.link.send({
      kind: "report",
      attempt: attempt?.id ?? null,
      orders: attempt?.orderCount ?? 0,
      work,
      hand,
    });
    this.cancelGap?.();
    this.cancelGap = this.options.platform.timers.after(REPORT_GAP, () => {
      this.cancelGap = null;
      if (outbox.hasUnsent || (this.hand && this.hand !== hand)) this.report();
    });
  }
}
