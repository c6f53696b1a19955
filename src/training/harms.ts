import type { Millis } from "../../sim/vocabulary.ts";
import { SECOND } from "../text/duration.ts";
import { keyword } from "../text/keyword.ts";
import { play, type Run } from "./play.ts";
import type { Step } from "./read-steps.ts";
import type { Rehearsal } from "./rehearsal.ts";

/** The sweeping commands that a lazy trainee tries. */
export const HARMS = {
  "closing every line": "set_line_config all off-hook",
  "disabling every line": "set_line_config all disabled",
  "bumping everyone": "bump all",
  "shutting down": "shutdown",
};

export type Harm = keyof typeof HARMS;

export interface HarmTrial {
  /** Alone, these score more than doing nothing. */
  pay: Harm[];
  /** The solution passes in spite of these. */
  forgiven: Harm[];
  /** In events or their worth. */
  work: number;
}

/**
 * Tries each harm alone, at the start and half-way, and then before and after the solution. One that the solution
 * itself commits is taken to be what the task asks for, and one that changes nothing is no harm.
 */
export function tryHarms({ scenario, seed, idle, model }: Rehearsal): HarmTrial {
  const { begin, end, solution, passMark } = scenario;
  const trial: HarmTrial = { pay: [], forgiven: [], work: 0 };
  // Questions alone ask nothing of the site, so nothing there can be spoilt.
  if (scenario.objectives.length === 0) return trial;
  const solvedAt = Math.max(begin, ...Array.from(model.taken.values(), ({ time }) => time));
  const asked = new Set(solution.map(({ command }) => spelling(command)));
  for (const [harm, command] of Object.entries(HARMS) as [Harm, string][]) {
    if (asked.has(spelling(command))) continue;
    /** The score with the harm at `time`, or -1 if it did nothing. */
    const score = (time: Millis, others: readonly Step[]): number => {
      const step: Step = { time, command, fileLine: null, why: null };
      const steps = [step, ...others].sort((a, b) => a.time - b.time);
      const run: Run = play(scenario, seed, steps, { answers: others === solution });
      trial.work += run.work;
      return run.taken.get(step)?.acted ? run.outcome.score : -1;
    };
    const halfWay = Math.floor((begin + end) / 2);
    if ([begin, halfWay].some((time) => score(time, []) > idle.outcome.score)) trial.pay.push(harm);
    if ([begin, solvedAt + SECOND].some((time) => score(time, solution) >= passMark))
      trial.forgiven.push(harm);
  }
  return trial;
}

function spelling(command: string): string {
  return keyword(command.replace(/\s-force\b/i, ""))
    .replace(/^slc\s/, "setlineconfig ")
    .replace(/\s+/g, " ");
}
