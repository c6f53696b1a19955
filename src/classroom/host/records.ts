import type { Assignment, Order, Step } from "../common/messages.ts";
import type { LogEntry } from "./log-entries.ts";

export interface SeatRecord {
  readonly id: number;
  name: string;
  /** Null while the name is free, and once the seat has been joined to another. */
  key: string | null;
  /** In the order given, whether or not the seat opened them. */
  attempts: AttemptRecord[];
  /** `order` ranks the hands by when they went up. */
  hand: { number: number; text: string | null; order: number };
}

/** One `class start`. */
export interface ScenarioRecord extends Omit<Extract<LogEntry, { kind: "scenario" }>, "kind"> {
  id: number;
  /** The register's `day` when it was given. */
  day: number;
  /** It was given to the whole class. */
  isForAll: boolean;
}

export interface AttemptRecord {
  readonly id: number;
  seat: SeatRecord;
  readonly scenario: ScenarioRecord;
  readonly assignment: Assignment;
  readonly file: string;
  /** When its sitting began, by the real clock; null in a log that has no dates. */
  readonly givenAt: number | null;
  readonly orders: Order[];
  /** Those that have been simulated and logged. */
  readonly steps: Step[];
  /** How many steps its recording is known to hold on the disk; null for none. */
  sealed: number | null;
  /** Until the seat has opened it, it has no recording and counts for nothing. */
  opened: boolean;
  /** It has reached its end at least once. */
  concluded: boolean;
  /** It is no longer offered. A seat that had opened it without the host's hearing of that still has it. */
  withdrawn: boolean;
}

/** One meeting of the class. A log from before there were dates has a single one, with none. */
export interface SittingRecord {
  readonly date: string | null;
  readonly began: number | null;
  readonly present: Set<SeatRecord>;
}

/** The attempt that the seat is in, or that waits for it. */
export function currentAttempt({ attempts }: SeatRecord): AttemptRecord | undefined {
  return attempts.findLast(({ opened, withdrawn }) => opened || !withdrawn);
}

export function lastOpened({ attempts }: SeatRecord): AttemptRecord | undefined {
  return attempts.findLast(({ opened }) => opened);
}
