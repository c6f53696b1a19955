import { randomInt } from "node:crypto";
import { Session } from "../session/session.ts";
import { loadSite } from "../site-file/load-site.ts";
import { listen } from "./listen.ts";
import type { Options } from "./options.ts";
import { record } from "./record.ts";

export function hasTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY);
}

/** `gioc` by itself: the console, or without a terminal the same as `gioc run`. */
export async function openConsole(options: Options): Promise<void> {
  if (!hasTerminal()) return (await import("./run.ts")).run(undefined, options);
  const serve = await listen(options);
  const exercise =
    options.scenario === undefined
      ? null
      : (await import("./exercise.ts")).openExercise(options.scenario, options);
  const session =
    exercise?.session ??
    new Session({
      configuration: loadSite(options.site ?? "default"),
      seed: options.seed ?? randomInt(1, 100_000),
      speed: options.speed,
      tracing: true,
    });
  const { runConsole } = await import("../console/run-console.ts");
  const companions = exercise ? [exercise.companion, exercise.recorder] : [record(session, options)];
  await runConsole(session, [...serve(session), ...companions], options);
}
