import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { Call } from "../../sim/community/call.ts";
import { inside, opened } from "./inside.ts";

const SITE = readFileSync("fixtures/sites/default.yaml", "utf8");
const HOUR = 3_600_000;
const PLACE = Call.prototype.place;

function hourIn(ticks, options = {}) {
  const { session, events } = opened(SITE, options);
  for (let tick = 1; tick <= ticks; tick++) {
    const until = Math.round((HOUR * tick) / ticks);
    while (session.now < until) session.advanceTowards(until);
  }
  return events;
}

test("an hour in one step equals an hour in 7, 3,600 or 100,000", () => {
  const whole = hourIn(1);
  expect(whole.filter(({ kind }) => kind === "login").length).toBeGreaterThan(100);
  for (const ticks of [7, 3600, 100_000]) expect(hourIn(ticks)).toEqual(whole);
});

test("tracing changes nothing, and another seed changes the day", () => {
  expect(hourIn(1, { tracing: true })).toEqual(hourIn(1));
  expect(hourIn(1, { seed: 2 })).not.toEqual(hourIn(1));
});

/** Every caller's first call, with all that the caller means to do. */
function callers(site, commands) {
  const place = vi.spyOn(Call.prototype, "place");
  const seen = [];
  place.mockImplementation(function (pbx, to) {
    if (this.watcher && !this.redial)
      seen.push(JSON.stringify([this.kernel.clock.now, to.name ?? to, this.watcher.intent]));
    PLACE.call(this, pbx, to);
  });
  const operator = inside(site);
  operator.type(...commands);
  place.mockRestore();
  return { callers: seen.sort(), faults: operator.eventsOf("fault") };
}

test("two operators on one seed meet the same callers and faults, whatever they type", () => {
  const idle = callers(SITE, ["sim advance 12h"]);
  const busy = callers(SITE, [
    ...["slc all on-hook", "sim advance 3h", "bump all", "slc -type 1050 on-hook=2", "test_line all"],
    ...["sim advance 3h", "slc tty12* disabled", "warn all Hello", "sim advance 6h"],
  ]);
  expect([idle.callers.length > 1500, idle.faults.length > 3]).toEqual([true, true]);
  expect(busy).toEqual(idle);
});

test("that holds when callers of different types arrive in the same millisecond", () => {
  const crowded = `
lines: [{ names: a1-a50, type: 1050 }, { names: b1-b50, type: 2741 }]
traffic: [{ type: 1050, calls_per_hour: 900000, mean_session: 6s }, { type: 2741, calls_per_hour: 900000, mean_session: 6s }]`;
  expect(callers(crowded, ["slc all on-hook", "sim advance 10s"])).toEqual(
    callers(crowded, ["sim advance 10s"]),
  );
});

test("a repair takes as long whatever order the lines are reported in", () => {
  const reports = (lines) => {
    const { type, eventsOf } = inside();
    type(`repair ${lines}`, "sim advance 1h");
    return eventsOf("repair").filter(({ stage }) => stage === "done");
  };
  expect(reports("tty100 tty101 tty102")).toHaveLength(3);
  expect(reports("tty102 tty100 tty101")).toEqual(reports("tty100 tty101 tty102"));
});
