import type { Platform } from "../../platform/platform.ts";
import type { Dispose } from "../../platform/timers.ts";
import { Listeners } from "../../session/listeners.ts";
import { UserError } from "../../text/user-error.ts";
import { runToEnd } from "../../world/work.ts";
import { CLASS_LIMITS, type ClassLimits } from "../common/limits.ts";
import type { Link, LinkListener, Order } from "../common/messages.ts";
import { type Draw, recordingName, Variants } from "./assignments.ts";
import type { ClassFolder } from "./class-folder.ts";
import { ClassStore } from "./class-store.ts";
import { withEarlier } from "./earlier-attempts.ts";
import type { Settings } from "./log-entries.ts";
import { Mirrors } from "./mirrors.ts";
import { Reception } from "./reception.ts";
import type { AttemptRecord, Register, ScenarioRecord, SeatRecord } from "./register.ts";
import { SeatLinks } from "./seat-links.ts";

export interface HostOptions extends Pick<Platform, "files" | "timers"> {
  folder: ClassFolder;
  /** For a new class. */
  newCode(): string;
  roster?: readonly string[];
  limits?: Partial<ClassLimits>;
}

/** What the instructor is told unasked. */
export type HostEvent =
  | { kind: "changed" }
  | { kind: "hand"; seat: SeatRecord }
  | { kind: "warning"; seat: SeatRecord; text: string };

/** A class, with no sockets and no screen: seats connect to it, and the instructor's commands act on it. */
export class Host {
  readonly store: ClassStore;
  readonly mirrors: Mirrors;
  readonly links: SeatLinks;
  readonly options: HostOptions;
  private readonly reception: Reception;
  private readonly listeners = new Listeners<HostEvent>();

  /** It throws a FileError if the folder cannot be used. */
  constructor(options: HostOptions) {
    const { folder, timers, newCode, roster } = options;
    const limits = { ...CLASS_LIMITS, ...options.limits };
    this.options = options;
    this.store = new ClassStore(folder, timers, newCode, () => this.mirrors.carryOn());
    this.mirrors = new Mirrors(this.store, options, {
      advanced: (record) => this.links.advanced(record),
      failed: ({ seat }, error) => this.warn(seat, `the host cannot follow this attempt (${error})`),
    });
    this.links = new SeatLinks(this.store, this.mirrors, limits, timers, {
      changed: () => this.listeners.notify({ kind: "changed" }),
      raisedHand: (seat) => this.listeners.notify({ kind: "hand", seat }),
    });
    this.reception = new Reception(this.store, this.links, { limits, timers, roster }, (seat) =>
      this.catchUp(seat),
    );
    for (const record of this.register.attempts) {
      if (record.seat.attempts.at(-1) === record || record.sealed !== record.steps.length)
        this.mirrors.wake(record);
    }
  }

  get register(): Register {
    return this.store.register;
  }

  /** Takes a new connection, which may be anyone's. */
  accept(link: Link): LinkListener {
    return this.reception.accept(link);
  }

  addListener(listener: (event: HostEvent) => void): Dispose {
    return this.listeners.add(listener);
  }

  change(settings: Partial<Settings>): void {
    this.store.log({ kind: "settings", settings: { ...this.register.settings, ...settings } });
    this.listeners.notify({ kind: "changed" });
  }

  /** Gives a seat a new attempt. The last one stays as it is, and still takes any steps that are on their way. */
  assign(seat: SeatRecord, scenario: ScenarioRecord, draw: Draw): void {
    const earlier = seat.attempts.at(-1);
    if (earlier) this.lowerHand(seat);
    const file = recordingName(this.store, seat, scenario);
    this.store.log({ kind: "attempt", seat: seat.id, scenario: scenario.id, ...draw, file });
    const attempt = seat.attempts.at(-1) as AttemptRecord;
    if (this.register.settings.paused)
      this.store.log({ kind: "order", attempt: attempt.id, order: { kind: "pause" } });
    if (earlier) this.mirrors.wake(earlier);
    this.mirrors.wake(attempt);
    this.links.welcome(seat);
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
    this.links.dismiss(seat, { why: "removed", reason: "the instructor has freed this seat" });
  }

  close(): void {
    this.reception.close();
    this.mirrors.close();
    this.store.close();
  }

  /** A latecomer gets the exercise that the class is in. */
  private catchUp(seat: SeatRecord): void {
    const { register } = this;
    const scenario = register.scenarios[register.settings.lesson ?? -1];
    if (!scenario || (seat.attempts.at(-1)?.scenario.id ?? -1) >= scenario.id) return;
    let draw: Draw = { variant: 0, site: scenario.site };
    try {
      draw = new Variants(scenario, register, this.options.files).drawFor(seat);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(seat, `has variant 0, because their own could not be made: ${error.message}`);
    }
    this.assign(seat, scenario, runToEnd(withEarlier(draw, seat, scenario.name, this.mirrors)));
  }

  private warn(seat: SeatRecord, text: string): void {
    this.listeners.notify({ kind: "warning", seat, text });
  }
}
