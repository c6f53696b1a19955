import type { Platform } from "../../platform/platform.ts";
import type { Dispose } from "../../platform/timers.ts";
import { Listeners } from "../../session/listeners.ts";
import { UserError } from "../../text/user-error.ts";
import { CLASS_LIMITS, type ClassLimits } from "../common/limits.ts";
import type { Link, LinkListener, Order } from "../common/messages.ts";
import { Admission } from "./admission.ts";
import { type Draw, recordingName, Variants } from "./assignments.ts";
import type { Claims } from "./claims.ts";
import type { ClassFolder } from "./class-folder.ts";
import { ClassStore } from "./class-store.ts";
import { withEarlier } from "./earlier-attempts.ts";
import type { Settings } from "./log-entries.ts";
import { Mirrors } from "./mirrors.ts";
import { Reception, SEAT_GONE } from "./reception.ts";
import {
  type AttemptRecord,
  currentAttempt,
  lastOpened,
  type ScenarioRecord,
  type SeatRecord,
} from "./records.ts";
import type { Register } from "./register.ts";
import { SeatLinks } from "./seat-links.ts";
import { sittingDue } from "./sitting-date.ts";

export interface HostOptions extends Pick<Platform, "files" | "timers"> {
  folder: ClassFolder;
  /** For a new class. */
  newCode(): string;
  /** The class list as it stands now. If it throws a UserError, the last one is kept. */
  roster?(): readonly string[];
  /** The time by the calendar, as `Date.now` gives it. */
  calendar(): number;
  /** When the folder's log was last written, by the same. */
  writtenAt?: number;
  limits?: Partial<ClassLimits>;
}

/** What the instructor is told unasked. */
export type HostEvent =
  | { kind: "changed" }
  | { kind: "hand"; seat: SeatRecord }
  | { kind: "warning"; seat: SeatRecord | null; text: string };

/** A class, with no sockets and no screen: seats connect to it, and the instructor's commands act on it. */
export class Host {
  readonly store: ClassStore;
  readonly mirrors: Mirrors;
  readonly links: SeatLinks;
  readonly admission: Admission;
  readonly options: HostOptions;
  private readonly reception: Reception;
  private readonly listeners = new Listeners<HostEvent>();
  private roster: readonly string[] | null = null;

  /** It throws a FileError if the folder cannot be used. */
  constructor(options: HostOptions) {
    const { folder, timers, newCode, files } = options;
    const limits = { ...CLASS_LIMITS, ...options.limits };
    this.options = options;
    this.store = new ClassStore(folder, timers, newCode, () => this.mirrors.carryOn());
    this.mirrors = new Mirrors(
      this.store,
      { files, timers, lag: limits.lag },
      {
        advanced: (record) => this.links.advanced(record),
        failed: ({ seat }, error) => this.warn(seat, `the host cannot follow this attempt (${error})`),
      },
    );
    this.links = new SeatLinks(this.store, this.mirrors, limits, timers, {
      changed: () => this.listeners.notify({ kind: "changed" }),
      raisedHand: (seat) => this.listeners.notify({ kind: "hand", seat }),
    });
    this.admission = new Admission(this.register, () => this.readRoster(), limits);
    this.reception = new Reception(this.store, this.links, {
      admission: this.admission,
      limits,
      timers,
      arriving: (seat) => this.arrive(seat),
      leaving: (seat) => this.remove(seat),
    });
    this.readRoster();
    this.followCalendar();
    for (const record of this.register.attempts) {
      if (lastOpened(record.seat) === record || (record.opened && record.sealed !== record.steps.length))
        this.mirrors.wake(record);
    }
  }

  get register(): Register {
    return this.store.register;
  }

  get claims(): Claims {
    return this.reception.claims;
  }

  /** Begins today's sitting, if it is a new day and nobody is here. A host may have been left running since the last. */
  followCalendar(): void {
    if (this.links.connectedCount > 0) return;
    const entry = sittingDue(this.register, this.options.calendar(), this.options.writtenAt ?? null);
    if (entry) this.store.log(entry);
  }

  /** Takes a new connection, which may be anyone's. */
  accept(link: Link): LinkListener {
    this.followCalendar();
    return this.reception.accept(link);
  }

  addListener(listener: (event: HostEvent) => void): Dispose {
    return this.listeners.add(listener);
  }

  change(settings: Partial<Settings>): void {
    this.store.log({ kind: "settings", settings: { ...this.register.settings, ...settings } });
    this.listeners.notify({ kind: "changed" });
  }

  /** Offers a seat a new attempt. The last one stays as it is, and still takes any steps that are on their way. */
  assign(seat: SeatRecord, scenario: ScenarioRecord, draw: Draw): void {
    const { store, register } = this;
    if (seat.attempts.length > 0) this.lowerHand(seat);
    const file = recordingName(store, seat, scenario);
    const told = withEarlier(draw, seat, scenario.name, this.mirrors);
    store.log({ kind: "attempt", seat: seat.id, scenario: scenario.id, ...told, file });
    if (register.hasCome(seat)) this.holdIfPaused(seat);
    this.links.welcome(seat);
  }

  /** Takes back an attempt that its seat has not opened, so that it leaves no mark. */
  withdraw(attempt: AttemptRecord): void {
    this.store.log({ kind: "withdrawn", attempt: attempt.id });
  }

  /** It waits for a seat that is not connected. */
  order(attempt: AttemptRecord, order: Order): void {
    this.store.log({ kind: "order", attempt: attempt.id, order });
    this.links.update(attempt.seat);
  }

  lowerHand(seat: SeatRecord): void {
    const { number, text } = seat.hand;
    if (text !== null) this.store.log({ kind: "hand", seat: seat.id, number, text: null });
  }

  /** Frees the name. Whoever takes it next carries on with its work. */
  remove(seat: SeatRecord): void {
    this.lowerHand(seat);
    this.store.log({ kind: "seat", seat: seat.id, name: seat.name, key: null });
    this.links.dismiss(seat, SEAT_GONE);
  }

  close(): void {
    this.reception.close();
    this.mirrors.close();
    this.store.close();
  }

  private arrive(seat: SeatRecord): void {
    const { register } = this;
    if (!register.sittings.at(-1)?.present.has(seat)) this.store.log({ kind: "present", seat: seat.id });
    this.giveLesson(seat);
    // A pause that the seat has had, and been let out of, is not given again.
    if (currentAttempt(seat)?.orders.length === 0) this.holdIfPaused(seat);
  }

  private holdIfPaused(seat: SeatRecord): void {
    const attempt = currentAttempt(seat);
    if (attempt && this.register.settings.paused)
      this.store.log({ kind: "order", attempt: attempt.id, order: { kind: "pause" } });
  }

  /** A latecomer gets the exercise that the class is in. */
  private giveLesson(seat: SeatRecord): void {
    const { register } = this;
    const scenario = register.scenarios[register.settings.lesson ?? -1];
    if (!scenario || seat.attempts.some((attempt) => attempt.scenario.id >= scenario.id)) return;
    let draw: Draw = { variant: 0, site: scenario.site };
    try {
      draw = new Variants(scenario, register, this.options.files).drawFor(seat);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(seat, `has variant 0, because their own could not be made: ${error.message}`);
    }
    this.assign(seat, scenario, draw);
  }

  private readRoster(): readonly string[] | null {
    try {
      this.roster = this.options.roster?.() ?? null;
    } catch (error) {
      if (!(error instanceof UserError) || this.roster === null) throw error;
      this.warn(null, `The class list stays as it was. ${error.message}`);
    }
    return this.roster;
  }

  private warn(seat: SeatRecord | null, text: string): void {
    this.listeners.notify({ kind: "warning", seat, text });
  }
}
