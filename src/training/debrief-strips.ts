import { columns } from "../text/columns.ts";
import { clockTime } from "./clock-time.ts";
import type { Debrief } from "./debrief.ts";
import { STRIP_COLUMNS, STRIP_MARKS } from "./run-strips.ts";

export const BESIDE_MODEL = "The lines, beside the model solution's";
const LINES_SHOWN = 8;

const { idle, session, brief, closed, disabled, unanswered } = STRIP_MARKS;
const LEGEND = `${session} in use, ${brief} briefly, ${idle} free, ${closed} closed, ${disabled} disabled, ${unanswered} no answer`;

/** Which caller got which line matters little, so closings and trouble count for far more. */
function interest(own: string, model: string): number {
  const trouble = (mark = ""): string => ([closed, disabled, unanswered].includes(mark) ? mark : "");
  const changes = (strip: string): number => new Set([...strip].map(trouble)).size - 1;
  const differences = [...own].filter((mark, i) => trouble(mark) !== trouble(model[i])).length;
  return differences + changes(own) + changes(model);
}

/** The trainee's strips beside the model's, for the lines where most happened. */
export function stripRows({ strips, baselines, sitting, begin, end }: Debrief): string[] {
  const all = Object.entries(strips ?? {}).map(([name, own]) => ({
    name,
    own,
    model: baselines?.strips?.[name] ?? "",
  }));
  if (all.length === 0 || sitting.exercise?.scenario.objectives.length === 0) return [];
  const ranked = all.toSorted((a, b) => interest(b.own, b.model) - interest(a.own, a.model));
  const chosen = new Set(ranked.slice(0, LINES_SHOWN));
  const [from = "", to = ""] = [begin, end].map((time) => clockTime(sitting.configuration, time));
  const axis = `${from} `.padEnd(STRIP_COLUMNS - to.length - 1, "-").concat(` ${to}`);
  const table = columns([
    ["Line", "Trainee", "Model solution"],
    ["", axis, axis],
    ...all.filter((line) => chosen.has(line)).map(({ name, own, model }) => [name, own, model]),
  ]);
  const { length } = sitting.configuration.lines;
  const part =
    length > chosen.size ? [`Of the ${length} lines, these ${chosen.size} differ or change the most.`] : [];
  return [...table, LEGEND, ...part].map((row) => `  ${row}`);
}
