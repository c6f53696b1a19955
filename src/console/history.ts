import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

const KEPT = 1000;

/** The commands typed in this run and earlier ones. If its file cannot be used, it lasts for this run. */
export class History {
  private readonly file: string;
  private readonly entries: string[] = [];
  /** How far back Up has gone; 0 is the line being written. */
  private back = 0;
  /** The line being written, and recalled commands as they were last edited, by how far back they are. */
  private readonly drafts = new Map<number, string>();

  constructor(file: string) {
    this.file = file;
    attempt(() => {
      const all = readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean);
      this.entries.push(...all.slice(-KEPT));
      if (all.length > 2 * KEPT) writeFileSync(file, `${this.entries.join("\n")}\n`);
    });
  }

  /** Back to the line being written, forgetting any edits. */
  leave(): void {
    this.back = 0;
    this.drafts.clear();
  }

  add(command: string): void {
    this.leave();
    if (command.trim() === "" || command === this.entries.at(-1)) return;
    this.entries.push(command);
    // Appended at once, so that neither a crash nor a second console loses any.
    attempt(() => {
      mkdirSync(dirname(this.file), { recursive: true });
      appendFileSync(this.file, `${command}\n`, { mode: 0o600 });
    });
  }

  /** One step older (1) or newer (-1) than `current`, which is kept for coming back to. */
  step(by: 1 | -1, current: string): string {
    this.drafts.set(this.back, current);
    const back = this.back + by;
    if (back < 0 || back > this.entries.length) return current;
    this.back = back;
    return this.drafts.get(back) ?? (this.entries.at(-back) as string);
  }

  /** The different commands that hold this text, newest first. */
  search(text: string): string[] {
    const wanted = text.toLowerCase();
    return [...new Set(this.entries.toReversed())].filter((entry) => entry.toLowerCase().includes(wanted));
  }
}

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // A missing or read-only home folder is no reason to stop a class.
  }
}
