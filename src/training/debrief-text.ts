import type { Millis } from "../../sim/vocabulary.ts";
import { columns } from "../text/columns.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { wrap } from "../text/measure.ts";
import { plural, printable } from "../text/printable.ts";
import { type Debrief, isPassWithHelp } from "./debrief.ts";
import { figureTable } from "./debrief-figures.ts";
import { opening } from "./debrief-opening.ts";
import { BESIDE_MODEL, stripRows } from "./debrief-strips.ts";
import type { Help } from "./help-log.ts";
import { reasonsOf, verdictOf } from "./questions/question-text.ts";
import { BESIDE_PAR, comparisonRows } from "./summary/summary-text.ts";

const TIMELINE_SHOWN = 60;
const WIDTH = 80;

const HELP_WORDS: Record<Help, string> = {
  hint: "a hint that gives the answer",
  debrief: "an earlier attempt, which showed the answers",
  earlier: "an earlier sitting of this variant",
};

export function debriefTitle({ sitting }: Debrief): string {
  const { exercise, configuration, trainee } = sitting;
  return `${exercise?.scenario.title ?? configuration.name}${trainee ? ` (${trainee})` : ""}`;
}

export function headline(debrief: Debrief): string {
  const { result, score, objectives, questions, sitting } = debrief;
  if (result === null) return "A session with no exercise.";
  const word = { passed: "PASSED", failed: "NOT PASSED", unfinished: "UNFINISHED" }[result];
  const met = objectives.filter((objective) => objective.met).length;
  const undecided = objectives.filter(({ decided }) => !decided).length;
  const rest = undecided > 0 ? `, ${undecided} undecided` : "";
  const { passMark = 100 } = sitting.exercise?.scenario ?? {};
  const mark = passMark < 100 ? ` (pass mark ${passMark})` : "";
  const help = isPassWithHelp(debrief) ? ", with help" : "";
  const right = questions.filter(({ correct }) => correct).length;
  const counts = [
    ...(objectives.length > 0 ? [`${met} of ${plural(objectives.length, "objective")} met${rest}`] : []),
    ...(questions.length > 0 ? [`${right} of ${plural(questions.length, "answer")} right`] : []),
  ];
  return `${word}. Score ${score}${mark}${help}: ${counts.join(", ")}.`;
}

/** Why a pass is not unaided, if it is not. */
export function helpRows(debrief: Debrief): string[] {
  return debrief.help && isPassWithHelp(debrief)
    ? [`Passed, with help from ${HELP_WORDS[debrief.help]}.`]
    : [];
}

/** Each question with its mark, and under it the answer and the reasons. */
export function questionNotes({
  questions,
  result,
}: Debrief): { mark: "right" | "wrong" | "to come"; text: string; notes: string[] }[] {
  return questions.map(({ question, correct, ...answer }) => {
    const { text } = question;
    if (result === "unfinished" && answer.given === null) return { mark: "to come", text, notes: [] };
    const notes = [verdictOf(question, answer), ...(correct ? [] : reasonsOf(question, answer))];
    return { mark: correct ? "right" : "wrong", text, notes };
  });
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
  const story = opening(debrief);
  // In a poll nothing was asked of the site, so its figures say nothing.
  const isPoll = debrief.result !== null && objectives.length === 0;
  const more = Math.max(0, timeline.length - TIMELINE_SHOWN) + debrief.timelineLeftOut;
  return [
    headline(debrief),
    particulars(debrief),
    ...helpRows(debrief),
    ...(story === null ? [] : ["", story]),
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
      "Questions",
      columns(
        questionNotes(debrief).flatMap(({ mark, text, notes }) => [
          [mark === "wrong" ? "WRONG " : mark.padEnd(6), text],
          ...notes.map((note) => ["", note]),
        ]),
      ).map((row) => `  ${row}`),
    ),
    ...section(BESIDE_MODEL, stripRows(debrief)),
    ...section(
      debrief.baselines ? "Figures, on the same callers and faults" : "Figures",
      columns(isPoll ? [] : figureTable(debrief)).map((row) => `  ${row}`),
    ),
    ...section(BESIDE_PAR, comparison && !isPoll ? comparisonRows(debrief.figures, comparison) : []),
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
  return rows.flatMap((row) => {
    const gutter = row.slice(0, 16).lastIndexOf("  ");
    return wrap(row, WIDTH, gutter < 0 ? "" : " ".repeat(gutter + 2));
  });
}
