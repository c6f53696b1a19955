import { expect, test, vi } from "vitest";
import * as simulator from "../../sim/site.ts";
import { allCommands } from "../../src/activities/site.ts";
import { Replay } from "../../src/recording/replay.ts";
import { transcript } from "../../src/recording/transcript.ts";
import { debriefJson } from "../../src/training/debrief.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { runToEnd } from "../../src/world/work.ts";
import { readRecording } from "../on-node.ts";
import { operate } from "../operator.ts";

// These two files are never made again: they stand for the recordings that users have.
const SESSION = "fixtures/recordings/version-1-session.jsonl";
const EXERCISE = "fixtures/recordings/version-1-exercise.jsonl";

vi.spyOn(simulator, "Site").mockImplementation(
  class {
    constructor() {
      throw new Error("replay and report must not simulate");
    }
  },
);

test("the simulator is out of reach in this file", () => {
  expect(() => operate()).toThrow("must not simulate");
});

test("version 1 recordings open whole, and between them have every kind of entry of that version", () => {
  const recordings = [SESSION, EXERCISE].map(readRecording);
  expect(recordings.map(({ entries, torn }) => [entries.length, torn])).toEqual([
    [202, false],
    [99, false],
  ]);
  const kinds = new Set(recordings.flatMap(({ entries }) => entries.map(({ kind }) => kind)));
  expect([...kinds].sort().join(" ")).toBe(
    "ack alert call clock complaint cut-off debrief exercise fault hint input line login logout message operator repair reply rewind system terminal",
  );
});

test("a version 1 recording replays with no simulator, to the figures that were recorded", () => {
  const recording = readRecording(SESSION);
  const replay = new Replay(recording, allCommands());
  replay.boot();
  runToEnd(replay.start("seek 08:11:55"));
  const recorded = recording.entries.find(({ command }) => command === "stats");
  expect(runToEnd(replay.start("stats")).rows).toEqual(recorded.rows);
  expect(replay.alerts.unacknowledged).toBe(1);
  expect([...transcript(recording)]).toEqual(
    expect.arrayContaining([
      "08:00:05 Zoë.Optics complains: The ribbon is dry",
      "08:03:05 ALERT tty100 disabled: channel error; busied out",
      "08:04:25 > bump all",
      "08:05:25 The clock goes back to 08:03:55, which undoes what came after that.",
      "It ends at 1967-05-19 08:13:10.",
    ]),
  );
});

test("version 1 recordings are reported on with no simulator", () => {
  const report = (file) => debriefJson(assess(readRecording(file), file).debrief);
  expect(report(EXERCISE)).toMatchObject({
    scenario: "morning-startup",
    trainee: "Ada",
    passed: true,
    score: 100,
    hints: 1,
    rewinds: 1,
    do_nothing: { score: 12 },
    figures: { callers: 12, callers_turned_away: 1 },
  });
  expect(report(SESSION)).toMatchObject({
    end: 790,
    figures: { alerts: 2, time_to_acknowledge: 20, users_cut_off: 1 },
  });
});

test("the replay of an exercise begins where the trainee sat down", () => {
  const replay = new Replay(readRecording(EXERCISE), allCommands());
  replay.boot();
  expect([replay.now, replay.horizon]).toEqual([60_000, 960_000]);
});
