import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { Session } from "../session/session.ts";
import { SECOND } from "../text/duration.ts";
import { FileError } from "../text/user-error.ts";
import type { Cue } from "../world/events.ts";
import { Meter, type Outcome } from "./figures.ts";
import { Judge, scoreOf } from "./judge.ts";
import type { Verdict } from "./objective.ts";
import { settle } from "./questions/settle.ts";
import type { Step } from "./read-steps.ts";
import { RunStrips, type Strips } from "./run-strips.ts";
import type { Scenario } from "./scenario.ts";

/** In events or their worth. An exercise is run twice before it starts, and again on every rewind. */
const MOST_WORK = 1_000_000;
const WORK_OF_A_SLICE = 100;
/** How often an operator who waits for field service looks up. */
const GLANCE = 10 * SECOND;

/** Not a UserError, which a session would take for one command's refusal and carry on. */
class TooMuchWork extends Error {}

/** An exercise, played to its end by a list of steps. */
export interface Run {
  outcome: Outcome;
  verdicts: Verdict[];
  refusals: Map<Cue, string>;
  /** When each step was taken, and whether anything came of it. One that waited in vain is not here. */
  taken: Map<Step, { time: Millis; acted: boolean }>;
  /** The right answer to each question, as the steps had left the site. */
  answers: (string | null)[];
  /** Null unless they were asked for. */
  strips: Strips | null;
  /** In events or their worth. */
  work: number;
}

export interface PlayOptions {
  /** The scenario's own, unless given. */
  cues?: readonly Cue[];
  /** Whether the questions are answered, and then rightly. They are, unless this is false. */
  answers?: boolean;
  strips?: boolean;
}

/** `steps` are in order of time. Throws a FileError if too much happens. */
export function play(
  scenario: Scenario,
  seed: number,
  steps: readonly Step[],
  { cues = scenario.cues, ...options }: PlayOptions = {},
): Run {
  try {
    return new Player(scenario, seed, cues).play(steps, options);
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    const message =
      "too much happens in this exercise (over about 1,000,000 events); shorten it, or use fewer lines, callers or faults";
    throw new FileError([{ file: scenario.file, line: null, message }]);
  }
}

class Player {
  private readonly scenario: Scenario;
  private readonly cues: readonly Cue[];
  private readonly session: Session;
  /** The lines that field service has reported on, and not been sent to since. */
  private readonly reported = new Set<LineId>();
  private readonly refusals: Run["refusals"] = new Map();
  private readonly answers: Run["answers"] = [];
  private work = 0;
  private events = 0;

  constructor(scenario: Scenario, seed: number, cues: readonly Cue[]) {
    this.scenario = scenario;
    this.cues = cues;
    const onRefusal = ({ time, command }: Cue, reason: string): void => {
      const cue = cues.find((other) => other.time === time && other.command === command);
      if (cue) this.refusals.set(cue, reason);
    };
    this.session = new Session({ configuration: scenario.configuration, seed, cues, onRefusal });
  }

  play(steps: readonly Step[], { answers: knows = true, strips }: PlayOptions): Run {
    const { scenario, session, cues, reported, refusals, answers } = this;
    const { configuration, begin, end } = scenario;
    this.spend(((cues.length + steps.length) * configuration.lines.length) / 10);
    const taken: Run["taken"] = new Map();
    const judge = session.addFold(() => new Judge(scenario)).current;
    const meter = session.addFold(() => new Meter(configuration, begin)).current;
    const past = strips ? session.addFold(() => new RunStrips(scenario)).current : null;
    session.addListener((event) => {
      this.spend(1);
      if (event.kind !== "input") this.events++;
      if (event.kind === "repair") reported[event.stage === "done" ? "add" : "delete"](event.line);
    });
    session.boot();
    const left = [...steps];
    for (let step = this.nextStep(left); step; step = this.nextStep(left)) {
      const { events } = this;
      const refusal = session.apply({ time: session.now, by: "operator", command: step.command });
      if (refusal !== null) refusals.set(step, refusal);
      taken.set(step, { time: session.now, acted: this.events > events });
    }
    while (session.now < end) this.reach(end);
    const verdicts = judge.verdicts(end);
    const met = verdicts.map(({ state }) => state === "met");
    const correct = answers.map((right) => knows && right !== null);
    const outcome = { score: scoreOf(scenario, verdicts, correct), met, figures: meter.figures };
    return { outcome, verdicts, refusals, taken, answers, strips: past?.strips() ?? null, work: this.work };
  }

  /** Lets time pass until a step is due, and takes it off the list. Undefined if none is before the end. */
  private nextStep(left: Step[]): Step | undefined {
    const { session, reported, scenario } = this;
    while (left.length > 0 && session.now < scenario.end) {
      const { now } = session;
      const due = left.findIndex(
        ({ time, afterRepair = [] }) => time <= now && afterRepair.every((line) => reported.has(line)),
      );
      if (due >= 0) return left.splice(due, 1)[0];
      this.reach(Math.min(scenario.end, ...left.map(({ time }) => (time > now ? time : now + GLANCE))));
    }
    return undefined;
  }

  /** It stops at a question, so that the steps of that instant come first, and settles it when called again. */
  private reach(wanted: Millis): void {
    const { session, scenario, answers } = this;
    const question = scenario.questions[answers.length];
    if (question && question.time <= session.now) {
      answers.push(settle(session, question).right);
      return;
    }
    const time = Math.min(wanted, question?.time ?? wanted);
    for (session.advanceTowards(time); session.now < time; session.advanceTowards(time))
      this.spend(WORK_OF_A_SLICE);
  }

  private spend(amount: number): void {
    this.work += amount;
    if (this.work > MOST_WORK) throw new TooMuchWork();
  }
}
