import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";
import { ABOVE_KEYBOARD, Finger, PHONE } from "./phone.ts";

const profile = chromiumProfiles();

async function onPhone(hash, options = {}) {
  const tab = await (await profile({ ...PHONE, ...options })).open(writePage().url + hash);
  return { tab, page: tab.page, finger: new Finger(tab) };
}

/** The size of the console's type, its columns, and how far the field's foot is above that of what shows. */
function measure(page) {
  return page.evaluate(() => {
    const rows = document.querySelector(".xterm-rows");
    const foot = visualViewport.offsetTop + visualViewport.height;
    return {
      type: Number.parseFloat(getComputedStyle(rows).fontSize),
      columns: Math.max(...Array.from(rows.children, ({ textContent }) => textContent.length)),
      clearance: foot - document.getElementById("pad-field").getBoundingClientRect().bottom,
      overflow: rows.getBoundingClientRect().right - innerWidth,
    };
  });
}

async function expectReadable(page) {
  const isRight = ({ type, columns, clearance, overflow }) =>
    type >= 14 && columns >= 39 && clearance >= 0 && clearance < 10 && overflow <= 0;
  await expect.poll(() => measure(page), { timeout: 45_000 }).toSatisfy(isRight);
}

describe.skipIf(!CHROMIUM)("a phone, imitated in Chromium", () => {
  test("keeps its type and its field in sight, upright and on its side, with the keyboard up or down", async () => {
    const { tab, page } = await onPhone("#console", { deviceScaleFactor: 2 });
    await tab.shows("NAME");
    for (const size of [
      PHONE.viewport,
      ABOVE_KEYBOARD,
      { width: 640, height: 300 },
      { width: 640, height: 130 },
      { width: 320, height: 480 },
      { width: 390, height: 664 },
    ]) {
      await page.setViewportSize(size);
      await expectReadable(page);
    }
    // Safari leaves the page its size, and tells only the visual viewport of the keyboard.
    await page.evaluate(() => {
      Object.defineProperties(visualViewport, { height: { value: 340 }, offsetTop: { value: 120 } });
      visualViewport.dispatchEvent(new Event("resize"));
    });
    await expectReadable(page);
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run({ preload: false }))).violations).toEqual([]);
  });

  test("takes a word that the keyboard composes and then corrects", async () => {
    const { tab, page, finger } = await onPhone("#console");
    await tab.shows("NAME");
    const session = await page.context().newCDPSession(page);
    const compose = (text, more) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        ...more,
      });
    await page.locator("#pad-field").tap();
    await session.send("Input.insertText", { text: "help " });
    for (const text of ["g", "gi", "gil"]) await compose(text);
    await session.send("Input.insertText", { text: "gil" });
    await compose("gli", { replacementStart: 5, replacementEnd: 8 });
    await session.send("Input.insertText", { text: "gli" });
    expect(await finger.text()).toBe("help gli");
    await finger.tap("Enter");
    await tab.shows("get_line_inventory");
    expect(await finger.text()).toBe("");
  });

  test("offers a tapped line's commands, scrolls with a swipe, and has the views behind More", async () => {
    const { tab, page, finger } = await onPhone("#console&seed=1");
    await finger.tapText("tty101");
    await finger.tap("▼ select");
    await finger.tap("tty102 on-hook");
    expect(await finger.text()).toBe("set_line_config tty102 on-hook ");
    await finger.tap("Erase the last word");
    await finger.give("set_line_config tty102-tty104 on-hook");
    await tab.shows(/tty103 .*(on-hook|active)/);
    await finger.tap("clear");
    await finger.swipe(200);
    await tab.hides(/^ tty100 /m);
    await finger.swipe(-260);
    await tab.shows(/^ tty100 /m);
    await finger.tap("More");
    await finger.tap("Traffic");
    await tab.shows("[Traffic]");
    // None of that brings up the keyboard.
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  });

  test("has a menu, a name and the tour for a finger", async () => {
    const { tab, page, finger } = await onPhone("");
    const rows = page.locator("#dialogue button");
    await rows.first().waitFor();
    const heights = await rows.evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
    expect(Math.min(...heights)).toBeGreaterThanOrEqual(44);
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run({ preload: false }))).violations).toEqual([]);
    await rows.filter({ hasText: "Your name" }).tap();
    await page.keyboard.insertText("<b>Zoë</b>");
    await finger.tap("Enter");
    expect(await rows.filter({ hasText: "Your name" }).innerText()).toContain("<b>Zoë</b>");
    await rows.filter({ hasText: "The tour" }).tap();
    await finger.tap("pause");
    expect(await page.locator("#pad-field").isDisabled()).toBe(true);
    await finger.tap("take the keyboard");
    await finger.give("hmu");
    await tab.shows("> hmu");
  });

  test("works on a tablet with a real keyboard", async () => {
    const size = { width: 1024, height: 768 };
    const { tab, page, finger } = await onPhone("", { viewport: size, screen: size });
    await page.locator("#dialogue button").first().waitFor();
    await tab.type("console");
    await tab.shows("NAME");
    await tab.type("sim pause", "hmu");
    await page.keyboard.type("set_line_c");
    await tab.press("Tab");
    await tab.shows("PAUSED", "> hmu");
    expect(await finger.text()).toBe("set_line_config ");
    await tab.press("Escape", "ArrowUp");
    expect(await finger.text()).toBe("hmu");
    await tab.press("Escape");
    await tab.type("/tty14");
    await tab.shows("/tty14");
    await tab.press("ArrowRight");
    await tab.shows("[Switchboard]");
    await expectReadable(page);
  });
});
