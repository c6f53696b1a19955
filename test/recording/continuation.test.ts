import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { recordExercise } from "../../src/cli/record.ts";
import { linesOf, recorded, scratch } from "./scratch.ts";

/** A class's folder in which `k.jsonl` was killed after two commands. */
function classFolder(trainee = " --trainee Kim") {
  const path = scratch();
  mkdirSync(path("class"));
  const options = { cwd: path("class"), encoding: "utf8", env: { ...process.env, XDG_STATE_HOME: path() } };
  const gioc = (words, input = "") =>
    spawnSync(process.execPath, [resolve("dist/gioc.js"), ...words.split(" ")], { ...options, input });
  gioc(`train 1 --record ../whole${trainee}`, "slc tty1* on-hook\nsim advance 2m\n");
  const lines = linesOf(path("whole"));
  const last = lines.findLastIndex((line) => line.includes('"reply"'));
  writeFileSync(path("class/k.jsonl"), lines.slice(0, last + 1).join("\n"));
  return { path, gioc };
}

test.each([" --trainee Kim", ""])(
  "a killed exercise goes on beside its file, and counts once (%s)",
  (name) => {
    const { path, gioc } = classFolder(name);
    const before = readFileSync(path("class/k.jsonl"));
    expect(gioc("resume k.jsonl", "slc tty2* on-hook\n").stderr).toContain("recorded in k-resumed.jsonl");
    expect(readFileSync(path("class/k.jsonl"))).toEqual(before);
    for (const form of ["", " --csv"]) {
      const { status, stdout, stderr } = gioc(`report k-resumed.jsonl k.jsonl${form}`);
      expect([status, stdout.match(/passed|failed|unfinished/g)]).toEqual([0, ["passed"]]);
      expect(stderr).toBe("k.jsonl: not counted, since k-resumed.jsonl holds all of it\n");
    }
    const rows = gioc("report k.jsonl k-resumed.jsonl --json").stdout.trimEnd().split("\n");
    expect(rows.map((row) => JSON.parse(row).held_in)).toEqual(["k-resumed.jsonl", null]);
  },
);

test("a continuation takes no name that is in use, and two that differ are told apart", () => {
  const { path, gioc } = classFolder();
  writeFileSync(path("class/k-resumed.jsonl"), "precious");
  symlinkSync(path("nowhere"), path("class/k-resumed-2.jsonl"));
  gioc("resume k.jsonl", "slc tty2* on-hook\n");
  gioc("resume k.jsonl", "hint\n");
  expect(readFileSync(path("class/k-resumed.jsonl"), "utf8")).toBe("precious");
  expect(readdirSync(path())).toEqual(["class", "whole"]);
  expect(gioc("report k.jsonl k-resumed-3.jsonl k-resumed-4.jsonl").stdout).toMatch(
    /OFF\nKim \(k-resumed-3.jsonl\)\s+passed.*\nKim \(k-resumed-4.jsonl\)\s+failed.*\n\n/,
  );
});

test("the state folder takes the continuation of a finished exercise, and one with no room beside it", () => {
  const { path, gioc } = classFolder();
  const longest = `${"k".repeat(249)}.jsonl`;
  copyFileSync(path("class/k.jsonl"), path(`class/${longest}`));
  for (const file of ["../whole", longest]) {
    expect(gioc(`resume ${file}`).stderr).toContain(`recorded in ${path("gioc/recordings")}`);
  }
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
  const writeTo = recorder.writeTo.bind(recorder);
  const spy = vi.spyOn(recorder, "writeTo").mockImplementationOnce((file) => {
    writeFileSync(file, "theirs");
    writeTo(file);
  });
  const notice = recordExercise(recorder, {});
  vi.unstubAllEnvs();
  expect(notice).toMatch(/recorded in .*-2\.jsonl$/);
  expect(readFileSync(spy.mock.calls[0][0], "utf8")).toBe("theirs");
});
