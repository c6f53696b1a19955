import type { Hop } from "../../sim/kernel/events.ts";
import type { Session } from "../session/session.ts";
import { HOUR, SECOND } from "../text/duration.ts";

/** One thing for the tour to do. */
export type Step =
  /** A caption, left up for as long as it takes to read. A presenter steps from one to the next. */
  | { say: string; for?: number }
  /** With `follow`, the Inside view follows the call that the command places. */
  | { type: string; follow?: () => void }
  | { show: string }
  /** The next hop in the Inside view. */
  | { hop: Hop }
  | { clock: "runs" | "stops" }
  /** Lets the site run until this is so, and hurries the clock if that takes too long. */
  | { until: () => boolean };

export interface Chapter {
  title: string;
  /** Each step is done before the next is asked for, so a chapter can look at what really happened. */
  steps(session: Session): Generator<Step, void>;
}

/** An hour is ample. What has not happened by then was prevented by a live caller, and the tour goes on. */
export function hurryUntil(session: Session, isSo: () => boolean): void {
  const limit = session.now + HOUR;
  while (!isSo() && session.now < limit) session.advanceTowards(session.now + SECOND);
}
