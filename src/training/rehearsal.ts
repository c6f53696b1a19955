import { Problems } from "../site-file/problems.ts";
import { quoted } from "../text/printable.ts";
import type { Cue } from "../world/events.ts";
import type { Baselines } from "./figures.ts";
import type { Verdict } from "./objective.ts";
import { play, type Run } from "./play.ts";
import { inVariant, type Scenario } from "./scenario.ts";

/** The exercise as played by nobody, and by its model solution, on the same callers and faults. */
export class Rehearsal {
  readonly scenario: Scenario;
  readonly seed: number;
  readonly idle: Run;
  readonly model: Run;

  /** `interventions` are the instructor's commands, which both runs meet as the trainee did. */
  constructor(scenario: Scenario, seed: number, interventions: readonly Cue[] = []) {
    const cues = [...scenario.cues, ...interventions];
    this.scenario = scenario;
    this.seed = seed;
    this.idle = play(scenario, seed, [], { cues, answers: false });
    this.model = play(scenario, seed, scenario.solution, { cues, strips: true });
  }

  get baselines(): Baselines {
    const { idle, model, scenario } = this;
    const { solution, questions } = scenario;
    const asks = questions.length > 0;
    const mayWait = asks || solution.some(({ afterRepair }) => afterRepair);
    return {
      do_nothing: idle.outcome,
      model_solution: model.outcome,
      ...(mayWait && { step_times: solution.map((step) => model.taken.get(step)?.time ?? null) }),
      ...(asks && { answers: model.answers }),
      ...(model.strips && { strips: model.strips }),
    };
  }

  /** Throws a FileError for commands that are refused, and with `solved` for objectives that the solution misses. */
  verify({ solved }: { solved: boolean }): void {
    const { idle, model, scenario } = this;
    const { file, cues, solution, objectives } = scenario;
    const problems = new Problems();
    const stopIfAny = (): void => inVariant(scenario.variant, () => problems.throwIfAny());
    // An event may rightly depend on what the operator has done, as a call after shutdown does.
    for (const step of [...cues.filter((cue) => idle.refusals.has(cue)), ...solution]) {
      const reason = model.refusals.get(step);
      if (reason) problems.at(file, step.fileLine).report(`${quoted(step.command)} is refused: ${reason}`);
    }
    stopIfAny();
    if (!solved) return;
    for (const { command, fileLine } of solution.filter((step) => !model.taken.has(step))) {
      problems
        .at(file, fileLine)
        .report(`${quoted(command)} waits for a repair that is not reported before the end`);
    }
    for (const { fileLine } of scenario.questions.filter((_, i) => model.answers[i] === null)) {
      problems
        .at(file, fileLine)
        .report("no call comes for this prediction before the next question or the end; make one with do");
    }
    objectives.forEach(({ goal, fileLine }, i) => {
      const { state, why } = model.verdicts[i] as Verdict;
      if (state === "met" || model.outcome.score >= scenario.passMark) return;
      problems.at(file, fileLine).report(`the solution misses ${quoted(goal)}; correct either. ${why}`);
    });
    stopIfAny();
  }
}
