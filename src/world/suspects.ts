import { PATIENCE } from "../../sim/community/simulated-call.ts";
import type { Configuration, LineType } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { isSwallowing } from "./alerts.ts";
import type { Fold, WorldEvent } from "./events.ts";
import { huntGroups } from "./hunt-order.ts";

const NOT_FREE = Number.POSITIVE_INFINITY;

/**
 * The lines that an operator would suspect, by reasoning from what is on the screen. Nobody is told which line
 * rang unanswered, so this never reads that from a call, and it can be wrong.
 */
export class Suspects implements Fold {
  /** For each line, the unanswered calls that it is the likeliest to have had. */
  readonly unanswered = new Map<LineId, Millis[]>();
  /** When each line last ended the session of a user who then complained. */
  readonly cutOff = new Map<LineId, Millis>();
  private readonly configuration: Configuration;
  private readonly kept: Millis;
  /** Since when the PBX has taken each line to be free. */
  private readonly freeSince: Float64Array;
  private complaint: { user: string; time: Millis } | null = null;

  constructor(configuration: Configuration, kept: Millis) {
    this.configuration = configuration;
    this.kept = kept;
    this.freeSince = new Float64Array(configuration.lines.length).fill(NOT_FREE);
  }

  apply(event: WorldEvent): void {
    const { kind, time } = event;
    if (kind === "line") {
      if (event.status === "active") this.clear(event.line);
      const wasFree = this.freeSince[event.line] as Millis;
      this.freeSince[event.line] = event.status === "on-hook" ? Math.min(wasFree, time) : NOT_FREE;
    } else if (kind === "alert" && isSwallowing(event)) {
      this.freeSince[event.line] = 0;
    } else if (kind === "repair" && event.stage === "done" && this.freeSince[event.line] === 0) {
      this.freeSince[event.line] = NOT_FREE;
    } else if (kind === "call" && event.outcome === "no-answer") {
      this.blame(event.type, time);
    } else if (kind === "complaint") {
      this.complaint = event;
    } else if (kind === "logout" && event.ending === "hangup") {
      if (this.complaint?.time === time && this.complaint.user === event.user)
        this.cutOff.set(event.line, time);
    }
  }

  /** A line that answers cannot have been the one that rang unanswered while it waited. */
  private clear(line: LineId): void {
    const times = this.unanswered.get(line);
    if (!times) return;
    const earlier = times.filter((time) => time <= (this.freeSince[line] as Millis));
    if (earlier.length > 0) this.unanswered.set(line, earlier);
    else this.unanswered.delete(line);
  }

  private blame(typeName: string, time: Millis): void {
    const type = this.configuration.lineTypes.find(({ name }) => name === typeName);
    const line = type && this.likeliest(type, time - PATIENCE);
    if (line === undefined) return;
    const times = this.unanswered.get(line) ?? [];
    times.push(time);
    while ((times[0] as Millis) <= time - this.kept) times.shift();
    this.unanswered.set(line, times);
  }

  /** A linear hunt rings the first free line. Elsewhere any could have rung, and the longest idle is the oddest. */
  private likeliest(type: LineType, rangAt: Millis): LineId | undefined {
    const since = (line: LineId): Millis => this.freeSince[line] as Millis;
    const lines = huntGroups(this.configuration).get(type.name) ?? [];
    const first = lines.find((line) => since(line) <= rangAt);
    if (first === undefined || (type.number !== null && type.hunt === "linear")) return first;
    return lines.reduce((longest, line) => (since(line) < since(longest) ? line : longest), first);
  }
}
