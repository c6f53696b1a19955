import type { Millis } from "../../sim/vocabulary.ts";
import type { Session } from "../session/session.ts";
import { finish, type Work } from "../session/work.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { Conduct } from "./conduct.ts";
import { Assessor, type Debrief } from "./debrief.ts";
import type { Baselines } from "./figures.ts";
import type { Objective, Verdict } from "./objective.ts";
import { Rehearsal } from "./rehearsal.ts";
import type { Scenario } from "./scenario.ts";

export interface ExerciseOptions {
  name: string;
  scenario: Scenario;
  trainee: string | null;
  /** From a recording that is being carried on, which also brings its own warm-up. */
  recorded?: Baselines | null;
}

/** An objective as the trainee may see it while the exercise runs. */
export interface Standing {
  goal: string;
  state: Verdict["state"];
  by: Millis;
  row: string;
}

const STATE_WORDS = {
  waiting: "to do ",
  holding: "so far",
  lapsed: "LAPSED",
  met: "met   ",
  missed: "MISSED",
};

/** A scenario being played on a session. Make it before the session boots, on one that has the scenario's cues. */
export class Exercise {
  readonly session: Session;
  readonly scenario: Scenario;
  private readonly conduct = new Conduct();
  private readonly assessor: { readonly current: Assessor };
  private readonly rehearsed: Baselines | null;

  constructor(session: Session, { name, scenario, trainee, recorded }: ExerciseOptions) {
    const { configuration, seed } = session;
    this.session = session;
    this.scenario = scenario;
    this.rehearsed = recorded ? null : rehearse(scenario, seed);
    const sitting = { configuration, seed, trainee, exercise: { name, scenario } };
    this.assessor = session.observe(() => new Assessor(sitting));
    session.listen((event) => this.conduct.hear(event));
    session.exercise = this;
    session.restriction = "during an exercise";
    session.horizon = scenario.end;
    // Reading the briefing must cost no deadline.
    session.pace.paused = true;
  }

  get over(): boolean {
    return this.session.now >= this.scenario.end;
  }

  /** The session calls this as it boots. */
  warmUp(): void {
    const { session, rehearsed: baselines } = this;
    if (baselines === null) return;
    finish(session.world.advanceTo(this.scenario.begin));
    session.tell({ kind: "exercise", time: session.now, baselines });
  }

  /** Back to where the trainee sat down, undoing even what was typed in that instant. False if stopped early. */
  *restart(): Work<boolean> {
    const { session, scenario } = this;
    if (!(yield* session.rewindTo(scenario.begin - 1))) return false;
    finish(session.world.advanceTo(scenario.begin));
    session.pace.paused = true;
    return true;
  }

  /** The hints taken so far, after taking one more if there is one. */
  takeHint(): string[] {
    const { session, conduct, scenario } = this;
    const text = scenario.hints[conduct.hints];
    if (text !== undefined) session.tell({ kind: "hint", time: session.now, text });
    return scenario.hints.slice(0, conduct.hints);
  }

  standings(): Standing[] {
    const verdicts = this.assessor.current.verdicts(this.session.now);
    const whens = this.scenario.objectives.map((objective) => this.when(objective));
    const width = Math.max(...whens.map(({ length }) => length));
    return this.scenario.objectives.map((objective, i) => {
      const { goal, by } = objective;
      const { state, due } = verdicts[i] as Verdict;
      const text = `${goal}${this.leeway(objective, due)}`;
      return { goal, state, by, row: `${STATE_WORDS[state]}  ${whens[i]?.padEnd(width)}  ${text}` };
    });
  }

  briefing(): string[] {
    const { briefing, begin, end } = this.scenario;
    return [
      ...briefing,
      "",
      `Objectives (${formatDuration(end - begin)}, from ${this.clock(begin)} to ${this.clock(end)}):`,
      ...this.standings().map(({ row }) => `  ${row}`),
    ];
  }

  debrief(): Debrief {
    return this.assessor.current.debrief(this.session.now, this.conduct);
  }

  /** The debrief of an attempt that has reached its end, which the recording is told of. */
  conclude(): Debrief {
    const debrief = this.debrief();
    const { result, score } = debrief;
    this.session.tell({
      kind: "debrief",
      time: this.session.now,
      passed: result === "passed",
      score: score ?? 0,
    });
    return debrief;
  }

  /** `09:05`, with seconds only where there are any. */
  clock(time: Millis): string {
    return formatTimeOfDay(this.scenario.configuration.start, time).replace(/:00$/, "");
  }

  private leeway(objective: Objective, due: Millis | undefined): string {
    if (due !== undefined) return ` (fix ${due > this.session.now ? `by ${this.clock(due)}` : "now"})`;
    const grace = objective.kind === "count" ? 0 : objective.grace;
    return grace > 0 ? ` (may lapse ${formatDuration(grace)})` : "";
  }

  private when(objective: Objective): string {
    const { begin, end } = this.scenario;
    const [from, to] =
      objective.kind === "count" ? [objective.from, objective.by] : [objective.by, objective.until];
    const isDeadline = objective.kind === "count" ? from === begin && objective.least > 0 : from === to;
    if (isDeadline) return `by ${this.clock(to)}`;
    if (from === begin) return to === end ? "throughout" : `until ${this.clock(to)}`;
    return to === end ? `by ${this.clock(from)}, keep` : `${this.clock(from)}-${this.clock(to)}`;
  }
}

function rehearse(scenario: Scenario, seed: number): Baselines {
  // The commands were written for the scenario's own callers, so that is where they are checked.
  const own = new Rehearsal(scenario, scenario.seed);
  own.verify({ solved: false });
  return (seed === scenario.seed ? own : new Rehearsal(scenario, seed)).baselines;
}
