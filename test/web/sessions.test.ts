import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";

const profile = chromiumProfiles();
const warning = (tab) => tab.page.locator("#warning").innerText();
/** The clock and the counts of lines. */
const header = async (tab) => (await tab.screen()).split("\n").slice(0, 2).join("\n");

describe.skipIf(!CHROMIUM)("a session in Chromium", { timeout: 180_000 }, () => {
  test("comes back after the tab is closed, with its rewinds, speed and replies, until it is quit", async () => {
    const { url, path, gioc } = writePage();
    const { open } = await profile();
    const first = await open(`${url}#console`);
    await first.shows("gioc>");
    await first.type(
      "sim speed 7",
      "sim pause",
      "slc all on-hook",
      "sim advance 2d",
      "sim rewind 1h",
      "bell off",
    );
    await first.shows("The bell is off");
    const before = await header(first);
    await first.page.close();

    const second = await open(url);
    await second.shows("Resumed at", "The bell is off");
    expect(await header(second)).toBe(before);
    await second.type("quit");
    await second.shows("Carry on: Tech Square");
    await second.page.reload();
    await second.shows(/Earlier sessions +1 kept/);
    await second.type("earlier", "");
    await second.shows("Forget it");
    const file = await second.download(() => second.click("Download the recording"), path);
    expect(gioc("check", file).stdout).toContain("Its events agree with the simulator.");
  });

  test("is not spoilt by another tab, even one that carries it on", async () => {
    const { url } = writePage();
    const { open } = await profile();
    const one = await open(`${url}#console&seed=1`);
    await one.shows("gioc>");
    await one.type("sim pause", "slc tty100-tty102 on-hook");
    await one.shows("3 on-hook");
    const two = await open(url);
    await two.click("Carry on");
    await two.shows("3 on-hook");
    await two.type("slc tty110-tty113 on-hook");
    await one.type("slc tty100 off-hook");
    await Promise.all([one.shows("2 on-hook"), two.shows("7 on-hook")]);
    for (const tab of [one, two]) await tab.page.reload();
    await Promise.all([one.shows("Resumed", "2 on-hook"), two.shows("Resumed", "7 on-hook")]);
  });

  test("is kept and saved at a plain http address, where browsers withhold much", async () => {
    const { path } = writePage();
    const { open, context } = await profile();
    await context.route("**/*", (route) => route.fulfill({ path: path("gioc.html") }));
    const tab = await open("http://school.test/course/#train=1");
    await tab.shows("Briefing");
    expect(await tab.page.evaluate(() => isSecureContext)).toBe(false);
    await tab.type("hint");
    await tab.shows("Hint 1");
    await tab.page.reload();
    await tab.shows("Resumed");
    const file = await tab.download(() => tab.type("sim save"), path);
    expect(readFileSync(path(file), "utf8")).toContain('"kind":"hint"');
  });

  test("runs on, and says so, where storage is refused", async () => {
    const { url, path } = writePage();
    const { open, context } = await profile();
    await context.addInitScript(() => {
      const get = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    });
    const tab = await open(`${url}#train=1`);
    await tab.shows("Briefing");
    expect(await warning(tab)).toContain("refuses storage");
    await tab.type("finish");
    await tab.shows("Debrief");
    expect(await tab.download(() => tab.type("sim save"), path)).toBe("morning-startup.jsonl");
    await tab.button("Menu");
    await tab.shows(/Morning start-up.*tried/);
  });

  test("runs on when the storage fills, and catches up when there is room", async () => {
    const { url } = writePage();
    const tab = await (await profile()).open(`${url}#console`);
    await tab.shows("gioc>");
    await tab.type("sim pause");
    await tab.shows("PAUSED");
    await tab.page.evaluate(() => {
      for (let size = 2 ** 23, text = ""; size >= 1; size /= 2) {
        try {
          localStorage.setItem("other", text + "x".repeat(size));
          text += "x".repeat(size);
        } catch {}
      }
    });
    await tab.type("slc tty100-tty104 on-hook");
    await tab.shows("5 on-hook");
    expect(await warning(tab)).toContain("storage is full");
    await tab.page.evaluate(() => localStorage.removeItem("other"));
    await tab.type("slc tty105 on-hook");
    await tab.until(async () => (await warning(tab)) === "", "the warning to go");
    await tab.page.reload();
    await tab.shows("Resumed", "6 on-hook");
  });

  test("that is damaged in the storage gets a message once, and is not tried again", async () => {
    const { url } = writePage();
    const { open, context } = await profile();
    const tab = await open(`${url}#console`);
    await tab.shows("gioc>");
    await context.addInitScript(() => {
      for (const key of Object.keys(localStorage)) if (key.endsWith("/0")) localStorage.setItem(key, "{");
    });
    await tab.page.reload();
    await tab.shows("copy of the session cannot be read");
    await tab.page.reload();
    await tab.shows("Welcome to Tech Square");
  });

  test("keeps time in a hidden tab, whose own timers hardly run", async () => {
    const { url } = writePage();
    const { open, context } = await profile();
    await context.addInitScript(() => {
      Object.defineProperty(document, "hidden", { value: true });
      window.setInterval = () => 0;
    });
    const tab = await open(`${url}#console`);
    await tab.shows(/ 08:0[1-9]:\d\d/);
  });
});
