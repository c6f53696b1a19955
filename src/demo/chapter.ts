import type { Place } from "../../components/machine/picture.ts";
import type { LineId, Step } from "../../sim/vocabulary.ts";
import type { Session } from "../session/session.ts";
import { HOUR, SECOND } from "../text/duration.ts";
import { type Frame, isPassing } from "../world/story.ts";

/** What a caption can point at: a module, the one that is at work, or a part of another view. */
export type Subject = Place | "work" | "line" | "alerts" | "computer" | "typewriters" | "lines";

/** A presenter steps from one caption to the next. */
export interface Caption {
  say: string;
  at?: Subject;
  /** It asks the audience what will happen, so it stays up for longer. */
  asks?: true;
  /** While it is up, the story of the latest command is told as far as this step. */
  through?: Step;
}

/** One thing for the tour to do. */
export type Action =
  | Caption
  /** Tells the story of the latest command as far as this step, under the caption that is up. */
  | { through: Step }
  | { type: string }
  /** `inWords` is what stands for the view where there are no pictures. */
  | { show: string; line?: LineId; inWords?: readonly string[] }
  | { clock: "runs" | "stops" }
  /** Lets the site run until this is so, and hurries the clock if that takes too long. */
  | { until: () => boolean };

export interface Chapter {
  title: string;
  /** Each action is done before the next is asked for, so a chapter can look at what really happened. */
  actions(session: Session): Generator<Action, void>;
}

/** An hour is ample. What has not happened by then was prevented by a live caller, and the tour goes on. */
export function hurryUntil(session: Session, isSo: () => boolean): void {
  const limit = session.now + HOUR;
  while (!isSo() && session.now < limit) session.advanceTowards(session.now + SECOND);
}

/** Reveals frames one at a time, up to and with the first that shows `step`. */
export function* framesThrough(step: Step, reveal: () => Frame | null): Generator<Frame, void> {
  for (let frame = reveal(); frame; frame = reveal()) {
    yield frame;
    if (frame.hop.step === step && !isPassing(frame)) return;
  }
}
