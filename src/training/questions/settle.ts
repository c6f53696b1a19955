import { TIME_TO_LOG_IN } from "../../../sim/community/simulated-call.ts";
import { HANDSHAKE } from "../../../sim/hardware/data-set.ts";
import type { Hop } from "../../../sim/kernel/events.ts";
import type { CallOutcome, LineId } from "../../../sim/vocabulary.ts";
import type { Session } from "../../session/session.ts";
import { beginsCall } from "../../world/story.ts";
import { Follower } from "../../world/trace.ts";
import { runToEnd } from "../../world/work.ts";
import { NO_LINE, type Prediction, type Question, RIGHT_KEY } from "./question.ts";

export interface Settled {
  /** As `answer` takes it. Null if no call came. */
  right: string | null;
  /** What the modules did about it. */
  hops: Hop[];
}

/**
 * Finds the right answer to the question that the clock stands at. For a prediction it lets the thing happen,
 * in one go, so that nobody can change the site between the answer and the outcome.
 */
export function settle(session: Session, { prediction, choices }: Question): Settled {
  const letterOf = (key: string | null): string | null =>
    choices?.find((one) => one.key === key)?.letter ?? null;
  if (prediction === null) return { right: letterOf(RIGHT_KEY), hops: [] };
  const { world } = session;
  if (prediction.of === "status") {
    const follower = Follower.ofLines([prediction.line]);
    const stopHearing = world.overhear((hop) => follower.add(hop));
    runToEnd(world.advanceTo(prediction.until));
    stopHearing();
    return {
      right: letterOf(world.site.service.dataBase.entry(prediction.line).status),
      hops: follower.hops,
    };
  }
  const { outcome, line, hops } = watchCall(session, prediction);
  if (outcome === null || prediction.of === "ending") return { right: letterOf(outcome), hops };
  return { right: outcome === "busy" || line === null ? NO_LINE : world.directory.name(line), hops };
}

interface WatchedCall {
  outcome: CallOutcome | null;
  line: LineId | null;
  hops: Hop[];
}

/** An event tells only how a call ended, and an earlier call may end first. So the call is picked out by its hops. */
function watchCall(session: Session, { type, until }: Extract<Prediction, { type: unknown }>): WatchedCall {
  const { world, configuration } = session;
  const typeOf = ({ about, line }: Hop): string | undefined =>
    about.type ?? configuration.lines[line ?? -1]?.type;
  const follower = Follower.ofCall((hop) => beginsCall(hop) && (type === null || typeOf(hop) === type));
  const call: WatchedCall = { outcome: null, line: null, hops: follower.hops };
  const subscriptions = [
    world.overhear((hop) => {
      follower.add(hop);
      if (follower.hops.at(-1) !== hop) return;
      if (hop.step === "busy" || (hop.step === "in-use" && call.line === null)) call.outcome ??= "busy";
      call.line ??= hop.line;
    }),
    session.addListener((event) => {
      if (event.kind === "call" && call.line !== null && event.line === call.line)
        call.outcome ??= event.outcome;
    }),
  ];
  runToEnd(world.advanceUntil(() => call.outcome !== null, until));
  // The story is whole once the caller has logged in.
  if (call.outcome === "connected")
    runToEnd(world.advanceTo(Math.min(until, world.now + TIME_TO_LOG_IN - HANDSHAKE)));
  for (const dispose of subscriptions) dispose();
  return call;
}
