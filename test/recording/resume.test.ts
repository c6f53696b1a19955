import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeResumption } from "../../src/recording/divergence.ts";
import { readRecording } from "../on-node.ts";
import { linesOf, recorded, resumed, scratch } from "./scratch.ts";

/** Records the commands, and resumes a copy that `edit` has changed. */
function resumeEdited(commands, edit) {
  const path = scratch();
  recorded(path("a"), commands);
  const lines = linesOf(path("a")).map((line) => JSON.parse(line));
  writeFileSync(path("b"), (edit(lines, path) ?? lines).map((line) => JSON.stringify(line)).join("\n"));
  return { ...resumed(path("b")), lines, path };
}

const HOUR = ["slc all on-hook", "sim advance 1h"];
const isLogin = ({ kind }) => kind === "login";

test("the first event that differs is named, and the session still reaches the end", () => {
  const { divergence, lines, session } = resumeEdited(HOUR, (lines) => {
    lines.filter(isLogin)[3].user = "Else.Where";
  });
  const changed = lines.filter(isLogin)[3];
  expect(divergence).toMatchObject({
    entry: lines.indexOf(changed) - 1,
    time: changed.time,
    recorded: changed,
  });
  expect(divergence.simulated).toEqual({ ...changed, user: expect.not.stringContaining("Else") });
  expect(session.now).toBe(3_600_000);
});

test("a call that diverges is told by how it ended", () => {
  const resumption = resumeEdited(HOUR, (lines) => {
    lines.find(({ outcome }) => outcome === "connected").outcome = "busy";
  });
  const [, recorded, simulated] = describeResumption(resumption, readRecording(resumption.path("b")), "b");
  expect(recorded).toMatch(/call refused: busy$/);
  expect(simulated).toMatch(/call connected$/);
});

test("an event too few or too many at the end is a divergence", () => {
  const few = resumeEdited(HOUR, (lines) => lines.toSpliced(-2, 1));
  expect(few.divergence).toMatchObject({ recorded: null, simulated: few.lines.at(-2) });
  const extra = { kind: "operator", time: 3_600_000, loggedIn: false };
  const many = resumeEdited(HOUR, (lines) => lines.toSpliced(-1, 0, extra));
  expect(many.divergence).toMatchObject({ recorded: extra, simulated: null });
});

test("a recording that a crash ended after any line resumes without a divergence", () => {
  const path = scratch();
  recorded(path("a"), ["slc all on-hook", "sim advance 4m", "bump all", "sim rewind 1m", "shutdown"]);
  const lines = linesOf(path("a"));
  expect(lines.length).toBeGreaterThan(50);
  for (let kept = 1; kept <= lines.length; kept++) {
    writeFileSync(path("b"), `${lines.slice(0, kept).join("\n")}\n{"kind":"li`);
    expect(resumed(path("b")).divergence, `after line ${kept}`).toBeNull();
  }
});

test("keys in another order are no divergence", () => {
  const reversed = (line) => Object.fromEntries(Object.entries(line).reverse());
  expect(resumeEdited(HOUR, (lines) => lines.map(reversed)).divergence).toBeNull();
});

test("a live caller who was still connected is hung up", () => {
  const file = scratch()("a");
  const { session, recorder } = recorded(file, ["sim load 0", "slc all on-hook"]);
  session.act({ caller: 1, act: "dial", type: "1050" });
  session.execute("sim advance 1m");
  session.act({ caller: 1, act: "login", user: "Ada.Optics" });
  recorder.close();
  const copy = resumed(file);
  expect(copy.heard.filter(({ user }) => user === "Ada.Optics")).toMatchObject([
    { kind: "login", live: true },
    { kind: "logout", ending: "hangup" },
  ]);
  expect(copy.session.execute("gli tty100").data.lines[0].status).toBe("on-hook");
});

test("a command in a recording or its cues cannot write a file or move the clock", () => {
  const { path, session, divergence } = resumeEdited([], (lines, path) => {
    const commands = [`sim save "${path("c")}"`, `sim save "${path("a")}" -force`, "sim advance 1d", "quit"];
    lines[0].cues = commands.map((command) => ({ time: 0, command }));
    const inputs = commands.map((command) => ({ kind: "input", time: 0, input: { time: 0, command } }));
    const booted = recorded(null).heard;
    return [lines[0], ...booted, ...inputs];
  });
  expect(readdirSync(path())).toEqual(["a", "b"]);
  expect(linesOf(path("a"))).toHaveLength(1);
  expect([session.now, divergence]).toEqual([0, null]);
});

test("a small file that claims a century of calls is given up on", () => {
  const century = { kind: "clock", time: 36_500 * 86_400_000 };
  const { gaveUpAt, divergence, session } = resumeEdited(HOUR, (lines) => [...lines, century]);
  expect(gaveUpAt).toBe(session.now);
  expect(divergence.time).toBeGreaterThanOrEqual(3_600_000);
  expect(session.now).toBeLessThan(century.time / 100);
}, 30_000);
