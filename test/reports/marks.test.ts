import { expect, test } from "vitest";
import { classCsv } from "../../src/reports/class-csv.ts";
import { classRows } from "../../src/reports/class-table.ts";
import { countMarks, markOf } from "../../src/reports/marks.ts";
import { reportPage } from "../../src/reports/report-page.ts";
import { record } from "./record.ts";

const SOLVE = "slc tty1* tty2* on-hook";
/** It scores 71. */
const PART = "slc tty1* on-hook";

/** Each list of commands is a recording, and they are written in this order. */
function counted(...sittings) {
  const marks = sittings.map((commands, i) =>
    markOf(record("morning-startup", commands, "Ada").recording, `${i}`, i),
  );
  return ["best", "first", "unaided"].map((counting) => countMarks(marks.toReversed(), counting));
}

test.each([
  ["a pass", [[SOLVE, "finish"]], [100, 100, 100]],
  ["a pass with the last hint", [["hint", "hint", "hint", SOLVE, "finish"]], [100, 100, 0]],
  ["a retry after the debrief", [[PART, "finish", "retry", SOLVE, "finish"]], [100, 71, 71]],
  [
    "the same variant in a second recording",
    [
      [PART, "finish"],
      [SOLVE, "finish"],
    ],
    [100, 71, 71],
  ],
  [
    "a recording that was left before any answer",
    [
      [PART, "1m"],
      [SOLVE, "finish"],
    ],
    [100, 100, 100],
  ],
  [
    "a recording and the one that carries it on",
    [
      [SOLVE, "finish", "retry"],
      [SOLVE, "finish"],
    ],
    [100, 100, 100],
  ],
  ["no work", [], [null, null, null]],
])("the best, first and unaided marks for %s", (_, sittings, marks) => {
  expect(counted(...sittings)).toEqual(marks);
});

test("every form of report tells a pass with help, and the page is dated, in order, with a row a trainee", () => {
  const entries = [
    record("failed-line", ["finish"], "Brill, Ada"),
    record("morning-startup", ["finish", "retry", SOLVE, "finish"], "Ada Brill"),
    record("morning-startup", [SOLVE, "finish"], "<Bo>"),
  ].map(({ debrief }, i) => ({ debrief, file: `${i}.jsonl`, picture: "" }));
  expect(classRows(entries).join("\n")).toMatch(
    /Ada Brill +passed\* +100.*\n<Bo> +passed +100[\s\S]*passed\*: With help/,
  );
  expect(
    classCsv(entries)
      .split(/\r?\n/)
      .map((row) => row.split(",").at(-1)),
  ).toEqual(["unaided", "no", "no", "yes", ""]);
  const page = reportPage(entries, new Date(1967, 4, 19));
  expect(page).toContain("Report of 19 May 1967");
  const [overview] = /<table>.*?<\/table>/s.exec(page);
  const rows = overview
    .split("<tr>")
    .slice(1)
    .map((row) =>
      row
        .replace(/<[^>]*>/g, " ")
        .replace(/\s+/g, " ")
        .trim(),
    );
  expect(rows).toEqual([
    "Trainee morning-startup failed-line",
    expect.stringMatching(/Bo.* 100 passed$/),
    "Ada Brill 100 passed with help 0 failed",
  ]);
  expect(page.indexOf("Debrief: Morning")).toBeLessThan(page.indexOf("Debrief: A failed"));
});
