import type { LineId } from "../../../sim/vocabulary.ts";
import { isLoss } from "../../world/alerts.ts";
import type { Fold, WorldEvent } from "../../world/events.ts";

/**
 * Passes events on, but holds back those that would give a fault away until the operator has been told of it.
 * They keep their own times, so a fault that is found late is still timed from when it struck.
 */
export class Disclosure implements Fold {
  private readonly next: Fold;
  private readonly hides: boolean;
  private readonly faults = new Map<LineId, "hidden" | "known">();
  private readonly held = new Map<LineId, WorldEvent[]>();

  /** Unless it `hides`, every fault is known at once. */
  constructor(next: Fold, hides: boolean) {
    this.next = next;
    this.hides = hides;
  }

  /** Undefined for a sound line. */
  faultOn(line: LineId): "hidden" | "known" | undefined {
    return this.faults.get(line);
  }

  apply(event: WorldEvent): void {
    this.learn(event);
    if (!this.givesAway(event)) {
      this.next.apply(event);
      return;
    }
    const held = this.held.get(event.line);
    if (held) held.push(event);
    else this.held.set(event.line, [event]);
  }

  /** The operator now knows how the line is. */
  disclose(line: LineId): void {
    if (this.faults.has(line)) this.faults.set(line, "known");
    for (const event of this.held.get(line) ?? []) this.next.apply(event);
    this.held.delete(line);
  }

  private learn(event: WorldEvent): void {
    if (event.kind === "fault" && event.fault === null) {
      this.disclose(event.line);
      this.faults.delete(event.line);
    } else if (event.kind === "fault") {
      if (!this.faults.has(event.line)) this.faults.set(event.line, this.hides ? "hidden" : "known");
    } else if (event.kind === "alert") {
      if (event.by === "service" && !isLoss(event)) this.disclose(event.line);
    } else if (event.kind === "repair" && event.stage === "done") this.disclose(event.line);
  }

  private givesAway(
    event: WorldEvent,
  ): event is Extract<WorldEvent, { kind: "fault" | "cut-off" | "repair" }> {
    if (event.kind === "fault" || event.kind === "cut-off") return this.faults.get(event.line) === "hidden";
    // Whether a repair was needless says whether the line has a fault, before field service does.
    const isSent = event.kind === "repair" && event.stage === "sent";
    return isSent && this.hides && this.faults.get(event.line) !== "known";
  }
}
