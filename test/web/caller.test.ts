import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { launch } from "../terminal/driver.ts";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles } from "./pages.ts";

const profile = chromiumProfiles();
const PHONE = { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true };

async function callFromPhone(args, commands) {
  const gioc = launch([...args, "--serve", "0", "--no-baud"], { columns: 120, rows: 40 });
  await gioc.shows("gioc>");
  gioc.type(`${commands}\rhmu`);
  await gioc.shows("> hmu");
  const [address] = await gioc.until((screen) => /127\.0\.0\.1:\d+/.exec(screen));
  const { page } = await (await profile(PHONE)).open(`http://${address}/`);
  const textOf = (selector) => expect.poll(() => page.locator(selector).innerText(), { timeout: 45_000 });
  return { gioc, page, textOf, dial: (name) => page.getByRole("button", { name }).tap() };
}

describe.skipIf(!CHROMIUM)("the callers' page on a phone", () => {
  test("has a directory that fits, whose numbers are tapped, and shows the line and the modules", async () => {
    const { page, textOf, dial } = await callFromPhone([], "sim pause\rslc all on-hook");
    await textOf("nav").toContain("8-1050");
    const boxes = await page
      .locator("nav button")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    expect(boxes.filter(({ right, height }) => right > 360 || height < 44)).toEqual([]);
    await dial("8-2741");
    await textOf("summary").toMatch(
      /You have line tty120.*PBX.*data set.*GIOC.*Answering Service.*Reserver/s,
    );
    await page.getByRole("textbox").fill("login <b>Di</b> Tides");
    await dial("Return");
    await page.getByRole("textbox").fill("login Di Tides");
    await dial("Return");
    await page.locator("summary").tap();
    await textOf("ol").toContain("Di types a name and a password, and is logged in.");
    expect(await page.locator("main b:not([id]), nav:visible").count()).toBe(0);
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run({ preload: false }))).violations).toEqual([]);
  });

  test("shows that a busy call got no further than the PBX", async () => {
    const { textOf, dial } = await callFromPhone([], "sim pause");
    await dial("8-1050");
    await textOf("summary").toMatch(/^Your last call\s+terminal\s+PBX$/);
  });

  test("shows the line but no modules in an exercise, whose faults they would give away", async () => {
    const { textOf, dial } = await callFromPhone(["train", "1"], "start\rslc all on-hook");
    await dial("8-1050");
    await textOf("summary").toMatch(/^You have line tty1\d\d\s*$/);
  });
});
