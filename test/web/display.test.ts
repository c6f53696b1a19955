import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";

const profile = chromiumProfiles();

async function violations({ page }) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
  // It must have judged the console's own colours, and not just the buttons'.
  const judged = passes.find(({ id }) => id === "color-contrast").nodes;
  expect(judged.some(({ html }) => /xterm-|id="log"/.test(html))).toBe(true);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function busyConsole(options) {
  const tab = await (await profile(options)).open(`${writePage().url}#console&seed=1`);
  await tab.shows("gioc>");
  await tab.type(
    "sim pause",
    "slc all on-hook",
    "sim advance 1h",
    "sim fault tty103 channel-error",
    "bell off",
  );
  await tab.shows("The bell is off");
  return tab;
}

/** The console's rows, its widest, and whether the page can be scrolled. */
async function shape(tab) {
  const rows = (await tab.screen()).split("\n");
  const overflows = await tab.page.evaluate(() => {
    const { right, bottom } = document.querySelector(".xterm-screen").getBoundingClientRect();
    return right > innerWidth || bottom > innerHeight;
  });
  return { width: Math.max(...rows.map(({ length }) => length)), height: rows.length, overflows };
}

describe.skipIf(!CHROMIUM)("the page in Chromium", { timeout: 180_000 }, () => {
  test.each(["light", "dark"])("passes axe-core in the %s scheme", async (colorScheme) => {
    const tab = await busyConsole({ colorScheme });
    expect(await violations(tab)).toEqual([]);
    const paper = await tab.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(paper === "rgb(255, 255, 255)").toBe(colorScheme === "light");
    await tab.button("Menu");
    await tab.shows("The tour");
    expect(await violations(tab)).toEqual([]);
    await tab.button("Plain console");
    await tab.shows("Number or name:");
    expect(await violations(tab)).toEqual([]);
  });

  test("shows what a caller's paper says in the tour, in the light scheme too", async () => {
    const tab = await (await profile({ colorScheme: "light" })).open(`${writePage().url}#demo=9`);
    await tab.shows("9/11");
    await tab.press("Space", "ArrowRight", "ArrowRight");
    await tab.shows("the wire garbled it");
    const ink = await tab.page
      .getByText(/^Your.{2}ape/)
      .first()
      .evaluate((span) => getComputedStyle(span).color);
    expect(ink).toBe("rgb(0, 0, 0)");
  });

  test("keeps the elements of a row that is drawn again unchanged, which its echo needs", async () => {
    const tab = await busyConsole();
    await tab.press("x");
    await tab.shows("gioc> x");
    const header = await tab.page.locator(".xterm-rows > div > span").first().elementHandle();
    await tab.press("Control+l", "y");
    await tab.shows("gioc> xy");
    expect(await header.evaluate((span) => span.isConnected)).toBe(true);
  });

  test("fits the window, and takes larger type for as long as the console fits", async () => {
    const tab = await busyConsole();
    const laptop = await shape(tab);
    const becomes = (holds) =>
      tab.until(async (screen) => screen.includes("gioc>") && holds(await shape(tab)), String(holds));
    await tab.page.setViewportSize({ width: 1920, height: 1080 });
    await becomes(({ width, overflows }) => width > 1.7 * laptop.width && !overflows);
    for (let i = 0; i < 9; i++) await tab.button("Larger type");
    await becomes(({ width, height, overflows }) => width >= 40 && width < 80 && height >= 16 && !overflows);
    // As a laptop's window is at twice the zoom.
    await tab.page.setViewportSize({ width: 512, height: 300 });
    await becomes(({ width, height, overflows }) => width >= 40 && height >= 16 && !overflows);
  });

  test("scrolls with the wheel, and copies and pastes text", async () => {
    const tab = await busyConsole({ permissions: ["clipboard-read", "clipboard-write"] });
    const { mouse } = tab.page;
    const [from, to] = await tab.place("tty101");
    await mouse.move(from.x - from.width / 3, from.y);
    await mouse.down();
    await mouse.move(to.x + to.width / 3, to.y);
    await mouse.up();
    await tab.press("Control+c", "Control+v");
    await tab.shows("gioc> tty101");
    await tab.press("Control+Backspace");
    await tab.hides("gioc> tty101");
    await mouse.wheel(0, 3000);
    await tab.shows("tty301");
    await tab.page.evaluate(() => navigator.clipboard.writeText("slc all off-hook\r\nbump all -force\r\n"));
    await tab.press("Control+v");
    await tab.shows("0 on-hook");
  });

  test("hints at no key that the browser keeps, and leaves it those", async () => {
    const tab = await busyConsole({ viewport: { width: 1920, height: 1080 } });
    expect(await tab.screen()).not.toMatch(/(\^|Ctrl-)[CLNTVWZ]\b|\bF\d\b|PgUp|Alt-/);
    await tab.page.evaluate(() => {
      window.left = [];
      addEventListener(
        "keydown",
        (event) => setTimeout(() => event.defaultPrevented || left.push(event.key)),
        true,
      );
    });
    await tab.press("F5", "Control+l", "Control+=", "Control+s");
    await tab.hides("PAUSED");
    expect((await tab.page.evaluate(() => left)).filter((key) => key !== "Control")).toEqual([
      "F5",
      "l",
      "=",
    ]);
  });

  test("changes to the plain console by keyboard in mid-session, and remembers that", async () => {
    const tab = await busyConsole();
    await tab.press("Control+m", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter");
    await tab.shows(/gioc>$/);
    await tab.type("gli tty103");
    await tab.shows(/gioc> gli tty103\n.*tty103 +1050 +disabled/s);
    await tab.type("quit");
    await tab.shows("Number or name:");
    await tab.page.reload();
    await tab.shows("Number or name:");
    await tab.type("3");
    await tab.shows("Briefing: A failed line");
    expect(await tab.page.getByRole("log").innerText()).not.toContain("\x1b");
  });
});
