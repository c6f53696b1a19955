import type { Millis } from "../../../sim/vocabulary.ts";
import { recognise } from "../../commands/completion.ts";
import { SITE_COMMANDS } from "../../commands/site-commands.ts";
import type { Input } from "../../session/events.ts";
import type { Session } from "../../session/session.ts";
import type { Cue, Fold, WorldEvent } from "../../world/events.ts";

/** The commands that stand for what callers do. The rest are the operator's doing, or faults. */
const OF_CALLERS = ["sim load", "sim dial", "sim power_on", "sim logout", "sim hangup"];

export function isOfCallers(input: Input | Cue): boolean {
  if ("live" in input) return true;
  return OF_CALLERS.includes(recognise(input.command, SITE_COMMANDS)?.command.name ?? "");
}

/** The session's site with no fault, and with every line open from boot. It is not yet booted. */
export function parTwin(session: Session): Session {
  const { configuration, cues } = session.world.plan;
  const faults = { ...configuration.faults, meanTimeBetween: null, firstAt: null, atStart: [] };
  return session.twin({
    configuration: { ...configuration, faults },
    cues: [{ time: 0, command: "set_line_config all on-hook" }, ...cues.filter(isOfCallers)],
  });
}

interface BusySignal {
  time: Millis;
  type: string;
}

/** The first tries that got a busy signal at par. One comes as the caller dials, so its time identifies the caller. */
export class BusyAtPar implements Fold {
  private readonly signals: BusySignal[] = [];
  private taken = 0;
  private searched = 0;

  apply(event: WorldEvent): void {
    if (event.kind === "call" && !event.redial && event.outcome === "busy")
      this.signals.push({ time: event.time, type: event.type });
  }

  /** The next one, unless it came after `time`. */
  takeBy(time: Millis): BusySignal | undefined {
    const next = this.signals[this.taken];
    if (next === undefined || next.time > time) return undefined;
    this.taken++;
    return next;
  }

  /** Whether the caller who dialled this type at this time got one. Ask in order of time. */
  has(type: string, time: Millis): boolean {
    const { signals } = this;
    while ((signals[this.searched]?.time ?? time) < time) this.searched++;
    for (let i = this.searched; signals[i]?.time === time; i++) if (signals[i]?.type === type) return true;
    return false;
  }
}
