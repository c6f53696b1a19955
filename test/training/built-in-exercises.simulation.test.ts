import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXERCISES } from "../../src/training/catalogue.ts";
import { missed, sit, typedSolution } from "./trainee.ts";
import { WAYS } from "./ways.ts";

test("every scenario that is shipped is listed", () => {
  expect(readdirSync("fixtures/scenarios").sort()).toEqual(EXERCISES.map((name) => `${name}.yaml`).sort());
});

describe.each(EXERCISES)("%s", (name) => {
  const { right, wrong } = WAYS[name];

  test("the model solution passes when typed, with the figures that the debrief gives for it", () => {
    const debrief = sit(name).play(...typedSolution(sit(name).play()));
    expect([missed(debrief), debrief.result, debrief.score]).toEqual([[], "passed", 100]);
    expect(debrief.figures).toEqual(debrief.baselines.model_solution.figures);
  });

  test("doing nothing fails, with the figures that the debrief gives for it", () => {
    const { result, score, figures, baselines } = sit(name).play();
    expect(result).toBe("failed");
    expect(score).toBeLessThan(50);
    expect(baselines.do_nothing).toMatchObject({ score, figures });
  });

  test.runIf(right)("another right way passes", () => {
    expect(sit(name).play(...right).result).toBe("passed");
  });

  test.each(wrong)("%s fails", (_, commands, goal) => {
    const debrief = sit(name).play(...commands);
    expect(debrief.result).toBe("failed");
    expect(missed(debrief)).toContain(goal);
  });

  test("on other seeds too, the model solution passes and doing nothing fails", () => {
    for (let seed = 100; seed < 120; seed++) {
      const { baselines } = sit(name, { seed }).exercise.debrief();
      expect([seed, baselines.model_solution.score]).toEqual([seed, 100]);
      expect(baselines.do_nothing.score).toBeLessThan(100);
    }
  });

  test("the marks that its briefing shows add up to 100", () => {
    const marks = sit(name)
      .exercise.briefing()
      .map((row) => Number(/, to win (\d+)/.exec(row)?.[1] ?? 0));
    expect(marks.reduce((sum, mark) => sum + mark)).toBe(100);
  });

  test("its objectives fit the panel of an 80 by 24 screen", () => {
    const rows = sit(name)
      .exercise.standings()
      .map(({ row }) => row.length);
    expect(Math.max(...rows)).toBeLessThanOrEqual(76);
  });
});

test("the briefing of the inventory exercise names no line", () => {
  expect(sit("reading-inventory").type("briefing").rows.join(" ")).not.toMatch(/tty\d/);
});

test("the silent line raises no alert, and callers complain of it before the trainee sits down", () => {
  const complaints = [];
  const { session } = sit("silent-line", {
    beforeBoot: (session) =>
      session.addListener((event) => event.kind === "complaint" && complaints.push(event.text)),
  });
  expect(session.alerts.open.size).toBe(0);
  expect(complaints).toContain("I get no answer from 8-2741 (type 2741).");
});

test("more users are on at the start of scaling down than there are to be lines", () => {
  expect(sit("scaling-down").type("gli -type 1050 -status active").data.lines.length).toBeGreaterThan(4);
});

test("a live caller who dials 2741 during the briefing rings the silent line, and a second is hunted past it", () => {
  const { session } = sit("silent-line");
  const [first, second] = [1, 2].map((caller) => {
    session.act({ caller, act: "dial", type: "2741" });
    return session.world.site.liveCallers.calls.get(caller).line.name;
  });
  expect(first).toBe("tty120");
  expect(second).toMatch(/^tty12[1-7]$/);
});

test("disabling Wanda's line is missed, and the reason gives its real state and the aim", () => {
  const { objectives } = sit("reading-inventory").play("slc tty143 tty103 on-hook tty121 disabled");
  expect(objectives[2].why).toBe(
    "At 09:10:00 tty121 was in use, pending disabled. The aim was to have tty121 in use and closed (off-hook, or pending off-hook).",
  );
});

test("shutting down with notice clears the lines for the visitors, and still gains nothing", () => {
  const { score, baselines } = sit("demonstration").play("shutdown 5");
  expect(score).toBeLessThanOrEqual(baselines.do_nothing.score);
});
