// These know nothing of the source: they hold the built program to what the released one printed and stored.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { cases, FOLDER, filesIn, stem } from "./cases.mjs";
import { lastingValues } from "./lasting.ts";
import { runAmongReleased } from "./program.mjs";

const gioc = (args, script?) => runAmongReleased(resolve("dist/gioc.js"), args, script);
const stored = (file) => readFileSync(FOLDER + file, "utf8");
const objects = (text) => text.trimEnd().split("\n").map(JSON.parse);
const statuses = JSON.parse(stored("outputs/exit-statuses.json"));

describe("what the released program printed", () => {
  it.each(cases())("$output", ({ output, args, input }) => {
    const { stdout, status } = gioc(args, input);
    const released = stored(`outputs/${output}`);
    // Matching allows new fields, at any depth, but no array may grow or shrink.
    if (output.endsWith(".jsonl")) expect(lastingValues(stdout)).toMatchObject(lastingValues(released));
    else expect(stdout).toBe(released);
    expect(status).toBe(statuses[output]);
  });
});

describe("a released recording", () => {
  const debriefs = new Map(objects(stored("outputs/report.jsonl")).map((row) => [row.file, row.debrief]));

  it.each(filesIn("recordings"))("%s agrees with the simulator, and replays", (file) => {
    expect(gioc(["check", file])).toMatchObject({ status: 0, stderr: "" });
    const replay = gioc(["replay", file]);
    expect(replay).toMatchObject({ status: 0, stderr: "" });
    const replies = objects(stored(file)).filter(({ kind }) => kind === "reply");
    for (const { command } of replies) expect(replay.stdout).toContain(command);
  });

  it.each(filesIn("recordings"))("%s resumes with no parting, into a file that is as good", (file) => {
    const continuation = scratch()("continuation.jsonl");
    expect(gioc(["resume", file, "--record", continuation])).toMatchObject({ status: 0, stderr: "" });
    expect(gioc(["check", continuation])).toMatchObject({ status: 0, stderr: "" });
    const { result, score, figures } = debriefs.get(file);
    if (result === "unfinished") return;
    const [{ debrief }] = objects(gioc(["report", continuation, "--json"]).stdout);
    expect(debrief).toMatchObject(result === null ? { result, score } : { result, score, figures });
  });

  it("diverges once an outcome in it is changed", () => {
    const edited = stored("recordings/session.jsonl").replace('"outcome":"connected"', '"outcome":"busy"');
    const file = scratch({ "edited.jsonl": edited })("edited.jsonl");
    expect(gioc(["check", file])).toMatchObject({ status: 2, stderr: expect.stringContaining("diverges") });
    expect(gioc(["resume", file]).status).toBe(1);
  });
});

it.each([...filesIn("sites"), ...filesIn("scenarios")])("the released %s passes check", (file) => {
  expect(gioc(["check", file])).toMatchObject({ status: 0, stdout: expect.stringContaining("ok") });
});

it.each(filesIn("scenarios").map(stem))("the released solution passes the built-in %s", (name) => {
  const { stdout, status } = gioc(["train", name, "--json"], `solution-${name}`);
  expect(objects(stdout).at(-1).debrief).toMatchObject({ passed: true, score: 100 });
  expect(status).toBe(0);
});

// The whole reply is too big to store.
it("a long trace says how many hops it leaves out", () => {
  const { trace, trace_left_out } = objects(gioc(["run", "--json"], "long-trace").stdout).at(-1);
  expect(trace.length).toBeLessThanOrEqual(4000);
  expect(trace_left_out).toBeGreaterThan(0);
});
