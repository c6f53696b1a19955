import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { recordExercise } from "../../src/activities/exercise.ts";
import { nodePlatform } from "../../src/node/platform.ts";
import { linesOf, recorded, scratch } from "./scratch.ts";

/** A class's folder in which `k.jsonl` was killed after two commands. */
function classFolder(trainee = " --trainee Kim") {
  const path = scratch();
  mkdirSync(path("class"));
  const options = { cwd: path("class"), encoding: "utf8", env: { ...process.env, XDG_STATE_HOME: path() } };
  const gioc = (words, input = "") =>
    spawnSync(process.execPath, [resolve("dist/gioc.js"), ...words.split(" ")], { ...options, input });
  gioc(`train 1 --record ../whole${trainee}`, "slc tty1* on-hook\nsim advance 2m\n");
  // Had it really been killed, its debrief would not have been seen.
  rmSync(path("gioc/progress.jsonl"));
  const lines = linesOf(path("whole"));
  const last = lines.findLastIndex((line) => line.includes('"reply"'));
  writeFileSync(path("class/k.jsonl"), lines.slice(0, last + 1).join("\n"));
  return { path, gioc };
}

test.each([" --trainee Kim", ""])("a killed exercise that is carried on counts once (%s)", (name) => {
  const { path, gioc } = classFolder(name);
  const before = readFileSync(path("class/k.jsonl"));
  gioc("resume k.jsonl --record k-resumed.jsonl", "slc tty2* on-hook\n");
  expect(readFileSync(path("class/k.jsonl"))).toEqual(before);
  for (const form of ["", " --csv"]) {
    const { status, stdout, stderr } = gioc(`report k-resumed.jsonl k.jsonl${form}`);
    expect([status, stdout.match(/passed|failed|unfinished/g)]).toEqual([0, ["passed"]]);
    expect(stderr).toBe("k.jsonl: not counted, since k-resumed.jsonl holds all of it\n");
  }
  const rows = gioc("report k.jsonl k-resumed.jsonl --json").stdout.trimEnd().split("\n");
  expect(rows.map((row) => JSON.parse(row).held_in)).toEqual(["k-resumed.jsonl", null]);
});

test("two continuations that differ are told apart", () => {
  const { gioc } = classFolder();
  gioc("resume k.jsonl --record a.jsonl", "slc tty2* on-hook\n");
  gioc("resume k.jsonl", "hint\nfinish\nsim save b.jsonl\n");
  expect(gioc("report k.jsonl a.jsonl b.jsonl").stdout).toMatch(
    /OFF\nKim \(a.jsonl\)\s+passed.*\nKim \(b.jsonl\)\s+failed.*\n\n/,
  );
});

test("resuming writes nothing beside the file, and says how to hand the exercise in", () => {
  const { path, gioc } = classFolder();
  const { stderr } = gioc("resume k.jsonl");
  expect(stderr).toContain(`recorded in ${path("gioc/recordings")}`);
  expect(stderr).toContain("type sim save");
  expect(readdirSync(path("class"))).toEqual(["k.jsonl"]);
});

test.each([
  [" --trainee Kim", 1],
  ["", 2],
])("two files alike are copies only if they bear a name (%s)", (name, counted) => {
  const { path, gioc } = classFolder(name);
  copyFileSync(path("class/k.jsonl"), path("class/l.jsonl"));
  expect(gioc("report k.jsonl l.jsonl").stdout.match(/unfinished/g)).toHaveLength(counted);
});

test("a name that another trainee takes at the last moment is passed over", () => {
  const path = scratch();
  vi.stubEnv("XDG_STATE_HOME", path());
  const { recorder } = recorded(null);
  const { create } = nodePlatform.files;
  const spy = vi.spyOn(nodePlatform.files, "create").mockImplementationOnce((file) => {
    writeFileSync(file, "theirs");
    return create(file, false);
  });
  const notice = recordExercise(recorder, nodePlatform, {});
  vi.unstubAllEnvs();
  expect(notice).toMatch(/recorded in .*-2\.jsonl$/);
  expect(readFileSync(spy.mock.calls[0][0], "utf8")).toBe("theirs");
});
