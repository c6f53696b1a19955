import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openSite } from "../../src/activities/site.ts";
import { shareRows } from "../../src/console/state/layout.ts";
import { atConsole } from "./at-console.ts";
import { AtStore, newPlatform } from "./at-store.tsx";

const EXERCISES = readdirSync(new URL("../../fixtures/scenarios", import.meta.url)).map((file) =>
  file.replace(".yaml", ""),
);
const sign = (gioc) => gioc.rows.find((row) => row.includes("Out of sight")) ?? "";

test.each(EXERCISES)("%s has its briefing on one screen, and then shows ten lines", async (exercise) => {
  const gioc = await atConsole({ exercise });
  expect(gioc.rows[0]).toContain("Briefing");
  expect(gioc.screen).not.toMatch(/More below|\[Lines\]/);
  // A question takes the whole screen, and none comes in the first minute.
  const wait = /Answer \d+ questions/.test(gioc.screen) ? "30s" : "4m";
  await gioc.run("sim pause", `sim advance ${wait}`, "hmu");
  const fewest = Math.min(10, Number(/\/(\d+) ─$/m.exec(gioc.screen)[1]));
  expect(gioc.listed.length).toBeGreaterThanOrEqual(fewest);
  // With an alert, a line's details and the sign as well.
  const last = gioc.listed.at(-1);
  await gioc.run(`slc ${last} disabled`);
  gioc.send("\x0e");
  await gioc.shows("─ Line ");
  expect(gioc.listed.length).toBeGreaterThanOrEqual(fewest);
});

test("the default site shows all 48 lines at 120x40, with alerts, a long reply or a line selected", async () => {
  const gioc = await atConsole({ width: 120, height: 40, seed: 2 });
  expect(gioc.listed).toHaveLength(48);
  await gioc.run("slc all on-hook", "sim advance 2h", "who");
  expect(gioc.screen).toMatch(/! NEW.*more rows in the Replies view/s);
  expect(new Set(gioc.listed).size).toBe(48);
  await gioc.run("hmu");
  gioc.send("\x0e");
  await gioc.shows("Line tty100");
  expect(gioc.listed).toHaveLength(48);
});

test("alerts take rows only while there are any", async () => {
  const gioc = await atConsole();
  expect(gioc.listed).toHaveLength(13);
  await gioc.run("slc tty100 disabled");
  expect(gioc.listed).toHaveLength(11);
  await gioc.run("ack all", "slc tty100 off-hook");
  expect(gioc.listed).toHaveLength(13);
});

test("long help has the whole screen, and says how much more there is", async () => {
  const gioc = await atConsole();
  await gioc.run("slc tty100 disabled", "help keys");
  expect(gioc.rows[0]).toMatch(/^─ help keys ─.*! 1 unacknowledged/);
  expect(gioc.rows[20]).toMatch(/More below: \d+ rows\. Press Space\..* 1-19\//);
  gioc.send("\x1b[B");
  await gioc.shows(" 2-20/");
  gioc.send("     ");
  await gioc.shows(/With --plain.*The end\./s);
  gioc.handle.say("Message from Ada", ["Look up."]);
  await gioc.shows(/^─ help keys.*Message from Ada\s+Look up\./s);
  gioc.send("\x1b");
  await gioc.shows("[Lines]");
});

test.each([
  [80, 24],
  [40, 16],
])("a long message shows whole under a briefing at %i by %i", async (width, height) => {
  const gioc = await atConsole({ exercise: "failed-line", width, height });
  const message =
    "Do not start yet. Read the briefing, then wait until I say go, and use only the short names.";
  gioc.handle.say("Message from the instructor", [message]);
  await gioc.shows("names.");
  expect(gioc.rows[0]).toContain("Briefing");
  expect(gioc.screen.replace(/\s+/g, " ")).toContain(message);
});

test("a message is not pushed out of sight by the news that follows it", async () => {
  const gioc = await atConsole({ exercise: "failed-line" });
  await gioc.run("start", "sim pause");
  gioc.handle.say("Message from the instructor", ["Look at the projector."]);
  gioc.handle.say("The class", ["The instructor has paused the class."]);
  await gioc.shows(/Look at the projector.*has paused the class/s);
});

test("Replies keeps to the latest reply when the window narrows", () => {
  const gioc = new AtStore(openSite(newPlatform(), { site: "default", seed: 1 }), {
    width: 120,
    height: 40,
  }).show("replies");
  gioc.run("gli all", "gli all", "gli all", "hmu");
  expect(gioc.resize({ width: 40, height: 16 }).screen).toContain("> hmu");
});

test("troubled lines that are scrolled or filtered away are named, and hidden faults are not", async () => {
  const gioc = await atConsole();
  await gioc.run("slc all on-hook", "sim fault tty150 ring-no-answer", "sim fault tty151 noisy");
  expect(sign(gioc)).toBe("");
  await gioc.run(
    "sim dial 2741",
    "slc tty120 off-hook tty100 disabled tty300 disabled",
    "repair tty140",
    "hmu",
  );
  expect(sign(gioc).trim()).toBe("Out of sight: X 1 disabled (tty300), 1 under repair (tty140), ◐ 1 pending");
  gioc.type("/machine");
  await gioc.shows("X 1 disabled (tty100)");
  gioc.click("Out of sight");
  await gioc.shows("▶ tty100");
  gioc.click("Traffic");
  await gioc.shows(/2 disabled +1 pending, 1 in repair/);
});

test("the switchboard too says what it cannot show", async () => {
  const gioc = await atConsole({ site: "utility" });
  gioc.send("\x1b[F");
  await gioc.shows("-10000/10000");
  await gioc.run(`slc ${gioc.listed.at(-1)} disabled`);
  gioc.send("\x1bOQ");
  await gioc.shows(/\[Switchboard\].*\n Out of sight: X 1 disabled/);
});

test("the rows are always shared out exactly, and no part gets more than it can use", () => {
  const upTo = (max) => fc.integer({ min: 0, max });
  const view = fc.record({ least: fc.integer({ min: 7, max: 14 }), whole: upTo(90) });
  const wishes = fc.record({ view, alerts: upTo(6), panel: upTo(12), reply: upTo(99), replies: upTo(7) });
  fc.assert(
    fc.property(fc.integer({ min: 15, max: 70 }), wishes, (room, wished) => {
      const { view, alerts, panel, replies } = shareRows(room, wished);
      expect(view + alerts + panel + replies).toBe(room);
      expect(view).toBeGreaterThanOrEqual(7);
      expect(alerts).toBeGreaterThanOrEqual(Math.min(2, wished.alerts));
      expect(alerts).toBeLessThanOrEqual(wished.alerts);
      expect(panel).toBeLessThanOrEqual(wished.panel);
    }),
    { seed: 11 },
  );
});
