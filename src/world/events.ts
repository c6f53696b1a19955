import type { SiteEvent } from "../../sim/kernel/events.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";

/** What happened at the site. Simulating the same inputs again gives the same of these. */
export type WorldEvent = SiteEvent | { kind: "ack"; time: Millis; lines: LineId[] };

/**
 * A running summary of the world's events. After a rewind a new one is made and fed from boot.
 * Events have many shapes, which makes a field slow to read, so `apply` should read `kind` only once.
 */
export interface Fold {
  apply(event: WorldEvent): void;
}

/** A command that is set for a time. */
export interface Cue {
  time: Millis;
  command: string;
}
