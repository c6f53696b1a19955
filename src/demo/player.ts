import type { Millis } from "../../sim/vocabulary.ts";
import type { ConsoleHandle } from "../console/state/feature.ts";
import type { Session } from "../session/session.ts";
import { runToEnd } from "../world/work.ts";
import type { Caption, Chapter } from "./chapter.ts";
import { accompany, perform, type Stage, skip, type Wait } from "./stage.ts";

/** A caption's place in the tour. Both count from 0. */
interface Position {
  chapter: number;
  caption: number;
}

const isBefore = (a: Position, b: Position): boolean =>
  a.chapter < b.chapter || (a.chapter === b.chapter && a.caption < b.caption);

/** Plays chapters on a console, and can go to any caption of them, forward or back. */
export class Player {
  caption: Caption | null = null;
  isPaused = false;
  isOver = false;
  /** Real milliseconds of playing, for whatever moves by itself. */
  played = 0;
  private readonly chapters: readonly Chapter[];
  private readonly stage: Stage;
  private script: Generator<Wait, void>;
  /** The captions that have been passed. The last is the one that is up. */
  private passed: Position[] = [];
  /** The site's time as each chapter so far began. */
  private readonly beginnings: Millis[] = [];
  /** Where it is rushing to, if anywhere. */
  private goal: Position | null;
  private clockRuns = false;
  private wait = 0;

  constructor(session: Session, console: ConsoleHandle, chapters: readonly Chapter[], first: number) {
    this.chapters = chapters;
    this.stage = {
      session,
      console,
      isHurried: () => this.goal !== null,
      setClock: (runs) => {
        this.clockRuns = runs;
        this.setClock();
      },
    };
    this.goal = { chapter: first, caption: 0 };
    this.script = this.play(0);
  }

  get chapter(): number {
    return this.position.chapter;
  }

  advance(elapsed: number): void {
    if (!this.isPaused) {
      this.wait -= elapsed;
      this.played += elapsed;
    }
    while (!this.isOver && (this.goal !== null || (!this.isPaused && this.wait <= 0))) {
      const { done = false, value } = this.script.next();
      this.isOver = done;
      this.wait = typeof value === "number" && this.goal === null ? Math.min(this.wait, 0) + value : 0;
      this.stage.console.refresh();
      if (value === "tick") break;
    }
    this.setClock();
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.advance(0);
  }

  /** To the next caption, with its picture complete, and pauses there. */
  step(): void {
    const { chapter, caption } = this.position;
    this.isPaused = true;
    this.goTo({ chapter, caption: caption + 1 });
  }

  stepBack(): void {
    const { position } = this;
    this.isPaused = true;
    this.goTo(this.passed.findLast((one) => isBefore(one, position)) ?? position);
  }

  goToChapter(chapter: number): void {
    this.goTo({ chapter: Math.max(0, chapter), caption: 0 });
  }

  private get position(): Position {
    return this.goal ?? this.passed.at(-1) ?? { chapter: 0, caption: 0 };
  }

  private goTo(goal: Position): void {
    const latest = this.passed.at(-1);
    this.goal = goal;
    if (latest && !isBefore(latest, goal)) this.script = this.playAgain(goal.chapter);
    this.advance(0);
  }

  private setClock(): void {
    const { pace } = this.stage.session;
    if (this.isPaused || !this.clockRuns) pace.pause();
    else pace.resume();
  }

  private *playAgain(chapter: number): Generator<Wait, void> {
    const { session, console } = this.stage;
    this.passed = this.passed.filter((one) => one.chapter < chapter);
    console.setPrompt("");
    while (console.busy) yield "tick";
    runToEnd(session.rewindTo(this.beginnings[chapter] ?? 0));
    session.hangUpLiveCallers();
    yield* this.play(chapter);
  }

  private *play(first: number): Generator<Wait, void> {
    const { session } = this.stage;
    for (const [chapter, { actions }] of [...this.chapters.entries()].slice(first)) {
      // A rewind keeps what was done at its very instant, so a chapter's first command comes just after that.
      this.beginnings[chapter] = session.now;
      session.advanceTowards(session.now + 1);
      let caption = 0;
      for (const action of actions(session)) {
        if ("say" in action) this.passed.push({ chapter, caption: caption++ });
        if (this.goal && this.goal.chapter > chapter) skip(action, session);
        else if ("say" in action) yield* this.say(action);
        else yield* perform(action, this.stage);
      }
    }
  }

  private *say(caption: Caption): Generator<Wait, void> {
    const here = this.passed.at(-1) as Position;
    const hasArrived = (): boolean => this.goal === null || !isBefore(here, this.goal);
    // Paused, a caption is reached with its whole picture. Playing, it is reached at its start.
    if (hasArrived() && !this.isPaused) this.goal = null;
    if (hasArrived()) this.caption = caption;
    // However fast the pace, each caption gets on the screen.
    if (this.goal === null) yield "tick";
    const rest = yield* accompany(caption, this.stage);
    if (hasArrived()) this.goal = null;
    yield rest;
  }
}
