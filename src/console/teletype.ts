import { MAX_COMMAND_LENGTH } from "../commands/words.ts";
import type { Terminal } from "../platform/terminal.ts";
import type { Dispose, Timers } from "../platform/timers.ts";
import { flow } from "../text/flow.ts";
import type { Key } from "../text/keys/decoder.ts";
import { printable } from "../text/printable.ts";
import { TypedLine } from "../text/typed-line.ts";
import { readKeys } from "./keys/keyboard.ts";

export interface TeletypeListener {
  typed(text: string): void;
  /** Esc, or Ctrl-C or Ctrl-D with nothing typed. */
  stop(key: "escape" | "ctrl-c" | "ctrl-d"): void;
  /** No more input will come. */
  end(): void;
}

/** Paper and a keyboard. It does the echoing itself, so that a half-typed command can be shown again after an alert. */
export class Teletype {
  private readonly terminal: Terminal;
  private stopReading: Dispose | null = null;
  private readonly listener: TeletypeListener;
  private readonly editor = new TypedLine(MAX_COMMAND_LENGTH);
  /** What stands at the foot of the paper, before the text being typed. Null on a fresh row. */
  private prompt: string | null = null;

  constructor(terminal: Terminal, listener: TeletypeListener) {
    this.terminal = terminal;
    this.listener = listener;
  }

  open(timers: Timers): void {
    this.stopReading = readKeys(this.terminal, timers, {
      isBound: () => false,
      pressed: (key) => this.press(key),
      resized() {},
      ended: () => this.listener.end(),
    });
  }

  suspend(stop: (() => void) | undefined): void {
    if (!stop) return;
    this.endRow();
    stop();
  }

  close(): void {
    this.endRow();
    this.stopReading?.();
  }

  /** Shows the prompt and what has been typed so far, unless they are there. */
  ask(prompt: string): void {
    if (prompt === this.prompt) return;
    this.endRow();
    this.prompt = prompt;
    this.terminal.write(printable(prompt + this.editor.text));
  }

  print(rows: readonly string[]): void {
    if (rows.length === 0) return;
    const width = Math.max(20, this.terminal.size().width || 80);
    this.endRow();
    this.terminal.write(`${flow(rows, width, "  ").map(printable).join("\n")}\n`);
  }

  private press(key: Key): void {
    const { name } = key;
    const { editor, listener } = this;
    if (name === "enter") listener.typed(this.takeLine());
    else if (name === "ctrl-c" && editor.text !== "") this.takeLine();
    else if (name === "ctrl-c" || name === "escape") listener.stop(name);
    else if (name === "ctrl-d" && editor.text === "") listener.stop(name);
    else if (name === "ctrl-z") this.suspend(this.terminal.suspend);
    else this.type(key);
  }

  private type(key: Key): void {
    if (key.text !== "") this.ask(this.prompt ?? "");
    const echo = this.editor.press(key);
    if (this.prompt !== null && echo !== "") this.terminal.write(echo);
  }

  private takeLine(): string {
    this.endRow();
    return this.editor.take();
  }

  private endRow(): void {
    if (this.prompt !== null) this.terminal.write("\n");
    this.prompt = null;
  }
}
