import { describe, expect, test } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { openResumed } from "../../src/activities/resume.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { HOUR } from "../../src/text/duration.ts";
import { wrap } from "../../src/text/measure.ts";
import { debriefJson } from "../../src/training/debrief.ts";
import { debriefRows } from "../../src/training/debrief-text.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { atConsole } from "../console/at-console.ts";
import { countedTimers, memoryStateFolder } from "../in-memory.ts";
import { readRecording } from "../on-node.ts";
import { operate, QUIET_SITE } from "../operator.ts";
import { BUSY_SITE, scratch } from "../recording/scratch.ts";

/** So lightly used that par turns nobody away. */
const SITE = `${QUIET_SITE}  - { names: tty112-tty115, type: tty37 }
traffic: [{ type: tty37, calls_per_hour: 30, mean_session: 5s }]`;
const MIXED = ["sim advance 20m", "slc all on-hook", "sim advance 3h", "repair disabled", "sim advance 2h"];

const platform = () => ({ files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() });
const summaryAfter = (commands, site = SITE, options = {}) =>
  operate(site, options).type(...commands, "summary");
const causesOf = ({ data }) =>
  Object.fromEntries(data.costs.causes.map(({ cause, callers }) => [cause, callers]));
const DIAL = "sim dial tty37 -for 1s";

describe("par", () => {
  test("is what the same site gives with every line open and no fault", () => {
    const sound = BUSY_SITE.replace(/^faults.*/m, "");
    const ideal = summaryAfter(["slc all on-hook", "sim advance 320m"], sound).data;
    expect(summaryAfter(MIXED, BUSY_SITE).data.par).toEqual(ideal.figures);
    expect(ideal.par).toEqual(ideal.figures);
    expect(ideal.costs).toEqual({
      causes: [{ cause: "par", callers: ideal.par.callers_turned_away }],
      lines: [],
    });
  });

  test("has the instructor's callers, and none from after the system went down", () => {
    const commands = ["sim load 3", "sim advance 1h", DIAL, "shutdown", "sim advance 5h"];
    const { figures, par } = summaryAfter(commands).data;
    expect(figures.callers).toBeGreaterThan(60);
    expect(par).toMatchObject({ callers: figures.callers, callers_turned_away: 0 });
  });
});

describe("what cost callers", () => {
  test("follows a line through each delay", () => {
    const reply = summaryAfter(
      [
        ...[DIAL, "sim advance 10m", "slc tty110 on-hook"],
        ...["sim fault tty110 ring-no-answer", DIAL, DIAL, "test_line tty110", "slc tty110 tty111 disabled"],
        ...[DIAL, DIAL, "sim advance 30m", "repair tty110", DIAL, DIAL, DIAL, DIAL, "sim advance 1h"],
        ...[DIAL, DIAL, DIAL, DIAL, DIAL, DIAL],
      ].flatMap((command) => (command === DIAL ? [DIAL, "sim advance 10s"] : [command])),
      QUIET_SITE,
    );
    const [first, second] = reply.data.costs.lines;
    expect(first).toMatchObject({ lines: ["tty110"], callers: 8 });
    expect(first.causes.map(({ cause, callers }) => [cause, callers])).toEqual([
      ["not-returned", 3],
      ["left-open", 2],
      ["under-repair", 2],
      ["repair-not-sent", 1],
    ]);
    expect(first.causes.at(-1).seconds).toBe(30 * 60 + 20);
    expect(second).toMatchObject({ lines: ["tty111"], causes: [{ cause: "repair-not-sent", callers: 6 }] });
    expect(causesOf(reply)["late-opening"]).toBe(1);
  });

  test.each([
    ["late-opening", ["sim advance 1h", "slc all on-hook", "sim advance 1h"]],
    ["closed", ["sim advance 1h"]],
    ["closed", ["slc all on-hook", "sim advance 1h", "slc tty37 off-hook", "sim advance 1h"]],
    ["closed", ["sim load 0", "sim power_on tty300"]],
    ["shutdown", ["slc all on-hook", "sim advance 1h", "shutdown 60", "sim advance 2h"]],
  ])("is %s after %j", (cause, commands) => {
    const reply = summaryAfter(commands);
    expect(causesOf(reply)).toEqual({ [cause]: reply.data.figures.callers_turned_away });
  });

  test("sets a line that was forgotten apart from those that were only a little late", () => {
    const opening = ["sim advance 10m", "slc all except tty100 on-hook", "sim advance 10h"];
    const { data } = summaryAfter([...opening, "slc tty100 on-hook"], BUSY_SITE.replace(/^faults.*/m, ""));
    const [first, ...others] = data.costs.lines;
    expect(first).toMatchObject({ lines: ["tty100"], causes: [{ cause: "late-opening", seconds: 36_600 }] });
    expect(new Set(others.map(({ causes }) => causes[0].seconds))).toEqual(new Set([600]));
  });

  test("charges a line about what the site loses without it, though par turns many away", () => {
    const commands = ["slc all on-hook tty103 disabled", "sim advance 2d"];
    const { figures, par, costs } = summaryAfter(commands, BUSY_SITE.replace(/^faults.*/m, "")).data;
    const lost = figures.callers_turned_away - par.callers_turned_away;
    expect(par.callers_turned_away).toBeGreaterThan(lost);
    expect(costs.lines[0].lines).toEqual(["tty103"]);
    expect(Math.abs(costs.lines[0].callers - lost)).toBeLessThan(lost / 10);
  });

  test.each([1, 2, 3, 4])("adds up to the callers turned away, and fits the page, on seed %i", (seed) => {
    const { rows, data } = summaryAfter([...MIXED, "slc repaired on-hook", "shutdown 5"], BUSY_SITE, {
      seed,
    });
    const sum = (parts) => parts.reduce((total, { callers }) => total + callers, 0);
    expect(sum(data.costs.causes)).toBe(data.figures.callers_turned_away);
    expect(causesOf({ data }).par).toBe(data.par.callers_turned_away);
    for (const { causes, callers } of data.costs.lines) expect(sum(causes)).toBe(callers);
    expect(rows.filter((row) => row.length > 80)).toEqual([]);
    const tables = rows.slice(3, rows.indexOf("Lines that cost the most callers"));
    expect(tables.flatMap((row) => wrap(row, 40))).toEqual(tables);
  });
});

describe("a hidden fault", () => {
  const site = SITE.replace("5s", "3m");
  const hidden = (kind) => ["slc all on-hook", `sim fault tty110 ${kind}`, "sim advance 1h"];

  test.each(["ring-no-answer", "noisy"])("(%s) is neither named nor counted", (kind) => {
    const reply = summaryAfter(hidden(kind), site);
    expect(JSON.stringify(reply)).not.toContain("tty110");
    expect(reply.data.figures).toMatchObject({ faults: 0, users_cut_off: 0 });
  });

  test("that no caller has met changes nothing, even while field service is on its way", () => {
    const given = (...fault) =>
      summaryAfter(["slc all on-hook", ...fault, "repair tty100", "sim advance 1m"]);
    expect(given("sim fault tty100 tty101 no-response")).toEqual(given());
  });

  test.each([[["test_line tty110"]], [["repair tty110", "sim advance 1h"]], [["shutdown"]]])(
    "is named after %j",
    (finding) => {
      const { figures, costs } = summaryAfter([...hidden("ring-no-answer"), ...finding], site).data;
      expect(figures.faults).toBe(1);
      expect(costs.lines[0]).toMatchObject({ lines: ["tty110"], causes: [{ cause: "left-open" }] });
    },
  );
});

describe("the past", () => {
  test("is as a rewind has left it", () => {
    const undone = [
      ...MIXED,
      "sim advance 1m",
      "sim load 5",
      "slc all off-hook",
      "sim advance 59m",
      "sim rewind 1h",
    ];
    expect(summaryAfter(undone, BUSY_SITE)).toEqual(summaryAfter(MIXED, BUSY_SITE));
  });

  test("is the same in a resumed recording, and its figures are the debrief's", () => {
    const file = scratch()("shift.jsonl");
    const { data } = summaryAfter([...MIXED, "sim rewind 1h", "shutdown", `sim save "${file}"`], BUSY_SITE);
    const recording = readRecording(file);
    expect(openResumed(platform(), recording, file, {}).engine.execute("summary").data).toEqual(data);
    expect(data.figures).toEqual(assess(recording, file).debrief.figures);
  });

  test("is simulated with progress, and that can be stopped", () => {
    const { session, type } = operate(BUSY_SITE);
    type("slc all on-hook", "sim advance 2d");
    const progress = [...session.start("summary")];
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect([progress.length > 4, progress.at(-1)]).toEqual([true, 1]);
    const work = session.start("summary");
    work.next(false);
    expect(work.next(true).value.rows).toEqual(["Stopped, with no summary."]);
    expect(session.now).toBe(48 * HOUR);
  });
});

describe("the end of a shutdown", () => {
  test.each([[["shutdown"]], [["shutdown 5", "sim advance 10m"]], [["logout"]]])(
    "by %j is in the reply, once",
    (ending) => {
      const { type } = operate(SITE);
      const { rows, data } = type("sim advance 1h", ...ending);
      const summary = type("summary");
      expect([rows.slice(-summary.rows.length), data]).toEqual([summary.rows, summary.data]);
      expect(type("sim advance 1m").data).toEqual({});
    },
  );

  test.each([
    ["many calls", SITE.replace("hour: 30", "hour: 60000"), "1h"],
    ["a long time", `${QUIET_SITE}faults: { mean_time_between: 8s }`, "40d"],
  ])("only offers the summary after %s", (_, site, length) => {
    const { rows, data } = operate(site).type(`sim advance ${length}`, "shutdown");
    expect([rows.at(-1), data]).toEqual([expect.stringContaining("Type summary"), {}]);
  });

  test.each([false, true])("by the running clock is shown on the console (plain: %s)", async (plain) => {
    let session = null;
    const extras = (opened) => {
      session = opened;
      return [];
    };
    const gioc = await atConsole({ site: "classroom", display: { plain }, extras });
    session.execute("shutdown 5");
    session.advanceTowards(HOUR);
    await gioc.shows("The shift: 5m from 09:00");
  });
});

test("an exercise refuses it until the debrief, which has it, as its report does", () => {
  const file = scratch()("exercise.jsonl");
  const { engine, exercise, recorder } = openExercise(platform(), "silent-line", { record: file });
  engine.boot();
  expect(engine.execute("summary")).toMatchObject({ ok: false, rows: [expect.stringContaining("debrief")] });
  engine.execute("sim advance 15m");
  expect(engine.execute("shutdown").data).toEqual({});
  expect(engine.execute("summary").ok).toBe(false);
  engine.execute("finish");
  const debrief = exercise.conclude();
  const { figures, par, costs } = debriefJson(debrief);
  expect(engine.execute("summary").data).toEqual({ figures, par, costs });
  expect(debriefRows(debrief).join("\n")).toMatch(/Beside par.*faulty, and left open/s);
  recorder.close();
  expect(debriefJson(assess(readRecording(file), file).debrief)).toMatchObject({ par, costs });
});
