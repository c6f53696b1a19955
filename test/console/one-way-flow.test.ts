import { createElement } from "react";
import { expect, test, vi } from "vitest";
import { Section } from "../../components/section.tsx";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { atConsole } from "./at-console.ts";
import { AtStore, newPlatform } from "./at-store.tsx";

const atSite = (size) => new AtStore(openSite(newPlatform(), { tracing: true }), size);

test.each([
  ["/abc", "\x15tty1", "Filter: tty1"],
  ["/a😀", "\x7fx", "Filter: ax"],
  ["/ty1", "\x1b[Ht", "Filter: tty1"],
  ["/xtty1", "\x1b[H\x1b[3~", "Filter: tty1"],
  ["\x07one two", "\x17\x01\x19 ", "Go to line: two one"],
])("after %j, the one write %j leaves %j", (first, second, shown) => {
  expect(atSite().send(first).send(second).draw().rows.at(-3).trimEnd()).toBe(shown);
});

test("a reply opens as a page by its command, not by its words", () => {
  const gioc = atSite().run("warn all for advice type help -h");
  expect(gioc.screen).toContain("[Lines]");
  for (const command of ["? warn", "warn -h", "HELP"])
    expect(gioc.run("hmu", command).state.screen.view).toBe("page");
});

test.each(["quit", "exit", "EXIT # for now"])(
  "Ctrl-C leaves an exercise that %j has asked about",
  (command) => {
    const gioc = new AtStore(openExercise(newPlatform(), "1", {})).send(`start\r${command}\r`);
    const quit = vi.spyOn(gioc.controller, "quit");
    expect(gioc.screen).toContain("(yes/no)");
    gioc.send("\x03");
    expect(quit).toHaveBeenCalledOnce();
  },
);

test.each(["lines", "inside"])("after a jump of the clock in %s, Inside is at the latest call", (view) => {
  const gioc = atSite().run("sim pause", "slc all on-hook").show(view).run("sim advance 5h").show("inside");
  expect(gioc.controller.hops.recent(1)[0].hop.time).toBeGreaterThan(4.9 * 3_600_000);
  expect(gioc.screen).toMatch(/^ ▶ \w/m);
  expect(gioc.screen).not.toContain("to come");
});

test("a key in the prompt draws no view again, and writes only the prompt's rows", async () => {
  const Component = vi.fn(({ width, height }) =>
    createElement(Section, { title: null, rows: [], width, height }),
  );
  const gioc = await atConsole({ features: [{ views: [{ name: "still", title: "Still", Component }] }] });
  gioc.handle.show("still");
  await gioc.shows("[Still]");
  const [drawings, written] = [Component.mock.calls.length, gioc.written.length];
  for (const [keys, shown] of [
    ["gli", "gioc> gli"],
    [" x", "gioc> gli x"],
    ["\x17\x7f\x7f", /gioc> gl *$/m],
  ]) {
    gioc.send(keys);
    await gioc.shows(shown);
  }
  expect(Component).toHaveBeenCalledTimes(drawings);
  const rows = [...gioc.written.slice(written).matchAll(/\[(\d+);\d+H/g)].map(([, row]) => Number(row));
  expect(Math.min(...rows)).toBe(22);
});

test("a view's keys, filter and movement reach its hints and help with no other edit", async () => {
  const run = vi.fn();
  const view = {
    name: "weather",
    title: "Weather",
    Component: ({ filter, width, height }) =>
      createElement(Section, { title: `<${filter}>`, rows: [], width, height }),
    filter: "a forecast",
    keys: [{ keys: ["ctrl-o"], shown: "Ctrl-O", does: "Look outside", hint: () => [0, "look"], run }],
  };
  const gioc = await atConsole({ width: 120, height: 70, features: [{ views: [view] }] });
  gioc.send("\x0f\x1b[D");
  await gioc.shows(/\[Weather\].*\^O look.*\/ filter/s);
  gioc.send("\x0f/rain\r");
  await gioc.shows("<rain>");
  expect(run).toHaveBeenCalledOnce();
  await gioc.run("help keys");
  expect(gioc.screen).toMatch(
    /Weather:\n +\/ +Filter by words in a forecast\n +Ctrl-O +Look outside\n Lines:\n +F1, Alt-1/,
  );
});
