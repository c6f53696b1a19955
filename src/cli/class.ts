import { randomInt } from "node:crypto";
import { openSite, type SiteActivity } from "../activities/site.ts";
import { newClassCode } from "../classroom/common/class-code.ts";
import { STILL_TIMERS } from "../classroom/common/still-timers.ts";
import { Host } from "../classroom/host/host.ts";
import { LOG_FILE } from "../classroom/host/log-entries.ts";
import { Instructor } from "../classroom/instructor/instructor.ts";
import { openClassFolder } from "../node/class-folder.ts";
import { serveClass } from "../node/class-server.ts";
import { nodePlatform } from "../node/platform.ts";
import { hasTerminal } from "../node/terminal.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Session } from "../session/session.ts";
import { loadSite } from "../site-file/load-site.ts";
import { plural } from "../text/printable.ts";
import { loadScenario } from "../training/catalogue.ts";
import { admitCallers } from "./callers.ts";
import type { ClassOptions } from "./class-options.ts";
import { followRoster } from "./class-roster.ts";
import { openRoster, rosterNotice } from "./open-roster.ts";
import { serveCallers } from "./run.ts";
import { STANDARD_INPUT, scriptLines } from "./script-lines.ts";
import { ScriptRunner } from "./script-runner.ts";
import { remark } from "./standard-error.ts";
import { writtenAt } from "./written-at.ts";

const TICK = 100;

/** `gioc class`: the instructor's console, and the server that the trainees open. */
export async function holdClass(path = "gioc-class", options: ClassOptions): Promise<void> {
  const { files, timers } = nodePlatform;
  // Whatever is wrong with a file is said before a folder is made or a port is taken.
  const scenarioFiles = options.scenario ?? [];
  for (const file of scenarioFiles) loadScenario(files, file);
  if (options.site !== undefined) loadSite(files, options.site);
  const classList = openRoster(options);
  const roster = classList ? followRoster(classList, options.column) : undefined;

  const folder = await openClassFolder(path);
  const host = new Host({
    folder,
    files,
    timers,
    roster,
    newCode: () => newClassCode(randomInt),
    calendar: Date.now,
    writtenAt: writtenAt(`${path}/${LOG_FILE}`),
  });
  process.on("exit", () => host.close());
  const { server, network, callers } = await serveClass(host, options, rosterNotice(classList));
  const { site, seed, speed, listen, baud } = options;
  const extras = await admitCallers({ listen, baud }, [callers]);
  const own = openSite(nodePlatform, { site, seed, speed, tracing: hasTerminal(), ...extras });
  const instructor = new Instructor(host, own, network, scenarioFiles);

  if (hasTerminal()) {
    const stopClock = driveOnceUsed(own.engine);
    await (await import("../node/run-console.ts")).runConsole(instructor.home, options);
    stopClock();
  } else {
    remark([`Join at ${instructor.url}`, ...instructor.addresses.describe()]);
    await runCommands(instructor, own, options.json ?? false);
  }
  instructor.end();
  for (const feature of own.features) feature.close?.();
  // What the last commands had to tell the seats goes out once it is stored.
  if (host.store.flush()) await new Promise<void>((resolve) => host.store.whenStored(resolve));
  const { trouble } = host.store;
  host.close();
  server.close();
  if (trouble !== null) process.exitCode = 2;
  remark([
    trouble === null
      ? `${plural(host.register.attempts.filter(({ opened }) => opened).length, "recording")} in ${path}. For the marks: gioc report "${path}" --gradebook`
      : `${path}: the latest work could not be stored (${trouble}). Make room and open the class again, and the seats send it.`,
  ]);
}

/** The instructor's own site stands still until it is used, or its faults would pass for a trainee's. */
function driveOnceUsed(session: Session): Dispose {
  let stop = session.pace.drive(STILL_TIMERS);
  const stopListening = session.addListener((event) => {
    if (event.kind !== "input" && !(event.kind === "reply" && /^sim\b/i.test(event.command))) return;
    stopListening();
    stop();
    stop = session.pace.drive(nodePlatform.timers);
  });
  return () => stop();
}

async function runCommands(instructor: Instructor, own: SiteActivity, json: boolean): Promise<void> {
  const runner = new ScriptRunner(own.engine, STANDARD_INPUT, json);
  own.engine.boot();
  instructor.attach({ say: (title, rows) => remark([[title, ...rows].join(" ")]) });
  const stopServing = serveCallers(own);
  const stopTicks = nodePlatform.timers.every(TICK, () => instructor.tick());
  await runner.runAll(scriptLines(STANDARD_INPUT));
  stopTicks();
  stopServing();
  runner.close();
  if (runner.failed) process.exitCode = 1;
}
