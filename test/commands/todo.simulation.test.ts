import { expect, test } from "vitest";
import { SITE_FILES } from "../../src/site-file/built-in.ts";
import { operate } from "../operator.ts";

test.each([
  ["weekday", 1],
  ["weekday", 2],
  ["default", 3],
])("typing only what todo offers runs a day of %s, seed %d, with no needless repair", (name, seed) => {
  const { type, eventsOf } = operate(SITE_FILES.get(name), { seed });
  for (let minutes = 0; minutes < 24 * 60; minutes += 2) {
    for (let typed = 0; ; typed++) {
      const command = type("todo").data.todo.find((task) => task.command)?.command;
      if (!command) break;
      expect(type(command).data.warnings).toBeUndefined();
      expect(typed, command).toBeLessThan(12);
    }
    type("sim advance 2m");
  }
  const found = eventsOf("repair")
    .filter(({ stage }) => stage === "done")
    .map((event) => event.found);
  expect(found).not.toContain(null);
  expect(found).toEqual(expect.arrayContaining(["channel-error", "ring-no-answer", "noisy"]));
  const { figures, par } = type("summary").data;
  expect(figures.needless_repairs).toBe(0);
  expect(figures.callers_turned_away - par.callers_turned_away).toBeLessThan(0.05 * figures.callers);
});
