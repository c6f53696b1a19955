import type { Configuration } from "../../sim/configuration.ts";
import type { LineSnapshot } from "../../sim/kernel/events.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import type { Assistance } from "../commands/completion.ts";
import type { Author } from "../commands/controls.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Alerts } from "../world/alerts.ts";
import type { Fold } from "../world/events.ts";
import type { RecentPast } from "../world/recent-past.ts";
import type { Statistics } from "../world/statistics.ts";
import type { Task } from "../world/todo.ts";
import type { Follower, Trace } from "../world/trace.ts";
import type { Work } from "../world/work.ts";
import type { SessionEvent } from "./events.ts";
import type { KeptFold } from "./folds.ts";
import type { Pace } from "./pace.ts";
import type { Paced } from "./pacer.ts";
import type { Reply } from "./reply.ts";

/** What a console runs on: a live session, or a recording being played. */
export interface Engine extends Paced {
  readonly configuration: Configuration;
  readonly seed: number;
  readonly pace: Pace;
  readonly alerts: Alerts;
  readonly statistics: Statistics;
  /** What the `trace` command is following. */
  readonly traced?: Follower | null;
  /** The modules' hops, or the reason why this author cannot see them. */
  traceFor(by: Author): Trace | string;
  /** It is kept from when it is first asked for, which costs going through the events so far. Do not keep it. */
  recentPast(): RecentPast;
  /** Keeps a fold over the events from boot. Adding one later costs going through those so far. */
  addFold<F extends Fold>(make: () => F): KeptFold<F>;
  /** Hears each event once, as it happens. */
  addListener(listener: (event: SessionEvent) => void): Dispose;
  /** Does nothing the second time. */
  boot(): void;
  /** Runs one line of the command language. The result is null for a blank line or a comment. */
  start(text: string, by: Author): Work<Reply | null>;
  /** What the Reserver and the data base hold on a line, and for Inside its true state. A recording does not have this. */
  inspect?(line: LineId): { owner: string; device: number; state: LineSnapshot };
  /** The first item of `todo`; null if there is none, or in an exercise. A recording does not have this. */
  nextTask?(): Task | null;
  /** Completions, syntax and any question to ask first, for a command as typed so far. */
  assist(text: string, by: Author): Assistance;
}
