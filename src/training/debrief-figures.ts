import { formatDuration } from "../text/duration.ts";
import type { Debrief } from "./debrief.ts";
import type { FigureName, Figures } from "./figures.ts";

interface FigureRow {
  name: FigureName | null;
  label: string;
  cell(figures: Partial<Figures>): string | number | undefined;
  /** It is left out unless the exercise is about it. */
  isOptional?: true;
}

/** A mean over those that were dealt with, and how many that is if not all. */
function mean(seconds: number | null | undefined, done = 0, all = 0): string {
  if (seconds === null || seconds === undefined) return seconds === null && all > 0 ? "never" : "-";
  return `${formatDuration(seconds * 1000)}${done < all ? ` (${done} of ${all})` : ""}`;
}

export function turnedAway({ callers_turned_away: away, callers }: Partial<Figures>): string {
  return away === undefined || callers === undefined ? "-" : `${away} of ${callers}`;
}

const inSeconds = (seconds: number | undefined): string =>
  seconds === undefined ? "-" : `${seconds.toFixed(1)}s`;

const FIGURE_ROWS: readonly FigureRow[] = [
  {
    name: "response",
    label: "Response time at the end",
    cell: (of) => inSeconds(of.last_response),
    isOptional: true,
  },
  {
    name: "response",
    label: "Mean response time",
    cell: (of) => inSeconds(of.mean_response),
    isOptional: true,
  },
  {
    name: "calls-unanswered",
    label: "Calls not answered",
    cell: (of) => of.calls_unanswered,
    isOptional: true,
  },
  { name: "calls-taken", label: "Calls lost to a rival", cell: (of) => of.calls_taken, isOptional: true },
  {
    name: "time-to-acknowledge",
    label: "Mean time to acknowledge",
    cell: (of) => mean(of.time_to_acknowledge, of.alerts_acknowledged, of.alerts),
  },
  {
    name: "time-to-restore",
    label: "Mean time to restore",
    cell: (of) => mean(of.time_to_restore, of.faults_restored, of.faults),
  },
  { name: "callers-turned-away", label: "Callers turned away", cell: turnedAway },
  { name: "users-thrown-off", label: "Users thrown off", cell: (of) => of.users_thrown_off },
  { name: "users-cut-off", label: "Users cut off by faults", cell: (of) => of.users_cut_off },
  { name: null, label: "Needless repairs", cell: (of) => of.needless_repairs },
];

/** A scenario that does not say is about the response time if it has an objective for that, and else its callers. */
function subjectOf({ sitting, baselines }: Debrief): FigureName {
  const { figure, objectives = [] } = sitting.exercise?.scenario ?? {};
  const hasResponse = baselines?.model_solution.figures.last_response !== undefined;
  return (
    figure ??
    (hasResponse && objectives.some(({ kind }) => kind === "response") ? "response" : "callers-turned-away")
  );
}

function cellsOf({ label, cell }: FigureRow, { figures, baselines }: Debrief): string[] {
  const others = baselines ? [baselines.do_nothing.figures, baselines.model_solution.figures] : [];
  return [label, ...[figures, ...others].map((run) => String(cell(run) ?? "-"))];
}

/** Doing nothing answers no question, and the model solution answers each rightly. */
function answerCells({ questions, baselines }: Debrief): string[] {
  const own = questions.filter(({ correct }) => correct).length;
  const others = baselines ? [0, (baselines.answers ?? []).filter((answer) => answer !== null).length] : [];
  return ["Answers right", ...[own, ...others].map((count) => `${count} of ${questions.length}`)];
}

/** The figure that the exercise is about: its label, and its value for the trainee, for nobody and for the model. */
export function mainFigure(debrief: Debrief): string[] {
  const subject = subjectOf(debrief);
  if (subject === "answers") return answerCells(debrief);
  return cellsOf(FIGURE_ROWS.find(({ name }) => name === subject) as FigureRow, debrief);
}

/** The trainee's figures beside the two baselines, with a row of headings first. */
export function figureTable(debrief: Debrief): string[][] {
  const { score, baselines, sitting } = debrief;
  const subject = subjectOf(debrief);
  const scores = [score, ...(baselines ? [baselines.do_nothing.score, baselines.model_solution.score] : [])];
  const heads = [sitting.exercise ? "Trainee" : "Session", "Doing nothing", "Model solution"];
  return [
    ["", ...heads.slice(0, scores.length)],
    ...(score === null ? [] : [["Score", ...scores.map(String)]]),
    ...(debrief.questions.length > 0 ? [answerCells(debrief)] : []),
    ...FIGURE_ROWS.filter(({ name, isOptional }) => !isOptional || name === subject).map((row) =>
      cellsOf(row, debrief),
    ),
  ];
}
