import type { TestReport } from "../../sim/supervisor/diagnostics.ts";
import type { FaultKind, LineId } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "./events.ts";

/** What test_line has told the operator, for as long as nothing later has overtaken it. */
export class TestResults implements Fold {
  /** The lines that failed their last test, and on which field service has not reported since. */
  readonly failed = new Map<LineId, FaultKind>();

  record(reports: readonly TestReport[]): void {
    for (const { line, result } of reports) {
      if (result === "ok") this.failed.delete(line);
      else if (result !== "in-use") this.failed.set(line, result);
    }
  }

  apply(event: WorldEvent): void {
    if (event.kind === "repair" && event.stage === "done") this.failed.delete(event.line);
  }
}
