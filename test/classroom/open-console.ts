import { expect, onTestFinished } from "vitest";
import { loadConsole } from "../../src/console/load-console.ts";
import { ActivityRun } from "../../src/console/run-activity.ts";
import { countedTimers, MemoryTerminal, memoryStateFolder } from "../in-memory.ts";

/** A console on real timers, over a room whose time passes only when told to. */
export async function open(activity, width = 80, height = 24, display = {}) {
  const terminal = new MemoryTerminal(width, height);
  const setting = { terminal, display, timers: countedTimers(), stateFolder: memoryStateFolder() };
  const run = new ActivityRun(await loadConsole(display), setting, {
    ended() {},
    crash: (error) => expect.fail(error),
  });
  onTestFinished(() => run.close());
  run.start(activity);
  await terminal.shows("gioc>");
  return terminal;
}
