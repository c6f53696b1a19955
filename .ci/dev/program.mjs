import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { saveTerminal } from "./terminal.mjs";

/** A program that is stuck in a loop never handles SIGTERM, so after this long it is killed. */
const PATIENCE_MS = 2000;

/** The built program, run on this process's terminal. */
export class Program {
  /** @type {import("node:child_process").ChildProcess | null} */
  #child = null;
  #isStopping = false;
  #restoreTerminal = saveTerminal();
  #nodeArgs;
  #ended;

  /**
   * @param {string} dist
   * @param {string[]} args
   * @param {(ending: number | string) => void} ended gets the status or signal when the program ends by itself
   */
  constructor(dist, args, ended) {
    this.#nodeArgs = [join(dist, "gioc.js"), ...args];
    this.#ended = ended;
  }

  /** @returns {void} */
  start() {
    this.#isStopping = false;
    this.#child = spawn(process.execPath, this.#nodeArgs, { stdio: "inherit" });
    this.#child.on("exit", (status, signal) => {
      this.#child = null;
      // The program restores the terminal itself, unless it was killed.
      if (signal) this.#restoreTerminal();
      if (!this.#isStopping) this.#ended(status ?? signal);
    });
  }

  /** @returns {Promise<void>} */
  async stop() {
    const child = this.#child;
    if (child === null) return;
    this.#isStopping = true;
    child.kill("SIGTERM");
    const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MS);
    await once(child, "exit");
    clearTimeout(timer);
  }
}
