import type { Configuration } from "../../../sim/configuration.ts";
import { columns } from "../../text/columns.ts";
import { formatDuration, formatTimeOfDay } from "../../text/duration.ts";
import { plural } from "../../text/printable.ts";
import { listRanges } from "../../text/ranges.ts";
import type { Figures } from "../figures.ts";
import type { Cause, Comparison, LineCost, Summary } from "./summary.ts";

const MOST_RANGES = 3;

/** They are short, so that each fits a row of 40 columns beside its number. */
const LABELS: Record<Cause, string> = {
  "late-opening": "opened late",
  closed: "kept closed",
  "repair-not-sent": "disabled, no repair sent for",
  "under-repair": "under repair",
  "not-returned": "repaired, but left out",
  "left-open": "faulty, and left open",
  lost: "lost to another process",
  unanswered: "rang unanswered, line unknown",
  shutdown: "called during the shutdown",
  "knock-on": "chance and knock-on effects",
  par: "as at par",
  "cut-off": "cut off by a fault",
};

export const PAR_IS = "the same callers, with every line open and no fault";
export const BESIDE_PAR = `Beside par: ${PAR_IS}`;

function withShare({ callers, callers_turned_away: away }: Figures): string {
  return callers === 0 || away === 0 ? String(away) : `${away} (${((100 * away) / callers).toFixed(1)}%)`;
}

/** The figures beside par, with a row of headings first. */
export function parTable(figures: Figures, par: Figures): string[][] {
  const row = (label: string, cell: (of: Figures) => string | number): string[] => [
    label,
    String(cell(figures)),
    String(cell(par)),
  ];
  return [
    ["", "Shift", "Par"],
    row("Turned away", withShare),
    row("Cut off", (of) => of.users_cut_off),
    row("Thrown off", (of) => of.users_thrown_off),
  ];
}

function describeLines({ lines, causes }: LineCost): string[] {
  const names = listRanges(lines, MOST_RANGES);
  const describe = ({ cause, seconds }: LineCost["causes"][number]): string => {
    if (seconds === null) return LABELS[cause];
    // Each line that is in use closes only when its user leaves.
    const bound = cause === "closed" && lines.length > 1 ? "up to " : "";
    return `${LABELS[cause]} (${bound}${formatDuration(seconds * 1000)})`;
  };
  if (causes.length === 1) return causes.map((part) => `${names}: ${describe(part)}`);
  return [`${names}:`, ...columns(causes.map((part) => [part.callers, describe(part)]))];
}

/** What cost callers, as titled tables of a number of callers and what they were lost to. */
export function costTables({ costs }: Comparison): { title: string; cells: (string | number)[][] }[] {
  const causes = costs.causes.map(({ cause, callers }) => [callers, LABELS[cause]]);
  const lines = costs.lines.flatMap((cost) =>
    describeLines(cost).map((text, i) => [i === 0 ? cost.callers : "", text]),
  );
  return [
    { title: "Why callers were turned away", cells: causes },
    { title: "Lines that cost the most callers", cells: lines },
  ].filter(({ cells }) => cells.length > 0);
}

export function comparisonRows(figures: Figures, comparison: Comparison): string[] {
  const indented = (cells: (string | number)[][]): string[] => columns(cells).map((row) => `  ${row}`);
  return [
    ...indented(parTable(figures, comparison.par)),
    ...costTables(comparison).flatMap(({ title, cells }) => ["", title, ...indented(cells)]),
  ];
}

function dealtWith(noun: string, verb: string, all: number, done: number, seconds: number | null): string[] {
  if (all === 0) return [];
  const mean = seconds === null ? "" : `, in ${formatDuration(seconds * 1000)} on average`;
  return [`${done} of ${plural(all, noun)} ${verb}${mean}.`];
}

export function summaryRows(summary: Summary, { start }: Configuration): string[] {
  const { begin, end, interim, figures } = summary;
  const span = `${formatDuration(end - begin)} from ${formatTimeOfDay(start, begin).slice(0, 5)}`;
  const notes = [
    ...dealtWith(
      "alert",
      "acknowledged",
      figures.alerts,
      figures.alerts_acknowledged,
      figures.time_to_acknowledge,
    ),
    ...dealtWith("faulty line", "restored", figures.faults, figures.faults_restored, figures.time_to_restore),
    ...(figures.needless_repairs > 0 ? [`${plural(figures.needless_repairs, "needless repair")}.`] : []),
    ...(interim ? ["Until the system is down, only faults that have been found are counted."] : []),
  ];
  return [
    `The shift${interim ? " so far" : ""}: ${span}, ${plural(figures.callers, "caller")}.`,
    `Par is ${PAR_IS}.`,
    "",
    ...comparisonRows(figures, summary),
    ...(notes.length > 0 ? ["", ...notes] : []),
  ];
}
