import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findRecordings } from "../../src/cli/report-paths.ts";
import { record } from "./record.ts";

const folder = mkdtempSync(join(tmpdir(), "gioc-"));
const path = (name) => join(folder, name);
const written = (name) => readFileSync(path(name), "utf8");
const gioc = (...words) => run("report", ...words);
const run = (...words) =>
  spawnSync(process.execPath, [resolve("dist/gioc.js"), ...words], {
    cwd: folder,
    encoding: "utf8",
  });

const CLASS = "Class [A] (2026)";
const FILES = ["late/ivo.JSONL", "zoe-2.jsonl", "zoe-10.jsonl"].map((name) => join(CLASS, name));

beforeAll(() => {
  mkdirSync(path(`${CLASS}/late`), { recursive: true });
  mkdirSync(path("empty"));
  record("morning-startup", ["finish"], "Ivo de la Cruz", { file: path(FILES[0]) });
  record("failed-line", ["finish"], "Zoë Marsh", { file: path(FILES[1]) });
  record("failed-line", ["3m", "ack all", "finish"], "zoë marsh", { file: path(FILES[2]) });
  for (const name of ["class.log.jsonl", "class.json", "._zoe.jsonl", "notes.txt"]) {
    writeFileSync(path(`${CLASS}/${name}`), "{}\n");
  }
  cpSync("fixtures/rosters/class.xlsx", path("roster.xlsx"));
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("the recordings of a report", () => {
  it.each([
    [[CLASS], FILES],
    [[`${CLASS}\\`], FILES],
    [[`${CLASS}/*.jsonl`], FILES.slice(1)],
    [[`${CLASS}\\ZOE-?.jsonl`], [FILES[1]]],
    [["Cl*"], FILES],
    [["* (2026)/**/{ivo,zoe-2}.jsonl"], FILES.slice(0, 2)],
    [
      [FILES[2], CLASS],
      [FILES[2], FILES[0], FILES[1]],
    ],
    [[`${CLASS}/class.log.jsonl`, FILES[1]], [FILES[1]]],
  ])("are found from %j", (paths, files) => {
    expect(findRecordings(paths.map((name) => `${folder}/${name}`))).toEqual({
      files: files.map((file) => expect.toSatisfy((found) => resolve(found) === path(file))),
      isClass: true,
      faults: [],
    });
  });

  it("are reported though a folder or a pattern gives nothing", () => {
    const { stdout, stderr, status } = gioc("empty", "*.jsonl", `${CLASS}\\late`);
    expect(stderr).toMatch(/^empty: there is no recording.*\n\*\.jsonl: no file matches.*\n$/);
    expect(stdout).toMatch(/^morning-startup: .*Ivo de la Cruz/s);
    expect(status).toBe(2);
  });
});

describe("--output", () => {
  it("writes the CSV of standard output with a byte-order mark", () => {
    expect(gioc(".", "--output", "a.CSV")).toMatchObject({ status: 0, stdout: "" });
    expect(written("a.CSV")).toBe(`\ufeff${gioc(".", "--csv").stdout}`);
    expect(written("a.CSV")).toMatch(/^\ufefftrainee,.*,file\r\nIvo.*\r\nZoë Marsh,/);
  });

  it.each([
    ["b.html", [], /^<!doctype html>\p{ASCII}*Zo&#235; Marsh\p{ASCII}*$/u],
    ["b.json", [], /^\{"file":/],
    ["b.txt", [], /^morning-startup: /],
    ["b.csv", ["--html"], /^<!doctype/],
  ])("writes %s %j in the format that is meant", (name, flags, start) => {
    gioc(CLASS, ...flags, "--output", name);
    expect(written(name)).toMatch(start);
  });

  it("replaces a file only with --force", () => {
    writeFileSync(path("mine.txt"), "mine");
    expect(gioc(FILES[0], "--output", "mine.txt").stderr).toMatch(/already exists.*--force/);
    expect(written("mine.txt")).toBe("mine");
    gioc(FILES[0], "--output", "mine.txt", "--force");
    expect(written("mine.txt")).toMatch(/^Debrief: /);
  });

  it.each([
    [[CLASS, "--output", FILES[1], "--force"], "this is a recording"],
    [[CLASS, "--output", "marks.xlsx"], "use .csv for a spreadsheet"],
    [[CLASS, "--output", "none/a.csv"], "cannot be written"],
    [["none.jsonl", "--output", "none.csv"], "cannot be read"],
    [[CLASS, "--roster", "roster.xlsx"], "add --gradebook"],
    [[CLASS, "--gradebook", "--lms", "canvas"], "give that with --roster"],
    [[CLASS, "--gradebook", "--column", "surname=2"], "The uses are name, first,"],
  ])("writes nothing for %j", (words, message) => {
    const before = [readdirSync(folder), written(FILES[1])];
    expect(gioc(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect([readdirSync(folder), written(FILES[1])]).toEqual(before);
  });

  it("writes an upload with no byte-order mark, by the columns that it is told, and warns of the roster", () => {
    writeFileSync(path("lms.csv"), "Who,Username,Role\nZoë Marsh,zm,Learner\nPat Hale,ph,Instructor\n");
    const roster = ["--roster", "lms.csv", "--column", "name=Who"];
    const { stderr } = gioc(CLASS, "--gradebook", ...roster, "--lms", "brightspace", "--output", "up.csv");
    expect(stderr).toMatch(/^lms.csv:3: warning: left out.*"Pat Hale".*\n.*Ivo.* is not on the roster.*\n$/i);
    expect(written("up.csv")).toMatch(/^Username,morning-startup Points Grade,.*\r\n#zm,,22,#\r\n$/);
  });

  it("comes with gioc check --roster, which shows who is read from a workbook", () => {
    const { status, stdout } = run("check", "roster.xlsx", "--roster");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^roster.xlsx: ok. A roster of 2 people.*Zoë Marsh +1001/s);
  });

  it("writes a gradebook with the roster's columns", () => {
    expect(gioc(CLASS, "--gradebook", "--roster", "roster.xlsx", "--output", "marks.csv").stderr).toBe("");
    expect(written("marks.csv")).toMatch(
      /^\ufefftrainee,Student ID,E-mail,morning-startup,failed-line\r\nZoë Marsh,1001,zoe@example.edu,,22\r\nIvo de la Cruz,1002,ivo@example.edu,\d+,\r\n$/,
    );
  });
});
