import type { Panel } from "../../components/screen-state.ts";
import { rewindToLife } from "../commands/availability.ts";
import type { ConsoleHandle, Feature, FeatureKey } from "../console/state/feature.ts";
import type { Session } from "../session/session.ts";
import { type Chapter, hurryUntil, type Step } from "./chapter.ts";

// Real milliseconds at the normal pace.
const PER_KEY = 45;
const BEFORE_ENTER = 400;
const AFTER_REPLY = 700;
const PATIENCE = 8000;
const readingTime = (text: string): number => 900 + 48 * text.length;

/** What the tour is waiting for: real milliseconds to pass, or the console's next tick. */
type Wait = number | "tick";

/** `stepping` goes as far as the next caption and pauses; `skipping` rushes to the next chapter. */
type Mode = "playing" | "paused" | "stepping" | "skipping" | "over";

/** Plays chapters on a console, at the prompt like any operator, until they end or the presenter takes over. */
export class Tour implements Feature {
  private readonly session: Session;
  private readonly chapters: readonly Chapter[];
  private readonly pace: number;
  private console: ConsoleHandle | null = null;
  private script: Generator<Wait, void> | null = null;
  private mode: Mode = "playing";
  private afterSkip: Mode = "playing";
  private chapter = 0;
  private skipTo = 0;
  private caption = "";
  private clockRuns = true;
  private wait = 0;

  /** At a `pace` of 2 the tour takes half as long. */
  constructor(session: Session, chapters: readonly Chapter[], pace = 1) {
    this.session = session;
    this.chapters = chapters;
    this.pace = pace;
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
    this.script = this.play(console);
    this.tick(0);
  }

  detach(): void {
    [this.console, this.script, this.mode] = [null, null, "over"];
  }

  tick(elapsed: number): void {
    if (this.mode === "playing" || this.mode === "stepping") this.wait -= elapsed * this.pace;
    while (this.script && this.mode !== "paused" && (this.wait <= 0 || this.mode === "skipping")) {
      const { done, value } = this.script.next();
      if (done)
        this.handOver("The tour is over", [
          `Type ${rewindToLife(this.session.world)} to go back, or quit. gioc train, or the page's menu, lists the exercises.`,
        ]);
      this.console?.refresh();
      this.wait = typeof value === "number" ? Math.min(this.wait, 0) + value : 0;
      if (value === "tick") break;
    }
    this.setClock();
  }

  badge(): string | null {
    return this.script && "DEMO";
  }

  panel(): Panel | null {
    const { chapter, chapters, mode } = this;
    if (this.script === null) return null;
    const title = `Tour ${chapter + 1}/${chapters.length}: ${chapters[chapter]?.title}`;
    return {
      title: mode === "paused" ? `${title} (paused until play or step)` : title,
      rows: [{ text: this.caption, tone: "accent" }],
      minRows: 2,
    };
  }

  keys(): FeatureKey[] {
    if (this.script === null) return [];
    const isPaused = this.mode === "paused";
    return [
      {
        key: "space",
        label: isPaused ? "play" : "pause",
        run: () => this.shift(isPaused ? "playing" : "paused"),
      },
      { key: "right", label: "step", run: () => this.shift("stepping") },
      { key: "n", label: "next chapter", run: () => this.shift("skipping") },
      { key: "enter", label: "take the keyboard", run: () => this.takeKeyboard() },
      { key: "q", label: "quit", run: () => this.console?.quit() },
    ];
  }

  holdsKeyboard(): boolean {
    return this.script !== null;
  }

  private get isHurried(): boolean {
    return this.mode === "stepping" || this.mode === "skipping";
  }

  private shift(mode: Mode): void {
    if (mode === "skipping" && this.mode !== "skipping") {
      this.afterSkip = this.mode === "playing" ? "playing" : "stepping";
      this.skipTo = this.chapter;
    }
    if (mode === "skipping") this.skipTo++;
    if (mode === "stepping") this.wait = 0;
    this.mode = mode;
    this.tick(0);
    this.console?.refresh();
  }

  private takeKeyboard(): void {
    const clock = this.session.pace.paused
      ? "The clock is paused; sim resume starts it."
      : "The clock is running.";
    this.handOver("The keyboard is yours", [`${clock} help lists the commands.`]);
  }

  private handOver(title: string, rows: string[]): void {
    [this.script, this.mode] = [null, "over"];
    this.console?.setPrompt("");
    this.console?.say(title, rows);
  }

  private setClock(): void {
    if (this.script === null) return;
    if (this.mode === "paused" || !this.clockRuns) this.session.pace.pause();
    else this.session.pace.resume();
  }

  private *play(console: ConsoleHandle): Generator<Wait, void> {
    for (const [index, { steps }] of this.chapters.entries()) {
      this.chapter = index;
      if (this.mode === "skipping" && index >= this.skipTo) this.mode = this.afterSkip;
      for (const step of steps(this.session)) yield* this.perform(step, console);
    }
  }

  private *perform(step: Step, console: ConsoleHandle): Generator<Wait, void> {
    if ("say" in step) {
      this.caption = step.say;
      if (this.mode === "stepping") this.mode = "paused";
      // However fast the pace, each caption gets on the screen.
      if (this.mode === "playing") yield "tick";
      if (!this.isHurried) yield step.for ?? readingTime(step.say);
    } else if ("type" in step) yield* this.type(step.type, step.follow, console);
    else if ("until" in step) yield* this.await(step.until);
    else if ("show" in step) console.show(step.show);
    else if ("hop" in step) console.revealHop();
    else {
      this.clockRuns = step.clock === "runs";
      this.setClock();
    }
  }

  private *type(
    command: string,
    follow: (() => void) | undefined,
    console: ConsoleHandle,
  ): Generator<Wait, void> {
    for (let typed = 1; typed <= command.length; typed++) {
      console.setPrompt(command.slice(0, typed));
      yield PER_KEY;
    }
    yield BEFORE_ENTER;
    console.setPrompt("");
    if (follow) {
      follow();
      console.follow("next call");
    }
    console.submit(command);
    while (console.busy) yield "tick";
    if (this.mode === "playing") yield AFTER_REPLY;
  }

  private *await(isSo: () => boolean): Generator<Wait, void> {
    for (let waited = 0; !isSo() && waited < PATIENCE && this.mode === "playing"; waited += 100) yield 100;
    hurryUntil(this.session, isSo);
  }
}
