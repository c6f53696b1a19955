import { element } from "../elements.ts";
import { ringBell } from "./bell.ts";
import { PageTerminal } from "./page-terminal.ts";
import { takePastedLines } from "./pasted-lines.ts";

const MOST_WRITES = 2000;
/** The page wraps the text itself. */
const SIZE = { width: 400, height: 24 };

/** The plain console's terminal: a log and a text field of the browser's own, which screen readers know well. */
export class PaperTerminal extends PageTerminal {
  private readonly box = element("paper");
  private readonly log = element("log");
  private readonly field = element<HTMLInputElement>("typed");
  private unwritten = "";

  constructor() {
    super();
    const { field } = this;
    element("line").addEventListener("submit", (event) => {
      event.preventDefault();
      this.enter(field.value, "");
    });
    field.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.send("\x1b");
    });
    takePastedLines(field, (lines, rest) => this.enter(lines.join("\n"), rest));
  }

  size(): { width: number; height: number } {
    return SIZE;
  }

  write(text: string): void {
    if (text.includes("\x07")) ringBell();
    // Gathered, so that an echo is not read out a letter at a time.
    if (this.unwritten === "") queueMicrotask(() => this.flush());
    this.unwritten += text.replaceAll("\x07", "");
  }

  focus(): void {
    this.field.focus();
  }

  setVisible(visible: boolean): void {
    this.box.hidden = !visible;
  }

  setTypeSize(size: number): number {
    this.box.style.fontSize = `${size}px`;
    return size;
  }

  private enter(text: string, rest: string): void {
    this.field.value = rest;
    this.send(`${text.replace(/[^\P{Cc}\n]/gu, " ").replaceAll("\n", "\r")}\r`);
    this.log.scrollTop = this.log.scrollHeight;
  }

  private flush(): void {
    const { log } = this;
    const isAtFoot = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
    log.append(this.unwritten);
    this.unwritten = "";
    if (log.childNodes.length > MOST_WRITES) log.firstChild?.remove();
    if (isAtFoot) log.scrollTop = log.scrollHeight;
  }
}
