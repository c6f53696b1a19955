import type { Hop } from "../../../sim/kernel/events.ts";
import type { Millis } from "../../../sim/vocabulary.ts";
import type { Session } from "../../session/session.ts";
import type { Work } from "../../world/work.ts";
import type { World } from "../../world/world.ts";
import type { AnswerSheet } from "./answer-sheet.ts";
import type { Answer, Question } from "./question.ts";
import { settle } from "./settle.ts";

/** A question, and its place among them all. */
export interface Asked {
  question: Question;
  index: number;
  count: number;
}

/** What came of one answer. */
export interface Marked extends Asked {
  answer: Answer;
  /** An earlier answer, which keeps the marks. */
  standing: Answer | null;
  /** What the trainee may see of the inside. */
  hops: readonly Hop[];
}

/** Asks a scenario's questions on a session, and takes the answers. */
export class Quiz {
  /** The latest answer that was typed on this session. */
  latest: Marked | null = null;
  private readonly session: Session;
  private readonly questions: readonly Question[];
  private readonly sheet: AnswerSheet;

  /** Whoever makes it keeps `sheet` up to date with the session's events. */
  constructor(session: Session, questions: readonly Question[], sheet: AnswerSheet) {
    this.session = session;
    this.questions = questions;
    this.sheet = sheet;
  }

  /** When the next question comes; Infinity if there are no more. */
  get due(): Millis {
    return this.questions[this.sheet.next]?.time ?? Number.POSITIVE_INFINITY;
  }

  /** The question that the clock waits at. */
  get open(): Asked | null {
    const { questions, sheet, session } = this;
    const question = questions[sheet.next];
    return question && question.time <= session.now
      ? { question, index: sheet.next, count: questions.length }
      : null;
  }

  answer(asked: Asked, given: string): Marked {
    const earlier = this.sheet.answers[asked.index];
    const { answer, hops } = this.mark(asked, given);
    const standing = earlier && earlier.given !== null ? earlier : null;
    const isSecret = hops.some((hop) => showsHiddenFault(hop, this.session.world));
    this.latest = { ...asked, answer, standing, hops: isSecret ? [] : hops };
    return this.latest;
  }

  /** Lets time pass with nobody to answer. False if it was stopped early. */
  *passOver(until: Millis): Work<boolean> {
    const { world } = this.session;
    while (this.due <= until) {
      if (!(yield* world.advanceTo(Math.max(this.due, world.now)))) return false;
      this.mark(this.open as Asked, null);
    }
    return yield* world.advanceTo(until);
  }

  /** The right answer is noted with the one given, so that a report need not simulate anything. */
  private mark({ question, index }: Asked, given: string | null): Pick<Marked, "answer" | "hops"> {
    const { session } = this;
    const { right, hops } = settle(session, question);
    session.addNote({
      kind: "answer",
      time: session.now,
      question: index,
      text: question.text,
      given,
      right,
    });
    return { answer: { given, right }, hops };
  }
}

/** A channel error raises its alert at once. Any other fault is known only once a test has found it. */
function showsHiddenFault({ line, state }: Hop, { tests }: World): boolean {
  if (line === null || !state?.fault) return false;
  return state.fault !== "channel-error" && !tests.failed.has(line);
}
