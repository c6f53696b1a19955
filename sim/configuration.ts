import type { FaultKind, Millis } from "./vocabulary.ts";

/** The System Configuration List: a whole site as checked, plain data that survives JSON. */
export interface Configuration {
  name: string;
  /** The site's wall clock at boot, in milliseconds from 1970, with no time zone. */
  start: number;
  /** Simulated seconds per real second when the console opens. */
  speed: number;
  operatorLine: string;
  /** Only types that have lines. */
  lineTypes: LineType[];
  /** The Communications Line Table. Names differ in more than letter case. */
  lines: LineTableEntry[];
  traffic: Traffic[];
  faults: Faults;
  /** Without it, users cost nothing and there is no response time. */
  processor?: Workload;
  /** Who may log in as the operator; the first does so at boot. Without it, `Operator`. */
  operators?: string[];
}

/** Means, for each interaction of each user. */
export interface Workload {
  think: Millis;
  service: Millis;
}

export interface LineType {
  name: string;
  /** A key of the table of interface modules. */
  connection: string;
  terminal: string;
  baud: number;
  /** What callers dial; null for dedicated lines. */
  number: string | null;
  hunt: "linear" | "rotary";
}

export interface LineTableEntry {
  name: string;
  type: string;
}

export interface Traffic {
  type: string;
  callsPerHour: number;
  /** Mean time that a call holds its line, handshake and login included. At least 5 s. */
  meanSession: Millis;
  /** Share of callers who dial another type's number. */
  wrongNumber: number;
  /** The probability that a caller who was turned away tries again. */
  redial: number;
  /** Share of callers who fail to log in. */
  badPassword: number;
  /** Users are logged out automatically after this long. */
  allotment: Millis | null;
  /** 24 factors on `callsPerHour`, from midnight. */
  profile: number[] | null;
}

export interface Faults {
  /** Per line; null for no random faults. */
  meanTimeBetween: Millis | null;
  meanRepair: Millis;
  /** A channel error strikes a random line at this time, so that a class need not wait for one. */
  firstAt: Millis | null;
  /** Lines that are already faulty at boot. */
  atStart: { line: string; kind: FaultKind }[];
}
