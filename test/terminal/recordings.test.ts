import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRecording } from "../on-node.ts";
import { launch, openConsole } from "./driver.ts";

const RECORDING = readFileSync("fixtures/recordings/version-1-session.jsonl", "utf8");

test("a console that is killed is resumed where it was, with its users and its alert", async () => {
  const first = await openConsole({ args: ["--record", "a.jsonl"] });
  for (const command of [
    "sim pause",
    "slc all on-hook",
    "sim dial 1050 -user Ada.Optics",
    "sim fault tty101 channel-error",
  ]) {
    first.type(command);
  }
  await first.shows("REC", "tty101 given the fault");
  const [time] = /\d\d:\d\d:\d\d/.exec(first.screen);
  first.process.kill("SIGKILL");
  await first.exits();

  const second = launch(["resume", "a.jsonl", "--record", "b.jsonl"], { folder: first.folder });
  await second.shows(`Resumed at 1967-05-19 ${time}`, "PAUSED", /tty100 .*Ada\.Optics/, "1 unacknowledged");
  second.type("trace tty100");
  await second.shows("Ada types a name and a password, and is logged in");
  expect(second.bells).toBe(0);
  second.type("quit");
  await second.shows("The recording is in b.jsonl");
  const [a, b] = ["a.jsonl", "b.jsonl"].map((name) =>
    readRecording(join(first.folder, name)).entries.flatMap(({ command }) => command ?? []),
  );
  expect(b).toEqual([...a, "trace tty100", "quit"]);
});

test("a console that resumes says where it diverges from the recording, and again on leaving", async () => {
  const pty = launch(["resume", "a"], { files: { a: RECORDING.replace("Dovrick", "Someone") } });
  await pty.shows(/a:\d+: the simulation diverges from the recording/);
  pty.press("ctrl-c");
  await pty.exits();
  await pty.shows(/^a:\d+: the simulation diverges/m);
});

test("a replay is paused, sought by command and by key, and played to its end", async () => {
  const pty = launch(["replay", "a", "--speed", "1"], { files: { a: RECORDING } });
  await pty.shows("REPLAY", "What 1 rewind undid is left out");
  pty.press("ctrl-t");
  pty.type("seek 08:03");
  await pty.shows("08:03:00  PAUSED", "0 unacknowledged", "22%");
  pty.press("ctrl-f");
  await pty.shows("08:03:10", "1 unacknowledged", /tty100 .*disabled/, "> sim fault tty100 channel-error");
  pty.press("ctrl-b");
  await pty.shows("08:03:00", "0 unacknowledged", /tty100 .*on-hook/);
  pty.send("\x1b[1;2C");
  await pty.shows("08:03:05  PAUSED", "Command 3 of 17: sim advance 3m");
  pty.send("\x1b[1;2C");
  await pty.shows("08:03:05  PAUSED", "Command 4 of 17: warn all", "0 unacknowledged");
  pty.type("bump all");
  await pty.shows("bump needs a running site");
  pty.type("sim speed 600");
  pty.type("sim resume");
  await pty.shows("The end of the recording", "08:13:10  STOPPED (600x)", "SYSTEM DOWN", "> shutdown 1");
  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
});

test.each([[[]], [["--plain"]]])(
  "escape sequences in a recording do not reach the terminal (%j)",
  async (args) => {
    const hostile = RECORDING.replaceAll("Optics", "\\u001b]0;owned\\u0007").replace(
      '"name":"Test"',
      '"name":"\\u001b]0;owned\\u0007"',
    );
    const pty = launch(["replay", "a", "--speed", "600", ...args], { files: { a: hostile } });
    await pty.shows("The end of the recording");
    expect(pty.output).toContain("^[]0;owned^G");
    expect(pty.output).not.toContain("\x1b]0;owned");
  },
);
