import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import { echoOf } from "../session/events.ts";
import { formatTimeOfDay } from "../text/duration.ts";
import type { Fold, WorldEvent } from "../world/events.ts";
import type { ActionLog } from "./action-log.ts";
import { Chronicle } from "./chronicle.ts";
import { type Baselines, type Figures, Meter } from "./figures.ts";
import type { Help } from "./help-log.ts";
import { Judge, type LineTest, scoreOf } from "./judge.ts";
import type { Verdict } from "./objective.ts";
import { type Answer, isCorrect, type Question } from "./questions/question.ts";
import type { Step } from "./read-steps.ts";
import { RunStrips, type Strips } from "./run-strips.ts";
import type { Scenario } from "./scenario.ts";
import type { Comparison } from "./summary/summary.ts";

/** Whose run it was, and of what. */
export interface Sitting {
  configuration: Configuration;
  seed: number;
  /** Null for a session that was no exercise. */
  exercise: { name: string; scenario: Scenario } | null;
  trainee: string | null;
}

export interface Debrief {
  sitting: Sitting;
  begin: Millis;
  /** How far the clock got. */
  end: Millis;
  /** Null for a session that was no exercise. */
  result: "passed" | "failed" | "unfinished" | null;
  score: number | null;
  objectives: {
    goal: string;
    points: number;
    penalty: number;
    deadline: Millis;
    met: boolean;
    decided: boolean;
    why: string;
  }[];
  questions: (Answer & { question: Question; correct: boolean })[];
  /** What the trainee had to go on that gave the answer; null if nothing. */
  help: Help | null;
  /** The trainee's lines, to set beside the model's. Null until the end, and in recordings that lack the model's. */
  strips: Strips | null;
  hints: number;
  rewinds: number;
  figures: Figures;
  baselines: Baselines | null;
  comparison: Comparison | null;
  solution: Step[];
  timeline: { time: Millis; text: string }[];
  timelineLeftOut: number;
}

/** Gathers all that a debrief needs from the world's events, whether they are live or recorded. */
export class Assessor implements Fold {
  private readonly sitting: Sitting;
  private readonly begin: Millis;
  private readonly judge: Judge | null;
  private readonly meter: Meter;
  private readonly chronicle: Chronicle;
  private readonly past: RunStrips | null;

  constructor(sitting: Sitting) {
    const { configuration, exercise } = sitting;
    this.sitting = sitting;
    this.begin = exercise?.scenario.begin ?? 0;
    this.judge = exercise && new Judge(exercise.scenario);
    this.past = exercise && new RunStrips(exercise.scenario);
    this.meter = new Meter(configuration, this.begin);
    this.chronicle = new Chronicle(configuration, this.begin);
  }

  apply(event: WorldEvent): void {
    this.judge?.apply(event);
    this.past?.apply(event);
    this.meter.apply(event);
    this.chronicle.apply(event);
  }

  verdicts(now: Millis, tests: readonly LineTest[]): Verdict[] {
    return this.judge?.verdicts(now, tests) ?? [];
  }

  debrief(now: Millis, actions: ActionLog): Debrief {
    const { hints, rewinds, baselines, comparison, deeds, tests, interventions } = actions;
    const { sitting, begin, chronicle } = this;
    const scenario = sitting.exercise?.scenario;
    const verdicts = this.verdicts(now, tests);
    const { answers } = actions.sheet;
    const questions = (scenario?.questions ?? []).map((question, i) => {
      const answer = answers[i] ?? { given: null, right: null };
      return { question, ...answer, correct: isCorrect(answer) };
    });
    const score = scenario ? scoreOf(scenario, verdicts, answers.map(isCorrect)) : null;
    const drawn = scenario && now >= scenario.end && baselines?.strips;
    const left = `The exercise was left at ${formatTimeOfDay(sitting.configuration.start, now)}.`;
    const objectives = (scenario?.objectives ?? []).map(({ goal, points, penalty, by }, i) => {
      const { state, why, time } = verdicts[i] as Verdict;
      const decided = time !== null;
      return {
        goal,
        points,
        penalty,
        deadline: by,
        met: state === "met",
        decided,
        why: decided ? why : left,
      };
    });
    const misses = verdicts.flatMap(({ state, time }, i) =>
      state === "missed" ? [{ time: time ?? now, text: `Missed: ${objectives[i]?.goal}` }] : [],
    );
    const { happenings } = chronicle;
    const fromOutside = [
      ...interventions.map(({ time, command }) => ({ time, text: echoOf({ by: "instructor", command }) })),
      ...(scenario?.messages ?? []).map(({ time, text }) => ({ time, text: `Message: ${text}` })),
    ];
    const timeline = [
      ...fromOutside.filter(({ time }) => time <= now),
      ...happenings.filter(({ early }) => early),
      ...deeds,
      ...happenings.filter(({ early }) => !early),
      ...misses,
    ].sort((a, b) => a.time - b.time);
    const isToCome = (question: number): boolean => now < (scenario?.end ?? 0) && !answers[question];
    const ending = scenario && score !== null && score >= scenario.passMark ? "passed" : "failed";
    return {
      sitting,
      begin,
      end: Math.max(begin, now),
      result: scenario ? (now < scenario.end ? "unfinished" : ending) : null,
      score,
      objectives,
      questions,
      help: actions.help.behind(score ?? 0),
      strips: drawn ? (this.past?.strips(Object.keys(drawn)) ?? null) : null,
      hints,
      rewinds,
      figures: this.meter.figures,
      baselines,
      comparison,
      solution: scenario ? modelSteps(scenario, baselines, isToCome) : [],
      timeline: timeline.map(({ time, text }) => ({ time, text })),
      timelineLeftOut: chronicle.leftOut,
    };
  }
}

/** A step that waits has its time from the model's run, and so has each answer. It comes last in its instant. */
function modelSteps(
  { solution, questions }: Scenario,
  baselines: Baselines | null,
  isToCome: (question: number) => boolean,
): Step[] {
  const steps = solution.map((step, i) => ({ ...step, time: baselines?.step_times?.[i] ?? step.time }));
  const answers = questions.flatMap(({ time, fileLine }, i): Step[] => {
    const answer = baselines?.answers?.[i];
    return answer && !isToCome(i) ? [{ time, command: `answer ${answer}`, fileLine, why: null }] : [];
  });
  return [...steps, ...answers].sort((a, b) => a.time - b.time);
}

/** A first answer stands, so no retry of this attempt can win every mark. */
export function hasWrongAnswer({ questions }: Debrief): boolean {
  return questions.some(({ question, given, correct }) => question.points > 0 && given !== null && !correct);
}

export function isUnaidedPass({ result, help }: Pick<Debrief, "result" | "help">): boolean {
  return result === "passed" && help === null;
}

export function isPassWithHelp({ result, help }: Pick<Debrief, "result" | "help">): boolean {
  return result === "passed" && help !== null;
}

/** The debrief for programs. Times are seconds since boot, as in `gioc run --json`. */
export function debriefJson(debrief: Debrief): object {
  const { sitting, result, baselines } = debrief;
  const steps = debrief.solution.map(({ time, command, why }) => ({ time: time / 1000, command, why }));
  return {
    passed: result && result === "passed",
    score: debrief.score,
    objectives: debrief.objectives.map((objective) => ({
      ...objective,
      deadline: objective.deadline / 1000,
    })),
    questions: debrief.questions.map(({ question, given, right, correct }) => ({
      text: question.text,
      choices: question.choices?.map(({ text }) => text) ?? null,
      points: question.points,
      given,
      right,
      correct,
    })),
    unaided: result && isUnaidedPass(debrief),
    help: debrief.help,
    result,
    scenario: sitting.exercise?.name ?? null,
    title: sitting.exercise?.scenario.title ?? null,
    variant: sitting.exercise?.scenario.variant ?? null,
    pass_mark: sitting.exercise?.scenario.passMark ?? null,
    trainee: sitting.trainee,
    site: sitting.configuration.name,
    seed: sitting.seed,
    begin: debrief.begin / 1000,
    end: debrief.end / 1000,
    hints: debrief.hints,
    rewinds: debrief.rewinds,
    figures: debrief.figures,
    par: debrief.comparison?.par ?? null,
    costs: debrief.comparison?.costs ?? null,
    do_nothing: baselines?.do_nothing ?? null,
    model_solution: baselines && { ...baselines.model_solution, steps },
    timeline: debrief.timeline.map(({ time, text }) => ({ time: time / 1000, text })),
    timeline_left_out: debrief.timelineLeftOut,
  };
}
