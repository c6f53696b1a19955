import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import type { Assistance } from "../commands/completion.ts";
import type { Alerts } from "../folds/alerts.ts";
import type { Statistics } from "../folds/statistics.ts";
import type { Follower, Trace } from "../folds/trace.ts";
import type { Fold, SessionEvent } from "./events.ts";
import type { Reply } from "./reply.ts";
import type { Work } from "./work.ts";

export interface Pace {
  paused: boolean;
  /** Simulated seconds per real second. */
  speed: number;
}

/** What a console runs on: a live session, or a recording being played. */
export interface Engine {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly pace: Pace;
  readonly now: Millis;
  /** The clock goes no further than this. */
  readonly horizon: Millis;
  readonly alerts: Alerts;
  readonly statistics: Statistics;
  /** The modules' hops, or the reason why they cannot be seen. */
  readonly trace: Trace | string;
  /** What the `trace` command is following. */
  readonly traced?: Follower | null;
  /** Call before `boot`. `current` is replaced when the clock goes back. */
  observe<F extends Fold>(make: () => F): { readonly current: F };
  /** Hears each event once, as it happens. Returns a function that stops that. */
  listen(listener: (event: SessionEvent) => void): () => void;
  boot(): void;
  /** Moves the clock towards `time`, by no more than one slice of work. */
  advanceTowards(time: Millis): void;
  /** Runs one line of the command language. The result is null for a blank line or a comment. */
  start(text: string): Work<Reply | null>;
  /** What the Reserver and the data base hold on a line. A recording does not have this. */
  inspect?(line: LineId): { owner: string; device: number };
  /** Completions, syntax and any question to ask first, for a command as typed so far. */
  assist(text: string): Assistance;
}
