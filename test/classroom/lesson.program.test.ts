import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../recording/scratch.ts";
import { launch } from "../terminal/driver.ts";
import { CHROMIUM, launchChromium } from "../web/browsers.ts";
import { Tab } from "../web/tab.ts";
import { eventually, start } from "./programs.ts";
import { SOLVE } from "./solve.ts";

test.runIf(CHROMIUM)(
  "a whole lesson: two browsers, a terminal and a caller on a phone",
  { timeout: 400_000 },
  async () => {
    const path = scratch();
    const openClass = () =>
      launch(["class", "--serve", "0", "--no-baud"], {
        folder: path(),
        columns: 100,
        rows: 30,
        env: { CI: "true" },
      });
    let instructor = openClass();
    await instructor.shows("Scan the square", " ▄▄▄▄▄ ");
    // The square has a ground of its own, even where Ink would turn colour off.
    expect(instructor.terminal.buffer.active.getLine(4).getCell(2).isBgDefault()).toBe(false);
    const [address] = /http:\/\/127\S+\//.exec(instructor.screen);
    const code = /code (\d{4} \d{4})/.exec(instructor.screen)[1];
    const link = `${address}#${code.replace(" ", "")}`;
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const open = async (url, options) => {
      const tab = new Tab(await (await browser.newContext(options)).newPage());
      await tab.page.goto(url);
      return tab;
    };

    // Ada follows the link, and Cy sits at a terminal.
    const ada = await open(link);
    await ada.shows("name>");
    await ada.type("<i>Ada</i>");
    await ada.shows("Waiting for the instructor");
    const cy = launch(["join", link, "--trainee", "Cy"]);
    await instructor.shows("2 seats taken");
    instructor.type("class start failed-line");
    await Promise.all([
      ada.shows("Briefing:"),
      cy.shows("Briefing:"),
      instructor.shows("[Class]", "2 briefing", "<i>Ada</i>"),
    ]);

    // Bo comes late, types the address, gets the code wrong, and tries a name that is taken.
    const bo = await open(address);
    for (const [prompt, answer] of [
      ["code>", code === "0000 0000" ? "11111111" : "00000000"],
      ["not this class's code", code],
      ["name>", "cy"],
      ["is in use", "someone else"],
      ["name>", "Bo"],
    ]) {
      await bo.shows(prompt);
      if (prompt === "name>") expect(await bo.screen()).not.toContain("this class's code");
      await bo.type(answer);
    }
    await bo.shows("Briefing:");
    await bo.type("ask Where do I begin?");
    await instructor.shows(/\? Bo .*asks: Where do I begin\?/);
    instructor.type("class watch Bo");
    await Promise.all([instructor.shows("Watching Bo"), bo.shows("is watching")]);
    await bo.type("sim advance 4m");
    await instructor.shows("> sim advance 4m", /True faults: \S+ channel-error/);
    instructor.type("class do Bo sim load 2");
    await instructor.shows("Bo: Callers");
    instructor.type("class say Bo Look at the alert");
    await bo.shows("Look at the alert");
    instructor.type("class watch");
    await instructor.shows("[Class]");

    // Ada reloads half-way, and finishes while the host is dead.
    await ada.type(...SOLVE.slice(0, 3));
    await ada.shows("Field service is on its way");
    await ada.page.reload();
    await ada.shows("Type start to go on");
    expect([ada.troubles, bo.troubles]).toEqual([[], []]);
    instructor.process.kill("SIGKILL");
    await ada.shows("connection is lost");
    await ada.type(...SOLVE.slice(3), "finish");
    await ada.shows("PASSED. Score 100");
    instructor = openClass();
    for (const command of [...SOLVE, "finish"]) cy.type(command);
    await instructor.shows("2 passed", "1 working");

    const phone = await open(`${address}call`, {
      viewport: { width: 360, height: 640 },
      isMobile: true,
      hasTouch: true,
    });
    instructor.type("slc all on-hook");
    await instructor.shows("48 on-hook");
    for (const [printed, typed] of [
      ["dial>", "1050"],
      ["Type: login", "login Di Tides"],
      ["logged in", "complain The ribbon is dry"],
    ]) {
      await eventually(async () =>
        expect(await phone.page.getByRole("log").textContent()).toContain(printed),
      );
      await phone.page.getByRole("textbox").fill(typed);
      await phone.page.getByRole("button", { name: "Return" }).tap();
    }
    instructor.type("who");
    await instructor.shows("Di.Tides");
    expect([await phone.page.evaluate(() => document.documentElement.scrollWidth), phone.troubles]).toEqual([
      360,
      [],
    ]);

    instructor.type("class finish -force");
    await bo.shows("NOT PASSED");
    instructor.type("class debrief");
    await instructor.shows("3 of 3 trainees finished, and 2 passed");

    // Someone else opens the link in Bo's browser, and Bo asks for his seat from another. Then he leaves it.
    const shared = new Tab(await bo.page.context().newPage());
    await shared.page.goto(link);
    await shared.shows("Are you Bo?");
    await bo.page.close();
    await instructor.press("escape");
    await instructor.shows(/Bo .*has left/);
    const moved = await open(link);
    for (const [prompt, answer] of [
      ["Pick your name", "Bo"],
      ["Are you Bo?", "Yes"],
    ]) {
      await moved.shows(prompt);
      await moved.type(answer);
    }
    await Promise.all([moved.shows("Waiting for the instructor"), instructor.shows("1 TO ADMIT")]);
    instructor.type("class admit all");
    await moved.shows("NOT PASSED");
    await moved.type("quit");
    await moved.shows("You are out of the console");
    await moved.type("Leave");
    await moved.shows("Pick your name");
    await shared.type("Yes");
    for (const [prompt, answer] of [
      ["another device", "Bo"],
      ["Are you Bo?", "Yes"],
    ]) {
      await shared.shows(prompt);
      await shared.type(answer);
    }
    await shared.shows("NOT PASSED");

    instructor.type("quit");
    instructor.type("yes");
    await instructor.exits();
    const report = start(["report", "gioc-class", "--gradebook"], path());
    await report.end();
    expect(report.out.split("\r\n").slice(1, 4).sort()).toEqual([
      expect.stringMatching(/^<i>Ada<\/i>,.*100/),
      expect.stringMatching(/^Bo,(?!.*100)/),
      expect.stringMatching(/^Cy,.*100/),
    ]);
  },
);
