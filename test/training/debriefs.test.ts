import { expect, test } from "vitest";
import { flow } from "../../src/text/flow.ts";
import { EXERCISES } from "../../src/training/catalogue.ts";
import { opening } from "../../src/training/debrief-opening.ts";
import { debriefRows } from "../../src/training/debrief-text.ts";
import { record } from "../reports/record.ts";
import { sit } from "./trainee.ts";

test.each(EXERCISES)("the debrief of %s opens with two or three sentences, and shows strips", (name) => {
  const debrief = sit(name, { variant: 2 }).play();
  const rows = debriefRows(debrief);
  expect(rows[3]).toBe(opening(debrief));
  expect([2, 3]).toContain(rows[3].split(/\.(?: |$)/).length - 1);
  expect(rows.filter((row) => /^ +tty\d+ +\S{28} +\S{28}$/.test(row))).toHaveLength(8);
});

test("a scenario with no explanation opens with what was missed", () => {
  expect(opening(sit({}).play())).toMatch(
    /^"Open all" was missed\. At 08:06:00 .* were off-hook\. Callers turned away: /,
  );
});

test("the strips show the line that was left out, in a report too, and stay whole in 40 columns", () => {
  const { live, debrief } = record("failed-line", ["finish"]);
  const rows = debriefRows(debrief);
  expect(rows).toEqual(debriefRows(live));
  const [, own, model] = rows
    .find((row) => row.startsWith("  tty102 "))
    .trim()
    .split(/ +/);
  expect([own, model]).toEqual([
    expect.stringMatching(/^.x{27}$/),
    expect.stringMatching(/^.x{12}[^x]{15}$/),
  ]);
  expect(flow(rows, 38)).toEqual(expect.arrayContaining([`  tty102  ${own}`, `  tty102  ${model}`]));
});

test("shedding load is judged by the response time, and the price in callers is explained", () => {
  const debrief = sit("lost-processor", { variant: 2 }).play("slc -type 1050 on-hook=22");
  const { figures, baselines } = debrief;
  expect(figures.last_response).toBeLessThan(5);
  expect(baselines.do_nothing.figures.mean_response).toBeGreaterThan(2 * figures.mean_response);
  expect(opening(debrief)).toMatch(/turns more callers away.* Response time at the end: [\d.]+s for you/);
});

const CALLS = {
  setup: ["slc all on-hook", "sim dial 1050 -user Orla.Optics"],
  events: [{ at: "1m", do: "sim dial 1050 -user Wanda.Tides" }],
};
const THEIR_LINE = { goal: "Close hers", user: "wanda", are: "closed" };
const SPARED = { goal: "Spare her", user: "Wanda.Tides", count: "users-thrown-off", at_most: 0 };

test.each([
  [THEIR_LINE, ["2m", "slc tty101 off-hook"], true, "tty101 was closed"],
  [THEIR_LINE, ["slc tty101 off-hook"], false, "tty102 was in use with nothing pending"],
  [THEIR_LINE, ["slc all off-hook"], false, "wanda had not logged in"],
  [SPARED, ["2m", "bump Orla.Optics"], true, "Wanda.Tides was thrown off 0 times"],
  [SPARED, ["2m", "bump all"], false, "Wanda.Tides was thrown off once"],
])("an objective that names a user: %j after %j", (objective, commands, met, why) => {
  const { objectives } = sit({ ...CALLS, objectives: [objective] }).play(...commands);
  expect(objectives[0]).toMatchObject({ met, why: expect.stringContaining(why) });
});

test.each([
  [{ ...SPARED, count: "repairs" }, "user does not go with repairs"],
  [{ ...THEIR_LINE, user: "Wanda Tides" }, "is not a user"],
  [{ ...THEIR_LINE, at_least: 2 }, "a user has only one line"],
  [{ ...THEIR_LINE, asked: "6m", by: "5m" }, "asked is later than by"],
])("the objective %j is refused", (objective, message) => {
  expect(() => sit({ objectives: [objective] })).toThrow(message);
});
