import { nameKey } from "../../text/person-names.ts";
import type { LogEntry, Settings } from "./log-entries.ts";
import type { AttemptRecord, ScenarioRecord, SeatRecord, SittingRecord } from "./records.ts";

type Entry<Kind> = Extract<LogEntry, { kind: Kind }>;

/** Who is in the class and what each has been given and done: a fold over the class's log. */
export class Register {
  code = "";
  version = 0;
  settings: Settings = { lesson: null, paused: false, locked: false, namesShown: true, port: null };
  /** How many times the room has been emptied for a new day. */
  day = 0;
  readonly seats: SeatRecord[] = [];
  readonly scenarios: ScenarioRecord[] = [];
  readonly attempts: AttemptRecord[] = [];
  readonly sittings: SittingRecord[] = [];
  /** Those who have come today, in the order of their coming. */
  private readonly room = new Set<SeatRecord>();
  private readonly names = new Map<string, SeatRecord>();
  /** A key that has been taken away leads to null. */
  private readonly keys = new Map<string, SeatRecord | null>();
  private hands = 0;

  /** The seats whose names have not been freed, whether or not they have come today. */
  get taken(): SeatRecord[] {
    return this.seats.filter(({ key }) => key !== null);
  }

  /** Those of them that have come today, the latest last. */
  get present(): SeatRecord[] {
    return [...this.room].filter(({ key }) => key !== null);
  }

  /** Everyone who has a seat, or who has left one with work in it. */
  get members(): SeatRecord[] {
    return this.seats.filter(({ key, attempts }) => key !== null || attempts.some(({ opened }) => opened));
  }

  /** An exercise has been given today. */
  get hasBegun(): boolean {
    return this.scenarios.at(-1)?.day === this.day;
  }

  hasCome(seat: SeatRecord): boolean {
    return this.room.has(seat);
  }

  named(name: string): SeatRecord | undefined {
    return this.names.get(nameKey(name));
  }

  withKey(key: string): SeatRecord | null | undefined {
    return this.keys.get(key);
  }

  /** False, and no change, if the entry refers to something that is not there. */
  apply(entry: LogEntry): boolean {
    if (entry.kind === "class") {
      this.code = entry.code;
      this.version = entry.version;
    } else if (entry.kind === "settings") this.setUp(entry.settings);
    else if (entry.kind === "sitting") this.beginSitting(entry);
    else if (entry.kind === "scenario")
      this.scenarios.push({ ...entry, id: this.scenarios.length, day: this.day, isForAll: false });
    else if (entry.kind === "seat") return this.seat(entry);
    else return "seat" in entry ? this.applyToSeat(entry) : this.applyToAttempt(entry);
    return true;
  }

  private applyToSeat(entry: Entry<"attempt" | "rename" | "present" | "hand">): boolean {
    const seat = this.seats[entry.seat];
    if (!seat) return false;
    if (entry.kind === "attempt") return this.give(seat, entry);
    if (entry.kind === "rename") return this.rename(seat, entry);
    if (entry.kind === "present") this.attend(seat);
    else seat.hand = { number: entry.number, text: entry.text, order: this.hands++ };
    return true;
  }

  private applyToAttempt(entry: Extract<LogEntry, { attempt: number }>): boolean {
    const attempt = this.attempts[entry.attempt];
    if (!attempt) return false;
    if (entry.kind === "order") attempt.orders.push(entry.order);
    else if (entry.kind === "sealed") attempt.sealed = entry.count;
    else if (entry.kind === "withdrawn") attempt.withdrawn = true;
    else if (entry.kind === "concluded") attempt.concluded = true;
    else attempt.opened = true;
    // Version 1 left an exercise waiting for an absentee even after the class had finished it.
    if (this.version === 1 && entry.kind === "order" && entry.order.kind === "finish")
      attempt.withdrawn = true;
    if (entry.kind === "steps") for (const step of entry.steps) attempt.steps.push(step);
    return true;
  }

  private setUp(settings: Settings): void {
    const lesson = this.scenarios[settings.lesson ?? -1];
    this.settings = settings;
    if (lesson) lesson.isForAll = true;
  }

  private beginSitting({ date, began, carriesOn }: Entry<"sitting">): void {
    this.sittings.push({ date, began, present: new Set() });
    if (carriesOn) return;
    this.day++;
    this.room.clear();
    this.settings = { ...this.settings, lesson: null, paused: false };
    for (const seat of this.seats) {
      seat.hand = { ...seat.hand, text: null };
      withdrawAll(seat);
    }
  }

  private attend(seat: SeatRecord): void {
    if (this.sittings.length === 0) this.sittings.push({ date: null, began: null, present: new Set() });
    this.sittings.at(-1)?.present.add(seat);
    this.room.add(seat);
  }

  private seat({ seat: id, name, key }: Entry<"seat">): boolean {
    if (id > this.seats.length) return false;
    const seat = this.seats[id] ?? { id, name, key, attempts: [], hand: { number: 0, text: null, order: 0 } };
    this.seats[id] = seat;
    this.setKey(seat, key);
    this.names.set(nameKey(name), seat);
    if (key !== null) this.attend(seat);
    return true;
  }

  private setKey(seat: SeatRecord, key: string | null): void {
    if (seat.key !== null) this.keys.set(seat.key, null);
    seat.key = key;
    if (key !== null) this.keys.set(key, seat);
  }

  private rename(seat: SeatRecord, { name, absorbs }: Entry<"rename">): boolean {
    if (absorbs !== undefined) {
      const other = this.seats[absorbs];
      if (!other || other === seat) return false;
      this.absorb(seat, other);
    }
    this.names.delete(nameKey(seat.name));
    this.names.set(nameKey(name), seat);
    seat.name = name;
    // The recordings have the old name in them until they have been written again.
    for (const attempt of seat.attempts) attempt.sealed = null;
    return true;
  }

  /** The other's attempts go first, so that the seat stays in the exercise that it is in. */
  private absorb(seat: SeatRecord, other: SeatRecord): void {
    withdrawAll(other);
    for (const attempt of other.attempts) attempt.seat = seat;
    seat.attempts = [...other.attempts, ...seat.attempts];
    other.attempts = [];
    other.hand = { ...other.hand, text: null };
    this.setKey(other, null);
    this.names.delete(nameKey(other.name));
    for (const people of [this.room, ...this.sittings.map(({ present }) => present)]) {
      if (people.delete(other)) people.add(seat);
    }
  }

  private give(seat: SeatRecord, entry: Entry<"attempt">): boolean {
    const scenario = this.scenarios[entry.scenario];
    if (!scenario) return false;
    const { variant, earlier, site, file } = entry;
    const { name, source } = scenario;
    const attempt: AttemptRecord = {
      id: this.attempts.length,
      seat,
      scenario,
      assignment: { name, source, variant, site, ...(earlier && { earlier }) },
      file,
      givenAt: this.sittings.at(-1)?.began ?? null,
      orders: [],
      steps: [],
      sealed: null,
      opened: false,
      concluded: false,
      withdrawn: false,
    };
    withdrawAll(seat);
    this.attempts.push(attempt);
    seat.attempts.push(attempt);
    return true;
  }
}

function withdrawAll({ attempts }: SeatRecord): void {
  for (const attempt of attempts) attempt.withdrawn = true;
}
