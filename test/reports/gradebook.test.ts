import { expect, test } from "vitest";
import { gradebook } from "../../src/reports/gradebook.ts";
import { markOf } from "../../src/reports/marks.ts";
import { classList, EXPORTS, mark } from "./class-lists.ts";
import { record, SOLVED } from "./record.ts";

function book(marks, roster = null) {
  const { csv, remarks } = gradebook(marks, roster && classList(roster));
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

test.each([
  ["Name,Preferred Name\nRobert Tull,Bob", ["Bob Tull", "Tull, Robert", "Bob Robert Tull"]],
  ["First name,Middle name,Last name\nAnn,Lee,Tull", ["Ann Lee Tull"]],
  ["姓,名\n山田,太郎", ["山田太郎"]],
  [
    EXPORTS.brightspace.replace("Marsh,Zoë", "_,ZOE MARSH"),
    ["0071", "#0071", "zmarsh", "Zoe Marsh", "ZOE MARSH _"],
  ],
])("the first person in %j may give their name as any of %j", (roster, names) => {
  for (const name of names) expect(book([mark(name, "e", 55)], roster)[1], name).toMatch(/,55$/);
});

test("a preferred name does not give one namesake the other's work", () => {
  const roster = 'Name,Preferred Name,id\n"Hale, Pat",Pat,1\n"Hale, Pat",,2';
  expect(book([mark("Pat Hale", "e", 5)], roster).slice(1, 4)).toEqual([
    "Pat Hale (1),1,",
    "Pat Hale (2),2,",
    "Pat Hale,,5",
  ]);
});
