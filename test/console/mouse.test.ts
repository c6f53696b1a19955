import { createElement } from "react";
import { expect, test, vi } from "vitest";
import { clickable } from "../../components/rows.tsx";
import { Section } from "../../components/section.tsx";
import { atConsole } from "./at-console.ts";

const HINTS = 23;
const [WHEEL_UP, WHEEL_DOWN] = ["\x1b[<64;5;8M", "\x1b[<65;5;8M"];

test("the terminal is asked for the mouse only with the option", async () => {
  const [asked, usual] = [await atConsole({ display: { mouse: true } }), await atConsole()];
  expect(asked.emulator.modes.mouseTrackingMode).toBe("vt200");
  expect(usual.emulator.modes.mouseTrackingMode).toBe("none");
});

test("views are clicked, and the wheel scrolls", async () => {
  const gioc = await atConsole();
  gioc.send(WHEEL_DOWN + WHEEL_DOWN + WHEEL_UP);
  await gioc.shows("4-16/48");
  for (const view of ["Switchboard", "Traffic", "Alerts", "Inside", "Log", "Replies", "Lines"]) {
    gioc.click(view, 2);
    await gioc.shows(`[${view}]`);
  }
  await gioc.run("help keys");
  gioc.click("More below");
  await gioc.shows(" 20-38/");
  gioc.send(WHEEL_UP);
  await gioc.shows(" 17-35/");
});

test("a line is opened by clicks alone, in either column or on the switchboard", async () => {
  const gioc = await atConsole({ width: 120, height: 40 });
  gioc.click("tty141");
  await gioc.shows("▶tty141");
  gioc.click("tty141");
  await gioc.shows("gioc> set_line_config tty141 on-hook");
  gioc.click("run", 39);
  await gioc.shows(" 1 on-hook");
  gioc.click("Switchboard");
  await gioc.shows("[F2 Switchboard]");
  gioc.click("tty203");
  await gioc.shows("Line tty203");
});

test("an alert is acknowledged and repaired by clicks alone", async () => {
  const gioc = await atConsole();
  await gioc.run("sim fault tty140 channel-error", "sim advance 2m", "slc tty101 disabled");
  gioc.click("tty140 disabled");
  await gioc.shows(/\[Alerts\].*▶! NEW +08:00 tty140/s);
  for (const command of ["ack tty140", "repair tty140"]) {
    gioc.click("tty140 disabled");
    await gioc.shows(`gioc> ${command}`);
    gioc.click("Enter", HINTS);
    await gioc.shows(`─ Replies`);
    await gioc.shows(/^gioc> *$/m);
  }
  await gioc.shows(/seen .*tty140.*Field service is on/s);
});

test("each half of a hint presses its own key, and a question can be answered", async () => {
  const gioc = await atConsole();
  gioc.click("Left", HINTS);
  await gioc.shows("[Replies]");
  gioc.click("Right", HINTS);
  await gioc.shows("[Lines]");
  gioc.type("shutdown");
  await gioc.shows("(yes/no)");
  gioc.click("Traffic");
  gioc.click("yes", HINTS);
  await gioc.shows(/SYSTEM DOWN.*The shift/s);
  gioc.click("back", HINTS);
  await gioc.shows("[Lines]");
});

test("a feature's keys and view can be clicked, and its Enter leaves the prompt's alone", async () => {
  const [start, pick, move] = [vi.fn(), vi.fn(), vi.fn()];
  const rows = [clickable([{ text: "山田 " }, { text: "Ada" }], pick)];
  const view = {
    name: "class",
    title: "Class",
    Component: ({ width, height }) => createElement(Section, { title: null, rows, width, height }),
    movement: { hint: "select", does: "Select", move: (_, __, ...how) => move(...how) },
    offer: () => ({ commands: () => ["hmu"], word: "" }),
  };
  const feature = {
    views: [view],
    keys: () => [{ key: "enter", label: "start", whenEmpty: true, run: start }],
  };
  const gioc = await atConsole({ features: [feature] });
  await gioc.run("who");
  expect(start).not.toHaveBeenCalled();
  gioc.click("start", HINTS);
  gioc.click("Class");
  await gioc.shows("Ada");
  gioc.send(`\x1b[<0;9;4M\x1b[<0;10;4M${WHEEL_DOWN}\x18`);
  await gioc.shows("gioc> hmu");
  expect([start.mock.calls, pick.mock.calls, move.mock.calls]).toEqual([[[]], [[]], [[1, "notch"]]]);
});
