import { characterKey, type Key } from "./keys/key.ts";
import { EMPTY_LINE, edit, withText } from "./line-editor.ts";
import { widthOf } from "./measure.ts";
import { printable } from "./printable.ts";

/** A line typed on a terminal that only prints and backspaces, so its cursor stays at the end. */
export class TypedLine {
  private readonly limit: number;
  private line = EMPTY_LINE;

  constructor(limit: number) {
    this.limit = limit;
  }

  get text(): string {
    return this.line.before;
  }

  /** Edits the line, and returns what to print for the terminal to show that. */
  press(key: Key): string {
    const { text } = this;
    const edited = edit(this.line, key.name === "tab" ? characterKey(" ") : key, this.limit);
    if (edited.after !== "") return "";
    this.line = edited;
    const erased = text.slice(edited.before.length);
    const added = edited.before.slice(text.length);
    return "\b \b".repeat(widthOf(erased)) + printable(added);
  }

  /** The line so far; the next starts empty. */
  take(): string {
    const { text } = this;
    this.line = withText(this.line, "");
    return text;
  }
}
