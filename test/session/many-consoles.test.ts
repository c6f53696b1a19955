import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createElement } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { Section } from "../../components/section.tsx";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { attachConsole } from "../../src/console/console.ts";
import { loadConsole } from "../../src/console/load-console.ts";
import { ActivityRun } from "../../src/console/run-activity.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { countedTimers, MemoryTerminal, memoryStateFolder } from "../in-memory.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
const crash = (error) => expect.fail(error);
const newPlatform = () => ({ files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() });

async function attach(platform, activity, display = {}) {
  const terminal = new MemoryTerminal();
  const setting = { ...platform, terminal, display };
  const console = attachConsole(await loadConsole(display), activity, setting, { quit() {}, crash });
  onTestFinished(() => console.close());
  await terminal.shows("gioc>");
  return { terminal, console };
}

test("two consoles run two sessions in one process, and nothing is left after both close", async () => {
  const platform = newPlatform();
  const Kind = await loadConsole({});
  const handlers = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
  const open = (activity) => {
    const [terminal, ended] = [new MemoryTerminal(), vi.fn()];
    new ActivityRun(Kind, { ...platform, terminal, display: {} }, { ended, crash }).start(activity);
    return { terminal, ended, session: new WeakRef(activity.engine) };
  };
  const before = handlers();
  const one = open(openSite(platform, { site: "classroom", speed: 600 }));
  const other = open(openSite(platform, { site: "default" }));
  one.terminal.type("slc all on-hook");
  other.terminal.type("slc tty100 disabled");
  await one.terminal.shows(/[1-9]\d* active/);
  await other.terminal.shows(/ 0 active .* 0 on-hook .* 1 disabled/);
  expect(one.terminal.screen).not.toContain("disabled by the operator");

  one.terminal.type("quit");
  await eventually(() => expect(one.ended).toHaveBeenCalledOnce());
  other.terminal.type("hmu");
  await other.terminal.shows("0 users.");
  // In the middle of long work, and with half a key sequence waiting.
  other.terminal.type("sim advance 300d");
  await other.terminal.shows("Esc stops");
  other.terminal.send("\x1b[");
  other.terminal.listener.ended();

  expect(platform.timers.live.size).toBe(0);
  for (const { terminal, session } of [one, other]) {
    expect(terminal.listener).toBeNull();
    await eventually(() => expect(terminal.emulator.buffer.active.type).toBe("normal"));
    await eventually(() => expect(collect() ?? session.deref()).toBeUndefined());
  }
  expect(handlers()).toEqual(before);
});

test.each([{}, { plain: true }])(
  "a console can attach to a running session and leave it, with %j",
  async (display) => {
    const platform = newPlatform();
    const activity = openSite(platform, {});
    const session = activity.engine;
    session.boot();
    for (const command of ["slc all on-hook", "sim advance 30s", "slc tty100 disabled"])
      session.execute(command);
    const { world } = session;
    const { terminal, console } = await attach(platform, activity, display);
    if (!display.plain) await terminal.shows(/tty100 .*disabled/);
    terminal.type("sim advance 300d");
    await eventually(() => expect(session.busy).toBe(true));
    console.close();

    const { written } = terminal;
    expect(session.execute("sim advance 1h").ok).toBe(true);
    expect([session.world === world, platform.timers.live.size, terminal.written]).toEqual([
      true,
      0,
      written,
    ]);
  },
);

test("on one session, the instructor's console shows both authors and the trainee's only its own", async () => {
  const platform = newPlatform();
  const { engine } = openExercise(platform, "failed-line", {});
  const trainee = await attach(platform, { engine, features: [] });
  const instructor = await attach(platform, { engine, features: [], author: "instructor" });
  instructor.terminal.type("sim fault tty140 ring-no-answer");
  await instructor.terminal.shows("given the fault");
  trainee.terminal.type("sim faults");
  await trainee.terminal.shows("sim faults is not available");
  await instructor.terminal.shows("sim faults is not available");
  expect(trainee.terminal.written).not.toContain("ring-no-answer");
});

const Weather = ({ width, height }) =>
  createElement(Section, { title: null, rows: [[{ text: "All quiet" }]], width, height });

test("a feature brings its own view and key", async () => {
  const platform = newPlatform();
  const feature = {
    views: [{ name: "weather", title: "Weather", Component: Weather }],
    attach(console) {
      this.keys = () => [{ key: "ctrl-y", label: "weather", run: () => console.show("weather") }];
    },
  };
  const { terminal } = await attach(platform, { engine: openSite(platform, {}).engine, features: [feature] });
  terminal.send("\x19");
  await terminal.shows(/\[Weather\][\s\S]*All quiet/);
});
