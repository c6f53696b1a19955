import { expect, test } from "vitest";
import { gradebook } from "../../src/reports/gradebook.ts";
import { markOf } from "../../src/reports/marks.ts";
import { readClassList } from "../../src/reports/roster.ts";
import { record, SOLVED } from "./record.ts";

const mark = (trainee, exercise, score, finished = true) => ({
  file: "a.jsonl",
  trainee,
  exercise,
  score,
  finished,
});

function book(marks, roster = null) {
  const { csv, remarks } = gradebook(
    marks,
    roster && readClassList({ read: () => [Buffer.from(roster)] }, "r"),
  );
  return [...csv.trimEnd().split("\r\n"), ...remarks];
}

test("each trainee has their best score for each exercise, however they wrote their name", () => {
  const marks = [
    mark("Zoë  Marsh", "week 10", 10),
    mark("marsh, zoë".normalize("NFD"), "failed-line", 80),
    mark("ZOËMARSH", "failed-line", 40),
    mark("ivo", "morning-startup", 0),
    mark("Ivo", "week 9", 100),
  ];
  expect(book(marks)).toEqual([
    "trainee,morning-startup,failed-line,week 9,week 10",
    "ivo,0,,100,",
    "Zoë Marsh,,80,,10",
  ]);
});

test("a roster gives the rows and their order, and missing work is blank", () => {
  const roster = 'Student,Room,ID,Email\n"Marsh, Zoë",5,007,z@x.edu\nLee Hale,6,8,l@x.edu\nIvo Cruz,7,9,';
  expect(book([mark("zoë marsh", "e", 50), mark("Z@X.EDU", "e", 60), mark("9", "e", 70)], roster)).toEqual([
    "trainee,ID,Email,e",
    "Zoë Marsh,007,z@x.edu,60",
    "Lee Hale,8,l@x.edu,",
    "Ivo Cruz,9,,70",
  ]);
});

test("work that matches nobody is kept, and is given to neither of two namesakes", () => {
  const marks = [
    mark("Zoe Marsh", "e", 1),
    mark("Pat Hale", "e", 2),
    mark("Pat Hale (3)", "e", 3),
    mark(null, "e", 4),
  ];
  expect(book(marks, "name,id\nZoë Marsh,1\nPat Hale,2\nPat Hale,3").slice(1)).toEqual([
    "Zoë Marsh,1,",
    "Pat Hale (2),2,",
    "Pat Hale (3),3,3",
    "a.jsonl,,4",
    "Pat Hale,,2",
    "Zoe Marsh,,1",
    expect.stringContaining("a.jsonl: it names no trainee"),
    expect.stringMatching(/"Pat Hale" is not on the roster.* Pat Hale \(2\) or Pat Hale \(3\)\?$/),
    expect.stringMatching(/"Zoe Marsh" is not on the roster.* Zoë Marsh\?$/),
  ]);
});

test("names, ids and exercises stay text", () => {
  expect(book([mark("@a", "=e", 1)], "name,id\n@a,=1+1")).toEqual(["trainee,id,'=e", "'@a,'=1+1,1"]);
});

test("the best attempt in a recording counts, though a worse one came after it", () => {
  const { recording } = record("failed-line", [...SOLVED, "finish", "retry", "finish"], "Ada");
  expect(markOf(recording, "a")).toMatchObject({ score: 100, finished: true });
  delete recording.header.scenario.variant;
  expect(markOf(recording, "a").score).toBe(100);
});

test("an unfinished attempt counts only where none was finished", () => {
  const marks = [mark("Ada", "e", 60, false), mark("Ada", "e", 40), mark("Bo", "e", 20, false)];
  expect(book(marks).slice(1)).toEqual(["Ada,40", "Bo,20"]);
});
