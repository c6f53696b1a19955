import { expect, test } from "vitest";
import { launch, openConsole } from "./driver.ts";
import { GIOC, NODE } from "./pty.ts";

test("from boot, through an alert that comes with no key pressed, to shutdown", async () => {
  const gioc = launch(["--seed", "5", "--speed", "300"]);
  await gioc.shows("Tech Square", "48 off-hook", "lines are off-hook", "set_line_config all on-hook");
  gioc.type("set_line_config all on-hook");
  await gioc.shows("tty100-tty115", /tty10\d +1050 +● active +\w+\.\w+/);
  await gioc.shows(/! \d+ unacknowledged/, /! NEW .*tty\d+ disabled: channel error/);
  await gioc.until(() => gioc.bells > 0);
  gioc.type("shutdown");
  await gioc.shows("Shut down, and log out");
  gioc.type("yes");
  await gioc.shows("SYSTEM DOWN", " 0 active", " 0 on-hook");
  gioc.type("quit");
  expect((await gioc.exits()).exitCode).toBe(0);
});

const CRASH = "data:text/javascript,process.on('SIGUSR2',()=>{throw new Error('on purpose')})";

test.each([
  ["quit", 0, (gioc) => gioc.type("quit")],
  ["Ctrl-C", 0, (gioc) => gioc.press("ctrl-c")],
  ["SIGTERM", 143, (_, pid) => process.kill(pid, "SIGTERM")],
  ["a crash", 70, (_, pid) => process.kill(pid, "SIGUSR2")],
])("leaving by %s restores the terminal", async (_, status, leave) => {
  // The inner shell becomes the program, so it can say the program's process id first.
  const script = `stty -g; sh -c 'echo "pid $$."; exec "$@"' - "$@"; echo "status $?"; stty -g; echo end; read _`;
  const gioc = launch(["-c", script, "-", NODE, "--import", CRASH, GIOC], { program: "sh", columns: 200 });
  await gioc.shows("gioc>");
  expect(gioc.terminal.buffer.active.type).toBe("alternate");
  leave(gioc, Number(/pid (\d+)/.exec(gioc.output)[1]));
  await gioc.shows(`status ${status}`, /^end$/m);
  const settings = gioc.rows.filter((row) => /^[\da-f]+(:[\da-f]+){8,}$/.test(row));
  expect(settings).toEqual([settings[0], settings[0]]);
  expect(gioc.terminal.buffer.active.type).toBe("normal");
  expect(gioc.terminal.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
  expect(gioc.output.lastIndexOf("\x1b[?25h")).toBeGreaterThan(gioc.output.lastIndexOf("\x1b[?25l"));
  expect(gioc.screen.includes("on purpose")).toBe(status === 70);
});

test("Ctrl-Z gives the shell its terminal back, and fg redraws at the new size", async () => {
  const shell = launch(["--norc", "-i"], { program: "bash", env: { PS1: "$ ", HISTFILE: "" } });
  shell.type(`"${NODE}" "${GIOC}"`);
  await shell.shows("gioc>");
  shell.send("hm");
  await shell.shows("gioc> hm");
  shell.press("ctrl-z");
  await shell.shows("Stopped");
  expect(shell.terminal.buffer.active.type).toBe("normal");
  shell.resize(100, 30);
  shell.type("fg");
  await shell.until(() => shell.rows[27] === "gioc> hm");
  shell.type("u");
  await shell.shows("0 users.");
  shell.type("quit");
  await shell.hides("gioc>");
});

test("the plain console too is suspended by Ctrl-Z, and fg shows what was typed", async () => {
  const shell = launch(["--norc", "-i"], { program: "bash", env: { PS1: "$ ", HISTFILE: "" } });
  shell.type(`"${NODE}" "${GIOC}" --plain`);
  await shell.shows("gioc>");
  shell.press("h", "m", "ctrl-z");
  await shell.shows("Stopped");
  shell.type("fg");
  await shell.shows(/Stopped.*\ngioc> hm/s);
  shell.type("u");
  await shell.shows("gioc> hmu\n0 users.");
  shell.type("quit");
  await shell.shows(/gioc> quit\n\$/);
});

test("the console draws when CI is set", async () => {
  const gioc = await openConsole({ env: { CI: "true" } });
  gioc.type("slc tty100 on-hook");
  await gioc.shows(/tty100 +1050 +○ on-hook/);
});

test("a bad site file is reported before any screen opens", async () => {
  const gioc = launch(["--site", "bad.yaml"], { files: { "bad.yaml": "lnes: []\n" } });
  expect((await gioc.exits()).exitCode).toBe(2);
  expect(gioc.output).toMatch(/bad\.yaml:1: /);
  expect(gioc.output).not.toContain("\x1b[?1049h");
});

test("a long advance shows its progress, and Esc stops it and what was queued behind it", async () => {
  const gioc = launch(["--site", "utility"]);
  await gioc.shows("gioc>");
  gioc.type("slc all on-hook\rsim advance 300d\rhmu");
  await gioc.shows(/\[[#.]+\] \d+% +Esc stops: sim advance 300d/);
  gioc.send("who");
  await gioc.shows("gioc> who");
  gioc.press("escape");
  await gioc.shows("Stopped after");
  gioc.press("f7");
  await gioc.shows("> hmu\n Not run: interrupted.");
});

test("the header shows the real speed when the simulator cannot keep up, and keys still act", async () => {
  const gioc = launch(["--site", "utility", "--speed", "100000"]);
  await gioc.shows("gioc>");
  gioc.type("sim load 100\rslc all on-hook");
  await gioc.shows(/\d+x of 100000x/);
  gioc.press("ctrl-t");
  await gioc.shows("PAUSED");
});
