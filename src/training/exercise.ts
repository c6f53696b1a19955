import type { Millis } from "../../sim/vocabulary.ts";
import type { Controls } from "../commands/controls.ts";
import type { Dispose } from "../platform/timers.ts";
import type { KeptFold } from "../session/folds.ts";
import type { Session } from "../session/session.ts";
import { FileError } from "../text/user-error.ts";
import { runToEnd, unstoppable, type Work } from "../world/work.ts";
import { ActionLog } from "./action-log.ts";
import { briefingRows, type Standing, standingsOf } from "./briefing.ts";
import { clockTime } from "./clock-time.ts";
import { exerciseCommands } from "./commands.ts";
import { Assessor, type Debrief } from "./debrief.ts";
import type { Baselines } from "./figures.ts";
import type { HelpLog } from "./help-log.ts";
import { JUDGING_RULES } from "./judge.ts";
import { questionPostscript } from "./questions/postscript.ts";
import type { Answer } from "./questions/question.ts";
import { Quiz } from "./questions/quiz.ts";
import type { Message } from "./read-steps.ts";
import { Rehearsal } from "./rehearsal.ts";
import type { Scenario } from "./scenario.ts";
import { summariseUnasked } from "./summary/summarise.ts";

export interface ExerciseOptions {
  name: string;
  scenario: Scenario;
  trainee: string | null;
  /** A recording is being carried on, which brings its own warm-up and baselines. */
  resumed?: boolean;
  /** Work out the baselines at the first debrief. The scenario's commands are then not tried before it starts. */
  postponeBaselines?: boolean;
}

/** A scenario being played on a session. Make it before the session boots, on one that has the scenario's cues. */
export class Exercise {
  readonly session: Session;
  readonly scenario: Scenario;
  readonly quiz: Quiz;
  /** Called just before an attempt is marked, while a note can still bear on it. */
  beforeMarking: (() => void) | null = null;
  private readonly actions: ActionLog;
  private readonly assessor: KeptFold<Assessor>;
  private readonly subscriptions: Dispose[];
  /** The messages that the trainee has had in this attempt. */
  private told: Message[] = [];
  private bestSoFar: Debrief | null = null;

  constructor(session: Session, { name, scenario, trainee, resumed, postponeBaselines }: ExerciseOptions) {
    const { configuration, seed } = session;
    this.session = session;
    this.scenario = scenario;
    this.actions = new ActionLog(scenario);
    this.quiz = new Quiz(session, scenario.questions, this.actions.sheet);
    const baselines = resumed || postponeBaselines ? null : rehearse(scenario, seed);
    const sitting = { configuration, seed, trainee, exercise: { name, scenario } };
    this.assessor = session.addFold(() => new Assessor(sitting));
    this.subscriptions = [
      this.assessor.remove,
      session.addListener((event) => {
        this.actions.apply(event);
        if (event.kind === "rewind") this.told = this.told.filter(({ time }) => time <= event.to);
        else if (event.kind === "debrief" && event.score >= (this.bestSoFar?.score ?? 0))
          this.bestSoFar = this.debrief();
      }),
      session.commands.add(exerciseCommands(this)),
    ];
    session.limit({
      when: "during an exercise",
      horizon: scenario.end,
      atHorizon: "the exercise is over; type retry, or sim rewind 10m, to go back",
      nextStop: () => this.quiz.due,
      postscript: questionPostscript(session, this.quiz),
    });
    if (!resumed) session.whenBooted(() => this.warmUp(baselines));
    // Reading the briefing must cost no deadline.
    session.pace.pause();
  }

  get over(): boolean {
    return this.session.now >= this.scenario.end;
  }

  /** The trainee has typed something, or let the clock run. */
  get hasBegun(): boolean {
    const { session, scenario } = this;
    return session.now > scenario.begin || session.journal.some(({ kind }) => kind === "reply");
  }

  get help(): HelpLog {
    return this.actions.help;
  }

  /** The answers that carry the marks, in the order of the questions. */
  get answers(): (Answer | undefined)[] {
    return this.actions.sheet.answers;
  }

  /** The best attempt that has been concluded, which is the one that a report scores. */
  get best(): Debrief | null {
    return this.bestSoFar;
  }

  /** Back to where the trainee sat down, undoing even what was typed in that instant. False if stopped early. */
  *restart(controls: Controls): Work<boolean> {
    const { session, scenario } = this;
    if (!(yield* controls.rewindTo(scenario.begin - 1))) return false;
    runToEnd(session.world.advanceTo(scenario.begin));
    session.pace.pause();
    return true;
  }

  /** Lets the rest of the time pass with nobody at the console. False if stopped early. */
  runOut(): Work<boolean> {
    return this.quiz.passOver(this.scenario.end);
  }

  /** The hints taken so far, after taking one more if there is one. */
  takeHint(): string[] {
    const { session, actions, scenario } = this;
    const text = scenario.hints[actions.hints];
    if (text !== undefined) session.addNote({ kind: "hint", time: session.now, text });
    return scenario.hints.slice(0, actions.hints);
  }

  /** The messages due since `since`, or with none given, all those that have not been taken yet. */
  takeMessages(since?: Millis): Message[] {
    const { scenario, session, told } = this;
    const isNew = (message: Message): boolean =>
      since === undefined ? !told.includes(message) : message.time > since || since === scenario.begin;
    const due = scenario.messages.filter((message) => message.time <= session.now && isNew(message));
    told.push(...due);
    return due;
  }

  /** `revealed` shows the hidden objectives too, as an instructor may see them. */
  standings({ revealed = false } = {}): Standing[] {
    const { now } = this.session;
    return standingsOf(this.scenario, this.assessor.current.verdicts(now, this.actions.tests), now, revealed);
  }

  briefing(): string[] {
    return briefingRows(this.scenario, this.session.now);
  }

  /** As things stand. It simulates nothing, so baselines that were put off are null until `conclude`. */
  debrief(): Debrief {
    return this.assessor.current.debrief(this.session.now, this.actions);
  }

  /** The debrief of an attempt that has reached its end. The recording is told of it once. */
  conclude(): Debrief {
    return runToEnd(this.concluding());
  }

  /** The same, a slice at a time. It cannot be stopped, since the mark must not be lost. */
  *concluding(): Work<Debrief> {
    const { session, actions } = this;
    if (!actions.concluded) {
      this.beforeMarking?.();
      const { result, score } = this.debrief();
      const isStale = actions.baselines === null || actions.interventions.length > 0;
      const summary = yield* unstoppable(summariseUnasked(session, this.scenario.begin));
      session.addNote({
        kind: "debrief",
        time: session.now,
        passed: result === "passed",
        score: score ?? 0,
        rules: JUDGING_RULES,
        ...(isStale && { baselines: this.rehearseAgain() }),
        ...(summary && { summary: { par: summary.par, costs: summary.costs } }),
      });
    }
    return this.debrief();
  }

  clock(time: Millis): string {
    return clockTime(this.scenario.configuration, time);
  }

  close(): void {
    for (const dispose of this.subscriptions) dispose();
  }

  private warmUp(baselines: Baselines | null): void {
    const { session, scenario } = this;
    runToEnd(session.world.advanceTo(scenario.begin));
    session.addNote({ kind: "exercise", time: session.now, baselines });
  }

  /** Null if the instructor has made the site too busy to play twice more, which must not cost the debrief. */
  private rehearseAgain(): Baselines | null {
    try {
      return new Rehearsal(this.scenario, this.session.seed, this.actions.interventions).baselines;
    } catch (error) {
      if (error instanceof FileError) return null;
      throw error;
    }
  }
}

function rehearse(scenario: Scenario, seed: number): Baselines {
  // The commands were written for the scenario's own callers, so that is where they are checked.
  const own = new Rehearsal(scenario, scenario.seed);
  own.verify({ solved: false });
  return (seed === scenario.seed ? own : new Rehearsal(scenario, seed)).baselines;
}
