import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { written } from "./trainee.ts";

const SOLVED = "slc tty1* tty2* on-hook\n";

/** The built program, in a folder of its own that is also its state folder. */
function state(files = {}) {
  const path = scratch(files);
  const gioc = (args, input = "", state = path("state")) => {
    const options = { cwd: path(), input, encoding: "utf8", env: { ...process.env, XDG_STATE_HOME: state } };
    return spawnSync(process.execPath, [resolve("dist/gioc.js"), ...args.split(" ")], options);
  };
  return { path, gioc };
}

const objects = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((row) => JSON.parse(row));

test("gioc train lists the exercises, for people and as JSON", () => {
  const { gioc } = state();
  const [list] = objects(gioc("train --json"));
  expect(list).toHaveLength(15);
  expect(list[0]).toEqual({
    name: "morning-startup",
    title: "Morning start-up",
    passed: false,
    unaided: false,
    best: null,
    next: true,
  });
  expect(gioc("train").stdout).toMatch(/8 +orderly-shutdown +An orderly shutdown/);
});

test("the scenario runs to its end after the script, and the debrief is the last line", () => {
  const result = state().gioc("run --scenario morning-startup --json", `${SOLVED}quit\n`);
  const rows = objects(result);
  expect([result.status, rows.length, Object.keys(rows[2])]).toEqual([0, 3, ["debrief"]]);
  expect(rows[2].debrief).toMatchObject({ passed: true, score: 100, end: 960 });
  expect(rows[2].debrief.objectives[0]).toMatchObject({ goal: "Open the 1050 and tty37 lines", met: true });
});

test("a failed exercise is not a failed command, but a refused command is", () => {
  const { gioc } = state();
  const idle = gioc("train 1 --json");
  expect([idle.status, objects(idle)[0].debrief.passed]).toEqual([0, false]);
  const peeking = gioc("train 1 --json", `sim faults\n${SOLVED}`);
  expect([peeking.status, objects(peeking)[2].debrief.passed]).toEqual([1, true]);
});

test("each run is recorded in a fresh file and says where, and standard output depends only on what the trainee has seen", () => {
  const { gioc, path } = state();
  const runs = [1, 2].map(() => gioc("train morning-startup --trainee ../Ada", SOLVED));
  const files = runs.map(({ stderr }) => /recorded in (.*)\n/.exec(stderr)[1]);
  expect(runs[0].stdout).toBe(state().gioc("train morning-startup --trainee ../Ada", SOLVED).stdout);
  expect(runs[1].stdout.replace(", with help", "").replace(/Passed, with help .*\n/, "")).toBe(
    runs[0].stdout,
  );
  expect(readdirSync(path("state/gioc/recordings"))).toHaveLength(2);
  expect(runs[1].stdout).toContain(gioc(`report ${files[1]}`).stdout);
  expect(gioc(`report ${files[0]}`).stdout).toMatch(/^Debrief: Morning start-up \(\.\.\/Ada\)\nPASSED/);
});

test("a state folder that cannot be made is said, and the exercise goes on", () => {
  const { gioc, path } = state({ file: "" });
  const { status, stdout, stderr } = gioc("train 1", SOLVED, path("file"));
  expect([status, stdout]).toEqual([0, expect.stringContaining("PASSED. Score 100")]);
  expect(stderr).toMatch(/not being recorded .*not a directory/);
});

test.each([
  ["train mornign-startup", /did you mean morning-startup/],
  ["train shutdown", /did you mean orderly-shutdown/],
  ["run --scenario 1 --site default", /leave out --site/],
  ["run gone.txt --scenario 1", /gone.txt: there is no such file/],
  ["train site.yaml", /a site, not a scenario/],
  ["run --site bad.yaml", /^bad.yaml: this is a scenario, not a site; .*\n$/],
  ["run --site silent-line", /an exercise, not a site/],
  ["train 16", /numbered 1 to 15/],
  ["train bad.yaml", /bad.yaml:\d+: .*sim save does not/],
  ["check bad.yaml", /bad.yaml:\d+: .*sim save does not/],
  ["train 1 --record site.yaml", /already exists/],
  ["report a --csv --html", /cannot be used with/],
])("gioc %s is refused, and writes nothing", (args, message) => {
  const site = "lines: [{ names: a, type: 1050 }]";
  const { gioc, path } = state({ "site.yaml": site, "bad.yaml": written({ setup: "sim save out.jsonl" }) });
  const { status, stdout, stderr } = gioc(args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
  expect([readdirSync(path()), readFileSync(path("site.yaml"), "utf8")]).toEqual([
    ["bad.yaml", "site.yaml"],
    site,
  ]);
});

test("an exercise whose solution is still to be written can be played, but fails the check", () => {
  const { gioc } = state({ "draft.yaml": written() });
  expect(gioc("train draft.yaml", "slc all on-hook").stdout).toMatch(/Score +100 +0 +0/);
  expect(gioc("check draft.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/solution misses/),
  });
});

test("a class is reported in every form, and a bad file among its recordings is named", () => {
  const { gioc, path } = state({ "notes.txt": "hello" });
  gioc("train 1 --trainee Ada --record a.jsonl", SOLVED);
  gioc("train 1 --trainee Bo --record b.jsonl");
  expect(existsSync(path("state/gioc/recordings"))).toBe(false);
  expect(objects(gioc("report a.jsonl b.jsonl --json")).map(({ debrief }) => debrief.passed)).toEqual([
    true,
    false,
  ]);
  expect(gioc("report a.jsonl b.jsonl --csv").stdout).toMatch(
    /^trainee,.*\r\nAda,morning-startup,11,passed,100,.*\r\nBo,/,
  );
  expect(gioc("report a.jsonl b.jsonl --html").stdout).toMatch(/Class report.*Ada.*Bo.*<figure>.*<figure>/s);
  expect(gioc("report a.jsonl notes.txt b.jsonl")).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/Ada .* passed.*\nBo .* failed/),
    stderr: expect.stringMatching(/^notes.txt:1: this is not a gioc recording/),
  });
});

test("a session with no exercise is reported with its figures and no score", () => {
  const { gioc } = state();
  gioc("run --site classroom --record a.jsonl", "sim fault tty100 channel-error\nsim advance 90s\nack all\n");
  const [{ debrief }] = objects(gioc("report a.jsonl --json"));
  expect(debrief).toMatchObject({
    passed: null,
    score: null,
    objectives: [],
    figures: { time_to_acknowledge: 90 },
  });
  expect(gioc("report a.jsonl --html").stdout).toContain("<figure>");
});

test("sim save in an exercise writes a recording that reports the same", () => {
  const { gioc } = state();
  const run = gioc("train 1 --json", `hint\nretry\n${SOLVED}finish\nsim save a.jsonl\n`);
  expect(objects(gioc("report a.jsonl --json"))[0].debrief).toEqual(objects(run).at(-1).debrief);
});

test("gioc train shows what is passed, the best score and what is next", () => {
  const { gioc } = state();
  expect(gioc("train 1", `${SOLVED}finish\nretry\nnext\nquit\n`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Start it with: gioc train reading-inventory"),
  });
  expect(gioc("train next --variant 2 --json").stdout).toMatch(/"scenario":"reading-inventory".*"variant":2/);
  expect(gioc("train").stdout).not.toMatch(/.{81}/);
  expect(gioc("train").stdout).toMatch(
    /start-up +15m +passed 100\n.* tried +0\n[\s\S]*Next: gioc train reading-inventory/,
  );
});

test("init writes a scenario that passes check with no warning, and never overwrites", () => {
  const { gioc } = state();
  expect(gioc("init mine.yaml --scenario").status).toBe(0);
  expect(gioc("check mine.yaml --variants 3")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/variants 1 to 3/),
  });
  expect(gioc("init mine.yaml --scenario")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/already exists/),
  });
});

test("a released scenario passes check, with a warning of what is unfair in it", () => {
  const { gioc } = state({ "old.yaml": readFileSync("fixtures/released/scenarios/silent-line.yaml") });
  expect(gioc("check old.yaml")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /old.yaml: warning: closing every line scores more than doing nothing on seeds 20, /,
    ),
  });
});

test("reports set recordings from two machines in order, and --marks chooses what the gradebook counts", () => {
  const { gioc, path } = state();
  gioc("train 1 --trainee Ada --record b.jsonl", "slc tty1* on-hook\n", path("home"));
  gioc("train 1 --trainee ada --record a.jsonl", SOLVED, path("school"));
  gioc("train 1", `hint\nhint\nhint\n${SOLVED}`);
  expect(gioc("train").stdout).toMatch(
    /helped 100\n.*with help\. Try: gioc train morning-startup --variant 1\n/s,
  );
  const unaided = (files) => objects(gioc(`report ${files} --json`))[0].debrief.unaided;
  expect([unaided("a.jsonl"), unaided("a.jsonl b.jsonl")]).toEqual([true, false]);
  const cell = (marks) => gioc(`report a.jsonl b.jsonl --gradebook${marks}`).stdout.trim().split(",").at(-1);
  expect(["", " --marks best", " --marks first", " --marks unaided"].map(cell)).toEqual([
    "100",
    "100",
    "71",
    "71",
  ]);
  expect(gioc("report a.jsonl --marks first")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("add --gradebook"),
  });
  expect(gioc("report a.jsonl --gradebook --marks last").status).toBe(2);
});

test("a script's open question counts as wrong at its end, and a replay gives the question", () => {
  const { gioc } = state();
  const replies = objects(
    gioc("train 13 --json --record r.jsonl", "sim advance 1h\nanswer tty105\nsim advance 1h\n"),
  );
  expect(replies.map(({ question }) => question?.choices?.length)).toEqual([
    undefined,
    undefined,
    4,
    undefined,
  ]);
  const { questions, model_solution } = replies.at(-1).debrief;
  expect(questions.map(({ correct }) => correct)).toEqual([true, false, false, false, false]);
  expect(model_solution.steps.filter(({ command }) => command.startsWith("answer "))).toMatchObject([
    { time: 360, command: "answer tty105" },
    { time: 420, command: `answer ${questions[1].right}` },
    {},
    {},
    {},
  ]);
  expect(gioc("replay r.jsonl").stdout).toMatch(
    /Question 1: Ada is about to dial.*Question 2: .*\(not answered\)/s,
  );
});
