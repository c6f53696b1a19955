import { describe, expect, test } from "vitest";
import { openReplay } from "../../src/activities/replay.ts";
import { openSite } from "../../src/activities/site.ts";
import { MINUTE } from "../../src/text/duration.ts";
import { RecentPast } from "../../src/world/recent-past.ts";
import { Room } from "../classroom/room.ts";
import { readRecording } from "../on-node.ts";
import { AtStore, newPlatform } from "./at-store.tsx";
import { stripsOn, WIDE } from "./drawn-strips.ts";

const atSite = (size, options) =>
  new AtStore(openSite(newPlatform(), { site: "classroom", ...options }), size);

test("the recent past is the same without anything that is hidden from the operator", () => {
  const { engine } = openSite(newPlatform(), { seed: 2 });
  const censored = new RecentPast(engine.configuration);
  engine.addListener((event) => {
    if (["fault", "cut-off", "terminal"].includes(event.kind)) return;
    censored.apply(event.kind === "call" ? { ...event, line: null } : event);
  });
  engine.boot();
  for (const command of [
    "slc all on-hook",
    "sim fault tty101 ring-no-answer",
    "sim fault tty140 noisy",
    "sim advance 3h",
  ])
    engine.execute(command);
  expect(censored.suspects.unanswered.has(1) && censored.suspects.cutOff.has(28)).toBe(true);
  expect({ ...censored }).toEqual({ ...engine.recentPast() });
});

describe("a strip", () => {
  const day = (gioc) =>
    gioc.run(
      "sim load 0",
      "sim advance 6m",
      "slc tty100 on-hook",
      "sim dial 1050 -for 8m",
      "sim advance 8m",
      "sim dial 1050 -for 6m",
      "sim advance 9m",
      "sim dial 1050 -for 20s",
      "sim advance 3m",
      "slc tty100 disabled",
      "sim advance 3m",
    );

  test("shows sessions apart, gaps, and time closed or disabled", () => {
    expect(stripsOn(day(atSite(WIDE))).tty100).toMatch(/^ *\.+\[=+\]?\[=+\] +\| +x+$/);
  });

  test("is one key away at 80x24, and its span can be changed", () => {
    const gioc = day(atSite());
    expect(gioc.screen).toMatch(/\^K past/);
    expect(gioc.screen).not.toMatch(/ now$/m);
    const lengthClosed = () => stripsOn(gioc).tty100.replace(/[^.]/g, "").length;
    gioc.send("\x0b");
    expect(lengthClosed()).toBe(6);
    gioc.send("<");
    expect(lengthClosed()).toBe(3);
    expect(gioc.send("\x0b").screen).not.toMatch(/ now$/m);
  });

  test("forgets what a rewind undoes", () => {
    expect(stripsOn(day(atSite(WIDE)).run("sim rewind 12m")).tty100).toMatch(/\[=+\]?\[=+$/);
  });

  test("is drawn in a replay", () => {
    const recording = readRecording("fixtures/recordings/version-1-session.jsonl");
    const gioc = new AtStore(openReplay(recording, "a.jsonl"), WIDE).run("seek end");
    expect(Object.values(stripsOn(gioc)).join()).toMatch(/\[=+/);
  });

  test("is drawn on a site that the instructor watches", () => {
    const room = new Room();
    room.join("Ada");
    room.tell("class start silent-line");
    room.pass();
    let watched = null;
    room.instructor.attach({ say() {}, show() {}, switchTo: (activity) => (watched = activity) });
    room.tell("class watch Ada");
    expect(Object.values(stripsOn(new AtStore(watched, WIDE))).join()).toMatch(/\?/);
  });
});

test("the order of the hunt is in the inventory and in a line's details", () => {
  const gioc = atSite(WIDE, { site: "default" });
  expect(gioc.screen).toMatch(/tty103 .* 4↓.*tty131 .* 12↻/);
  expect(gioc.send("\x07tty121\r").screen).toContain("2 of 12 in the rotary hunt of 8-2741");
});

test("the header gives the share of callers who got in, and names a type that is doing badly", () => {
  const gioc = atSite(undefined, { site: "default" }).run("slc all on-hook", "sim advance 15m");
  expect(gioc.screen).toMatch(/\b(9\d|100)% got in/);
  expect(gioc.screen).not.toContain("refused");
  const { rows } = gioc.run("sim fault tty100 ring-no-answer", "sim advance 1h").draw();
  const { offered, outcomes } = gioc.controller.engine.recentPast().callsOf("1050", 45 * MINUTE);
  const refused = Math.round((100 * (outcomes.busy + outcomes["no-answer"])) / offered);
  expect(rows.slice(0, 2).join()).toMatch(new RegExp(`(?=.*\\d+% got in).*1050: ${refused}% refused`));
  expect(gioc.resize({ width: 40, height: 16 }).screen).toContain(`1050: ${refused}% refused`);
});

test("Traffic marks on its time axis where the operator acted and a line failed", () => {
  const gioc = atSite().run(
    "slc all on-hook",
    "sim advance 20m",
    "sim fault tty100 channel-error",
    "sim advance 10m",
  );
  expect(gioc.run("repair tty100", "sim advance 20m").show("traffic").screen).toMatch(
    /└.*▲.{9}X.{4}▲.{7}now/,
  );
});
