import type { Configuration } from "../../sim/configuration.ts";
import { respell } from "../../sim/kernel/respell.ts";
import type { CallOutcome, Ending, LineId } from "../../sim/vocabulary.ts";
import { lineName, listLines } from "../text/line-names.ts";
import { isLoss } from "./alerts.ts";
import type { Fold, WorldEvent } from "./events.ts";

const KEPT = 5000;
const NOTICES_KEPT = 50;

const ENDINGS: Record<Ending, string> = {
  logout: "logged out",
  hangup: "hung up",
  "wrong-terminal": "had the wrong terminal",
  "login-failed": "failed to log in",
  "login-timeout": "took too long to log in",
  allotment: "used up the time allotment",
  bump: "was bumped",
  shutdown: "was logged out by the shutdown",
  "line-taken": "lost the line to another process",
  stalled: "was given a process group that never claimed the line",
};

const PHASES = { up: "The system is up.", closing: "Shutdown has begun.", down: "The system is down." };

/** The latest of what the operator may see, in order. */
export class Log implements Fold {
  readonly entries: WorldEvent[] = [];
  /** How many older entries have been let go. */
  dropped = 0;
  /** Complaints and field service's reports, apart from the chatter. */
  readonly notices: WorldEvent[] = [];
  private readonly lost = new Set<LineId>();

  apply(event: WorldEvent): void {
    const { kind } = event;
    if (kind === "alert" && isLoss(event)) this.lost.add(event.line);
    // A change of status is chatter, unless it is the return of a lost line, of which nothing else tells.
    if (kind === "line" && !(this.lost.size > 0 && this.lost.delete(event.line))) return;
    if (kind === "fault" || kind === "cut-off" || kind === "terminal") return;
    if (kind === "response") return;
    if (kind === "call" && (event.outcome === "connected" || event.outcome === "wrong-terminal")) return;
    if (kind === "complaint" || (kind === "repair" && event.stage === "done")) {
      if (this.notices.push(event) > NOTICES_KEPT) this.notices.shift();
    }
    if (this.entries.push(event) < 2 * KEPT) return;
    this.entries.splice(0, KEPT);
    this.dropped += KEPT;
  }
}

export function describeRepair(line: string, found: string | null): string {
  return `Field service reports on ${line}: ${found ? `${found} repaired` : "no trouble found"}.`;
}

function describeOutcome(outcome: CallOutcome): string {
  if (outcome === "connected") return outcome;
  return outcome === "taken" ? "lost: another process took its line" : `refused: ${outcome}`;
}

/** An event in words. It never says which line a refused call reached: the operator cannot know. */
export function describeEvent(configuration: Configuration, event: WorldEvent): string {
  const name = (line: number): string => lineName(configuration, line);
  switch (event.kind) {
    case "line":
      return `${name(event.line)} ${event.status}${event.pending ? `, pending ${event.pending}` : ""}`;
    case "login":
      return `${name(event.line)} ${respell(event.user)} logged in`;
    case "logout":
      return `${name(event.line)} ${respell(event.user ?? "a caller")} ${ENDINGS[event.ending]}`;
    case "alert":
      return `${name(event.line)} disabled: ${event.reason}`;
    case "ack":
      return `${listLines(configuration, event.lines)} acknowledged`;
    case "message":
      return `${name(event.line)} was told: ${event.text}`;
    case "complaint":
      return `${respell(event.user)} complains: ${event.text}`;
    case "repair":
      return event.stage === "done"
        ? describeRepair(name(event.line), event.found)
        : `${name(event.line)} field service sent`;
    case "call":
      return `type ${event.type} call ${describeOutcome(event.outcome)}`;
    case "operator":
      return `The operator logged ${event.loggedIn ? "in" : "out"}.`;
    case "system":
      return PHASES[event.phase];
    default:
      return event.kind;
  }
}
