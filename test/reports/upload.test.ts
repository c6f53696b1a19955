import { describe, expect, it } from "vitest";
import { gradebook } from "../../src/reports/gradebook.ts";
import { upload } from "../../src/reports/lms/upload.ts";
import { classList, EXPORTS, mark } from "./class-lists.ts";
import { importToBrightspace, importToCanvas, importToMoodle } from "./importers.ts";

const STUDENTS = [
  { id: "51", sis: "0071", login: "zmarsh", email: "zoe@example.edu" },
  { id: "52", sis: "0072", login: "icruz", email: "ivo@example.edu" },
];
const MARKS = [mark("zoë marsh", "lab", 80), mark("Pat Hale", "lab", 5), mark(null, "lab", 6)];
const BY_EMAIL = { from: "Email address", to: "email", items: ["lab"] };
const fileFor = (system, roster = EXPORTS[system], marks = MARKS) => upload(system, marks, classList(roster));

describe.each(Object.keys(EXPORTS))("an upload to %s", (system) => {
  it("names the work that matches nobody, and leaves it out", () => {
    const { csv, remarks } = fileFor(system);
    expect(csv).not.toMatch(/Hale|jsonl|Test/);
    expect(remarks).toEqual([
      "a.jsonl: it names no trainee, so it is left out",
      'a.jsonl: "Pat Hale" is not on the roster, and is left out',
    ]);
  });

  it("is refused for a roster without the system's ids, or with no marks", () => {
    const roster = system === "moodle" ? "Zoë Marsh" : "Name,ID,Email\nZoë Marsh,52,zoe@example.edu";
    expect(() => fileFor(system, roster)).toThrow(/^r.csv: .*choose Grades, then Export/);
    expect(() => fileFor(system, EXPORTS[system], [])).toThrow("there are no marks");
  });
});

describe("Canvas", () => {
  it("would refuse the plain gradebook", () => {
    const { csv } = gradebook(MARKS, classList(EXPORTS.canvas));
    expect(() => importToCanvas(csv, STUDENTS)).toThrow("Invalid header row");
  });

  it.each([
    EXPORTS.canvas,
    "Student,ID,Section\nZoë Marsh,51,A\nIvo de la Cruz,52,A",
    "Student;ID;SIS Login ID;Section;Notes\nMarsh, Zoë;51;zmarsh;A;x\nCruz, Ivo;52;icruz;A;",
    "LastName,FirstName,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section\nMarsh,Zoë,51,,,,x.edu,A\nCruz,Ivo,52,,,,x.edu,A",
    "Section,Name,SIS User ID\nA,Zoë Marsh,0071\nA,Ivo Cruz,0072",
  ])("takes the upload from the export %#", (roster) => {
    expect(importToCanvas(fileFor("canvas", roster).csv, STUDENTS)).toEqual({
      outOf: { lab: "100" },
      zmarsh: { lab: "80" },
      icruz: { lab: null },
    });
  });

  it("has an assignment filled in on its own scale, and keeps the marks of those with no work", () => {
    const { csv, remarks } = fileFor("canvas", EXPORTS.canvas, [mark("icruz", "essay", 67)]);
    expect(importToCanvas(csv, STUDENTS)).toEqual({
      outOf: { 77: "10" },
      zmarsh: { 77: "9.00" },
      icruz: { 77: "6.7" },
    });
    expect(remarks).toEqual(['r.csv: "Essay" is out of 10 there, so its marks are scaled to that']);
  });

  it("does not take an exercise for one of its totals, or for an assignment's number", () => {
    const { csv } = fileFor("canvas", EXPORTS.canvas, [
      mark("51", "lab (77)", 1),
      mark("51", "Final Score", 2),
    ]);
    expect(importToCanvas(csv, STUDENTS).zmarsh).toEqual({ "lab [77]": "1", "final score": "2" });
  });
});

describe("Moodle", () => {
  it("would give a stranger's marks in the plain gradebook to the student above", () => {
    const { csv } = gradebook(MARKS, classList(EXPORTS.moodle));
    expect(importToMoodle(csv, STUDENTS, BY_EMAIL).icruz).toEqual({ lab: 5 });
  });

  it.each([BY_EMAIL, { ...BY_EMAIL, from: "ID number", to: "sis" }])(
    "takes the upload by $from",
    (mapping) => {
      expect(importToMoodle(fileFor("moodle").csv, STUDENTS, mapping)).toEqual({
        zmarsh: { lab: 80 },
        icruz: { lab: null },
      });
    },
  );

  it.each(["", "0071", "0", "1.2E+11"])("is not offered a column in which someone's id is %j", (id) => {
    const { csv } = fileFor("moodle", EXPORTS.moodle.replace("0072", id));
    expect(csv).toBe(
      "First name,Last name,Email address,lab\r\nZoë,Marsh,zoe@example.edu,80\r\nIvo,de la Cruz,ivo@example.edu,-\r\n",
    );
  });

  it("gets no row for someone whom it cannot identify", () => {
    const { csv, remarks } = fileFor("moodle", `${EXPORTS.moodle}Pat,Hale,,,,,-,1767600000`);
    expect(csv).not.toContain("Hale");
    expect(remarks).toContainEqual(expect.stringContaining('r.csv:4: "Pat Hale" has no id'));
  });

  it("keeps the marks of those with no work, in an item that it has", () => {
    const { csv } = fileFor("moodle", EXPORTS.moodle, [mark("0072", "essay", 67)]);
    expect(importToMoodle(csv, STUDENTS, { ...BY_EMAIL, items: ["essay"] })).toEqual({
      zmarsh: { essay: 9 },
      icruz: { essay: 67 },
    });
  });
});

describe("Brightspace", () => {
  it.each([
    EXPORTS.brightspace,
    EXPORTS.brightspace.replace("#0072", "#"),
    "Last Name,First Name,Username\nMarsh,Zoë,zmarsh\nCruz,Ivo,icruz",
    "Name,Org Defined ID,Role\nZoë Marsh,0071,Learner\nIvo Cruz,0072,Learner\nAl Kerr,9,Instructor",
  ])("takes the upload from the export %#", (roster) => {
    expect(importToBrightspace(fileFor("brightspace", roster).csv, STUDENTS)).toEqual({
      zmarsh: { lab: "80" },
      icruz: { lab: null },
    });
  });

  it("has an item filled in on its own scale, and gets its ids back with their #", () => {
    expect(
      fileFor("brightspace", EXPORTS.brightspace, [mark("0072", "Essay", 67)]).csv.split("\r\n"),
    ).toEqual([
      "OrgDefinedId,Username,Essay Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator",
      "#0071,#zmarsh,9,#",
      "#0072,#icruz,6.7,#",
      "",
    ]);
  });
});
