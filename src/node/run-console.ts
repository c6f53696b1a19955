import { constants } from "node:os";
import type { Display } from "../console/console.ts";
import { loadConsole } from "../console/load-console.ts";
import { ActivityRun } from "../console/run-activity.ts";
import type { Activity } from "../console/state/feature.ts";
import { printable } from "../text/printable.ts";
import { LARGE_SITE } from "../world/board.ts";
import { exitOnCrash } from "./crash.ts";
import { limitHeapGrowth } from "./heap.ts";
import { nodePlatform } from "./platform.ts";
import { forgetLostTerminal, openTerminal, stopProcess } from "./terminal.ts";
import { characterSet, colourDepth } from "./terminal-abilities.ts";

/** In per cent. A console keeps more of each line than a script does, so it can afford less garbage. */
const LARGE_SITE_GROWTH = 30;

/** Runs a console on the program's own terminal. However that ends, the terminal is restored. */
export async function runConsole(activity: Activity, asked: Display): Promise<void> {
  const characters = characterSet(process.env, process.platform);
  const terminal = openTerminal(characters === "latin-1" && asked.ascii !== false);
  const display = {
    ...asked,
    plain: asked.plain || process.env.TERM === "dumb",
    ascii: asked.ascii ?? characters !== "utf-8",
    colours: colourDepth(process.env),
  };
  const Kind = await loadConsole(display);
  const isLarge = activity.engine.configuration.lines.length > LARGE_SITE;
  if (isLarge) limitHeapGrowth(LARGE_SITE_GROWTH);
  await new Promise<void>((resolve) => {
    const crash = (error: unknown): void => {
      const { seed } = (run.activity ?? activity).engine;
      run.close();
      exitOnCrash(error, `internal error, with seed ${seed}`);
    };
    const ended = (rows: readonly string[]): void => {
      if (rows.length > 0) terminal.write(`${rows.map(printable).join("\n")}\n`);
      resolve();
    };
    const run = new ActivityRun(Kind, { ...nodePlatform, terminal, display }, { ended, crash });
    process.on("exit", () => {
      run.close();
      forgetLostTerminal();
    });
    // This goes before the program's general handler, whose report would be lost with the alternate screen.
    process.prependListener("uncaughtException", crash);
    // Before signals are caught, so that Ctrl-C ends the long start on a resumed session at once.
    run.start(activity);
    // After the first frame, which need not wait for it.
    if (!isLarge) setTimeout(limitHeapGrowth, 1000).unref();
    process.on("SIGINT", () => (run.activity ? run.interrupt() : process.exit()));
    if (terminal.suspend) process.on("SIGTSTP", () => run.suspend(() => stopProcess(process.pid)));
    for (const signal of ["SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  });
}
