import type { SessionEvent } from "../../session/events.ts";
import type { Answer, Question } from "./question.ts";

/** What has been answered in one recording. A rewind opens a question again, but its first answer stands. */
export class AnswerSheet {
  /** A question was answered after the clock had once been let past it. */
  hasPeeked = false;
  private readonly questions: readonly Question[];
  private readonly first = new Map<number, Answer>();
  /** How many questions the attempt, as it stands, has gone past. */
  private behind = 0;

  constructor(questions: readonly Question[]) {
    this.questions = questions;
  }

  /** The place of the next question to be asked, which is past the last if there is none. */
  get next(): number {
    return this.behind;
  }

  /** The answers that carry the marks, in the order of the questions. */
  get answers(): (Answer | undefined)[] {
    return this.questions.map((_, i) => this.first.get(i));
  }

  apply(event: SessionEvent): void {
    if (event.kind === "rewind") {
      this.behind = Math.min(this.behind, this.questions.filter(({ time }) => time < event.to).length);
    } else if (event.kind === "answer" && event.question < this.questions.length) {
      const { question, given, right } = event;
      const earlier = this.first.get(question);
      this.behind = question + 1;
      if (earlier && earlier.given !== null) return;
      this.hasPeeked ||= earlier !== undefined && given !== null;
      this.first.set(question, { given, right });
    }
  }
}
