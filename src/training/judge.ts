import type { Millis } from "../../sim/vocabulary.ts";
import { plural } from "../text/printable.ts";
import type { Fold, WorldEvent } from "../world/events.ts";
import { clockTime } from "./clock-time.ts";
import { CountWatch } from "./count-watch.ts";
import type { Objective, Verdict, Watch } from "./objective.ts";
import type { Scenario } from "./scenario.ts";
import { changesLines, linesOf, SiteFacts } from "./site-facts.ts";
import { StateWatch } from "./state-watch.ts";

/**
 * Raise this with any change to how an existing scenario is judged. A report then leaves the marks of
 * earlier recordings as they were given.
 */
export const JUDGING_RULES = 1;

/** One use of `test_line`, and how many lines it named. */
export interface LineTest {
  time: Millis;
  count: number;
}

/** Judges a scenario's objectives from the world's events. What is undone within an instant does not count. */
export class Judge implements Fold {
  private readonly scenario: Scenario;
  private readonly facts: SiteFacts;
  /** Null in the warm-up, when there are only facts to keep. */
  private watches: Watch[] | null = null;
  /** The first instant that is not over. */
  private time: Millis;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.time = scenario.begin;
    this.facts = new SiteFacts(scenario.configuration);
  }

  apply(event: WorldEvent): void {
    if (event.time < this.scenario.begin) {
      this.facts.apply(event);
      return;
    }
    const watches = this.reach(event.time);
    for (const watch of watches) watch.hear?.(event);
    this.facts.apply(event);
    if (!changesLines(event)) return;
    for (const line of linesOf(event)) for (const watch of watches) watch.review?.(line);
  }

  /** A command at the very instant of a deadline is in time, except at the end, when none is taken. */
  verdicts(now: Millis, tests: readonly LineTest[] = []): Verdict[] {
    const { begin, end, objectives } = this.scenario;
    // Watches made in the warm-up would miss the rest of it, so those are not kept.
    const watches = now < begin ? this.makeWatches() : [...this.reach(now >= end ? end + 1 : now)];
    return objectives.map((objective) =>
      objective.kind === "tests"
        ? this.judgeTests(objective.most, tests, now)
        : (watches.shift() as Watch).verdict(now),
    );
  }

  private makeWatches(): Watch[] {
    const { scenario, facts } = this;
    return scenario.objectives.flatMap((objective): Watch[] => {
      if (objective.kind === "tests") return [];
      return [
        objective.kind === "count"
          ? new CountWatch(objective, scenario, facts)
          : new StateWatch(objective, scenario, facts),
      ];
    });
  }

  private judgeTests(most: number, tests: readonly LineTest[], now: Millis): Verdict {
    const { configuration, end } = this.scenario;
    let total = 0;
    let passedAt: Millis | null = null;
    for (const { time, count } of tests) {
      total += count;
      if (total > most) passedAt ??= time;
    }
    const why = `test_line was given ${plural(total, "line")}. The aim was at most ${most}`;
    if (passedAt !== null) {
      return {
        state: "missed",
        time: passedAt,
        why: `${why}, which was passed at ${clockTime(configuration, passedAt)}.`,
      };
    }
    return now >= end
      ? { state: "met", time: end, why: `${why}.` }
      : { state: "holding", time: null, why: "" };
  }

  private reach(time: Millis): Watch[] {
    this.watches ??= this.makeWatches();
    if (time > this.time) {
      for (const watch of this.watches) watch.stood(this.time, time - 1);
      this.time = time;
    }
    return this.watches;
  }
}

/**
 * The share of the points, rounded down so that 100 means every objective and question, less the penalties.
 * `correct` is in the order of the questions.
 */
export function scoreOf(
  { objectives, questions }: Scenario,
  verdicts: readonly Verdict[],
  correct: readonly boolean[],
): number {
  const withState = (state: Verdict["state"]): Objective[] =>
    objectives.filter((_, i) => verdicts[i]?.state === state);
  const won = pointsOf([...withState("met"), ...questions.filter((_, i) => correct[i])]);
  const share = Math.floor((100 * won) / pointsOf([...objectives, ...questions]));
  return Math.max(0, share - withState("missed").reduce((sum, { penalty }) => sum + penalty, 0));
}

export function pointsOf(some: readonly { points: number }[]): number {
  return some.reduce((sum, { points }) => sum + points, 0);
}
