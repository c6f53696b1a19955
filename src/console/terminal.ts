import { writeSync } from "node:fs";

// The alternate screen, bracketed paste, and no wrapping: where a terminal thinks a character wider
// than we do, the row loses its end rather than pushing the rest down.
const ENTER = "\x1b[?1049h\x1b[?2004h\x1b[?7l";
const LEAVE = "\x1b[?2026l\x1b[0m\x1b[?7h\x1b[?2004l\x1b[?1049l\x1b[?25h";

/** The modes that the full-screen console needs, and their undoing. */
export class Terminal {
  private entered = false;

  enter(): void {
    this.entered = true;
    process.stdin.setRawMode(true);
    process.stdout.write(ENTER);
  }

  /** Safe to call twice, at exit, or after the terminal has gone. */
  leave(): void {
    if (!this.entered) return;
    this.entered = false;
    try {
      writeSync(process.stdout.fd, LEAVE);
      process.stdin.setRawMode(false);
    } catch {
      // The window was closed, so there is nothing to restore.
    }
  }
}
