import type { Session } from "../session/session.ts";
import { lineName } from "../text/line-names.ts";
import { sentenceOf } from "../world/narration.ts";
import { beginsCall, framesOf } from "../world/story.ts";
import { Follower, MODULE_NAMES, type Trace } from "../world/trace.ts";
import type { CallSight } from "./wire.ts";

/** A long session's messages would otherwise make each telling longer than the last. */
const MOST_STEPS = 40;

/** The hops of one live call. Make it just before the call is placed. */
export class CallStory {
  private readonly session: Session;
  private readonly trace: Trace | null;
  private readonly follower = Follower.ofCall(beginsCall);

  constructor(session: Session) {
    this.session = session;
    // In an exercise, the path of a call would show a trainee the faults that are theirs to find.
    this.trace = session.limits ? null : session.world.trace;
    this.trace?.follow(this.follower, false);
  }

  get steps(): CallSight["steps"] {
    const { configuration } = this.session;
    return framesOf(this.follower.hops)
      .slice(0, MOST_STEPS)
      .map((frame) => ({ module: MODULE_NAMES[frame.hop.module], text: sentenceOf(configuration, frame) }));
  }

  /** The line that this caller has now, if any. */
  lineOf(caller: number): string | null {
    const line = this.session.world.site.liveCallers.calls.get(caller)?.line;
    return line ? lineName(this.session.configuration, line.id) : null;
  }

  end(): void {
    this.trace?.unfollow(this.follower);
  }
}
