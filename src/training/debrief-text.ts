import type { Millis } from "../../sim/vocabulary.ts";
import { columns } from "../text/columns.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { wrap } from "../text/measure.ts";
import { plural, printable } from "../text/printable.ts";
import type { Debrief } from "./debrief.ts";
import type { Figures } from "./figures.ts";
import { BESIDE_PAR, comparisonRows } from "./summary/summary-text.ts";

const TIMELINE_SHOWN = 60;
const WIDTH = 80;

/** A mean over those that were dealt with, and how many that is if not all. */
function mean(seconds: number | null | undefined, done = 0, all = 0): string {
  if (seconds === null || seconds === undefined) return seconds === null && all > 0 ? "never" : "-";
  return `${formatDuration(seconds * 1000)}${done < all ? ` (${done} of ${all})` : ""}`;
}

export function turnedAway({ callers_turned_away: away, callers }: Partial<Figures>): string {
  return away === undefined || callers === undefined ? "-" : `${away} of ${callers}`;
}

const FIGURE_ROWS: readonly (readonly [
  string,
  (figures: Partial<Figures>) => string | number | undefined,
])[] = [
  ["Mean time to acknowledge", (of) => mean(of.time_to_acknowledge, of.alerts_acknowledged, of.alerts)],
  ["Mean time to restore", (of) => mean(of.time_to_restore, of.faults_restored, of.faults)],
  ["Callers turned away", turnedAway],
  ["Users thrown off", (of) => of.users_thrown_off],
  ["Users cut off by faults", (of) => of.users_cut_off],
  ["Needless repairs", (of) => of.needless_repairs],
];

/** The trainee's figures beside the two baselines, with a row of headings first. */
export function figureTable({ figures, score, baselines, sitting }: Debrief): string[][] {
  const runs = [{ figures, score }, ...(baselines ? [baselines.do_nothing, baselines.model_solution] : [])];
  const heads = [sitting.exercise ? "Trainee" : "Session", "Doing nothing", "Model solution"];
  return [
    ["", ...heads.slice(0, runs.length)],
    ...(score === null ? [] : [["Score", ...runs.map((run) => String(run.score))]]),
    ...FIGURE_ROWS.map(([label, cell]) => [label, ...runs.map((run) => String(cell(run.figures) ?? "-"))]),
  ];
}

export function debriefTitle({ sitting }: Debrief): string {
  const { exercise, configuration, trainee } = sitting;
  return `${exercise?.scenario.title ?? configuration.name}${trainee ? ` (${trainee})` : ""}`;
}

export function headline({ result, score, objectives, sitting }: Debrief): string {
  if (result === null) return "A session with no exercise.";
  const word = { passed: "PASSED", failed: "NOT PASSED", unfinished: "UNFINISHED" }[result];
  const met = objectives.filter((objective) => objective.met).length;
  const undecided = objectives.filter(({ decided }) => !decided).length;
  const rest = undecided > 0 ? `, ${undecided} undecided` : "";
  const { passMark = 100 } = sitting.exercise?.scenario ?? {};
  const mark = passMark < 100 ? ` (pass mark ${passMark})` : "";
  return `${word}. Score ${score}${mark}: ${met} of ${plural(objectives.length, "objective")} met${rest}.`;
}

export function particulars({ sitting, begin, end, hints, rewinds }: Debrief): string {
  const from = formatTimeOfDay(sitting.configuration.start, begin);
  const help = `${sitting.exercise ? `${plural(hints, "hint")}, ` : ""}${plural(rewinds, "rewind")}`;
  const variant = sitting.exercise?.scenario.variant;
  return `${help}. ${variant ? `Variant ${variant}, seed` : "Seed"} ${sitting.seed}, ${formatDuration(end - begin)} from ${from}.`;
}

/** The debrief as rows that are safe to print. `advice` goes under the result, where it is seen without paging. */
export function debriefRows(debrief: Debrief, advice: readonly string[] = []): string[] {
  const { objectives, timeline, solution, comparison } = debrief;
  const clock = (time: Millis): string => formatTimeOfDay(debrief.sitting.configuration.start, time);
  const section = (title: string, rows: string[]): string[] => (rows.length > 0 ? ["", title, ...rows] : []);
  const more = Math.max(0, timeline.length - TIMELINE_SHOWN) + debrief.timelineLeftOut;
  return [
    headline(debrief),
    particulars(debrief),
    ...advice,
    ...section(
      "Objectives",
      columns(
        objectives.flatMap(({ met, decided, goal, penalty, why }) => [
          [
            met ? "met   " : decided ? "MISSED" : "undecided",
            decided && !met && penalty > 0 ? `${goal} (${penalty} off the score)` : goal,
          ],
          ["", why],
        ]),
      ).map((row) => `  ${row}`),
    ),
    ...section(
      debrief.baselines ? "Figures, on the same callers and faults" : "Figures",
      columns(figureTable(debrief)).map((row) => `  ${row}`),
    ),
    ...section(BESIDE_PAR, comparison ? comparisonRows(debrief.figures, comparison) : []),
    ...section("Timeline", [
      ...timeline.slice(0, TIMELINE_SHOWN).map(({ time, text }) => `  ${clock(time)}  ${text}`),
      ...(more > 0 ? [`  (and ${more} more)`] : []),
    ]),
    ...section(
      "Model solution",
      solution.flatMap(({ time, command, why }) => [
        ...(why ? [`  ${clock(time)}  ${why}`] : []),
        `  ${why ? " ".repeat(8) : clock(time)}  > ${command}`,
      ]),
    ),
  ].map(printable);
}

/** The debrief under its title, for a page with no console to wrap it. The last cell wraps within its column. */
export function printedDebrief(debrief: Debrief): string[] {
  const rows = [printable(`Debrief: ${debriefTitle(debrief)}`), ...debriefRows(debrief)];
  return rows.flatMap((row) => wrap(row, WIDTH, " ".repeat(row.slice(0, 16).lastIndexOf("  ") + 2)));
}
