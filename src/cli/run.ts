import type { Recorder } from "../recording/recorder.ts";
import { Session } from "../session/session.ts";
import { loadSite } from "../site-file/load-site.ts";
import { concludeScript, openExercise } from "./exercise.ts";
import { listen, serveWithoutConsole } from "./listen.ts";
import type { Options } from "./options.ts";
import { record } from "./record.ts";
import { STANDARD_INPUT, scriptLines } from "./script-lines.ts";
import { ScriptRunner } from "./script-runner.ts";

/** `gioc run`: commands from a file or standard input, with no screen. */
export async function run(script: string | undefined, options: Options): Promise<void> {
  const file = script === undefined || script === "-" ? STANDARD_INPUT : script;
  const batches = scriptLines(file);
  const serve = await listen(options);
  const exercise = options.scenario === undefined ? null : openExercise(options.scenario, options);
  const session =
    exercise?.session ??
    new Session({ configuration: loadSite(options.site ?? "default"), seed: options.seed ?? 1 });
  const recorder = exercise?.recorder ?? record(session, options);
  // The file's name differs from run to run, and standard output must not.
  if (exercise) process.stderr.write(`${exercise.notice}\n`);
  await runScript(session, { file, batches }, { serve, recorder, json: options.json ?? false });
}

interface Script {
  file: string;
  batches: ReturnType<typeof scriptLines>;
}

interface Company {
  serve: Awaited<ReturnType<typeof listen>>;
  recorder: Recorder;
  json: boolean;
}

/** Boots the session, unless it is under way, and runs the script and any exercise to the end. */
export async function runScript(
  session: Session,
  { file, batches }: Script,
  { serve, recorder, json }: Company,
): Promise<void> {
  const runner = new ScriptRunner(session, file, json, {
    out: (rows) => process.stdout.write(`${rows}\n`),
    error: (row) => process.stderr.write(`${row}\n`),
  });
  if (!session.booted) session.boot();
  const [server] = serve(session);
  if (server) serveWithoutConsole(server, recorder);
  for await (const batch of batches) {
    for (const line of batch) runner.run(line);
    if (runner.finished) break;
  }
  server?.close();
  runner.flush();
  concludeScript(session, json);
  recorder.close();
  if (runner.failed) process.exitCode = 1;
}
