// These hold the built program to what commit ae25611 stored: a class, a state folder, and a browser's storage.
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { eventually, start } from "../classroom/programs.ts";
import { scratch } from "../site-file/scratch.ts";
import { GIOC } from "../terminal/pty.ts";
import { CHROMIUM } from "../web/browsers.ts";
import { chromiumProfiles, writePage } from "../web/pages.ts";
import { lastingValues } from "./lasting.ts";
import { copyStored, MEND, runIn, STORED, STORED_CASES } from "./stored-cases.mjs";

const profile = chromiumProfiles();
const read = (file) => readFileSync(file, "utf8");
const objects = (text) => text.trimEnd().split("\n").map(JSON.parse);
const printed = (output) => read(`${STORED}outputs/${output}`);
const storage = (file) => JSON.parse(read(STORED + file));

function copy() {
  const path = scratch();
  copyStored(path());
  return path;
}

function expectAsReleased(path, one) {
  const { stdout, status } = runIn(path(), GIOC, one);
  const released = printed(one.output);
  // The course grows at its end, so its released exercises are the first.
  const values = (text) =>
    lastingValues(text).map((line) => (one.output.startsWith("progress") ? line.slice(0, 12) : line));
  if (one.output.endsWith(".jsonl")) expect(values(stdout)).toMatchObject(values(released));
  else expect(stdout).toBe(released);
  expect(status).toBe(0);
}

const caseOf = (output) => STORED_CASES.find((one) => one.output === output);

async function reopenClass(path) {
  const host = start(caseOf("class-reopened.jsonl").args, path());
  await host.says("Callers open");
  return Object.assign(host, { url: /^Join at (\S+)$/m.exec(host.error)[1] });
}

function hasSeat(host, seat) {
  return eventually(async () =>
    expect((await host.ask("class")).seats).toContainEqual(expect.objectContaining(seat)),
  );
}

/** A browser whose storage for this address holds these entries. */
function profileWith(url, entries) {
  const localStorage = Object.entries(entries).map(([name, value]) => ({ name, value }));
  return profile({ storageState: { cookies: [], origins: [{ origin: new URL(url).origin, localStorage }] } });
}

/** Sentences and the release may differ, but not the site, the inputs, the events or the mark. */
function substance(recording) {
  const [{ program, cues, ...header }, ...entries] = lastingValues(recording);
  // A download is answered after its file is made, so only a later one holds that reply.
  const standing = entries.filter(({ kind, command }) => kind !== "clock" && command !== "sim save");
  // Where a cue stood in its scenario is written, but never read back.
  header.cues = cues.map(({ time, command }) => ({ time, command }));
  return [header, ...standing.map(({ rows, ...entry }) => entry), { time: entries.at(-1).time }];
}

describe("a released class folder and state folder", () => {
  it.each(STORED_CASES)("give $output", (one) => expectAsReleased(copy(), one));

  it.each([
    ["class/class.log", '"command":"repair -status disabled"', '"command":"hmu"', "class-reopened.jsonl"],
    ["gioc/progress.jsonl", '"score":100', '"score":99', "progress-ada.jsonl"],
  ])("are told from ones whose %s was changed", (file, text, other, output) => {
    const path = copy();
    writeFileSync(path(file), read(path(file)).replace(text, other));
    expect(() => expectAsReleased(path, caseOf(output))).toThrow(/to match object/);
  });

  it("keep their marks when the recordings are made again from the log", () => {
    const path = copy();
    for (const file of readdirSync(path("class"))) {
      if (file.startsWith("failed-line")) writeFileSync(path(`class/${file}`), "");
    }
    for (const output of ["class-reopened.jsonl", "class-report.jsonl", "gradebook.csv"]) {
      expectAsReleased(path, caseOf(output));
    }
  });

  it("have blanks for an absentee's zeros, with the log or without, and open on another day with their seats", () => {
    const path = copy();
    const folder = "class-with-absentee";
    const run = (command, input) => runIn(path(), GIOC, { args: command.split(" "), input }).stdout;
    const marks = "trainee,morning-startup,reading-inventory\r\nAda Brill,50,0\r\nIvo Marsh,50,\r\n";
    utimesSync(path(`${folder}/class.log`), 1e9, 1e9);
    expect(objects(run(`class ${folder} --serve 0 --json`, "class\nclass debrief\n"))).toMatchObject([
      {
        seats: [
          { name: "Ada Brill", scenario: "reading-inventory", state: "failed", present: false },
          { name: "Ivo Marsh", scenario: "morning-startup", score: 50, present: false },
        ],
      },
      { trainees: 1, finished: 1 },
    ]);
    expect(run(`report ${folder} --gradebook`)).toBe(marks);
    rmSync(path(`${folder}/class.log`));
    expect(run(`report ${folder} --gradebook`)).toBe(marks);
    expect(objects(run(`report ${folder} --json`))).toHaveLength(3);
  });

  it("give a trainee in a terminal her seat back, and she finishes her attempt", async () => {
    const path = copy();
    const host = await reopenClass(path);
    const orla = start(["join", host.url, "--trainee", "Orla Finch", "--json"], path());
    expect(await orla.end(MEND.join("\n")), orla.error).toBe(0);
    await hasSeat(host, { name: "Orla Finch", state: "passed", score: 100, hints: 1 });
  });
});

describe.skipIf(!CHROMIUM)("a released browser's storage", { timeout: 180_000 }, () => {
  const ADDRESS = "http://school.test/gioc.html";

  async function openPage(hash, entries = storage("page-storage.json")) {
    const { path } = writePage();
    const { open, context } = await profileWith(ADDRESS, entries);
    await context.route("**/*", (route) => route.fulfill({ path: path("gioc.html") }));
    const tab = await open(ADDRESS + hash);
    const save = async () => read(path(await tab.download(() => tab.button("Download recording"), path)));
    return { tab, save };
  }

  async function carryOn(tab, title) {
    await tab.shows("Resumed");
    await tab.button("Menu");
    await tab.shows("Earlier sessions");
    await tab.type("earlier");
    await tab.shows("This browser keeps");
    await tab.type(title);
    await tab.shows("Forget it");
    await tab.type("Carry on");
  }

  it("brings back the exercise that was under way, which can then be passed", async () => {
    const { tab, save } = await openPage("");
    await tab.shows("Resumed at 1967-05-19 10:04");
    expect(substance(await save())).toMatchObject(substance(printed("page-exercise.jsonl")));
    await tab.type(...MEND, "finish");
    await tab.shows("Debrief");
    expect(objects(await save()).find(({ kind }) => kind === "debrief")).toMatchObject({ score: 100 });
  });

  it("has the name, the progress and the history", async () => {
    const { tab } = await openPage("#console");
    await tab.shows("gioc>");
    await tab.press(...Array(6).fill("ArrowUp"));
    await tab.shows("gioc> warn all Grüße from the operator");
    await tab.button("Menu");
    await tab.shows("1 of 15 passed", /Morning start-up.*passed, best 100/);
    await tab.type("your name");
    await tab.shows("name> Zoë Corvin");
  });

  it.each([
    ["Tech Square", "page-site.jsonl", ["Resumed at 1967-05-19 08:25", "7x"]],
    ["Morning start-up", "page-passed.jsonl", ["Debrief"]],
  ])("carries on the earlier session of %s", async (title, output, shown) => {
    const { tab, save } = await openPage("");
    await carryOn(tab, title);
    await tab.shows(...shown);
    expect(substance(await save())).toMatchObject(substance(printed(output)));
  });

  it("is told from one whose journal was changed", async () => {
    const changed = JSON.stringify(storage("page-storage.json")).replace('\\"seed\\":13,', '\\"seed\\":14,');
    const { tab, save } = await openPage("", JSON.parse(changed));
    await tab.shows("Resumed");
    const events = (recording) => substance(recording).slice(1);
    expect(events(await save())).not.toMatchObject(events(printed("page-exercise.jsonl")));
  });

  it("takes its seat in the class again, and hands in the work that only it had", async () => {
    const host = await reopenClass(copy());
    const { open } = await profileWith(host.url, storage("seat-storage.json"));
    const zoe = await open(host.url);
    await hasSeat(host, { name: "Zoë Corvin", connected: true, hints: 1 });
    await zoe.shows("gioc>");
    await zoe.type("finish");
    await hasSeat(host, { name: "Zoë Corvin", state: "passed", score: 100 });
  });
});
