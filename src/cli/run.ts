import type { SiteActivity } from "../activities/site.ts";
import { Exchange } from "../dial-in/exchange.ts";
import { limitHeapGrowth } from "../node/heap.ts";
import { nodeTimers } from "../node/timers.ts";
import { debriefJson } from "../training/debrief.ts";
import { printedDebrief } from "../training/debrief-text.ts";
import type { Exercise } from "../training/exercise.ts";
import { runToEnd } from "../world/work.ts";
import { openSiteOrExercise } from "./open.ts";
import type { Options } from "./options.ts";
import { STANDARD_INPUT, scriptLines } from "./script-lines.ts";
import { jsonLine, ScriptRunner } from "./script-runner.ts";
import { remark, STANDARD_ERROR } from "./standard-error.ts";

const TICK = 100;

export interface Script {
  file: string;
  batches: ReturnType<typeof scriptLines>;
}

/** `gioc run`: commands from a file or standard input, with no screen. */
export async function run(script: string | undefined, options: Options): Promise<void> {
  const file = script === undefined || script === "-" ? STANDARD_INPUT : script;
  const batches = scriptLines(file);
  await runScript(await openSiteOrExercise(options), { file, batches }, options);
}

/** Boots the session, unless it is under way, and runs the script and any exercise to the end. */
export async function runScript(
  activity: SiteActivity,
  script: Script,
  { json = false }: Options,
): Promise<void> {
  const { engine: session, recorder, exercise } = activity;
  const runner = new ScriptRunner(session, script.file, json);
  // A recording's name differs from run to run, and standard output must not.
  remark(activity.remarks);
  recorder.attach(STANDARD_ERROR);
  limitHeapGrowth();
  session.boot();
  const stopServing = serveCallers(activity);
  await runner.runAll(script.batches);
  stopServing();
  runner.close();
  if (exercise) printDebrief(exercise, json);
  recorder.close();
  if (runner.failed) process.exitCode = 1;
}

/** With no console to give callers and the recorder their turns. */
export function serveCallers({
  features,
  recorder,
}: Pick<SiteActivity, "features" | "recorder">): () => void {
  const exchange = features.find((feature) => feature instanceof Exchange);
  if (!exchange) return () => {};
  const say = (_: string, rows: readonly string[]): void => remark(rows.map((row) => `gioc: ${row}`));
  exchange.attach({ say });
  say("", ["With no console, callers are served until the commands end, and only commands move the clock."]);
  // Calls come between commands, so no reply would flush them to the file.
  const stopTicks = nodeTimers.every(TICK, () => {
    exchange.tick();
    recorder.tick(TICK);
  });
  return () => {
    stopTicks();
    exchange.close();
  };
}

/** Runs the exercise to its end first. */
export function printDebrief(exercise: Exercise, json: boolean): void {
  runToEnd(exercise.runOut());
  const debrief = exercise.conclude();
  const text = ["", ...printedDebrief(debrief)].join("\n");
  process.stdout.write(`${json ? jsonLine({ debrief: debriefJson(debrief) }) : text}\n`);
}
