import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { groupBy } from "../text/group-by.ts";
import type { Fold, WorldEvent } from "./events.ts";

export interface Alert {
  line: LineId;
  reason: string;
  by: "service" | "operator";
  raisedAt: Millis;
  acknowledgedAt: Millis | null;
  /** When the line left `disabled`, or a lost line was given back. */
  clearedAt: Millis | null;
}

export type AlertState = "unacknowledged" | "acknowledged" | "cleared-unacknowledged" | "cleared";

/** How the line of a standing alert is getting on. */
export type Progress = "repaired" | "sound" | "under-repair" | "broken" | "lost";

const CLOSED_KEPT = 1000;

const PROGRESS: Record<Progress, { ofAll: string; ofSome: string }> = {
  repaired: { ofAll: "Repaired: return it.", ofSome: "repaired" },
  sound: { ofAll: "No trouble found: return it.", ofSome: "found sound" },
  "under-repair": { ofAll: "Field service is on it.", ofSome: "under repair" },
  broken: { ofAll: "", ofSome: "not repaired" },
  lost: { ofAll: "It needs no repair.", ofSome: "lost" },
};

/** Another process has the line. Nothing is broken, and it comes back by itself. */
export function isLoss({ reason }: Pick<Alert, "reason">): boolean {
  return reason.startsWith("lost to another process");
}

/** The line could not be busied out, so it goes on taking calls that it never answers. */
export function isSwallowing({ reason }: Pick<Alert, "reason">): boolean {
  return reason.includes("keeps swallowing");
}

/** A line that fails again while it is disabled has several alerts, and is one line. */
export function alertedLines(group: readonly Alert[]): LineId[] {
  return [...new Set(group.map(({ line }) => line))];
}

export function alertState({ acknowledgedAt, clearedAt }: Alert): AlertState {
  if (clearedAt === null) return acknowledgedAt === null ? "unacknowledged" : "acknowledged";
  return acknowledgedAt === null ? "cleared-unacknowledged" : "cleared";
}

/** Alerts as a control room keeps them: one stays open until it is both acknowledged and cleared. */
export class Alerts implements Fold {
  /** Oldest first. None is ever dropped. */
  readonly open = new Set<Alert>();
  /** The latest that were dealt with, oldest first. */
  readonly closed: Alert[] = [];
  unacknowledged = 0;
  /** Goes up with every change. */
  version = 0;
  /** Those of each disabled line, oldest first. */
  private readonly standing = new Map<LineId, Alert[]>();
  private readonly repairs = new Map<LineId, Progress>();

  apply(event: WorldEvent): void {
    const { kind } = event;
    if (kind === "line") {
      if (event.status !== "disabled" && this.standing.size > 0) this.clear(event.line, event.time);
    } else if (kind === "alert") {
      const { line, reason, by, time } = event;
      const earlier = this.standing.get(line) ?? [];
      // A failed return leaves the line disabled, so its earlier alerts stand. A loss is over, though.
      if (earlier.some(isLoss)) this.clear(line, time);
      this.forgetReport(line);
      const alert: Alert = { line, reason, by, raisedAt: time, acknowledgedAt: null, clearedAt: null };
      this.open.add(alert);
      if (this.standing.has(line)) earlier.push(alert);
      else this.standing.set(line, [alert]);
      this.unacknowledged++;
      this.version++;
    } else if (kind === "repair") {
      const report = event.found ? "repaired" : "sound";
      this.repairs.set(event.line, event.stage === "sent" ? "under-repair" : report);
      this.version++;
    } else if (kind === "ack") {
      const lines = new Set(event.lines);
      for (const alert of this.open) {
        if (alert.acknowledgedAt !== null || !lines.has(alert.line)) continue;
        alert.acknowledgedAt = event.time;
        this.unacknowledged--;
        this.changed(alert);
      }
    }
  }

  /** The latest alert of a line that is still disabled. */
  on(line: LineId): Alert | undefined {
    return this.standing.get(line)?.at(-1);
  }

  progress(line: LineId): Progress {
    return this.standing.get(line)?.some(isLoss) ? "lost" : (this.repairs.get(line) ?? "broken");
  }

  /** Whether field service has reported on a line since its latest alert, with or without finding a fault. */
  isReported(line: LineId): boolean {
    const progress = this.progress(line);
    return progress === "repaired" || progress === "sound";
  }

  disabledLines(): LineId[] {
    return [...this.standing.keys()];
  }

  underRepair(): LineId[] {
    return [...this.repairs.keys()].filter((line) => this.progress(line) === "under-repair");
  }

  /** How a group's lines are getting on, with a count for each state if they differ. It may be empty. */
  describeProgress(group: readonly Alert[]): string {
    const states = alertedLines(group.filter(({ clearedAt }) => clearedAt === null)).map((line) =>
      this.progress(line),
    );
    const counts = Object.entries(PROGRESS)
      .map(([state, words]) => ({ ...words, count: states.filter((other) => other === state).length }))
      .filter(({ count }) => count > 0);
    if (counts.length > 1) return `${counts.map(({ count, ofSome }) => `${count} ${ofSome}`).join(", ")}.`;
    const all = counts[0]?.ofAll ?? "";
    return states.length > 1 ? all.replace(" it.", " them.").replace("It needs", "They need") : all;
  }

  /** Open alerts with a flood as one group: those that want attention first, then the newest. */
  groups(): [Alert, ...Alert[]][] {
    const waiting = ([{ acknowledgedAt }]: [Alert, ...Alert[]]): number => Number(acknowledgedAt === null);
    return groupFloods(this.open).sort((a, b) => waiting(b) - waiting(a));
  }

  private clear(line: LineId, time: Millis): void {
    for (const alert of this.standing.get(line) ?? []) {
      alert.clearedAt = time;
      this.changed(alert);
    }
    this.standing.delete(line);
  }

  /** What field service reported before a line's latest alert says nothing of that alert. */
  private forgetReport(line: LineId): void {
    if (this.repairs.get(line) !== "under-repair") this.repairs.delete(line);
  }

  private changed(alert: Alert): void {
    this.version++;
    if (alertState(alert) !== "cleared") return;
    this.open.delete(alert);
    if (this.closed.push(alert) >= 2 * CLOSED_KEPT) this.closed.splice(0, CLOSED_KEPT);
  }
}

/** Alerts of one state and reason that were raised in the same minute, newest group first. */
export function groupFloods(alerts: Iterable<Alert>): [Alert, ...Alert[]][] {
  return groupBy(
    alerts,
    (alert) => `${Math.floor(alert.raisedAt / 60_000)} ${alertState(alert)} ${alert.reason}`,
  )
    .reverse()
    .map((group) => group.sort((a, b) => a.line - b.line));
}
