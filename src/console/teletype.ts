import { widthOf, wrap } from "../../components/measure.ts";
import { MAX_COMMAND_LENGTH } from "../commands/words.ts";
import { printable } from "../text/printable.ts";
import { type Key, readKeys } from "./keys/keyboard.ts";
import { LineEditor } from "./line-editor.ts";

export interface TeletypeListener {
  typed(text: string): void;
  /** Esc, or Ctrl-C with nothing typed. */
  stop(key: "escape" | "ctrl-c"): void;
  /** No more input will come. */
  end(): void;
}

/** Paper and a keyboard. It does the echoing itself, so that a half-typed command can be shown again after an alert. */
export class Teletype {
  private readonly listener: TeletypeListener;
  private readonly editor = new LineEditor();
  /** What stands at the foot of the paper, before the text being typed. Null on a fresh row. */
  private prompt: string | null = null;

  constructor(listener: TeletypeListener) {
    this.listener = listener;
  }

  open(): void {
    process.stdin.setRawMode(true);
    readKeys(
      process.stdin,
      () => false,
      (key) => this.press(key),
    );
    process.stdin.on("end", () => this.listener.end());
    process.stdin.on("error", () => this.listener.end());
  }

  close(): void {
    this.endRow();
    process.stdin.setRawMode(false).pause();
  }

  /** Shows the prompt and what has been typed so far, unless they are there. */
  ask(prompt: string): void {
    if (prompt === this.prompt) return;
    this.endRow();
    this.prompt = prompt;
    process.stdout.write(prompt + this.editor.text);
  }

  print(rows: readonly string[]): void {
    if (rows.length === 0) return;
    const width = Math.max(20, process.stdout.columns || 80);
    this.endRow();
    process.stdout.write(`${rows.flatMap((row) => wrap(printable(row), width, "  ")).join("\n")}\n`);
  }

  private press({ name, text }: Key): void {
    const { editor, listener } = this;
    if (name === "enter") listener.typed(this.takeLine());
    else if (name === "ctrl-c" && editor.text !== "") this.takeLine();
    else if (name === "ctrl-c" || name === "escape") listener.stop(name);
    else if (name === "ctrl-d" && editor.text === "") listener.end();
    else if (name === "backspace") this.erase(editor.toPrevious);
    else if (name === "ctrl-w") this.erase(editor.toWordStart);
    else if (name === "ctrl-u") this.erase(editor.toStart);
    else if (name === "ctrl-z") this.suspend();
    else if (editor.text.length <= MAX_COMMAND_LENGTH) this.insert(name === "tab" ? " " : printable(text));
  }

  private insert(text: string): void {
    if (text === "") return;
    this.ask(this.prompt ?? "");
    this.editor.insert(text);
    process.stdout.write(text);
  }

  private erase(by: number): void {
    const erased = this.editor.remove(by);
    if (this.prompt !== null) process.stdout.write("\b \b".repeat(widthOf(erased)));
  }

  private takeLine(): string {
    const { text } = this.editor;
    this.editor.set("");
    this.endRow();
    return text;
  }

  private suspend(): void {
    if (process.platform === "win32") return;
    this.endRow();
    process.stdin.setRawMode(false);
    process.kill(0, "SIGTSTP");
    process.stdin.setRawMode(true);
  }

  private endRow(): void {
    if (this.prompt !== null) process.stdout.write("\n");
    this.prompt = null;
  }
}
