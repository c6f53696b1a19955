import type { Configuration } from "../../sim/configuration.ts";
import type { CallOutcome, LineId, Millis, PendingStatus, Status } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";

export interface TypeFigures {
  offered: number;
  outcomes: Record<CallOutcome, number>;
}

export function noCalls(): TypeFigures {
  const outcomes = { connected: 0, busy: 0, "no-answer": 0, ignored: 0, "wrong-terminal": 0, taken: 0 };
  return { offered: 0, outcomes };
}

/** A caller with the wrong terminal did get a line, and so was not refused. */
export function refusedOf({ offered, outcomes }: TypeFigures): number {
  return offered - outcomes.connected - outcomes["wrong-terminal"];
}

/** Calls since boot: by type as the exchange meters them, and by line as the service saw them. */
export class Statistics implements Fold {
  readonly types = new Map<string, TypeFigures>();
  // By line.
  private readonly statuses: Status[];
  private readonly pendings: (PendingStatus | null)[];
  private readonly callsBegun: number[];
  /** The length of its finished calls, in all. */
  private readonly held: Millis[];
  /** When its latest call began. */
  private readonly since: Millis[];

  constructor({ lineTypes, lines }: Configuration) {
    for (const { name } of lineTypes) this.types.set(name, noCalls());
    this.statuses = lines.map(() => "off-hook");
    this.pendings = lines.map(() => null);
    this.callsBegun = lines.map(() => 0);
    this.held = lines.map(() => 0);
    this.since = lines.map(() => 0);
  }

  apply(event: WorldEvent): void {
    const { kind } = event;
    if (kind === "call") {
      const figures = this.types.get(event.type);
      if (!figures) return;
      figures.offered++;
      figures.outcomes[event.outcome]++;
    } else if (kind === "line") {
      const { line, status, time } = event;
      const wasActive = this.statuses[line] === "active";
      if (status === "active" && !wasActive) {
        this.callsBegun[line] = this.calls(line) + 1;
        this.since[line] = time;
      } else if (status !== "active" && wasActive) {
        this.held[line] = (this.held[line] as Millis) + time - (this.since[line] as Millis);
      }
      this.statuses[line] = status;
      this.pendings[line] = event.pending;
    }
  }

  /** How the service last left the line. */
  switches(line: LineId): { status: Status; pending: PendingStatus | null } {
    return { status: this.statuses[line] as Status, pending: this.pendings[line] ?? null };
  }

  calls(line: LineId): number {
    return this.callsBegun[line] as number;
  }

  /** Over the calls that are finished; null if there are none. */
  meanSession(line: LineId): Millis | null {
    const finished = this.calls(line) - Number(this.statuses[line] === "active");
    return finished > 0 ? Math.round((this.held[line] as Millis) / finished) : null;
  }
}
