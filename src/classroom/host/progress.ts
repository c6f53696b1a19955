import type { Debrief } from "../../training/debrief.ts";
import type { Verdict } from "../../training/objective.ts";
import type { Answer, Question } from "../../training/questions/question.ts";
import { type Attempt, PAUSED } from "../common/attempt.ts";

/** How an attempt stands, by the host's own simulation. */
export interface Progress {
  state: "briefing" | "working" | "passed" | "failed";
  objectives: Verdict["state"][];
  score: number;
  /** Of the attempts that it has concluded, since a trainee may try again. */
  best: number | null;
  /** Of its best attempt, if that is a pass. */
  pass: "unaided" | "with help" | null;
  /** Its best attempt that has reached the end. */
  finished: Debrief | null;
  title: string;
  questions: readonly Question[];
  hasShownAnswers: boolean;
  /** The first answer to each question. */
  answers: readonly (Answer | undefined)[];
  hints: number;
  /** The commands that were refused, with the reasons, oldest first. */
  refusals: readonly { command: string; reason: string }[];
  /** How many of the latest commands were refused, one after another. */
  refusedInARow: number;
  lastCommand: string | null;
  held: boolean;
}

/** Follows an attempt from before its boot. */
export class ProgressMeter {
  private readonly attempt: Attempt;
  private readonly refusals: Progress["refusals"][number][] = [];
  private refusedInARow = 0;
  private lastCommand: string | null = null;
  private hasActed = false;

  constructor(attempt: Attempt) {
    this.attempt = attempt;
    attempt.session.addListener((event) => {
      if (event.kind === "input" && event.input.by === "operator") this.hasActed = true;
      // A command that met the instructor's pause is no slip.
      if (event.kind !== "reply" || event.rows[0] === PAUSED) return;
      this.lastCommand = event.command;
      this.refusedInARow = event.ok ? 0 : this.refusedInARow + 1;
      if (!event.ok) this.refusals.push({ command: event.command, reason: event.rows.join(" ") });
    });
  }

  measure(): Progress {
    const { exercise, session, held } = this.attempt;
    const debrief = exercise.debrief();
    const { result, score, hints } = debrief;
    const best = result === "passed" ? debrief : exercise.best;
    const pass = best?.help === null ? "unaided" : "with help";
    const hasBegun = this.hasActed || exercise.answers.some(Boolean) || session.now > exercise.scenario.begin;
    return {
      state: result === "passed" || result === "failed" ? result : hasBegun ? "working" : "briefing",
      objectives: exercise.standings({ revealed: true }).map(({ state }) => state),
      score: score ?? 0,
      best: exercise.best?.score ?? null,
      pass: best?.result === "passed" ? pass : null,
      finished: exercise.best ?? (exercise.over ? debrief : null),
      title: exercise.scenario.title,
      questions: exercise.scenario.questions,
      hasShownAnswers: exercise.help.shown > 0,
      answers: exercise.answers,
      hints,
      refusals: this.refusals,
      refusedInARow: this.refusedInARow,
      lastCommand: this.lastCommand,
      held,
    };
  }
}
