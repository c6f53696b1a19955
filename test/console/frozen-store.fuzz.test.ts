import fc from "fast-check";
import { freeze } from "immer";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { openSite } from "../../src/activities/site.ts";
import { Room } from "../classroom/room.ts";
import { AtStore, newPlatform } from "./at-store.tsx";

const DAY = ["slc all on-hook", "sim advance 2h", "slc -type 1050 on-hook=2", "repair tty100", "help", "who"];
const untouchable = new Proxy(
  {},
  { get: (_, name) => expect.fail(`drawing used the controller's ${String(name)}`) },
);

function inClass() {
  const room = new Room();
  for (const name of ["Ada Brill", "山田太郎", "Bo \x1b[2J"]) room.join(name);
  room.tell("class start 1");
  room.pass();
  return room.instructor.home;
}

const ACTIVITIES = {
  "a free site": () => openSite(newPlatform(), { tracing: true, seed: 2 }),
  "an exercise": () => openExercise(newPlatform(), "12", {}),
  "a class": inClass,
};

/** Freezes a copy, since the site's events are shared with the simulator. */
function frozen(state) {
  const { views, ...screen } = state.screen;
  const copy = structuredClone({ ...state, screen });
  return freeze({ ...copy, screen: { ...copy.screen, views } }, true);
}

test.each(Object.keys(ACTIVITIES))(
  "every view of %s is drawn twice alike from a frozen store, and fits",
  (activity) => {
    const gioc = new AtStore(ACTIVITIES[activity]()).run(...DAY);
    const size = fc.record({
      width: fc.integer({ min: 40, max: 240 }),
      height: fc.integer({ min: 16, max: 70 }),
    });
    const examples = [
      [{ width: 40, height: 16 }, true, false],
      [{ width: 240, height: 70 }, false, true],
    ];
    fc.assert(
      fc.property(size, fc.boolean(), fc.boolean(), (window, selected, ascii) => {
        gioc.controller.selectLine(selected ? 3 : null);
        for (const { view } of gioc.state.screen.views) {
          const state = frozen(gioc.resize(window).show(view.name).state);
          const draw = () => gioc.draw({ state, controller: untouchable, ascii }).rows;
          const rows = draw();
          expect(draw()).toEqual(rows);
          expect(rows).toHaveLength(window.height);
          expect(rows.filter((row) => stringWidth(row) > window.width)).toEqual([]);
          expect(rows.at(-3)).toMatch(/^gioc>/);
          const { unacknowledged } = state.screen.site;
          if (unacknowledged > 0) expect(rows[0]).toContain(`! ${unacknowledged} `);
          if (!view.fullScreen) expect(rows[2]).toContain(`${view.title}]`);
        }
      }),
      { seed: 17, numRuns: 6, examples },
    );
  },
);

test("what has not changed keeps its identity in the store", () => {
  const gioc = new AtStore(ACTIVITIES["a free site"]()).run(...DAY, "hmu");
  const before = gioc.state;
  expect(gioc.settle().state).toBe(before);
  expect(gioc.send("gli\x7f").state.screen).toBe(before.screen);
  const { site } = gioc.run("slc tty300 off-hook").state.screen;
  expect(site.lines.filter((line, i) => line !== before.screen.site.lines[i])).toHaveLength(1);
  expect(site.openAlerts).toBe(before.screen.site.openAlerts);
});
