import type { Panel, QuestionCard } from "../../../components/screen-state.ts";
import type { Hop } from "../../../sim/kernel/events.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import type { Author } from "../../commands/controls.ts";
import type { Engine } from "../../session/engine.ts";
import type { Frame } from "../../world/story.ts";
import type { View } from "./view.ts";

/** What a feature may do to the console, full-screen or plain. */
export interface ConsoleHandle {
  /** A command is running or waiting to. */
  readonly busy: boolean;
  /** The name of the view that is open; null on the plain console. */
  readonly view: string | null;
  /** Adds rows to the replies, under a title. With `page`, they also open on the whole screen. */
  say(title: string, rows: readonly string[], options?: { page?: boolean; warning?: boolean }): void;
  /** Runs a command as if typed, without asking first and without keeping it in the history. */
  submit(command: string): void;
  setPrompt(text: string): void;
  /**
   * One of the console's own views, or a feature's. With `scene`, it opens anew, with no replies and with
   * that line selected. The plain console prints `inWords` in its place.
   */
  show(view: string, scene?: { line: LineId | null; inWords?: readonly string[] }): void;
  /** Opens a view over the one that is open, until `goBack`. The plain console prints `inWords` in its place. */
  showOver(view: string, inWords?: readonly string[]): void;
  goBack(): void;
  /** Plays these hops in Inside until `endStory`, even where the rest is hidden. The plain console prints `inWords`. */
  showStory(hops: readonly Hop[], inWords: readonly string[]): void;
  endStory(): void;
  /** Shows one more frame of what Inside holds back while paused; null if there is none. */
  revealFrame(): Frame | null;
  /** Has the console read the site and its features now, rather than at its next frame. */
  refresh(): void;
  /** Ends this activity and goes on to another, on the same terminal. */
  switchTo(activity: Activity): void;
  quit(): void;
}

export interface FeatureKey {
  /** As the key decoder names it: `ctrl-n`, `space`, `right`. It goes before the console's own use of the key. Empty if it is only a word. */
  key: string;
  /** For the hint row; empty to leave it out. */
  label: string;
  /** What is typed for it on the plain console: its label, unless given. */
  word?: string;
  /** It acts only while the prompt is empty and no command is waiting, so that Enter can be borrowed. */
  whenEmpty?: boolean;
  run(): void;
}

/**
 * Something that rides along with an engine: an exercise, the demo, a recorder, callers. It adds its commands
 * and help to the session's table when it is made, and this is what it brings to a console.
 */
export interface Feature {
  /** Views of its own. Their tabs come first. */
  readonly views?: readonly View[];
  /** It greets whoever opens the console, which then leaves out its own welcome. So does a feature with a panel. */
  readonly greets?: true;
  /** A console has opened, after the engine has booted and before the first frame. */
  attach?(console: ConsoleHandle): void;
  /** That console has closed. Another may come. */
  detach?(): void;
  /** Called about ten times a second, paused or not, outside any listener, with the real milliseconds passed. */
  tick?(elapsed: number): void;
  /** A few words for the header. */
  badge?(): string | null;
  /** Shown in every view, in place of the newcomer's hint. The plain console prints it when it changes. */
  panel?(): Panel | null;
  /** What the view of a question shows. */
  question?(): QuestionCard | null;
  keys?(): readonly FeatureKey[];
  /** A key has been pressed, or on the plain console a line typed. True if the feature has taken it. */
  onKey?(): boolean;
  /** True while typing is to be ignored, as when the demo has the keyboard. */
  holdsKeyboard?(): boolean;
  /** Gives up all that it holds, however the activity ends. The rows are printed after the terminal is restored. */
  close?(): readonly string[];
}

/** What a console is opened on: a free site, an exercise, the tour, a replay. */
export interface Activity {
  engine: Engine;
  features: readonly Feature[];
  /** Who sits at the console: the operator, unless given. */
  author?: Author;
  /** Something else moves the engine's clock, so whoever runs the activity must not. */
  drivenElsewhere?: boolean;
}
