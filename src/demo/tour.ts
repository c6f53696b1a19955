import type { Panel } from "../../components/screen-state.ts";
import { isDown, rewindToLife } from "../commands/availability.ts";
import type { ConsoleHandle, Feature, FeatureKey } from "../console/state/feature.ts";
import type { View } from "../console/state/view.ts";
import type { Session } from "../session/session.ts";
import type { Chapter } from "./chapter.ts";
import { Player } from "./player.ts";
import { chaptersView } from "./views/chapters.tsx";
import { recapView } from "./views/recap.tsx";
import { timeSharingView } from "./views/time-sharing.tsx";

export interface TourOptions {
  /** At 2 the tour takes half as long. */
  pace?: number;
  /** The one to start at, counted from 1. */
  chapter?: number;
}

/** The narrated tour, and the keys of whoever presents it. It has the keyboard until it ends or is left. */
export class Tour implements Feature {
  readonly views: readonly View[];
  protected readonly session: Session;
  protected readonly pace: number;
  protected console: ConsoleHandle | null = null;
  /** Null once the keyboard has been handed over. */
  protected player: Player | null = null;
  private readonly chapters: readonly Chapter[];
  private readonly first: number;
  /** While the chapters are listed: the one that is chosen. */
  private chosen: number | null = null;

  constructor(session: Session, chapters: readonly Chapter[], { pace = 1, chapter = 1 }: TourOptions = {}) {
    this.session = session;
    this.chapters = chapters;
    this.pace = pace;
    this.first = chapter - 1;
    const titles = chapters.map(({ title }) => title);
    this.views = [
      timeSharingView(() => this.player?.played ?? 0),
      recapView,
      chaptersView(() => ({ titles, chosen: this.chosen ?? 0, current: this.player?.chapter ?? 0 })),
    ];
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
    this.player = new Player(this.session, console, this.chapters, this.first);
    this.tick(0);
  }

  detach(): void {
    this.console = null;
    this.player = null;
  }

  tick(elapsed: number): void {
    this.player?.advance(elapsed * this.pace);
    if (this.player?.isOver) this.end();
  }

  panel(): Panel | null {
    const { player, chapters } = this;
    if (!player?.caption) return null;
    const { say, at, asks = false, through } = player.caption;
    const title = `${player.chapter + 1}/${chapters.length} ${chapters[player.chapter]?.title}`;
    return {
      title: player.isPaused ? `${title} (paused)` : title,
      rows: [{ text: say }],
      caption: { isQuestion: asks, pointsAt: at ?? (through ? "work" : null) },
    };
  }

  keys(): FeatureKey[] {
    const { player, chosen } = this;
    if (!player) return [];
    if (chosen !== null) return this.listKeys(player, chosen);
    return [
      {
        key: "space",
        label: player.isPaused ? "play" : "pause",
        run: () => player.setPaused(!player.isPaused),
      },
      { key: "right", label: "step", run: () => player.step() },
      { key: "left", label: "back", run: () => player.stepBack() },
      { key: "c", label: "chapters", word: "", run: () => this.listChapters(player) },
      { key: "enter", label: "take the keyboard", run: () => this.takeKeyboard() },
      { key: "q", label: "quit", run: () => this.console?.quit() },
      { key: "n", label: "next chapter", run: () => player.goToChapter(player.chapter + 1) },
      { key: "p", label: "previous chapter", run: () => player.goToChapter(player.chapter - 1) },
      ...this.chapterWords(player),
    ];
  }

  holdsKeyboard(): boolean {
    return this.player !== null;
  }

  protected end(): void {
    this.handOver("The tour is over", [
      `${this.howToGoOn()} gioc train, or the page's menu, lists the exercises.`,
    ]);
  }

  protected howToGoOn(): string {
    const { world, pace } = this.session;
    if (isDown(world)) return `Type ${rewindToLife(world)} to go back, or quit.`;
    return pace.paused ? "The clock is paused; sim resume starts it." : "The clock is running.";
  }

  /** The tour's own pictures mean nothing without it, so they give way to the lines. */
  protected handOver(title: string, rows: string[]): void {
    const { console } = this;
    if (this.views.some(({ name }) => name === console?.view)) console?.show("lines");
    this.player = null;
    console?.setPrompt("");
    console?.say(title, rows);
  }

  private takeKeyboard(): void {
    this.handOver("The keyboard is yours", [`${this.howToGoOn()} help lists the commands.`]);
  }

  private listChapters(player: Player): void {
    player.setPaused(true);
    this.chosen = player.chapter;
    this.console?.showOver("chapters");
  }

  private printChapters(): void {
    this.console?.say(
      "To start at a chapter, type the words before its colon.",
      this.chapters.map(({ title }, i) => `chapter ${i + 1}: ${title}`),
    );
  }

  /** On the plain console, a chapter is asked for by its number. */
  private chapterWords(player: Player): FeatureKey[] {
    const typed = (word: string, run: () => void): FeatureKey => ({ key: "", label: "", word, run });
    return [
      typed("chapters", () => this.printChapters()),
      ...this.chapters.map((_, i) => typed(`chapter ${i + 1}`, () => player.goToChapter(i))),
    ];
  }

  private listKeys(player: Player, chosen: number): FeatureKey[] {
    const choose = (by: number) => (): void => {
      this.chosen = (chosen + by + this.chapters.length) % this.chapters.length;
    };
    const close = (): void => {
      this.chosen = null;
      this.console?.goBack();
    };
    const start = (): void => {
      close();
      player.isPaused = false;
      player.goToChapter(chosen);
    };
    return [
      { key: "enter", label: "play", run: start },
      { key: "up", label: "previous", run: choose(-1) },
      { key: "down", label: "next", run: choose(1) },
      { key: "escape", label: "close", run: close },
      { key: "c", label: "", run: close },
      { key: "q", label: "quit", run: () => this.console?.quit() },
    ];
  }
}
