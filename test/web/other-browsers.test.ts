import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { makePage } from "../../src/node/page.ts";
import { CHROMIUM } from "./browsers.ts";
import { chromiumProfiles, writePage } from "./pages.ts";

const profile = chromiumProfiles();

/** Takes from the browser what Safari 16 or Chrome 111 lacks. */
function asSafari16() {
  const lacking = [
    [Promise, "withResolvers try"],
    [Object, "groupBy"],
    [Map, "groupBy"],
    [Array, "fromAsync"],
    [URL, "canParse parse"],
    [RegExp, "escape"],
    [RegExp.prototype, "unicodeSets"],
    [Uint8Array, "fromBase64"],
    [String.prototype, "isWellFormed toWellFormed"],
    [Set.prototype, "union intersection difference isSubsetOf isSupersetOf isDisjointFrom"],
    [Iterator.prototype, "map filter take drop flatMap reduce toArray forEach some every find"],
    [Navigator.prototype, "userActivation"],
    [window, "Iterator CompressionStream DecompressionStream OffscreenCanvas requestIdleCallback"],
  ];
  for (const [owner, names] of lacking) for (const name of names.split(" ")) delete owner[name];
  const check = (source, flags = "") => {
    if (flags.includes("v") || /\(\?<[=!]/.test(source)) throw new SyntaxError(`Invalid pattern ${source}`);
  };
  window.RegExp = new Proxy(RegExp, {
    apply: (Real, _, given) => check(...given) ?? new Real(...given),
    construct: (Real, given) => check(...given) ?? new Real(...given),
  });
}

test("the page has no pattern that Safari 16 cannot read, but one that it is never given", () => {
  const { html } = makePage({});
  expect(html.match(/.{30}\(\?<[=!].{30}/g)).toBeNull();
  expect(html.match(/RegExp\(`[^`]*`,`[a-z]*v[a-z]*`\)/g)).toEqual([expect.stringContaining("RGI_Emoji")]);
});

test("a browser is asked not to translate it", () => {
  expect(makePage({}).html).toContain('<html lang="en" translate="no">');
});

describe.skipIf(!CHROMIUM)("other browsers, imitated in Chromium", () => {
  test("an exercise runs to its debrief without what Safari 16 lacks", async () => {
    const { context, open } = await profile();
    await context.addInitScript(asSafari16);
    const tab = await open(`${writePage().url}#train=3`);
    await tab.shows("Briefing");
    await tab.type("sim advance 2m", "warn all 😀 日本語", "ack all");
    await tab.shows("> ack all");
    await tab.press("ArrowUp", "ArrowUp");
    await tab.shows(/gioc> warn all 😀 日本語/);
    await tab.press("Control+u");
    await tab.type("finish");
    await tab.shows("Debrief");
  });

  test.each([
    ["an older browser", "delete Array.prototype.toSorted"],
    ["an older Firefox", "delete Intl.Segmenter"],
    ["a browser with WebAssembly turned off", "delete window.WebAssembly"],
  ])("%s is told what is needed", async (_, lack) => {
    const { context, open } = await profile();
    await context.addInitScript(lack);
    const tab = await open(writePage().url);
    await tab.page.getByText("It needs Safari 16, Chrome 111").waitFor();
    expect(tab.troubles.splice(0)).not.toEqual([]);
  });

  test("at a plain http address, a download is not said to be saved", async () => {
    const { context, open } = await profile();
    const body = readFileSync(writePage().path("gioc.html"));
    // The browser is answered here, and nothing goes to the network.
    await context.route("**/*", (route) => route.fulfill({ body, contentType: "text/html" }));
    const tab = await open("http://class.invalid/#console");
    await tab.shows("NAME");
    await tab.type("sim save");
    const screen = await tab.shows("Handed", "press Keep");
    expect(screen).not.toContain("Saved");
  });
});
