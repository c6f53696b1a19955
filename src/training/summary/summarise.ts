import type { Millis } from "../../../sim/vocabulary.ts";
import { timeline } from "../../recording/read.ts";
import { reenact } from "../../recording/reenact.ts";
import type { SessionEvent } from "../../session/events.ts";
import type { Session } from "../../session/session.ts";
import type { Work } from "../../world/work.ts";
import { Meter } from "../figures.ts";
import { Attribution } from "./attribution.ts";
import { Disclosure } from "./disclosure.ts";
import { BusyAtPar, isOfCallers, parTwin } from "./par.ts";
import type { Summary } from "./summary.ts";

/** The most that is summed up without being asked for: lines and calls together, and then slices of work. */
const UNASKED = { size: 50_000, slices: 3000 };

type InputEvent = Extract<SessionEvent, { kind: "input" }>;

export interface Scope {
  begin: Millis;
  /** Whether to leave out the faults that the operator has not been told of. */
  interim: boolean;
}

/**
 * Simulates the shift twice more, at par and as it was, so that a session keeps nothing for a summary that may
 * never be asked for. Null if it was stopped early.
 */
export function* summarise(session: Session, { begin, interim }: Scope): Work<Summary | null> {
  const { now, configuration, world } = session;
  const { downAt } = world.lifetime;
  const inputs = timeline({ entries: [...session.journal] }).events.filter((event) => event.kind === "input");
  const tested = [...world.tests.failed.keys()];

  const par = parTwin(session);
  const parMeter = par.addFold(() => new Meter(configuration, begin)).current;
  const busyAtPar = par.addFold(() => new BusyAtPar()).current;
  const callers = inputs.filter(({ input }) => isOfCallers(input));
  const parProgress = (): number => par.now / (now || 1) / 2;
  const lastCall = downAt ?? now;
  par.boot();
  if (!(yield* runTo(par, lastCall, callers, parProgress))) return null;
  // Nobody calls once the system is down, and par has the same callers.
  par.world.site.community.stop();
  const afterwards = callers.filter(({ time }) => time > lastCall);
  if (!(yield* runTo(par, now, afterwards, parProgress))) return null;

  const shift = session.twin({ cues: world.plan.cues });
  const meter = new Meter(configuration, begin);
  const disclosure = shift.addFold(() => new Disclosure(meter, interim)).current;
  const attribution = shift.addFold(() => new Attribution(shift.world, begin, busyAtPar, disclosure)).current;
  shift.boot();
  if (!(yield* runTo(shift, now, inputs, () => 0.5 + shift.now / (now || 1) / 2))) return null;
  for (const line of tested) disclosure.disclose(line);
  const costs = attribution.finish();
  return { begin, end: lastCall, interim, figures: meter.figures, par: parMeter.figures, costs };
}

/** False if it was stopped early. */
function* runTo(
  twin: Session,
  end: Millis,
  inputs: readonly InputEvent[],
  progress: () => number,
): Work<boolean> {
  const work = reenact(twin, [...inputs.filter(({ time }) => time <= end), { kind: "clock", time: end }]);
  let step = work.next(false);
  while (!step.done) step = work.next(yield progress());
  return step.value;
}

/** Whether a shift is small enough to sum up without being asked. */
export function isShort({ configuration, statistics }: Session): boolean {
  let size = configuration.lines.length;
  for (const { offered } of statistics.types.values()) size += offered;
  return size <= UNASKED.size;
}

/** The summary of a shift that is over, unless that would keep someone waiting who did not ask for it. */
export function* summariseUnasked(session: Session, begin: Millis): Work<Summary | null> {
  if (!isShort(session)) return null;
  const work = summarise(session, { begin, interim: false });
  let step = work.next(false);
  for (let slices = 0; !step.done; slices++) step = work.next((yield step.value) || slices > UNASKED.slices);
  return step.value;
}
