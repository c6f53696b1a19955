import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { resume } from "../../src/recording/resume.ts";
import { classCsv } from "../../src/reports/class-csv.ts";
import { classRows } from "../../src/reports/class-table.ts";
import { drawLines } from "../../src/reports/line-picture.ts";
import { reportPage } from "../../src/reports/report-page.ts";
import { Session } from "../../src/session/session.ts";
import { debriefJson } from "../../src/training/debrief.ts";
import { debriefRows, printedDebrief } from "../../src/training/debrief-text.ts";
import { assess, resumeExercise } from "../../src/training/recorded-exercise.ts";
import { scratch } from "../site-file/scratch.ts";
import { sit } from "../training/trainee.ts";
import { record, SOLVED } from "./record.ts";

const page = (...all) =>
  reportPage(all.map((one) => ({ ...one, picture: drawLines(one.debrief, one.events) })));

test.each([
  ["finished", [...SOLVED, "finish"], "passed"],
  ["left early", SOLVED, "unfinished"],
  ["done twice", ["shutdown", "finish", "retry", ...SOLVED, "finish"], "passed"],
])("the report of an exercise that was %s is the debrief that the trainee saw", (_, commands, result) => {
  const { live, debrief } = record("failed-line", commands);
  expect(debrief.result).toBe(result);
  expect(debriefJson(debrief)).toEqual(debriefJson(live));
});

test("a second attempt that is given up leaves the first one's result", () => {
  const { debrief } = record("failed-line", [...SOLVED, "finish", "retry", "1m"]);
  expect(debrief).toMatchObject({ result: "passed", rewinds: 1 });
});

test("a report goes by the events, not by what the simulator would do with the inputs", () => {
  const { recording, live } = record("failed-line", [...SOLVED, "finish"]);
  const entries = recording.entries.filter(({ kind }) => kind !== "input");
  const { debrief } = assess(
    { ...recording, entries, header: { ...recording.header, seed: 999, cues: [] } },
    "a",
  );
  expect(debrief).toMatchObject({ score: 100, figures: live.figures, baselines: live.baselines });
});

test("a report needs no site file, and leaves out baselines that are damaged", () => {
  const path = scratch({ "site.yaml": "lines: [{ names: a, type: 1050 }]" });
  const { recording } = record({ site: path("site.yaml") }, ["slc a on-hook", "finish"]);
  recording.header.scenario.source = recording.header.scenario.source.replace("site.yaml", "gone.yaml");
  recording.entries.find(({ kind }) => kind === "exercise").baselines = { do_nothing: "<b>" };
  expect(assess(recording, "a").debrief).toMatchObject({ result: "passed", baselines: null });
});

test("a resumed exercise carries on as if it had never stopped", () => {
  const commands = ["slc all off-hook", "retry", ...SOLVED];
  const { recording } = record("failed-line", commands.slice(0, -2));
  const session = new Session(recording.header);
  const exercise = resumeExercise(session, recording, "a");
  expect(resume(session, recording).divergence).toBeNull();
  expect(session.execute("sim faults").ok).toBe(false);
  for (const command of ["sim advance 10m", "slc tty102 on-hook", "finish"]) session.execute(command);
  expect(debriefJson(exercise.debrief())).toEqual(debriefJson(sit("failed-line").play(...commands)));
});

test("the text has each objective's reason, and the three runs side by side", () => {
  const text = debriefRows(record("failed-line", ["3m", "ack all", "finish"]).debrief).join("\n");
  expect(text).toMatch(
    /MISSED {2}Have every line sound and open again\n +At 10:22:00 tty102 was faulty \(channel-error\) and disabled\./,
  );
  expect(text).toMatch(
    /Trainee +Doing nothing +Model solution\n.*\n +Mean time to acknowledge +2m +never +30s/,
  );
});

test("the class table has a row each, and says what was missed most", () => {
  const rows = classRows([
    record("failed-line", [...SOLVED, "finish"], "Ada"),
    record("failed-line", ["3m", "ack all", "finish"], "Bo"),
    record("failed-line", ["finish"]),
  ]);
  expect(rows[0]).toMatch(/^failed-line: /);
  expect(rows.slice(3, 10).map((row) => row.split(/ {2,}/).slice(0, 2))).toEqual([
    ["Ada", "passed"],
    ["Bo", "failed"],
    ["a.jsonl", "failed"],
    [""],
    ["Class mean", String(Math.round((100 + 22 + 0) / 3))],
    ["Doing nothing", "0"],
    ["Model solution", "100"],
  ]);
  expect(rows[11]).toBe("2 of 3 missed: Have the failed line repaired");
});

test("each exercise's table sets callers turned away beside both baselines, in every form", () => {
  const all = [
    record("silent-line", ["5m", "slc tty120 disabled", "finish"], "Ada"),
    record("noisy-line", []),
  ];
  const { figures, baselines } = all[0].debrief;
  const runs = [figures, baselines.do_nothing.figures, baselines.model_solution.figures];
  const away = runs.map((run) => run.callers_turned_away);
  expect(new Set(away).size).toBe(3);
  const [ada, idle, model] = runs.map((run) => `\\b${run.callers_turned_away} of ${run.callers}\\b`);
  const order = new RegExp(
    `Ada.*${ada}.*Doing nothing.*${idle}.*Model solution.*${model}.*noisy-line: `,
    "s",
  );
  expect(classRows(all).join("\n")).toMatch(order);
  expect(page(...all)).toMatch(order);
  const [row] = parse(classCsv(all), { columns: true });
  expect([row.callers_turned_away, row.do_nothing_turned_away, row.model_turned_away].map(Number)).toEqual(
    away,
  );
});

test("a printed report fits 80 columns, with long names whole", () => {
  const name = "Bartholomew Featherstonehaugh";
  const partly = ["70s", "ack all", "repair tty108", "14m", "slc tty108 on-hook"];
  const all = [record("alert-flood", partly, name), record("alert-flood", [...partly, "finish"], "Ada")];
  const rows = [...classRows(all), ...printedDebrief(all[1].debrief)];
  expect(rows.filter((row) => row.length > 80)).toEqual([]);
  expect(rows).toContain(name);
});

test.each([
  ['Lee, "Al"', 'Lee, "Al"'],
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["a;+1", "a;'+1"],
  ["a\n=1", "a^J=1"],
])("in CSV the name %j stays text", (trainee, cell) => {
  const [row] = parse(classCsv([record({}, ["slc all on-hook", "finish"], trainee)]), { columns: true });
  expect(row).toMatchObject({ trainee: cell, result: "passed", score: "100", time_to_restore: "" });
});

test("the page keeps people's text as text, and fetches nothing", () => {
  const evil = '<script src="//x">&';
  const parts = {
    title: evil,
    objectives: [{ goal: evil, are: "open" }],
    solution: [{ at: "0s", do: `warn all ${evil}`, why: evil }],
  };
  const one = record(parts, [`warn all ${evil}`, "finish"], evil);
  one.debrief.sitting.configuration.lines[0].name = evil;
  for (const html of [page(one), page(one, one)]) {
    expect(html).toContain("&#60;script src=&#34;//x&#34;&#62;&#38;");
    expect(html).not.toMatch(/<script|<link|<img|src="|href="[^#]|url\([^#]/);
  }
});

test("the picture shows a status and a fault for just as long as they lasted", () => {
  const parts = { setup: "slc all on-hook", events: [{ at: "5m", do: "sim fault tty101 channel-error" }] };
  const html = page(record(parts, ["finish"]));
  // The second row, over the second half of 720 columns.
  expect(html).toContain('class="disabled" d="M428 53h360v10h-360z"');
  expect(html).toContain('class="fault" d="M428 63h360v3h-360z"');
});

test("the picture of a big site is small, and has the line that failed", () => {
  const parts = {
    site: {
      lines: [{ names: "t0-t4999", type: 1050 }],
      traffic: [{ type: 1050, calls_per_hour: 50_000, mean_session: "2m" }],
    },
    setup: "slc all on-hook",
    events: [{ at: "5m", do: "sim fault t4321 channel-error" }],
  };
  const html = page(record(parts, ["finish"]));
  expect(html).toMatch(/>t4321<.*64 of the 5000 lines/s);
  expect(html.length).toBeLessThan(100_000);
});

test("an objective that was not decided when the trainee left is not called missed", () => {
  const left = record("failed-line", ["7m"]);
  const text = debriefRows(left.debrief).join("\n");
  expect(text).toContain("0 of 6 objectives met, 5 undecided.");
  expect(text.match(/^ {2}(MISSED|undecided)/gm).map((mark) => mark.trim())).toEqual([
    "MISSED",
    ...Array(5).fill("undecided"),
  ]);
  expect([/missed<\/span>/g, /undecided<\/span>/g].map((mark) => page(left).match(mark).length)).toEqual([
    1, 5,
  ]);
});
