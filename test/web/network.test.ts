import { describe, expect, test } from "vitest";
import { startClass } from "../classroom/programs.ts";
import { startProxy } from "../node/proxy.ts";
import { scratch } from "../recording/scratch.ts";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles } from "./pages.ts";

const profile = chromiumProfiles();

async function classBehindProxy() {
  const host = await startClass(scratch()(), "--no-baud");
  const { port, hash } = new URL(host.url);
  return { host, hash, proxy: await startProxy(Number(port), "strips") };
}

/** The browser logs each failed socket and each probe. Nothing else may have gone wrong. */
function expectOnlyNetworkTroubles(tab) {
  expect(
    tab.troubles.splice(0).filter((text) => !/WebSocket connection|\?probe=|net::ERR_/.test(text)),
  ).toEqual([]);
}

describe.skipIf(!CHROMIUM)("behind a proxy that drops WebSocket upgrades", () => {
  test("a seat and the instructor are told the cause, on joining and later", async () => {
    const { host, hash, proxy } = await classBehindProxy();
    const tab = await (await profile()).open(`${proxy.url}${hash}`);
    await tab.shows(/The host answers, but a proxy.*drops\s+WebSocket/s);
    await host.says("A proxy is dropping WebSocket upgrades");
    proxy.mode = "passes";
    await tab.shows("name>");
    await tab.type("Ada");
    await tab.shows("Waiting for the instructor");
    proxy.mode = "refuses";
    proxy.cut();
    await tab.shows("Still offline", /drops\s+WebSocket/);
    proxy.mode = "passes";
    await tab.shows("Connected again");
    expectOnlyNetworkTroubles(tab);
  });

  test("a caller is told the cause, and later that the link has gone silent", async () => {
    const { proxy } = await classBehindProxy();
    const { context, open } = await profile();
    await context.clock.install({ time: 0 });
    await context.clock.pauseAt(3_600_000);
    const tab = await open(`${proxy.url}call`);
    const textOf = (role) => expect.poll(() => tab.page.getByRole(role).textContent(), { timeout: 45_000 });
    /** The page's clock is moved on until it says this, since a heartbeat may still be on its way. */
    const comesToSay = (text) =>
      expect
        .poll(() => context.clock.runFor(4000).then(() => tab.page.getByRole("alert").textContent()), {
          timeout: 45_000,
        })
        .toContain(text);
    await textOf("alert").toContain("drops WebSocket connections");
    proxy.mode = "passes";
    await tab.button("Connect");
    await textOf("log").toContain("dial>");

    proxy.mode = "silent";
    await comesToSay("The link has gone silent");
    await tab.page.getByRole("textbox").fill("help");
    await tab.button("Return");
    expect(await tab.page.getByRole("textbox").inputValue()).toBe("help");
    await comesToSay("the call is over");
    proxy.mode = "down";
    await tab.button("Connect");
    await textOf("alert").toContain("Nothing answers");

    // With nothing typed and nothing printed, only the heartbeat can end a warning.
    proxy.mode = "passes";
    await tab.button("Connect");
    await textOf("log").toMatch(/is closed.*dial> $/s);
    await comesToSay("The link has gone silent");
    await textOf("alert").toBe("");
    expectOnlyNetworkTroubles(tab);
  });
});
