import type { Panel, QuestionCard } from "../../../components/screen-state.ts";
import type { ConsoleHandle, FeatureKey } from "../../console/state/feature.ts";
import { QUESTION_VIEW } from "../../console/state/replies.ts";
import type { World } from "../../world/world.ts";
import type { Exercise } from "../exercise.ts";
import { isCorrect, NO_LINE } from "./question.ts";
import { explanationRows, questionRows, questionTitle, storyRows, verdictOf } from "./question-text.ts";
import type { Asked, Marked } from "./quiz.ts";

/** An answer is explained until the trainee goes on. A prediction is played in Inside first. */
interface Explaining {
  marked: Marked;
  isPlaying: boolean;
}

/** Puts an exercise's questions on a console: each as it opens, and then why its answer was right or wrong. */
export class QuestionDisplay {
  private readonly exercise: Exercise;
  private readonly console: ConsoleHandle;
  /** The open question that has been put on the screen. A rewind makes a new world, and asks it anew. */
  private shown: { index: number; world: World } | null = null;
  private latest: Marked | null;
  private explaining: Explaining | null = null;
  /** The length of the journal, and the time, at the latest tick. */
  private seen: { notes: number; now: number };

  constructor(exercise: Exercise, console: ConsoleHandle) {
    this.exercise = exercise;
    this.console = console;
    this.latest = exercise.quiz.latest;
    this.seen = { notes: exercise.session.journal.length, now: exercise.session.now };
  }

  /** The debrief waits for this. */
  get isExplaining(): boolean {
    return this.explaining !== null;
  }

  /** Call it while no command is running. */
  tick(): void {
    const { quiz, session, hasBegun } = this.exercise;
    const reply = session.journal.slice(this.seen.notes).findLast((event) => event.kind === "reply");
    const hasMoved = session.now !== this.seen.now;
    this.seen = { notes: session.journal.length, now: session.now };
    const isAnswer = reply?.ok && session.assist(reply.command).command?.name === "answer";
    const isNew = quiz.latest !== this.latest;
    this.latest = quiz.latest;
    if (quiz.latest && isNew && isAnswer) this.explain(quiz.latest);
    else if (reply || hasMoved) this.stopExplaining();
    const { open } = quiz;
    if (!open || this.explaining || !hasBegun) return;
    if (isAnswer || !this.isShown(open)) this.ask(open);
  }

  card(): QuestionCard | null {
    const { explaining } = this;
    if (explaining) return markedCard(explaining.marked);
    const { open } = this.exercise.quiz;
    return open && { ...cardOf(open), verdict: null };
  }

  panel(): Panel | null {
    const { explaining } = this;
    const { quiz } = this.exercise;
    if (explaining?.isPlaying) {
      const { question, answer } = explaining.marked;
      const tone = isCorrect(answer) ? "good" : "bad";
      return { title: "Enter tells why", rows: [{ text: verdictOf(question, answer), tone }] };
    }
    const { open } = quiz;
    if (explaining) return { title: "Enter goes on", rows: [] };
    if (!open || !this.isShown(open)) return null;
    return {
      title: `${questionTitle(open)}: type answer`,
      rows: [{ text: open.question.text, tone: "warning" }],
    };
  }

  /** Enter leads on from one thing to the next. While a question is on the screen, it has Enter for itself. */
  keys(): FeatureKey[] {
    const { explaining, console } = this;
    const { open } = this.exercise.quiz;
    const enter = (label: string, run: () => void): FeatureKey[] => [
      { key: "enter", label, word: "", whenEmpty: true, run },
    ];
    if (explaining?.isPlaying) return enter("why", () => this.tellWhy(explaining));
    if (explaining) return enter("go on", () => this.goOn());
    return open && console.view !== QUESTION_VIEW ? enter("question", () => this.ask(open)) : [];
  }

  private isShown({ index }: Asked): boolean {
    return this.shown?.index === index && this.shown.world === this.exercise.session.world;
  }

  private ask(open: Asked): void {
    this.shown = { index: open.index, world: this.exercise.session.world };
    this.console.showOver(QUESTION_VIEW, questionRows(open));
  }

  private explain(marked: Marked): void {
    const { console, exercise } = this;
    const story = storyRows(exercise.session.configuration, marked);
    this.stopExplaining();
    if (story.length > 0) console.showStory(marked.hops, story);
    // Where there are no views, the reply has explained it already.
    if (console.view === null) return;
    this.explaining = { marked, isPlaying: story.length > 0 };
    if (story.length === 0) console.showOver(QUESTION_VIEW);
  }

  private tellWhy(explaining: Explaining): void {
    explaining.isPlaying = false;
    this.console.endStory();
    this.console.showOver(QUESTION_VIEW);
  }

  private stopExplaining(): void {
    if (this.explaining === null) return;
    this.explaining = null;
    this.console.endStory();
    if (this.console.view === QUESTION_VIEW) this.console.goBack();
  }

  private goOn(): void {
    const { exercise, console } = this;
    const { quiz, scenario, session, over } = exercise;
    this.stopExplaining();
    if (quiz.open) this.ask(quiz.open);
    else if (over) return;
    else if (scenario.objectives.length > 0) console.submit("start");
    // With no objectives there is nothing to do between the questions.
    else if (Number.isFinite(quiz.due))
      console.submit(`sim advance ${Math.ceil((quiz.due - session.now) / 1000)}s`);
    else console.submit("finish");
  }
}

function cardOf(asked: Asked): Omit<QuestionCard, "verdict"> {
  const { text, choices, lines } = asked.question;
  return {
    title: questionTitle(asked),
    text,
    choices: choices?.map(({ letter, text }) => ({ answer: letter, text })) ?? [
      { answer: NO_LINE, text: "It reaches no line." },
    ],
    lines,
    areLinesChoices: choices === null,
  };
}

function markedCard(marked: Marked): QuestionCard {
  const { question, answer } = marked;
  const verdict = { ...answer, text: verdictOf(question, answer), reasons: explanationRows(marked) };
  return { ...cardOf(marked), verdict };
}
