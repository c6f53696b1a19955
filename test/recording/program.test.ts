import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { readRecording } from "../on-node.ts";
import { linesOf, scratch, withoutClock } from "./scratch.ts";

const PROGRAM = resolve("dist/gioc.js");
const [BEFORE, AFTER] = [
  "slc all on-hook\nsim advance 2h\nsim rewind 10m\nack all\n",
  "sim advance 1h\nwho\nstats\n",
];

/** The built program, in a folder of its own that is also its state folder. */
function program() {
  const path = scratch();
  const options = { cwd: path(), encoding: "utf8", env: { ...process.env, XDG_STATE_HOME: path() } };
  const gioc = (words, input = "") =>
    spawnSync(process.execPath, [PROGRAM, ...words.split(" ")], { ...options, input });
  return { path, options, gioc };
}

test.each([1, 57, 400])(
  "after kill -9 at reply %d, every answered command is in the recording",
  async (killAt) => {
    const { path, options, gioc } = program();
    const child = spawn(process.execPath, [PROGRAM, "run", "--json", "--record", "a"], options);
    const ended = once(child, "close");
    child.stdin.on("error", () => {});
    child.stdin.write(`slc all on-hook\n${"sim advance 20m\nbump tty1*\nhmu\n".repeat(1000)}`);
    const answered = [];
    for await (const row of createInterface({ input: child.stdout })) {
      if (answered.push(/^{"command":"([^"]*)"/.exec(row)?.[1]) === killAt) child.kill("SIGKILL");
    }
    expect((await ended)[1]).toBe("SIGKILL");
    const replies = readRecording(path("a")).entries.filter(({ kind }) => kind === "reply");
    const whole = answered.filter(Boolean);
    expect(replies.slice(0, whole.length).map(({ command }) => command)).toEqual(whole);
    expect(gioc("resume a", "hmu\n").status).toBe(0);
  },
);

test("a resumed script gives the replies and the recording of one that was never broken off", () => {
  const { path, gioc } = program();
  const whole = gioc("run --json --record whole", BEFORE + AFTER);
  const first = gioc("run --json --record first", BEFORE);
  const before = readFileSync(path("first"));
  const second = gioc("resume first --json --record second", AFTER);
  expect(second).toMatchObject({ status: 0, stderr: "" });
  expect(first.stdout + second.stdout).toBe(whole.stdout);
  expect(withoutClock(readRecording(path("second")).entries)).toEqual(readRecording(path("whole")).entries);
  expect(readFileSync(path("first"))).toEqual(before);
});

test("replaying, resuming and reporting write no file", () => {
  const { path, gioc } = program();
  gioc("run --record a", `${BEFORE}sim save b\n`);
  writeFileSync(path("b"), "precious");
  for (const command of ["replay", "resume", "report"]) expect(gioc(`${command} a`).status).toBe(0);
  expect(readdirSync(path())).toEqual(["a", "b"]);
  expect(readFileSync(path("b"), "utf8")).toBe("precious");
});

test("resume names the line where it diverges from the recording, carries on, and exits with 1", () => {
  const { path, gioc } = program();
  gioc("run --record a", BEFORE);
  const lines = ["", ...linesOf(path("a"))];
  const at = lines.findIndex((line) => line.includes('"login"'));
  lines[at] = lines[at].replace(/"user":"[^"]*"/, '"user":"Else.Where"');
  writeFileSync(path("a"), lines.join("\n"));
  const { status, stdout, stderr } = gioc("resume a", "hmu\n");
  expect(stderr).toMatch(new RegExp(`^a:${at + 1}: the simulation diverges from the recording at 1967-`));
  expect(stderr).toMatch(/recorded: .* Else\.Where logged in\n +simulated: .* logged in/);
  expect([status, stdout]).toEqual([1, expect.stringContaining("> hmu")]);
});

test("a torn last line is mentioned and is no failure", () => {
  const { path, gioc } = program();
  gioc("run --record a", BEFORE);
  appendFileSync(path("a"), '{"kind":"log');
  for (const command of ["replay", "resume"]) {
    expect(gioc(`${command} a`)).toMatchObject({
      status: 0,
      stderr: "a: the last line was cut short, and is left out\n",
    });
  }
});

test("an exercise is resumed into a fresh recording, with its rules and its counts", () => {
  const { gioc, path } = program();
  const [start, rest] = [
    "hint\nslc tty1* on-hook\nsim advance 2m\nsim rewind 1m\n",
    "sim faults\nslc tty2* on-hook\n",
  ];
  const whole = program().gioc("run --scenario morning-startup --trainee Ada --json", start + rest);
  gioc("run --scenario morning-startup --trainee Ada --record unused", `${start}sim save half\n`);
  // That script went on to a debrief, which would make the pass one with help.
  rmSync(path("gioc/progress.jsonl"));
  const { stdout, stderr } = gioc("resume half --json", rest);
  expect(stdout).toContain("not available during an exercise");
  expect(stdout).toBe(whole.stdout.split("\n").slice(4).join("\n"));
  const [, continuation] = /recorded in (.*)/.exec(stderr);
  const report = JSON.parse(gioc(`report ${continuation} --json`).stdout);
  expect(report.debrief).toMatchObject({ passed: true, trainee: "Ada", hints: 1, rewinds: 1 });
});

test.each(["run", "demo", "train 1", "resume first"])("%s overwrites a file only with --force", (words) => {
  const { path, gioc } = program();
  gioc("run --record first");
  writeFileSync(path("a"), "precious");
  expect(gioc(`${words} --record a`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^a: .*--force/),
  });
  expect(readFileSync(path("a"), "utf8")).toBe("precious");
  expect(gioc(`${words} --record a --force`).status).toBe(0);
  expect(readRecording(path("a")).entries.length).toBeGreaterThan(10);
});

test("the recording being resumed is never the one written", () => {
  const { path, gioc } = program();
  gioc("run --record a", BEFORE);
  const before = readFileSync(path("a"));
  expect(gioc("resume a --record ./a --force").stderr).toMatch(/give --record another name/);
  expect(readFileSync(path("a"))).toEqual(before);
});

test("an option that a recording settles is refused, even before the subcommand", () => {
  const { gioc } = program();
  gioc("run --record a");
  expect(gioc("--site classroom resume a")).toMatchObject({
    status: 2,
    stderr: "gioc: resume does not take --site\n",
  });
});

test("when the file can grow no more, the script goes on, and what was written still opens", () => {
  const { path, options, gioc } = program();
  const script = `${BEFORE}sim advance 1d\nsim save b\n${AFTER}`;
  const limited = ["-c", 'ulimit -f 64; exec "$@"', "sh", process.execPath, PROGRAM, "run", "--record", "a"];
  const { stdout, stderr } = spawnSync("sh", limited, { ...options, input: script });
  expect(stderr.match(/^a: the recording has stopped/gm)).toHaveLength(1);
  expect(stderr).toMatch(/"b": the file cannot be written/);
  expect(stdout).toContain("> stats");
  expect(readdirSync(path())).toEqual(["a"]);
  expect(gioc("resume a").status).toBe(0);
});

test("check simulates a recording again and writes nothing; it notices an edited event, but not a lost hint", () => {
  const { path, gioc } = program();
  gioc("train 1 --record a", "hint\nslc tty1* on-hook\n");
  const lines = linesOf(path("a"));
  writeFileSync(path("b"), lines.filter((line) => !line.startsWith('{"kind":"hint"')).join("\n"));
  writeFileSync(path("c"), lines.join("\n").replace(/"user":"[^"]*"/, '"user":"Else.Where"'));
  const before = readdirSync(path(), { recursive: true });
  const edited = lines.findIndex((line) => /"user":"/.test(line)) + 1;
  expect(gioc("check a").stdout).toMatch(/^a: ok\. The recording of .*morning-startup has 2 commands/);
  expect([linesOf(path("b")).length, gioc("check b").status]).toEqual([lines.length - 1, 0]);
  expect(gioc("check c")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`^c:${edited}: the simulation diverges`),
  });
  expect(readdirSync(path(), { recursive: true })).toEqual(before);
});

test.each(["run --site", "train", "run"])("gioc %s says that a recording is one", (words) => {
  expect(program().gioc(`${words} ${resolve("fixtures/recordings/version-1-session.jsonl")}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^[^\n]*: this is a recording; open it with gioc replay[^\n]*\n$/),
  });
});
