import { expect, test } from "vitest";
import { makeKeymap } from "../../src/console/keys/keymap.ts";
import { viewsWith } from "../../src/console/views/index.ts";
import { atConsole } from "./at-console.ts";

const UNUSABLE_KEY = /^(ctrl-[ntwcvq]|alt-.*|f\d+|pageup|pagedown|home|end|delete)$/;
const UNUSABLE_TEXT = /(\^|Ctrl-)[NTWCV]\b|Alt-|\bF\d\b|PgUp|PgDn|Home|--mouse/;
const inBrowser = (options) => atConsole({ display: { browser: true }, ...options });

test("every binding in a browser has a key that works there, and a pair has two", () => {
  for (const { keys, pair, shown } of makeKeymap(viewsWith([]), true).all) {
    expect(keys.filter((key) => !UNUSABLE_KEY.test(key)).length, shown).toBeGreaterThan(pair ? 1 : 0);
    if (pair) expect(keys.slice(0, 2).filter((key) => UNUSABLE_KEY.test(key))).toEqual([]);
  }
});

test("no view, hint or help names a key that does not work there", async () => {
  const gioc = await inBrowser({ width: 200, height: 70 });
  await gioc.run("slc tty100 disabled", "stats all");
  for (const view of ["Switchboard", "Traffic", "Alerts", "Inside", "Log", "Replies", "Lines"]) {
    gioc.send("\x1b[C");
    await gioc.shows(`[${view}]`);
    expect(gioc.screen).not.toMatch(UNUSABLE_TEXT);
  }
  await gioc.run("help sim advance");
  expect(gioc.screen).not.toMatch(UNUSABLE_TEXT);
  await gioc.run("help keys");
  expect(gioc.screen).toMatch(/Ctrl-S +Pause/);
  expect(gioc.screen).not.toMatch(UNUSABLE_TEXT);
});

test("the browser's keys pause, select, page and edit, and Ctrl-C does not leave", async () => {
  const gioc = await inBrowser();
  gioc.send("\x03\x13\x1b[1;2C");
  await gioc.shows(/PAUSED.*14-26\/48/s);
  gioc.send("\x05\x1b[1;2B");
  await gioc.shows("▶ tty147");
  gioc.send("one two three\x1b[1;2D\x1b[127;5u");
  await gioc.shows("gioc> one three");
  gioc.send("\x1b");
  await gioc.shows(/▶ tty147.*^gioc> *$/ms);
  expect(gioc.quits).toBe(0);
});
