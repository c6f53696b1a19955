import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseRecording } from "../../src/recording/read.ts";
import { resume } from "../../src/recording/resume.ts";
import { Session } from "../../src/session/session.ts";
import { debriefRows } from "../../src/training/debrief-text.ts";
import { JUDGING_RULES } from "../../src/training/judge.ts";
import { assess } from "../../src/training/recorded-exercise.ts";

/** A released recording, with `edit` applied to each line. */
function edited(name, edit, migrations) {
  const lines = readFileSync(`fixtures/recordings/version-1-${name}.jsonl`, "utf8").trimEnd().split("\n");
  const texts = lines.map((text) => JSON.parse(text)).map((line) => JSON.stringify(edit(line) ?? line));
  expect(texts).not.toEqual(lines);
  return parseRecording(texts, "a.jsonl", migrations);
}

const divergence = (recording) => resume(new Session(recording.header), recording).divergence;
const ofKind = (kind, change) => (line) => (line.kind === kind ? { ...line, ...change(line) } : undefined);

describe("a recording resumes faithfully", () => {
  test.each([
    ["an alert is reworded", ofKind("alert", () => ({ reason: "it broke" }))],
    ["a complaint is reworded", ofKind("complaint", () => ({ text: "Oh dear" }))],
    ["every entry has a new field", (line) => ({ ...line, weather: { wind: 3 } })],
    ["an input has a new field", ofKind("input", ({ input }) => ({ input: { ...input, seat: 4 } }))],
    [
      "a live act has a new field",
      ofKind(
        "input",
        ({ input }) => input.live && { input: { ...input, live: { ...input.live, via: "web" } } },
      ),
    ],
    [
      "what a caller heard has a new field",
      ofKind("terminal", ({ heard }) => heard.kind && { heard: { ...heard, loud: true } }),
    ],
  ])("when %s", (_, edit) => {
    expect(divergence(edited("session", edit))).toBeNull();
  });

  test("when the simulator's events have gained a field", () => {
    const recording = edited("session", (line) => ({ ...line, old: true }));
    for (const entry of recording.entries) if (entry.kind === "call") delete entry.redial;
    expect(divergence(recording)).toBeNull();
  });
});

test.each([
  ["alert", () => ({ line: 1 })],
  ["alert", ({ by }) => ({ by: by === "service" ? "operator" : "service" })],
  ["call", () => ({ outcome: "ignored" })],
  ["complaint", () => ({ user: "Nobody.Else" })],
  ["ack", () => ({ lines: [] })],
  ["terminal", ({ heard }) => heard.kind === "logged-in" && { heard: { ...heard, user: "Nobody.Else" } }],
])("a changed outcome in a %s diverges from the recording there", (kind, change) => {
  expect(divergence(edited("session", ofKind(kind, change))).recorded.kind).toBe(kind);
});

test("baselines that lack a figure are shown with a gap", () => {
  const withoutOne = ({ baselines }) => {
    for (const { figures } of Object.values(baselines)) delete figures.users_cut_off;
  };
  const { debrief } = assess(edited("exercise", ofKind("exercise", withoutOne)), "a");
  expect(debrief.baselines.do_nothing.score).toBe(12);
  expect(debriefRows(debrief).join("\n")).toMatch(/Users cut off by faults +0 +- +-\n/);
});

test("a mark given under earlier rules stands, and one under today's is worked out from the events", () => {
  const marked = (rules) =>
    assess(
      edited(
        "exercise",
        ofKind("debrief", () => ({ passed: false, score: 73, rules })),
      ),
      "a",
    ).debrief;
  expect(marked(undefined)).toMatchObject({ score: 73, result: "failed" });
  expect(marked(JUDGING_RULES)).toMatchObject({ score: 100, result: "passed" });
});

describe("migrations", () => {
  const migrations = [
    {
      header: ({ luck, ...header }) => ({ ...header, seed: luck }),
      entry: (entry) =>
        entry.kind === "clock" ? null : entry.kind === "alarm" ? { ...entry, kind: "siren" } : entry,
    },
    { entry: (entry) => (entry.kind === "siren" ? { ...entry, kind: "alert" } : entry) },
  ];
  const as = (version, kind) => (line) => {
    if (line.format) return version === 1 ? { ...line, luck: line.seed, seed: "gone" } : { ...line, version };
    return line.kind === "alert" ? { ...line, kind } : undefined;
  };

  test.each([
    [1, "alarm"],
    [2, "siren"],
    [3, "alert"],
  ])("bring version %i up to the latest, step by step", (version, kind) => {
    const recording = edited("session", as(version, kind), migrations);
    expect(recording.entries.filter((entry) => entry.kind === "alert")).toHaveLength(2);
    expect(recording.entries.some((entry) => entry.kind === "clock")).toBe(version > 1);
    expect(divergence(recording)).toBeNull();
  });

  test("do not reach a later version", () => {
    expect(() => edited("session", as(4, "alert"), migrations)).toThrow("reads up to version 3");
  });
});
