import { basename } from "node:path";
import { columns } from "../text/columns.ts";
import { groupBy } from "../text/group-by.ts";
import { printable } from "../text/printable.ts";
import type { Debrief } from "./debrief.ts";
import { timeToAcknowledge, timeToRestore } from "./debrief-text.ts";

export interface Entry {
  file: string;
  debrief: Debrief;
}

export const CLASS_HEADS: readonly string[] = [
  "Trainee",
  "Exercise",
  "Result",
  "Score",
  "Hints",
  "Rewinds",
  "To ack",
  "To restore",
  "Turned away",
  "Thrown off",
];

export function classCells({ file, debrief }: Entry): (string | number)[] {
  const { sitting, figures } = debrief;
  return [
    printable(sitting.trainee ?? basename(file)),
    printable(sitting.exercise?.name ?? "-"),
    debrief.result ?? "-",
    debrief.score ?? "-",
    debrief.hints,
    debrief.rewinds,
    timeToAcknowledge(figures),
    timeToRestore(figures),
    figures.callers_turned_away,
    figures.users_thrown_off,
  ];
}

/** What to go over with the class: the objectives that were missed, most often first. */
export function commonMisses(entries: readonly Entry[]): string[] {
  const all = entries.flatMap(({ debrief: { sitting, objectives, result } }) =>
    result === "unfinished"
      ? []
      : objectives.map(({ goal, met }) => ({ met, what: `${sitting.exercise?.name}: ${goal}` })),
  );
  return groupBy(all, ({ what }) => what)
    .map((alike) => ({
      what: alike[0].what,
      of: alike.length,
      missed: alike.filter(({ met }) => !met).length,
    }))
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed - a.missed)
    .map(({ what, of, missed }) => printable(`${missed} of ${of} missed ${what}`));
}

export function classRows(entries: readonly Entry[]): string[] {
  const misses = commonMisses(entries);
  return [
    ...columns([CLASS_HEADS.map((head) => head.toUpperCase()), ...entries.map(classCells)]),
    ...(misses.length > 0 ? ["", ...misses] : []),
  ];
}

const CSV_COLUMNS: Record<string, (debrief: Debrief, file: string) => string | number | null | undefined> = {
  trainee: ({ sitting }) => sitting.trainee,
  scenario: ({ sitting }) => sitting.exercise?.name,
  seed: ({ sitting }) => sitting.seed,
  result: ({ result }) => result,
  score: ({ score }) => score,
  objectives_met: ({ objectives }) => objectives.filter(({ met }) => met).length,
  objectives: ({ objectives }) => objectives.length,
  hints: ({ hints }) => hints,
  rewinds: ({ rewinds }) => rewinds,
  alerts: ({ figures }) => figures.alerts,
  alerts_acknowledged: ({ figures }) => figures.alerts_acknowledged,
  time_to_acknowledge: ({ figures }) => figures.time_to_acknowledge,
  faults: ({ figures }) => figures.faults,
  faults_restored: ({ figures }) => figures.faults_restored,
  time_to_restore: ({ figures }) => figures.time_to_restore,
  callers: ({ figures }) => figures.callers,
  callers_turned_away: ({ figures }) => figures.callers_turned_away,
  users_thrown_off: ({ figures }) => figures.users_thrown_off,
  users_cut_off: ({ figures }) => figures.users_cut_off,
  needless_repairs: ({ figures }) => figures.needless_repairs,
  file: (_, file) => file,
};

/** RFC 4180, with times in seconds. */
export function classCsv(entries: readonly Entry[]): string {
  const rows = entries.map(({ debrief, file }) =>
    Object.values(CSV_COLUMNS).map((cell) => cell(debrief, file)),
  );
  return [Object.keys(CSV_COLUMNS), ...rows].map((cells) => `${cells.map(csvField).join(",")}\r\n`).join("");
}

function csvField(value: string | number | null | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs a cell that starts like a formula, and in some countries starts a cell at a semicolon.
  const text = printable(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
