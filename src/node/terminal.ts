import { closeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Terminal } from "../platform/terminal.ts";
import { widthOf } from "../text/measure.ts";

const { stdin, stdout } = process;

export function hasTerminal(): boolean {
  return Boolean(stdin.isTTY && stdout.isTTY);
}

/** The terminal that the program was started on. */
export function openTerminal(latin1: boolean): Terminal {
  // A write to a window that has closed fails later. The keyboard's end is what stops the console.
  stdout.on("error", () => {});
  return {
    size: () => ({ width: stdout.columns, height: stdout.rows }),
    write: (text) => unlessGone(() => (latin1 ? stdout.write(toLatin1(text), "latin1") : stdout.write(text))),

    open({ input, resized, ended }) {
      stdin.setRawMode(true);
      stdin.on("data", input).on("end", ended).on("error", ended).resume();
      stdout.on("resize", resized);
      return () => {
        unlessGone(() => stdin.setRawMode(false));
        stdin.off("data", input).off("end", ended).off("error", ended).pause();
        stdout.off("resize", resized);
      };
    },

    // The whole job, `npm start` included.
    suspend: process.platform === "win32" ? undefined : () => stopProcess(0),
  };
}

/** What Latin-1 lacks becomes question marks of the same width, so that columns stay straight. */
function toLatin1(text: string): string {
  return text.normalize().replace(/[\u0100-\u{10ffff}]+/gu, (others) => "?".repeat(widthOf(others)));
}

/** As it exits, Node 20 resets its terminal and aborts if that has gone. It skips a descriptor that is closed. */
export function forgetLostTerminal(): void {
  if (isatty(0) && isatty(1)) return;
  for (const descriptor of [0, 1, 2]) unlessGone(() => closeSync(descriptor));
}

/** Stops a process, or with 0 the job, and returns when the shell continues it. */
export function stopProcess(whom: number): void {
  const handlers = process.listeners("SIGTSTP");
  stdin.setRawMode(false);
  process.removeAllListeners("SIGTSTP");
  process.kill(whom, "SIGTSTP");
  for (const handler of handlers) process.on("SIGTSTP", handler);
  stdin.setRawMode(true);
  // The size may have changed meanwhile, and the signal that says so went to the shell.
  process.kill(process.pid, "SIGWINCH");
}

function unlessGone(action: () => void): void {
  try {
    action();
  } catch {
    // The window was closed, so there is nothing to show or to restore.
  }
}
