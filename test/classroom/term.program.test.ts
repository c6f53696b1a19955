import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../recording/scratch.ts";

import { start, startClass } from "./programs.ts";
import { SOLVE } from "./solve.ts";

const PASS = [...SOLVE, "finish", ""].join("\n");

async function report(path, ...args) {
  const program = start(["report", "room", ...args], path());
  expect(await program.end(), program.error).toBe(0);
  return program.out.replaceAll("\r", "");
}

/** Moves the sittings so far a week back, which is what the next opening sees of a week's passing. */
function ageLog(file) {
  const age = (line) => {
    const began = JSON.parse(line).began - 7 * 24 * 3_600_000;
    return JSON.stringify({ kind: "sitting", date: "2001-01-09", began });
  };
  writeFileSync(file, readFileSync(file, "utf8").replace(/^\{"kind":"sitting".*/gm, age));
}

test("two sittings, with an early finisher, an absentee, a changed address, a rename and a new student", async () => {
  const path = scratch();
  const join = (host, name, device, ...args) => {
    mkdirSync(path(device), { recursive: true });
    return start(["join", host.url, "--trainee", name, "--json", ...args], path(device));
  };
  writeFileSync(path("roster.csv"), "Name\nAda Brill\nBo Korvin\nCy Dunmore\n");
  const first = await startClass(path(), "--roster", "roster.csv");
  await first.ask("class start failed-line");
  const [ada, bo, cy] = ["Ada Brill", "Bo Korvin", "Cy Dunmore"].map((name) => join(first, name, name));
  expect(await Promise.all([ada.end(PASS), cy.end(PASS), bo.ask("gli")])).toMatchObject([0, 0, { ok: true }]);
  await first.ask("class start 7 Ada");
  const extra = join(first, "Ada Brill", "Ada Brill");
  await extra.ask("sim advance 1m");
  expect((await first.ask("class finish")).text).toContain("Carrying on with another: Ada Brill");
  expect(await bo.end()).toBe(0);
  expect(await first.ask("class debrief")).toMatchObject({ trainees: 3, finished: 3, passed: 2 });
  expect((await extra.ask("sim advance 1m")).ok).toBe(true);
  extra.child.kill("SIGKILL");
  await first.end();

  // At another address a browser has no key, which a new state folder imitates. Cy stays at home.
  ageLog(path("room/class.log"));
  writeFileSync(
    path("room/class.log"),
    readFileSync(path("room/class.log"), "utf8").replace(/"port":\d+/g, '"port":null'),
  );
  writeFileSync(path("roster.csv"), "Name\nAda Brill\nBo Corvin\nCy Dunmore\n");
  const second = await startClass(path(), "--roster", "roster.csv");
  expect((await second.ask("class")).seats).toContainEqual(
    expect.objectContaining({ name: "Cy Dunmore", present: false, state: "passed", score: 100 }),
  );
  await second.ask("class start morning-startup");
  const back = ["Ada Brill", "Bo Korvin"].map((name) => join(second, name, "new"));
  await Promise.all(back.map((seat) => seat.says("Waiting for the instructor to give you its seat back")));
  expect((await second.ask("class admit all")).admitted).toHaveLength(2);
  expect((await second.ask("class rename Bo bo corvin")).text).toContain("Bo Korvin is now Bo Corvin");
  appendFileSync(path("roster.csv"), "Di Ellery\n");
  const all = [...back, join(second, "Di Ellery", "new")];
  expect(await Promise.all(all.map((seat) => seat.end("slc all on-hook\n")))).toEqual([0, 0, 0]);
  expect(await join(second, "Bo Corvin", "new", "--leave").end()).toBe(0);
  expect(await second.ask("class debrief 3")).toMatchObject({ trainees: 3, passed: 2 });
  await second.ask("class finish");
  await second.end();

  const [marks, attendance, tables, page] = await Promise.all(
    [["--gradebook"], ["--attendance"], [], ["--html"]].map((args) => report(path, ...args)),
  );
  expect(marks).toMatch(
    /^trainee,morning-startup,failed-line,.*\nAda Brill,\d+,100,\d+\nBo Corvin,\d+,0,\nCy Dunmore,,100,\nDi Ellery,\d+,,\n$/,
  );
  expect(attendance).toMatch(/^trainee,2001-01-09,\d{4}-\d\d-\d\d,attended\n/);
  expect(attendance.split("\n").slice(1, -1)).toEqual([
    "Ada Brill,present,present,2",
    "Bo Corvin,present,present,2",
    "Cy Dunmore,present,,1",
    "Di Ellery,,present,1",
  ]);
  expect(tables).toMatch(/Di Ellery +1 of 2 +2001-01-09/);
  expect(page).toMatch(/<h2>Attendance<\/h2>.*<td>Cy Dunmore<\/td><td>present<\/td><td><\/td>/s);
  // The recordings hold the new name themselves.
  rmSync(path("room/class.log"));
  expect([
    await report(path, "--gradebook"),
    readdirSync(path("room")).filter((file) => file.includes("Cy")),
  ]).toEqual([marks, [expect.stringContaining("failed-line")]]);
});
