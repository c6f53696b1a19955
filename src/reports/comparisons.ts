import type { Debrief } from "../training/debrief.ts";
import type { Figures, Outcome } from "../training/figures.ts";

// What a class is set beside. Where trainees had different variants, each has baselines and goals of their own.

export type Run = Pick<Outcome, "score" | "figures">;

/** The counts that a table shows. The others stay exact, to tell whether any alert or fault was never dealt with. */
const SHOWN: readonly string[] = ["callers", "callers_turned_away", "users_thrown_off", "needless_repairs"];

export function variantOf({ sitting }: Debrief): number {
  return sitting.exercise?.scenario.variant ?? 0;
}

export function isFinished({ result }: Debrief): boolean {
  return result === "passed" || result === "failed";
}

/** A trainee's attempt, in the form that the baselines have. */
export function runOf({ score, figures }: Debrief): Run {
  return { score: score ?? 0, figures };
}

/** The score and the counts that are shown are rounded to `decimals` places. */
export function meanOutcome(outcomes: readonly Run[], decimals = 0): Run {
  const names = new Set(outcomes.flatMap(({ figures }) => Object.keys(figures) as (keyof Figures)[]));
  const means = Array.from(names, (name) => {
    const values = outcomes.map(({ figures }) => figures[name]);
    return [name, mean(values, SHOWN.includes(name) ? decimals : null)];
  });
  const scores = outcomes.map(({ score }) => score);
  return { score: mean(scores, decimals) ?? 0, figures: Object.fromEntries(means) };
}

/** A time that never came is left out. With null for `decimals`, the mean is exact. */
function mean(values: readonly (number | null | undefined)[], decimals: number | null): number | null {
  const known = values.filter((value) => typeof value === "number");
  if (known.length === 0) return null;
  const sum = known.reduce((total, value) => total + value);
  if (decimals === null) return sum / known.length;
  const scale = 10 ** decimals;
  return Math.round((scale * sum) / known.length) / scale;
}

/** The objectives and questions that were missed, most often first. */
export function commonMisses(debriefs: readonly Debrief[]): { goal: string; missed: number }[] {
  const marked = debriefs.map(({ objectives, questions }) => [
    ...objectives,
    ...questions.map(({ question, correct }) => ({ goal: question.text, met: correct })),
  ]);
  return (marked[0] ?? [])
    .map((_, i) => ({
      goal: inCommon(marked.map((aims) => aims[i]?.goal ?? "")),
      missed: marked.filter((aims) => !aims[i]?.met).length,
    }))
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed - a.missed);
}

/** `Close tty102 by 09:10` and `Close tty105 by 09:10` have `Close ... by 09:10`. */
export function inCommon(texts: readonly string[]): string {
  const [first = [], ...others] = [...new Set(texts)].map((text) => text.split(" "));
  return first
    .map((word) => (others.every((words) => words.includes(word)) ? word : "..."))
    .filter((word, i, words) => others.length === 0 || word !== "..." || words[i - 1] !== "...")
    .join(" ");
}
