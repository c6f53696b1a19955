import type { Entry } from "../../sim/answering-service/data-base.ts";
import type { Hop } from "../../sim/kernel/events.ts";
import type { Step } from "../../sim/vocabulary.ts";
import type { Session } from "../session/session.ts";
import { personOf } from "../text/person-names.ts";
import { beginsCall } from "../world/story.ts";
import { Follower, type Trace } from "../world/trace.ts";
import type { Action } from "./chapter.ts";

/** The type that the tour's own callers dial. People who dial in by telnet may be on any of its lines. */
export const TYPE = "1050";

export function entries({ world }: Session): readonly Entry[] {
  return world.site.service.dataBase.entries;
}

/** Who has the line: one of the simulator's callers, a real person, or nobody. */
export function holder({ world }: Session, { line }: Entry): "simulated" | "live" | null {
  if ([...world.site.liveCallers.calls.values()].some((call) => call.line?.id === line)) return "live";
  return world.site.supervisor.processControl.groupOn(line) ? "simulated" : null;
}

/** The lines of a type that are open, with nobody on them or calling them. */
export function freeLines(session: Session, type: string = TYPE): Entry[] {
  return entries(session).filter(
    (entry) =>
      entry.type === type && entry.status === "on-hook" && !session.inspect(entry.line).state.isEngaged,
  );
}

/** The simulator's users who are logged in, the tour's own first. */
export function simulatedUsers(session: Session): { entry: Entry; name: string }[] {
  return entries(session).flatMap((entry) => {
    const user = session.world.site.supervisor.processControl.groupOn(entry.line)?.user;
    return user && holder(session, entry) === "simulated" ? { entry, name: personOf(user) } : [];
  });
}

/** Has someone dial, and returns a test of whether the call took a given step. */
export function* dial(session: Session, user: string): Generator<Action, (step: Step) => boolean> {
  const trace = session.traceFor("instructor") as Trace;
  const isTheirs = (hop: Hop): boolean => beginsCall(hop) && hop.about.caller === user;
  const call = trace.follow(Follower.ofCall(isTheirs), false);
  yield { type: `sim dial ${TYPE} -user ${user}` };
  trace.unfollow(call);
  return (step) => call.hops.some((hop) => hop.step === step);
}

/** For a chapter whose caller found that real people had all the lines. */
export const CROWDED_OUT: Action = {
  say: `People in the room have all the ${TYPE} lines, so this part cannot be shown now.`,
};
