import { expect, onTestFinished } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { attachConsole } from "../../src/console/console.ts";
import { loadConsole } from "../../src/console/load-console.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { countedTimers, MemoryTerminal, memoryStateFolder } from "../in-memory.ts";

class Seat extends MemoryTerminal {
  quits = 0;

  get rows() {
    return this.screen.split("\n");
  }

  /** The names of the lines that have a row in the inventory. */
  get listed() {
    return [...this.screen.matchAll(/(\w+) +\S+ +[●○·X◐] (?:active|on-hook|off-hook|disabled)/g)]
      .filter(({ index }) => index > this.screen.indexOf("NAME"))
      .map(([, name]) => name);
  }

  /** Types the commands, and waits until the last has been answered and drawn. */
  async run(...commands) {
    for (const command of commands) this.type(command);
    this.send("~");
    await expect.poll(() => this.busy(), { timeout: 30_000, interval: 5 }).toBe(false);
    await this.shows("gioc> ~");
    this.send("\x7f");
    await this.shows(/^gioc> *$/m);
  }

  /** Clicks the first place where the text is. */
  click(text, fromRow = 0) {
    const row = this.rows.findIndex((one, y) => y >= fromRow && one.includes(text));
    expect(row, `${text} in\n${this.screen}`).toBeGreaterThanOrEqual(0);
    const at = `0;${this.rows[row].indexOf(text) + 1};${row + 1}`;
    this.send(`\x1b[<${at}M\x1b[<${at}m`);
  }
}

/** A console in this process, whose clock only commands move. With `exercise`, on that; else on `site`. */
export async function atConsole({ width, height, display = {}, exercise, features = [], ...options } = {}) {
  const platform = { files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() };
  const opened = exercise
    ? openExercise(platform, exercise, options)
    : openSite(platform, { tracing: true, ...options });
  const terminal = new Seat(width, height);
  const probe = { attach: (handle) => Object.assign(terminal, { handle, busy: () => handle.busy }) };
  const activity = { ...opened, features: [...opened.features, ...features, probe] };
  const owner = { quit: () => terminal.quits++, crash: (error) => expect.fail(error) };
  const console = attachConsole(
    await loadConsole(display),
    activity,
    { ...platform, terminal, display },
    owner,
  );
  onTestFinished(() => console.close());
  await terminal.shows("gioc>");
  return terminal;
}
