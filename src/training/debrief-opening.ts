import type { Debrief } from "./debrief.ts";
import { mainFigure } from "./debrief-figures.ts";

/**
 * What happened and why: the scenario's explanation, and what came of this attempt. Null for one that is
 * unfinished, and for a recording that is older than these, whose report stays as it was.
 */
export function opening(debrief: Debrief): string | null {
  const { sitting, result, strips, objectives } = debrief;
  const { explanation = null } = sitting.exercise?.scenario ?? {};
  if (result === "unfinished" || (explanation === null && strips === null)) return null;
  if (objectives.length === 0) return explanation;
  return [explanation ?? turningPoint(debrief), ...outcome(debrief)].join(" ");
}

/** For a scenario that does not explain itself. */
function turningPoint({ objectives }: Debrief): string {
  const missed = objectives.find(({ met }) => !met);
  if (missed === undefined) return "Every objective was met.";
  return `"${missed.goal}" was missed. ${missed.why.replace(/\. .*/, ".")}`;
}

function outcome(debrief: Debrief): string[] {
  const [label, own, idle, model] = mainFigure(debrief);
  return idle === undefined
    ? []
    : [`${label}: ${own} for you, ${model} for the model solution, and ${idle} with nobody at the console.`];
}
