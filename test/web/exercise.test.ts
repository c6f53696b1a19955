import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";

const profile = chromiumProfiles();

describe.skipIf(!CHROMIUM)("an exercise in Chromium", { timeout: 180_000 }, () => {
  test("by keyboard, with a reload half-way, to a recording that the program checks and scores", async () => {
    const { url, path, gioc } = writePage();
    const tab = await (await profile()).open(url);
    await tab.shows("The tour", /0 of \d+ passed/);
    await tab.type("your name");
    await tab.shows("name>");
    await tab.type("Zoë Ng");
    await tab.shows(/Your name +Zoë Ng/);
    await tab.type("3");
    await tab.shows("Briefing");
    await tab.type("sim advance 90s", "ack tty102", "repair tty102", "sim advance 4m");
    await tab.type("sim save early.html");
    await tab.shows("10:05:30", "the debrief comes when the exercise is over");

    await tab.page.reload();
    await tab.shows("10:05:30", "PAUSED");
    await tab.press("ArrowUp", "ArrowUp");
    await tab.shows("gioc> sim advance 4m");
    await tab.type("", "sim advance 2m");
    await tab.page.keyboard.type("set_line_c\t");
    await tab.shows("gioc> set_line_config");
    await tab.type("tty102 on-hook", "finish");
    await tab.shows("Debrief", /passed/i);
    expect(await tab.page.getByRole("status").innerText()).toContain(
      "download the recording and the debrief",
    );

    const file = await tab.download(() => tab.type("sim save"), path);
    expect(file).toBe("failed-line-Zoë-Ng.jsonl");
    expect(gioc("check", file).stdout).toContain("Its events agree with the simulator.");
    expect(JSON.parse(gioc("report", "--json", file).stdout).debrief).toMatchObject({
      score: 100,
      trainee: "Zoë Ng",
    });
    const debrief = await tab.download(() => tab.type("sim save mine.html"), path);
    expect(readFileSync(path(debrief), "utf8")).toMatch(/<h1>Debrief: .*Zo&#235; Ng/);

    await tab.type("next");
    await tab.shows("Scaling down");
    await tab.type("sim advance 1m", "hint");
    await tab.shows("Hint 1");
    await tab.page.reload();
    await tab.shows("Scaling down", "PAUSED");
    await tab.type("hint");
    await tab.shows("Hint 2");
    await tab.button("Menu");
    await tab.shows(/1 of \d+ passed/, /A failed line.*passed, best 100/, "Carry on: Scaling down");
  });

  test("by mouse: the menu, views, alerts, key hints and downloads", async () => {
    const { url, path, gioc } = writePage();
    const tab = await (await profile()).open(url);
    await tab.click("A failed line");
    await tab.shows("Briefing");
    await tab.type("sim advance 90s");
    await tab.shows("1 unacknowledged");
    await tab.click("Alerts");
    await tab.shows("[Alerts]");
    await tab.click("^X command");
    await tab.shows("gioc> ack tty102");
    await tab.click("Enter run");
    await tab.shows("0 unacknowledged");
    await tab.page.reload();
    await tab.click("Esc back");
    await tab.shows("[Lines]", "0 unacknowledged", "1 disabled");
    await tab.click("tty102");
    await tab.shows("▶tty102");
    await tab.click("tty102");
    await tab.shows("gioc> repair tty102");
    await tab.click("Enter run");
    await tab.type("sim advance 10m", "slc tty102 on-hook", "finish");
    await tab.shows("Debrief");
    const file = await tab.download(() => tab.button("Download recording"), path);
    expect(JSON.parse(gioc("report", "--json", file).stdout).debrief.score).toBe(100);
    expect(await tab.download(() => tab.button("Download debrief"), path)).toBe("failed-line.html");
  });

  test("addresses go straight to an exercise, a variant, a console and the tour", async () => {
    const { url, path } = writePage();
    const tab = await (await profile()).open(`${url}#train=failed-line&variant=7`);
    await tab.shows("A failed line");
    const file = await tab.download(() => tab.type("sim save"), path);
    expect(JSON.parse(readFileSync(path(file), "utf8").split("\n")[0]).scenario.variant).toBe(7);
    for (const [hash, shown] of [
      ["train=1", "Morning start-up"],
      ["console=classroom&seed=5", "Welcome to Classroom (seed 5)"],
      ["demo", "1/11 One computer"],
      ["train=99", "the exercises are numbered 1 to"],
      ["train=faild-line", "did you mean failed-line?"],
      ["consol", "did you mean console?"],
      ["train=3&variant=-1", "variant takes a whole number"],
    ]) {
      await tab.page.goto(`${url}#${hash}`);
      await tab.shows(shown);
    }
  });
});

describe.skipIf(!CHROMIUM)("a question in Chromium", { timeout: 180_000 }, () => {
  test("is answered by two taps, and the answer stands after a reload", async () => {
    const tab = await (await profile()).open(writePage().url);
    await tab.shows("The tour");
    await tab.type("13");
    await tab.shows("Briefing");
    await tab.type("sim advance 5m");
    await tab.shows("Question 1 of 5");
    await tab.click("tty106");
    await tab.shows("to answer tty106");
    await tab.click("tty106");
    await tab.shows("[Inside]", "Not tty106. The answer is tty105.");
    await tab.page.reload();
    await tab.shows("09:01:05");
    await tab.type("finish");
    await tab.shows("Debrief", "0 of 5 answers right");
    await tab.type("retry", "sim advance 5m");
    await tab.shows("Question 1 of 5");
    await tab.type("tty105");
    await tab.shows("Enter tells why");
    await tab.press("Enter");
    await tab.shows("Your first answer, which was wrong");
  });
});
