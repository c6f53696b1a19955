import type { Configuration } from "../../sim/configuration.ts";
import type { CallOutcome, LineId, Millis, PendingStatus, Status } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";

export interface TypeFigures {
  offered: number;
  outcomes: Record<CallOutcome, number>;
}

interface LineFigures {
  status: Status;
  pending: PendingStatus | null;
  calls: number;
  finished: number;
  held: Millis;
  /** When its latest call began. */
  since: Millis;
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
  private readonly lines: LineFigures[];

  constructor({ lineTypes, lines }: Configuration) {
    for (const { name } of lineTypes) this.types.set(name, noCalls());
    this.lines = lines.map(() => ({
      status: "off-hook",
      pending: null,
      calls: 0,
      finished: 0,
      held: 0,
      since: 0,
    }));
  }

  apply(event: WorldEvent): void {
    if (event.kind === "call") {
      const figures = this.types.get(event.type);
      if (!figures) return;
      figures.offered++;
      figures.outcomes[event.outcome]++;
    } else if (event.kind === "line") {
      const line = this.of(event.line);
      if (event.status === "active" && line.status !== "active") {
        line.calls++;
        line.since = event.time;
      } else if (event.status !== "active" && line.status === "active") {
        line.finished++;
        line.held += event.time - line.since;
      }
      line.status = event.status;
      line.pending = event.pending;
    }
  }

  /** How the service last left the line. */
  switches(line: LineId): Readonly<Pick<LineFigures, "status" | "pending">> {
    return this.of(line);
  }

  calls(line: LineId): number {
    return this.of(line).calls;
  }

  /** Over the calls that are finished; null if there are none. */
  meanSession(line: LineId): Millis | null {
    const { finished, held } = this.of(line);
    return finished > 0 ? Math.round(held / finished) : null;
  }

  private of(line: LineId): LineFigures {
    return this.lines[line] as LineFigures;
  }
}
