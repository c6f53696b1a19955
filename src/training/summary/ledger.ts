import type { Configuration } from "../../../sim/configuration.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { groupBy } from "../../text/group-by.ts";
import { lineName } from "../../text/line-names.ts";
import type { Cause, Comparison, Cost, LineCost } from "./summary.ts";

const LINES_LISTED = 5;

interface Entry {
  cause: Cause;
  line: LineId;
  /** A caller can be shared among several lines, so this need not be whole. */
  callers: number;
  length: Millis;
}

/** The callers who were lost, by cause and by line. */
export class Ledger {
  private readonly causes = new Map<Cause, number>();
  private readonly entries = new Map<string, Entry>();

  /** `length` is how long the line was out of service for this cause. */
  charge(cause: Cause, callers: number, line: LineId | null = null, length: Millis = 0): void {
    if (callers === 0) return;
    // Users who were cut off had got in, so they are not among the callers turned away.
    if (cause !== "cut-off") this.causes.set(cause, (this.causes.get(cause) ?? 0) + callers);
    if (line === null) return;
    const key = `${cause} ${line}`;
    const entry = this.entries.get(key) ?? { cause, line, callers: 0, length: 0 };
    entry.callers += callers;
    entry.length += length;
    this.entries.set(key, entry);
  }

  costs(configuration: Configuration): Comparison["costs"] {
    const lines = groupBy(this.entries.values(), (entry) => subjectOf(entry, configuration))
      .map((entries) => lineCost(entries, configuration))
      .filter(({ callers }) => callers > 0)
      .sort((a, b) => b.callers - a.callers);
    return { causes: inWholeCallers(this.totals()), lines: lines.slice(0, LINES_LISTED) };
  }

  /** Having a line out of service saves no callers, so a cause that comes out below zero was luck. */
  private totals(): Cost[] {
    const all = Array.from(this.causes, ([cause, callers]) => ({ cause, callers }));
    const causes = all.filter(({ cause, callers }) => cause !== "knock-on" && callers > 0);
    return [...causes, { cause: "knock-on", callers: total(all) - total(causes) }];
  }
}

/** Lines are opened and closed many at a time, so those of a type are told of together. */
function subjectOf({ cause, line, length }: Entry, configuration: Configuration): string {
  const type = configuration.lines[line]?.type;
  // A line that was forgotten when the others were opened must stand out.
  if (cause === "late-opening") return `${cause} ${type} ${length}`;
  return cause === "closed" ? `${cause} ${type}` : String(line);
}

function total(parts: readonly { callers: number }[]): number {
  return parts.reduce((sum, { callers }) => sum + callers, 0);
}

function lineCost(entries: readonly Entry[], configuration: Configuration): LineCost {
  const lines = [...new Set(entries.map(({ line }) => line))].sort((a, b) => a - b);
  const parts = groupBy(entries, ({ cause }) => cause).map((alike) => {
    const longest = alike.reduce((most, { length }) => Math.max(most, length), 0);
    return { cause: alike[0].cause, callers: total(alike), seconds: Math.round(longest / 1000) || null };
  });
  const causes = inWholeCallers(parts.filter(({ callers }) => callers > 0));
  return { lines: lines.map((line) => lineName(configuration, line)), callers: total(causes), causes };
}

/** Rounds so that the parts still add up, by largest remainder. The largest come first, and none is zero. */
function inWholeCallers<Part extends { callers: number }>(parts: readonly Part[]): Part[] {
  const remainder = ({ callers }: Part): number => callers - Math.floor(callers);
  const rounded = parts
    .toSorted((a, b) => remainder(b) - remainder(a))
    .map((part) => ({ ...part, callers: Math.floor(part.callers) }));
  for (const part of rounded.slice(0, Math.round(total(parts)) - total(rounded))) part.callers++;
  return rounded.filter(({ callers }) => callers !== 0).sort((a, b) => b.callers - a.callers);
}
