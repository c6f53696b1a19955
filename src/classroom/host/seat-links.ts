import { Allowance } from "../../dial-in/limits.ts";
import type { Timers } from "../../platform/timers.ts";
import type { ClassLimits } from "../common/limits.ts";
import { type FromHost, type Refusal, type Report, typedIn } from "../common/messages.ts";
import type { ClassStore } from "./class-store.ts";
import type { Connection } from "./connection.ts";
import type { Mirrors } from "./mirrors.ts";
import { type AttemptRecord, currentAttempt, lastOpened, type SeatRecord } from "./records.ts";

interface SeatLinksListener {
  changed(): void;
  raisedHand(seat: SeatRecord): void;
}

interface SeatLink {
  connection: Connection;
  /** How many of its attempt's orders the seat is known to have. */
  orders: number;
  /** What it finished on an earlier day. It is not put back into that, and waits for today's exercise. */
  shelved: AttemptRecord | null;
}

/**
 * The host's talk with the seats that are connected. Nothing is sent until all that was logged before it is
 * on the disk, so no seat ever knows of something that a crash could take back.
 */
export class SeatLinks {
  private readonly store: ClassStore;
  private readonly mirrors: Mirrors;
  private readonly limits: ClassLimits;
  private readonly timers: Timers;
  private readonly listener: SeatLinksListener;
  private readonly links = new Map<SeatRecord, SeatLink>();
  private readonly activeAt = new Map<SeatRecord, number>();
  private readonly allowances = new Map<SeatRecord, Record<"welcomes" | "hands", Allowance>>();
  private readonly answering = new Set<AttemptRecord>();
  private watchedSeat: SeatRecord | null = null;

  constructor(
    store: ClassStore,
    mirrors: Mirrors,
    limits: ClassLimits,
    timers: Timers,
    listener: SeatLinksListener,
  ) {
    this.store = store;
    this.mirrors = mirrors;
    this.limits = limits;
    this.timers = timers;
    this.listener = listener;
  }

  get connectedCount(): number {
    return this.links.size;
  }

  isConnected(seat: SeatRecord): boolean {
    return this.links.has(seat);
  }

  isOn(seat: SeatRecord, connection: Connection): boolean {
    return this.links.get(seat)?.connection === connection;
  }

  /** The attempt that the seat is in, or that waits for it. */
  attemptOf(seat: SeatRecord): AttemptRecord | undefined {
    const current = currentAttempt(seat);
    return current === this.links.get(seat)?.shelved ? undefined : current;
  }

  /** Real milliseconds since the seat's last command or new exercise; null if there was none in this run. */
  quietFor(seat: SeatRecord): number | null {
    const at = this.activeAt.get(seat);
    return at === undefined ? null : this.timers.now() - at;
  }

  /** Tells the seat that it is watched, and the last one that it no longer is. */
  watch(seat: SeatRecord | null): void {
    const last = this.watchedSeat;
    this.watchedSeat = seat;
    for (const other of new Set([last, seat])) if (other) this.update(other);
  }

  /** `attempt` is the one that the seat says it is in. */
  connect(seat: SeatRecord, connection: Connection, attempt: number | null): void {
    this.dismiss(seat, { why: "elsewhere", reason: "this seat has been opened in another window" });
    this.noteOpened(seat, attempt);
    const current = currentAttempt(seat);
    const isDone = current && current.scenario.day < this.store.register.day && current.concluded;
    this.links.set(seat, { connection, orders: 0, shelved: isDone && attempt === null ? current : null });
    this.welcomeAgain(seat);
  }

  disconnect(seat: SeatRecord, connection: Connection): void {
    if (this.isOn(seat, connection)) this.links.delete(seat);
    this.listener.changed();
  }

  dismiss(seat: SeatRecord, refusal: Refusal): void {
    this.links.get(seat)?.connection.refuse(refusal);
    this.listener.changed();
  }

  /** Tells a seat all about its attempt. */
  welcome(seat: SeatRecord): void {
    const record = this.attemptOf(seat);
    const link = this.links.get(seat);
    if (!record?.steps.length) this.activeAt.set(seat, this.timers.now());
    this.listener.changed();
    if (!link) return;
    link.orders = 0;
    const attempt = record && {
      id: record.id,
      assignment: record.assignment,
      steps: this.mirrors.find(record)?.steps ?? [...record.steps],
      stored: record.steps.length,
      orders: [...record.orders],
    };
    this.send(seat, { kind: "seated", name: seat.name, hand: seat.hand.number, attempt: attempt ?? null });
  }

  /** As `welcome`, when it is the seat that asks. */
  welcomeAgain(seat: SeatRecord): void {
    if (this.may(seat, "welcomes")) this.welcome(seat);
    else this.dismiss(seat, { why: "busy", reason: "this seat has connected too often; wait a moment" });
  }

  report(seat: SeatRecord, { attempt, orders, work, hand }: Report): void {
    const link = this.links.get(seat);
    if (!link) return;
    this.noteOpened(seat, attempt);
    if (work) this.noteOpened(seat, work.attempt);
    const current = this.attemptOf(seat);
    if (hand && hand.number > seat.hand.number && this.store.trouble === null) this.hearHand(seat, hand);
    if (attempt === (current?.id ?? null)) link.orders = orders;
    else this.welcomeAgain(seat);
    // Only among its own attempts, whatever number it gives.
    const record = work ? seat.attempts.find(({ id }) => id === work.attempt) : current;
    if (work && record && work.from + work.steps.length > this.limits.steps) {
      link.connection.refuse({
        why: "closed",
        reason: `an attempt can have up to ${this.limits.steps} steps`,
      });
      return;
    }
    const have = record ? (this.mirrors.find(record)?.stepCount ?? record.steps.length) : 0;
    const fresh = work && work.from <= have ? work.steps.slice(have - work.from) : [];
    if (record && fresh.length > 0) {
      const mirror = this.mirrors.wake(record);
      if (mirror.typed + typedIn(fresh) > this.limits.typed) {
        link.connection.refuse({
          why: "closed",
          reason: `an attempt's commands can have up to ${this.limits.typed} characters`,
        });
        return;
      }
      mirror.add(fresh);
    }
    if (fresh.some(({ command }) => command !== undefined)) this.activeAt.set(seat, this.timers.now());
    // Fresh steps are answered when they have been stored.
    if (fresh.length === 0 || this.store.trouble !== null) this.update(seat, record);
  }

  /** A backlog is answered once for each sync, not step by step. */
  advanced(record: AttemptRecord): void {
    this.listener.changed();
    if (this.answering.has(record)) return;
    const count = record.steps.length;
    this.answering.add(record);
    this.update(record.seat, record);
    this.store.whenStored(() => {
      this.answering.delete(record);
      if (record.steps.length > count) this.advanced(record);
    });
  }

  /** Tells a seat what is stored of this attempt, and whatever else it lacks. */
  update(seat: SeatRecord, record: AttemptRecord | undefined = this.attemptOf(seat)): void {
    const from = this.links.get(seat)?.orders ?? 0;
    const current = this.attemptOf(seat);
    this.send(seat, {
      kind: "status",
      stored: record ? { attempt: record.id, count: record.steps.length } : null,
      orders:
        current && current.orders.length > from
          ? { attempt: current.id, from, list: current.orders.slice(from) }
          : null,
      hand: seat.hand.number,
      watched: seat === this.watchedSeat,
    });
  }

  send(seat: SeatRecord, message: FromHost): void {
    const connection = this.links.get(seat)?.connection;
    const { trouble } = this.store;
    if (trouble !== null) connection?.send({ kind: "trouble", reason: trouble });
    else if (connection) this.store.whenStored(() => connection.send(message));
  }

  /** The attempt gets its recording now, and the one before it can be let go. */
  private noteOpened(seat: SeatRecord, id: number | null): void {
    const record = this.store.register.attempts[id ?? -1];
    if (record?.seat !== seat || record.opened) return;
    const before = lastOpened(seat);
    this.store.log({ kind: "opened", attempt: record.id });
    this.mirrors.wake(record);
    if (before && this.mirrors.find(before)) this.mirrors.wake(before);
  }

  private may(seat: SeatRecord, what: "welcomes" | "hands"): boolean {
    const { limits, timers } = this;
    const allowances = this.allowances.get(seat) ?? {
      welcomes: new Allowance(limits.welcomes, timers),
      hands: new Allowance(limits.hands, timers),
    };
    this.allowances.set(seat, allowances);
    return allowances[what].spend(1);
  }

  private hearHand(seat: SeatRecord, { number, text }: NonNullable<Report["hand"]>): void {
    // One that is not heard now comes again with the next report.
    if (!this.may(seat, "hands")) return;
    this.store.log({ kind: "hand", seat: seat.id, number, text });
    this.listener.changed();
    if (text !== null) this.listener.raisedHand(seat);
  }
}
