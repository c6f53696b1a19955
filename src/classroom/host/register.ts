import { nameKey } from "../../text/person-names.ts";
import type { Assignment, Order, Step } from "../common/messages.ts";
import type { LogEntry, Settings } from "./log-entries.ts";

export interface SeatRecord {
  readonly id: number;
  name: string;
  /** Null once the instructor has freed the name. */
  key: string | null;
  /** The last is the one that the trainee is in. */
  readonly attempts: AttemptRecord[];
  /** `order` ranks the hands by when they went up. */
  hand: { number: number; text: string | null; order: number };
}

export type ScenarioRecord = Omit<Extract<LogEntry, { kind: "scenario" }>, "kind"> & { id: number };

export interface AttemptRecord {
  readonly id: number;
  readonly seat: SeatRecord;
  readonly scenario: ScenarioRecord;
  readonly assignment: Assignment;
  readonly file: string;
  readonly orders: Order[];
  /** Those that have been simulated and logged. */
  readonly steps: Step[];
  /** How many steps its recording is known to hold on the disk; null for none. */
  sealed: number | null;
}

/** Who is in the class and what each has been given and done: a fold over the class's log. */
export class Register {
  code = "";
  settings: Settings = { lesson: null, paused: false, locked: false, namesShown: true, port: null };
  readonly seats: SeatRecord[] = [];
  readonly scenarios: ScenarioRecord[] = [];
  readonly attempts: AttemptRecord[] = [];
  private readonly names = new Map<string, SeatRecord>();
  /** A key that has been taken away leads to null. */
  private readonly keys = new Map<string, SeatRecord | null>();
  private hands = 0;

  /** The seats whose names have not been freed. */
  get taken(): SeatRecord[] {
    return this.seats.filter(({ key }) => key !== null);
  }

  named(name: string): SeatRecord | undefined {
    return this.names.get(nameKey(name));
  }

  withKey(key: string): SeatRecord | null | undefined {
    return this.keys.get(key);
  }

  /** False, and no change, if the entry refers to something that is not there. */
  apply(entry: LogEntry): boolean {
    if (entry.kind === "class") this.code = entry.code;
    else if (entry.kind === "settings") this.settings = entry.settings;
    else if (entry.kind === "scenario") this.scenarios.push({ ...entry, id: this.scenarios.length });
    else if (entry.kind === "seat") return this.seat(entry.seat, entry.name, entry.key);
    else if ("seat" in entry) {
      const seat = this.seats[entry.seat];
      if (!seat) return false;
      if (entry.kind === "attempt") return this.begin(seat, entry);
      seat.hand = { number: entry.number, text: entry.text, order: this.hands++ };
    } else {
      const attempt = this.attempts[entry.attempt];
      if (!attempt) return false;
      if (entry.kind === "order") attempt.orders.push(entry.order);
      else if (entry.kind === "sealed") attempt.sealed = entry.count;
      else for (const step of entry.steps) attempt.steps.push(step);
    }
    return true;
  }

  private seat(id: number, name: string, key: string | null): boolean {
    if (id > this.seats.length) return false;
    const seat = this.seats[id] ?? { id, name, key, attempts: [], hand: { number: 0, text: null, order: 0 } };
    this.seats[id] = seat;
    if (seat.key !== null) this.keys.set(seat.key, null);
    seat.key = key;
    if (key !== null) this.keys.set(key, seat);
    this.names.set(nameKey(name), seat);
    return true;
  }

  private begin(seat: SeatRecord, entry: Extract<LogEntry, { kind: "attempt" }>): boolean {
    const scenario = this.scenarios[entry.scenario];
    if (!scenario) return false;
    const { variant, earlier, site, file } = entry;
    const assignment = {
      name: scenario.name,
      source: scenario.source,
      variant,
      site,
      ...(earlier && { earlier }),
    };
    const attempt = {
      id: this.attempts.length,
      seat,
      scenario,
      assignment,
      file,
      orders: [],
      steps: [],
      sealed: null,
    };
    this.attempts.push(attempt);
    seat.attempts.push(attempt);
    return true;
  }
}
