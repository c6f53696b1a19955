import type { LineId, Millis, PendingStatus, Status } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";

export interface LineState {
  status: Status;
  pending: PendingStatus | null;
  user: string | null;
  live: boolean;
  /** When it took its status. */
  since: Millis;
  repair: "sent" | "done" | null;
}

const HISTORY_KEPT = 30;
/** A site with more lines than this keeps less of its past, to bound memory. */
export const LARGE_SITE = 10_000;

/** The line's strip shows as much. */
function isRoutine(event: WorldEvent): boolean {
  return event.kind === "line" ? event.pending === null : event.kind === "login" || event.kind === "logout";
}

/** Each line as the operator may know it, and which lines have changed since the last frame. */
export class Board implements Fold {
  readonly lines: LineState[];
  readonly changed = new Set<LineId>();
  readonly counts: Record<Status, number>;
  phase: "up" | "closing" | "down" = "up";
  operatorLoggedIn = true;
  private readonly histories: (WorldEvent[] | null)[];

  constructor(lineCount: number) {
    this.lines = Array.from({ length: lineCount }, () => ({
      status: "off-hook",
      pending: null,
      user: null,
      live: false,
      since: 0,
      repair: null,
    }));
    this.histories = new Array(lineCount).fill(null);
    this.counts = { active: 0, "on-hook": 0, "off-hook": lineCount, disabled: 0 };
  }

  apply(event: WorldEvent): void {
    const { kind } = event;
    if (kind === "system") this.phase = event.phase;
    else if (kind === "operator") this.operatorLoggedIn = event.loggedIn;
    else if (kind === "line") {
      const line = this.touch(event);
      if (line.status !== event.status) {
        this.counts[line.status]--;
        this.counts[event.status]++;
        line.since = event.time;
        if (line.repair === "done") line.repair = null;
      }
      line.status = event.status;
      line.pending = event.pending;
    } else if (kind === "login" || kind === "logout") {
      const line = this.touch(event);
      line.user = kind === "login" ? event.user : null;
      line.live = kind === "login" && event.live;
    } else if (kind === "repair") this.touch(event).repair = event.stage;
    else if (kind === "alert") {
      const line = this.touch(event);
      if (line.repair === "done") line.repair = null;
    }
  }

  /** The line's latest events, oldest first. A large site keeps only alerts, repairs and pending requests. */
  history(line: LineId): readonly WorldEvent[] {
    return this.histories[line] ?? [];
  }

  private touch(event: WorldEvent & { line: LineId }): LineState {
    if (this.lines.length <= LARGE_SITE || !isRoutine(event)) this.remember(event);
    this.changed.add(event.line);
    return this.lines[event.line] as LineState;
  }

  private remember(event: WorldEvent & { line: LineId }): void {
    const history = this.histories[event.line];
    if (!history) this.histories[event.line] = [event];
    else if (history.push(event) > HISTORY_KEPT) history.shift();
  }
}
