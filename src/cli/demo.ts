import { openDemo, openLoopingDemo } from "../activities/demo.ts";
import { CHAPTERS } from "../demo/chapters/index.ts";
import { printTour } from "../demo/printed-tour.ts";
import { nodePlatform } from "../node/platform.ts";
import { hasTerminal } from "../node/terminal.ts";
import { UserError } from "../text/user-error.ts";
import { admitCallers } from "./callers.ts";
import type { Options } from "./options.ts";
import { STANDARD_ERROR } from "./standard-error.ts";

/** `gioc demo`: the narrated tour, or without a terminal the same as text. */
export async function demo(options: Options): Promise<void> {
  if ((options.listen || options.serve) && !hasTerminal()) {
    throw new UserError(
      `gioc: without a terminal the demo is over at once, so nobody could call; leave out ${options.listen ? "--listen" : "--serve"}`,
    );
  }
  if (options.loop && !hasTerminal()) throw new UserError("gioc: --loop needs a terminal to play on");
  const chosen = { ...options, ...(await admitCallers(options)) };
  if (hasTerminal()) {
    const { runConsole } = await import("../node/run-console.ts");
    return runConsole((options.loop ? openLoopingDemo : openDemo)(nodePlatform, chosen), options);
  }
  const activity = openDemo(nodePlatform, chosen);
  activity.recorder.attach(STANDARD_ERROR);
  printTour(activity.engine, CHAPTERS, (row) => process.stdout.write(`${row}\n`), options.chapter);
  activity.recorder.close();
}
