import { columns } from "../text/columns.ts";
import { formatDuration } from "../text/duration.ts";
import { baseName } from "../text/file-names.ts";
import { groupBy } from "../text/group-by.ts";
import { widthOf, wrap } from "../text/measure.ts";
import { plural, printable } from "../text/printable.ts";
import { type Debrief, isPassWithHelp } from "../training/debrief.ts";
import { turnedAway } from "../training/debrief-figures.ts";
import type { Figures } from "../training/figures.ts";
import { commonMisses, inCommon, isFinished, meanOutcome, runOf, variantOf } from "./comparisons.ts";

export interface Entry {
  file: string;
  debrief: Debrief;
}

type Cell = string | number;

/** Those who sat one exercise, on the same callers and faults or on variants of it, beside its baselines. */
export interface ClassTable {
  title: string;
  hasVariants: boolean;
  /** `entry` is null in the rows that are there for comparison. */
  rows: { entry: Entry | null; name: string; cells: Cell[] }[];
  notes: string[];
}

/** Each in two rows, to keep the text narrow. */
export const CLASS_HEADS: readonly (readonly [string, string])[] = [
  ["", "Trainee"],
  ["", "Result"],
  ["", "Score"],
  ["Hints/", "rewinds"],
  ["To", "ack"],
  ["To", "restore"],
  ["Turned", "away"],
  ["Thrown", "off"],
];
const WIDTH = 80;
const LEAST_FOR_A_NAME = 14;
const PARTIAL = "* The mean of those dealt with; some never were.";
const WITH_HELP =
  "passed*: With help, that is, after a hint that gives the answer, or after seeing that variant's answers.";
const MEAN_BASELINES = "Doing nothing and the model solution are means over the trainees' own variants.";

export function classTables(entries: readonly Entry[]): ClassTable[] {
  const sourceOf = ({ debrief }: Entry): string => debrief.sitting.exercise?.scenario.source ?? "";
  const varied = new Set(entries.filter(({ debrief }) => variantOf(debrief) > 0).map(sourceOf));
  // Each variant has a seed of its own, which would leave everyone alone in a table.
  const key = (entry: Entry): string => {
    const source = sourceOf(entry);
    return source === "" || varied.has(source) ? source : `${entry.debrief.sitting.seed} ${source}`;
  };
  return groupBy(entries, key).map((group) => classTable(group, varied.has(sourceOf(group[0]))));
}

function classTable(group: readonly [Entry, ...Entry[]], hasVariants: boolean): ClassTable {
  const debriefs = group.map(({ debrief }) => debrief);
  const done = debriefs.filter(isFinished);
  const names = namesOf(group);
  const rows = [
    ...group.map((entry) => ({ entry, name: names.get(entry) ?? "", cells: cellsOf(entry.debrief) })),
    ...comparisons(debriefs, hasVariants).map(([name, cells]) => ({ entry: null, name, cells })),
  ];
  const isPartial = rows.some(({ cells }) => cells.slice(1).some((cell) => String(cell).endsWith("*")));
  const variants = new Set(debriefs.map(variantOf)).size;
  const { exercise, seed } = group[0].debrief.sitting;
  let setting = hasVariants ? `variant ${variantOf(group[0].debrief)}` : `seed ${seed}`;
  if (variants > 1) setting = plural(variants, "variant");
  const title = inCommon(debriefs.map(({ sitting }) => sitting.exercise?.scenario.title ?? ""));
  return {
    title: exercise ? printable(`${exercise.name}: ${title} (${setting})`) : "No exercise",
    hasVariants,
    rows,
    notes: [
      ...(debriefs.some(isPassWithHelp) ? [WITH_HELP] : []),
      ...(isPartial ? [PARTIAL] : []),
      ...(variants > 1 && debriefs.some(({ baselines }) => baselines) ? [MEAN_BASELINES] : []),
      ...commonMisses(done).map(({ goal, missed }) =>
        printable(`${missed} of ${done.length} missed: ${goal}`),
      ),
    ],
  };
}

/** With as much of the file's name as it takes to tell two rows apart. */
function namesOf(group: readonly Entry[]): Map<Entry, string> {
  const names = new Map<Entry, string>();
  for (const alike of groupBy(group, ({ debrief }) => JSON.stringify(debrief.sitting.trainee))) {
    for (const sameFileName of groupBy(alike, ({ file }) => baseName(file))) {
      for (const entry of sameFileName) {
        const { trainee } = entry.debrief.sitting;
        const where = sameFileName.length > 1 ? entry.file : baseName(entry.file);
        names.set(
          entry,
          printable(trainee === null ? where : alike.length > 1 ? `${trainee} (${where})` : trainee),
        );
      }
    }
  }
  return names;
}

function resultOf(debrief: Debrief): string {
  return isPassWithHelp(debrief) ? "passed*" : (debrief.result ?? "-");
}

function cellsOf(debrief: Debrief): Cell[] {
  const { score, hints, rewinds, figures } = debrief;
  return [resultOf(debrief), score ?? "-", `${hints}/${rewinds}`, ...figureCells(figures)];
}

function figureCells(figures: Partial<Figures>): Cell[] {
  const mean = (seconds: number | null | undefined, done = 0, all = 0): string => {
    if (seconds === null || seconds === undefined) return seconds === null && all > 0 ? "never" : "-";
    return `${formatDuration(seconds * 1000)}${done < all ? "*" : ""}`;
  };
  return [
    mean(figures.time_to_acknowledge, figures.alerts_acknowledged, figures.alerts),
    mean(figures.time_to_restore, figures.faults_restored, figures.faults),
    turnedAway(figures),
    figures.users_thrown_off ?? "-",
  ];
}

function comparisons(debriefs: readonly Debrief[], hasVariants: boolean): [string, Cell[]][] {
  const rows: [string, Cell[]][] = [];
  const done = debriefs.filter(isFinished);
  if (done.length > 1) {
    const { score, figures } = meanOutcome(done.map(runOf));
    rows.push(["Class mean", ["", score, "", "", "", ...figureCells(figures).slice(2)]]);
  }
  // The baselines are those of the trainees in the class mean, so that the three rows compare like with like.
  const compared = hasVariants && done.some(({ baselines }) => baselines) ? done : debriefs;
  const baselines = compared
    .flatMap(({ baselines }) => baselines ?? [])
    .slice(0, hasVariants ? undefined : 1);
  if (baselines.length === 0) return rows;
  const idle = meanOutcome(baselines.map((pair) => pair.do_nothing));
  const model = meanOutcome(baselines.map((pair) => pair.model_solution));
  rows.push(["Doing nothing", ["", idle.score, "", ...figureCells(idle.figures)]]);
  rows.push(["Model solution", ["", model.score, "", ...figureCells(model.figures)]]);
  return rows;
}

export function classRows(entries: readonly Entry[]): string[] {
  return classTables(entries).flatMap((table, i) => [...(i > 0 ? [""] : []), ...tableRows(table)]);
}

function tableRows({ title, rows, notes }: ClassTable): string[] {
  const heads = [0, 1].map((half) => CLASS_HEADS.map((head) => head[half]?.toUpperCase() ?? ""));
  const names = [...heads.map(([name = ""]) => name), ...rows.map(({ name }) => name)];
  const rest = columns([...heads.map((head) => head.slice(1)), ...rows.map(({ cells }) => cells)]);
  const room = Math.max(LEAST_FOR_A_NAME, WIDTH - 2 - Math.max(...rest.map(widthOf)));
  const width = Math.max(...names.map(widthOf).filter((name) => name <= room));
  const firstComparison = heads.length + rows.findIndex(({ entry }) => entry === null);
  const body = names.flatMap((name, i) => {
    // A long name gets a row of its own, rather than being cut or pushing the figures off the screen.
    const isLong = widthOf(name) > width;
    const lead = isLong ? " ".repeat(width) : name + " ".repeat(width - widthOf(name));
    const gap = i === firstComparison && i > heads.length ? [""] : [];
    return [...gap, ...(isLong ? [name] : []), `${lead}  ${rest[i]}`];
  });
  const wrapped = (row: string): string[] => wrap(row, WIDTH, "  ");
  return [...wrapped(title), ...body, ...(notes.length > 0 ? ["", ...notes.flatMap(wrapped)] : [])];
}
