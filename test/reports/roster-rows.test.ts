import { describe, expect, it } from "vitest";
import { classList, EXPORTS } from "./class-lists.ts";

const names = (list) => list.people.map(({ name }) => name);
const TWO = ["Zoë Marsh", "Ivo de la Cruz"];
const QUIZ = `Surname,First name,Email address,State,Grade/10.00
Marsh,Zoë,zoe@example.edu,Finished,9.00
de la Cruz,Ivo,ivo@example.edu,Finished,6.00
`;
const ONE_ROSTER = `sourcedId,status,dateLastModified,enabledUser,orgSourcedIds,role,username,givenName,familyName,identifier,email
a1,active,2026-01-05T10:00:00Z,true,s1,student,,Zoë,Marsh,0071,zoe@example.edu
a2,,,true,s1,student,,Ivo,de la Cruz,0072,
`;

describe("a row that is no trainee's", () => {
  it.each([
    ["Moodle's average", `${QUIZ}Overall average,,,,7.50`],
    [
      "Blackboard's preview user",
      "Last Name,First Name,Username\nMarsh,Zoë,zm\nde la Cruz,Ivo,ic\nHale,Pat,ph_previewuser",
    ],
    ...Object.entries(EXPORTS),
  ])("is left out with no warning where there is no doubt: %s", (_, text) => {
    const list = classList(text);
    expect([names(list), list.warnings]).toEqual([TWO, []]);
  });

  it.each([
    ["Batez besteko orokorra", `${QUIZ}Batez besteko orokorra,,,,"7,50"`],
    ["Yleinen keskiarvo", `${QUIZ}Yleinen keskiarvo,,,,-`],
    ["Snitt", "Surname,First name,Grade\nMarsh,Zoë,9\nde la Cruz,Ivo,6\nSnitt,,7.5"],
    ["Celkový průměr", "Name,ID,Grade\nZoë Marsh,1,9\nIvo de la Cruz,2,6\nCelkový průměr,,7.5"],
    [
      "Vervaldag",
      "Last Name,First Name,Email,Lab\nVervaldag,,,\nPunten,,,100\nMarsh,Zoë,z@x.edu,9\nde la Cruz,Ivo,i@x.edu,",
    ],
    ["Mögliche Punktzahl", EXPORTS.canvas.replace("Points Possible", "Mögliche Punktzahl")],
    ["Testi Opiskelija", EXPORTS.canvas.replace("Student, Test", "Opiskelija, Testi")],
    ["ZZDemo ZZStudent", `${EXPORTS.brightspace}#,#demo.6606,ZZStudent,ZZDemo,,,#`],
    ["2 rows selected", "Name,ID\nZoë Marsh,1\nIvo de la Cruz,2\n2 rows selected,"],
    ["Summe", "ID,Name,Lab\n1,Zoë Marsh,9\n2,Ivo de la Cruz,6\nSumme,,15"],
    ["Pat Hale", `${ONE_ROSTER}a3,,,true,s1,teacher,,Pat,Hale,T1,`],
    ["Pat Hale", `${ONE_ROSTER}a3,,,true,s1,guardian,,Pat,Hale,,`],
    ["Pat Hale", `${ONE_ROSTER}a3,tobedeleted,,true,s1,student,,Pat,Hale,0073,`],
    ["a3", `${ONE_ROSTER}a3,tobedeleted,,,,,,,,,`],
    ["Pat Hale", 'Name,Rolle\nZoë Marsh,Teilnehmer/in\nIvo de la Cruz,"Tutor, Student"\nPat Hale,Trainer/in'],
    [
      "Pat Hale",
      "Name,Kind\nZoë Marsh,StudentEnrollment\nIvo de la Cruz,StudentEnrollment\nPat Hale,TaEnrollment",
    ],
    ["Pat Hale", "Name,Registration Status\nZoë Marsh,Registered\nIvo de la Cruz,\nPat Hale,Drop/Delete"],
    ["Pat Hale", "Pat Hale,p@x.edu\nName,Email\nZoë Marsh,z@x.edu\nIvo de la Cruz,i@x.edu"],
    ["2 students", "ID,Name,Email\n1,Zoë Marsh,z@x.edu\n2,Ivo de la Cruz,i@x.edu\nTotal,2 students,"],
    ["2", "Username,Name\nzm,Zoë Marsh\nic,Ivo de la Cruz\nYhteensä,2"],
    ["Whole class", "ID,Name,Lab\n1,Zoë Marsh,9\n2,Ivo de la Cruz,6\nAverage,Whole class,7.5"],
    ["Pat Hale", "Name,Status\nZoë Marsh,Enrolled\nIvo de la Cruz,Enrolled\nPat Hale,Not enrolled"],
    ["Pat Hale", "Zoë Marsh\nIvo de la Cruz\nPat Hale (Instructor)"],
    ["Mean", "Zoë Marsh\nMean\nIvo de la Cruz"],
  ])("is otherwise left out with a warning that names it: %s", (name, text) => {
    const list = classList(text);
    expect(names(list)).toEqual(TWO);
    expect(list.warnings).toEqual([
      expect.stringMatching(new RegExp(`^r.csv:\\d+: warning: left out.*"${name}`)),
    ]);
  });

  it("is taken after all when the instructor says that no column has roles or statuses", () => {
    const text = `${ONE_ROSTER}a3,tobedeleted,,true,s1,teacher,,Pat,Hale,T1,`;
    const list = classList(text, "role=none", "status=none");
    expect([names(list), list.warnings]).toEqual([[...TWO, "Pat Hale"], []]);
  });

  it("is named in the error if nobody is left", () => {
    expect(() => classList("Name,Status\nPat Hale,Withdrawn")).toThrow(
      /no names in it.*\n.*left out.*Pat Hale/,
    );
  });

  it("shares one warning with others of its kind", () => {
    const staff = Array.from({ length: 12 }, (_, i) => `Staff ${i},Teacher`).join("\n");
    expect(classList(`Name,Role\nZoë Marsh,Student\n${staff}`).warnings).toEqual([
      expect.stringMatching(/^r.csv:3: .*"Staff 9" and 2 more;/),
    ]);
  });
});

describe("a real person", () => {
  it.each([
    ["Sukarno", `${QUIZ}Sukarno,,s@example.edu,Finished,7.50`],
    ["Mean", `${QUIZ}Mean,,m@example.edu,Finished,7.50`],
    ["Aya Date", `${QUIZ}Date,Aya,a@example.edu,Abandoned,-`],
    ["Pat Hale", "Name,Status\nZoë Marsh,Finished\nIvo de la Cruz,Finished\nPat Hale,In progress"],
    ["Pat Hale", "Name,Username\nZoë Marsh,zm2\nIvo de la Cruz,ic3\nPat Hale,phale"],
    ["Pat Hale", "1. Zoë Marsh\n2) Ivo de la Cruz\n• Pat Hale"],
    ["Cher", "Name,Lab\nZoë Marsh,9\nIvo de la Cruz,6\nCher,8"],
    ["Pat Hale", "Name,Role\nZoë Marsh,Teacher\nIvo de la Cruz,Teacher\nPat Hale,Teacher"],
    [
      "Pat Hale",
      `Student,ID,SIS Login ID,Section\n${[...TWO, "Pat Hale"].map((name, i) => `${name},${i + 1},${`${i}a`.repeat(20)},A`).join("\n")}`,
    ],
  ])("who only looks like something else is taken: %s", (name, text) => {
    const list = classList(text);
    expect([names(list), list.warnings]).toEqual([[...TWO, name], []]);
  });

  it.each([
    ["Sukarno", `${QUIZ}Sukarno,,,Finished,7.50`],
    ["Pat Hale", `${QUIZ}Hale,Pat,,,8.00`],
    ["Pat Hale", "Name,Lab\nZoë Marsh,9\nIvo de la Cruz,7\nPat Hale,8"],
    ["Pat Hale", `${ONE_ROSTER}a3,,,false,s1,student,,Pat,Hale,0073,`],
    ["Pat Hale", `${ONE_ROSTER}a3,,,true,s1,auditor,,Pat,Hale,0073,`],
    ["Pat Hale", "Name,Rol\nZoë Marsh,Ikaslea\nIvo de la Cruz,Ikaslea\nPat Hale,Irakaslea"],
    ["Pat Hale", "Name,Status\nZoë Marsh,Matriculado\nIvo de la Cruz,Matriculado\nPat Hale,W"],
    ["Pat Hale", "Name,Availability\nZoë Marsh,Yes\nIvo de la Cruz,Yes\nPat Hale,No"],
  ])("who may be something else is taken with a warning: %s", (name, text) => {
    const list = classList(text);
    expect(names(list)).toEqual([...TWO, name]);
    expect(list.warnings).toEqual([
      expect.stringMatching(new RegExp(`^r.csv:4: warning: taken, .*"${name}"`)),
    ]);
  });

  it("is not confused with a group's heading or a date, which have no id either", () => {
    const list = classList("Name,ID\nZoë Marsh,1\nGroup B,\nIvo de la Cruz,2\nPrinted 5 Jan 2026,");
    expect(list.warnings).toEqual([
      expect.stringContaining('taken, with no id or address: "Group B"'),
      expect.stringContaining('left out as a note: "Printed 5 Jan 2026"'),
    ]);
  });

  it("has the institution's id from OneRoster, and Brightspace's without its #", () => {
    for (const text of [ONE_ROSTER, EXPORTS.brightspace]) {
      expect(classList(text).people.map(({ id }) => id)).toEqual(["0071", "0072"]);
    }
  });

  it.each([
    ["1.23457E+11", "a spreadsheet has rounded the ids of"],
    ["71", "these share an id"],
  ])("with the same id %s as another gets a warning", (id, message) => {
    expect(classList(`Name,ID\nZoë Marsh,${id}\nPat Hale,${id}`).warnings).toEqual([
      expect.stringContaining(`${message}: "Zoë Marsh", "Pat Hale"`),
    ]);
  });
});
