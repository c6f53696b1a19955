import { CHAPTERS } from "../demo/chapters.ts";
import { printTour } from "../demo/printed-tour.ts";
import { Tour } from "../demo/tour.ts";
import { packagePath } from "../package-root.ts";
import { Session } from "../session/session.ts";
import { loadSite } from "../site-file/load-site.ts";
import { UserError } from "../text/user-error.ts";
import { hasTerminal } from "./console.ts";
import { listen } from "./listen.ts";
import type { Options } from "./options.ts";
import { record } from "./record.ts";

/** `gioc demo`: the narrated tour, or without a terminal the same as text. */
export async function demo(options: Options): Promise<void> {
  if (options.listen && !hasTerminal()) {
    throw new UserError(
      "gioc: without a terminal the demo is over at once, so nobody could call; leave out --listen",
    );
  }
  const serve = await listen(options);
  const session = new Session({
    configuration: loadSite(packagePath("fixtures/sites/demo.yaml")),
    seed: options.seed ?? 1,
    speed: options.speed,
    tracing: true,
  });
  const recorder = record(session, options);
  if (!hasTerminal()) {
    printTour(session, CHAPTERS, (row) => process.stdout.write(`${row}\n`));
    return void recorder.close();
  }
  const { runConsole } = await import("../console/run-console.ts");
  await runConsole(
    session,
    [...serve(session), new Tour(session, CHAPTERS, options.pace), recorder],
    options,
  );
}
