import type { TestReport } from "../../sim/supervisor/diagnostics.ts";
import type { FaultKind, LineId, Millis } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";

/** What test_line has told the operator, for as long as nothing later has overtaken it. */
export class TestResults implements Fold {
  /** The lines that failed their last test, and on which field service has not reported since. */
  readonly failed = new Map<LineId, FaultKind>();
  /** When each line last passed a test, or field service last reported on it. */
  readonly soundAt = new Map<LineId, Millis>();

  record(reports: readonly TestReport[], time: Millis): void {
    for (const { line, result } of reports) {
      if (result === "ok") this.clear(line, time);
      else if (result !== "in-use") this.failed.set(line, result);
    }
  }

  apply(event: WorldEvent): void {
    if (event.kind === "repair" && event.stage === "done") this.clear(event.line, event.time);
  }

  private clear(line: LineId, time: Millis): void {
    this.failed.delete(line);
    this.soundAt.set(line, time);
  }
}
