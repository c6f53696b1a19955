import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { SOLVE } from "../classroom/solve.ts";
import { CHROMIUM } from "./browsers.ts";
import { learningSystem } from "./learning-system.ts";
import { chromiumProfiles, writePage } from "./pages.ts";
import { Tab } from "./tab.ts";

const profile = chromiumProfiles();
const STUDENTS = { s1: "Brill, Ada", s2: "Cole, Bo" };
const MINE = readFileSync("fixtures/scenarios/failed-line.yaml", "utf8").replace(
  /^title: .*/m,
  "title: Ours",
);
const PATIENCE = { timeout: 45_000 };

async function upload(...options) {
  const { path } = writePage(["lab.zip", "--scorm", ...options], { "a<&>b.yaml": MINE });
  return { system: await learningSystem(path("lab.zip"), STUDENTS), path };
}

/** Opens the activity as a student, in the system's frame or in a window of its own. */
async function attend({ context }, system, student, how = "Frame") {
  const course = await context.newPage();
  await course.goto(`${system.url}/course/${student}`);
  const opened = how === "Frame" ? course : course.waitForEvent("popup");
  await course.getByRole("button", { name: how }).click();
  const page = await opened;
  const isLesson = (frame) => frame.url().includes(system.lesson);
  await expect.poll(() => page.frames().some(isLesson), PATIENCE).toBe(true);
  const frame = page.frames().find(isLesson);
  await frame.locator(".xterm-rows").waitFor();
  const tab = new Tab(page, frame);
  await tab.shows("The course");
  await frame.locator("#screen").click({ position: { x: 600, y: 4 } });
  return { tab, course, frame, warning: () => frame.locator("#warning").textContent() };
}

async function play(tab, choice, ...commands) {
  await tab.type(choice);
  await tab.shows("Briefing");
  await tab.type(...commands, "finish");
  await tab.shows("Debrief");
}

async function toMenu({ tab, frame }) {
  await frame.getByRole("button", { name: "Menu" }).click();
  await tab.shows("The course");
}

const markOf = ({ kept }, student) => [kept[student]?.core.score.raw, kept[student]?.core.lesson_status];

test("the package has its manifest at the top, with the instructor's text as text", () => {
  const { path, gioc } = writePage(["lab.zip", "--scorm", "--exercise", "a<&>b.yaml"], {
    "a<&>b.yaml": MINE,
  });
  const files = unzipSync(readFileSync(path("lab.zip")));
  expect(Object.keys(files)).toEqual(["imsmanifest.xml", "index.html"]);
  expect(strFromU8(files["imsmanifest.xml"])).toContain("<title>gioc: a&#60;&#38;&#62;b</title>");
  const refusal = (...words) => gioc("page", ...words).stderr;
  expect(refusal("lab.zip", "--scorm")).toContain("already exists");
  expect(refusal("lab.html", "--scorm")).toContain("end its name in .zip");
  expect(refusal("other.zip")).toContain("add --scorm");
  expect(refusal("--marks", "unaided")).toContain("add --scorm");
  expect(refusal("--scorm", "--exercise", "failed-lime")).toContain("did you mean failed-line?");
  expect(gioc("page", "--scorm").stdout).toMatch(/^Wrote gioc.zip .* 15 exercises/);
});

describe.skipIf(!CHROMIUM)("a SCORM package under scorm-again", { timeout: 240_000 }, () => {
  test.each(["Frame", "Window"])(
    "%s: a pass outlasts a crash, and is found on another computer",
    async (how) => {
      const { system } = await upload("--exercise", "failed-line", "--scenario", "a<&>b.yaml");
      const first = await attend(await profile(), system, "s1", how);
      await first.tab.shows("Ada Brill: no mark yet", "0 of 2 passed", "Ours");
      expect(markOf(system, "s1")).toEqual(["", "incomplete"]);
      await play(first.tab, "A failed", ...SOLVE);
      expect(markOf(system, "s1")).toEqual(["50", "incomplete"]);
      expect(await first.course.evaluate(() => window.refused)).toEqual([]);
      // From here the system hears nothing, as when a laptop's lid is shut.
      system.isDown = true;
      await first.tab.page.close();
      system.isDown = false;

      const second = await attend(await profile(), system, "s1", how);
      await second.tab.shows("Ada Brill: 50 of 100 so far", /A failed line.*passed, best 100/);
      await play(second.tab, "A failed");
      expect(markOf(system, "s1")).toEqual(["50", "incomplete"]);
      await toMenu(second);
      await play(second.tab, "Ours", ...SOLVE);
      expect(markOf(system, "s1")).toEqual(["100", "passed"]);
      await toMenu(second);
      await second.tab.type("Leave");
      await second.tab.shows("The learning system has your work", "100 of 100, passed");
      expect(await second.course.evaluate(() => [window.refused, window.API.isTerminated()])).toEqual([
        [],
        true,
      ]);
      expect(
        [...first.tab.troubles, ...second.tab.troubles].filter((one) => !/\/commit\//.test(one)),
      ).toEqual([]);
    },
  );

  test("two people on one computer have their own variants and work, and help follows them", async () => {
    const { system } = await upload("--exercise", "3", "--marks", "unaided");
    const shared = await profile();
    const variantOf = async ({ tab }) => {
      await tab.type("A failed");
      return /Variant (\d+)/.exec(await tab.shows("Variant"))[1];
    };
    const ada = await attend(shared, system, "s1");
    const hers = await variantOf(ada);
    await ada.tab.type("variant 0");
    await ada.tab.shows("each variant is drawn for you");
    await ada.tab.type("hint", "hint", "hint", "hmu");
    await ada.tab.shows("> hmu");
    await ada.course.close();

    const bo = await attend(shared, system, "s2");
    expect(await bo.tab.shows("Bo Cole: no mark yet")).not.toMatch(/Ada|Carry on|Earlier sessions/);
    expect(await variantOf(bo)).not.toBe(hers);
    await bo.tab.press("ArrowUp");
    await bo.tab.type(...SOLVE, "finish");
    await bo.tab.shows("Debrief");
    expect(markOf(system, "s2")).toEqual(["100", "passed"]);

    const elsewhere = await attend(await profile(), system, "s1");
    await play(elsewhere.tab, "A failed", ...SOLVE);
    expect(markOf(system, "s1")).toEqual(["0", "incomplete"]);
  });

  test("a system that refuses is named, and gets the mark once it is back", async () => {
    const { system } = await upload("--exercise", "3");
    const ada = await attend(await profile(), system, "s1");
    system.isDown = true;
    await play(ada.tab, "A failed", ...SOLVE);
    expect(await ada.warning()).toMatch(/may lack your mark \(LMSCommit: 101.*sim save/);
    await toMenu(ada);
    system.isDown = false;
    await ada.tab.type("Leave");
    await ada.tab.shows("The learning system has your work");
    expect([await ada.warning(), ...markOf(system, "s1")]).toEqual(["", "100", "passed"]);
  });

  test("with no learning system it says so, plays on, and gives the recording", async () => {
    const { system, path } = await upload("--exercise", "3");
    const tab = await (await profile()).open(system.url + system.lesson);
    await tab.shows("0 of 1 passed", "Your name");
    expect(await tab.page.locator("#warning").textContent()).toContain("No learning system was found");
    await play(tab, "A failed", ...SOLVE);
    expect(await tab.download(() => tab.type("sim save"), path)).toBe("failed-line.jsonl");
    expect(await tab.page.evaluate(() => localStorage.length)).toBe(0);
  });
});
