import type { LiveAct } from "../../sim/community/live-callers.ts";
import type { SiteEvent } from "../../sim/kernel/events.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";

/** What happened at the site. Simulating the same inputs again gives the same of these. */
export type WorldEvent = SiteEvent | { kind: "ack"; time: Millis; lines: LineId[] };

/** Something from outside that changed the world. It comes after every event up to its time. */
export type Input = { time: Millis } & ({ command: string } | { live: LiveAct });

/** What a listener hears: the world's events, and what was done to bring them about. */
export type SessionEvent =
  | WorldEvent
  /** Follows the events that the input caused at once, and comes before its reply. */
  | { kind: "input"; time: Millis; input: Input }
  | { kind: "reply"; time: Millis; command: string; ok: boolean; rows: string[] }
  /** The trainee sits down. `baselines` are kept so that a report need not simulate anything. */
  | { kind: "exercise"; time: Millis; baselines: unknown }
  | { kind: "hint"; time: Millis; text: string }
  /** An attempt at an exercise has reached its end. */
  | { kind: "debrief"; time: Millis; passed: boolean; score: number }
  /** Only in recordings: the clock got this far, though nothing may have happened. */
  | { kind: "clock"; time: Millis }
  /** The clock went back from `time`. Whatever came after `to` has not happened. */
  | { kind: "rewind"; time: Millis; to: Millis };

/** A running summary of the world's events. After a rewind a new one is made and fed from boot. */
export interface Fold {
  apply(event: WorldEvent): void;
}

/** A command that the instructor has set for a time. */
export interface Cue {
  time: Millis;
  command: string;
}
