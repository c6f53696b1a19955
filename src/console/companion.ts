import type { Panel, ViewName } from "../../components/screen-state.ts";
import type { LineId } from "../../sim/vocabulary.ts";

/** What a companion may do to the console, full-screen or plain. */
export interface ConsoleHandle {
  /** A command is running or waiting to. */
  readonly busy: boolean;
  /** Adds rows to the replies, under a title. With `page`, long text opens in the Replies view. */
  say(title: string, rows: readonly string[], options?: { page?: boolean; warning?: boolean }): void;
  /** Runs a command as if typed, without asking first and without keeping it in the history. */
  submit(command: string): void;
  setPrompt(text: string): void;
  show(view: ViewName): void;
  /** Points the Inside view at what happens from now on. */
  follow(target: LineId | "next call"): void;
  /** Shows one more of the hops that the Inside view holds back while paused; false if there is none. */
  revealHop(): boolean;
  /** Asks for a new frame, after a change that the console cannot know of. */
  refresh(): void;
  quit(): void;
}

export interface CompanionKey {
  /** As `keyName` spells it: `ctrl-n`, `space`, `right`. It goes before the console's own use of the key. */
  key: string;
  /** For the hint row; empty to leave it out. */
  label: string;
  run(): void;
}

/** Something that rides along with a console: an exercise, the demo, a recorder, a telnet listener. */
export interface Companion {
  /** Called once, after the engine has booted and before the first frame. */
  attach?(console: ConsoleHandle): void;
  /** Called about ten times a second, paused or not, outside any listener, with the real milliseconds passed. */
  tick?(elapsed: number): void;
  /** A few words for the header. */
  badge?(): string | null;
  /** Shown in every view, in place of the newcomer's hint. The plain console prints it when it changes. */
  panel?(): Panel | null;
  keys?(): readonly CompanionKey[];
  /** True while typing is to be ignored, as when the demo has the keyboard. */
  holdsKeyboard?(): boolean;
  /** Called once, however the console ends. The rows are printed after the terminal is restored. */
  close?(): readonly string[];
}
