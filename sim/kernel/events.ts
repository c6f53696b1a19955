import type {
  CallOutcome,
  DataSetState,
  Ending,
  FaultKind,
  LineId,
  Millis,
  Module,
  Output,
  PendingStatus,
  Phase,
  Signal,
  Status,
  Step,
} from "../vocabulary.ts";

/** Everything that the site tells the world. Plain data: recordings store these as they are. */
export type SiteEvent = { time: Millis } & (
  | { kind: "line"; line: LineId; status: Status; pending: PendingStatus | null }
  | { kind: "alert"; line: LineId; reason: string; by: "service" | "operator" }
  | { kind: "login"; line: LineId; user: string; live: boolean }
  /** A user-process-group ended. `user` is null if nobody had logged in. */
  | { kind: "logout"; line: LineId; user: string | null; ending: Ending }
  | { kind: "message"; line: LineId; text: string }
  | { kind: "complaint"; user: string; text: string }
  | { kind: "repair"; line: LineId; stage: "sent" | "done"; found: FaultKind | null }
  | { kind: "operator"; loggedIn: boolean }
  | { kind: "system"; phase: Phase }
  /** Only on a site with a processor: at boot, and whenever the users or the speed change. */
  | { kind: "response"; users: number; speed: number; response: Millis }
  /** The exchange meters calls by type. Which line rang unanswered is not for the operator. */
  | { kind: "call"; type: string; line: LineId | null; outcome: CallOutcome; redial: boolean }
  // The rest is the true state of the world, which the operator cannot see.
  | { kind: "fault"; line: LineId; fault: FaultKind | null }
  | { kind: "cut-off"; line: LineId; user: string }
  /** What a live caller hears or reads. */
  | { kind: "terminal"; caller: number; line: LineId | null; heard: Signal | Output }
);

/** One module's part in a call or a command, in a sentence. */
export interface Hop {
  time: Millis;
  /** Hops of one call or command share this number. */
  cause: number;
  module: Module;
  line: LineId | null;
  text: string;
  /** Null for a rare hop, which has only its text. */
  step: Step | null;
  about: About;
  /** How its line stood as it was told; null if it has no line. */
  state: LineSnapshot | null;
}

/** Who can have a line. */
export type Party = "service" | "group" | "rival";

/** The particulars of a step. */
export interface About {
  /** The type that is dialled. */
  type?: string;
  caller?: string | null;
  /** The caller is a real person. */
  live?: boolean;
  hunt?: HuntSnapshot;
  /** The event channel of a wakeup. */
  channel?: string;
  /** Who asks the Reserver. */
  process?: Party;
  ending?: Ending;
  text?: string;
  command?: string;
  status?: string;
  words?: readonly string[];
}

/** A few data sets around where a hunt ends, in the order in which it tries them. */
export interface HuntSnapshot {
  lines: readonly { line: LineId; state: "in use" | "closed" | "free" }[];
  /** How many of these it passes. The next, if there is one, is the one that it rings. */
  passed: number;
  /** How many more it has passed before them. */
  skipped: number;
}

/** The true state of one line, in the hardware and in the supervisor. */
export interface LineSnapshot {
  /** Null on a direct line. */
  dataSet: DataSetState | null;
  fault: FaultKind | null;
  /** A terminal is ringing it, or connected to it. */
  isEngaged: boolean;
  isConnected: boolean;
  caller: string | null;
  owner: Party | null;
  /** The Reserver holds it for its process group. */
  isHeld: boolean;
  isHoldOff: boolean;
  hasGroup: boolean;
  /** The rival will ask for it. */
  isWanted: boolean;
}

export type Tracer = (module: Module, line: LineId | null, text: string, step?: Step, about?: About) => void;

export interface Events {
  emit(event: SiteEvent): void;
  /** Null when nobody watches: `trace?.(...)` then skips building the sentence too. */
  trace: Tracer | null;
}
