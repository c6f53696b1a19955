import { expect, test } from "vitest";
import { Pool, RESTING } from "../../sim/kernel/pool.ts";
import { opened } from "./inside.ts";

const BUSY = `
lines: [{ names: t1-t4, type: 1050 }]
traffic: [{ type: 1050, calls_per_hour: 900, mean_session: 15s }]`;

test("what is given back rests before it is used again, and cannot be given back twice", () => {
  const pool = new Pool(() => ({ isSpare: false }));
  const taken = Array.from({ length: RESTING + 2 }, () => {
    const item = pool.take();
    pool.giveBack(item);
    return item;
  });
  expect(taken.lastIndexOf(taken[0])).toBe(RESTING + 1);
  expect(new Set(taken).size).toBe(RESTING + 1);
  expect(() => pool.giveBack(taken[0])).toThrow("stale");
});

test("a group and a call that are kept past their session throw when they are used", () => {
  const { type, site, processControl } = opened(BUSY);
  while (!processControl.groupOn(0)?.user) type("sim advance 1s");
  const [group, call] = [processControl.groupOn(0), site.gioc.line(0).terminal];
  type("bump t1");
  for (const use of [
    () => group.end("bump"),
    () => group.tell("Hello."),
    () => call.logOut(),
    () => call.hangUp(),
    () => call.print({ kind: "taken" }),
    () => call.hear("dropped", null),
  ])
    expect(use).toThrow("stale");
});

test("a bump with a warning spares the later users who are given the same groups", () => {
  const { type, eventsOf, processControl } = opened(BUSY);
  type("sim advance 1m");
  const warned = processControl.userGroups();
  const ids = warned.map(({ id }) => id);
  type("bump all 120 -force", "sim advance 3h");
  expect(warned.length).toBeGreaterThan(0);
  expect(warned.filter(({ id }) => ids.includes(id))).toEqual([]);
  expect(eventsOf("logout").filter(({ ending }) => ending === "bump")).toEqual([]);
});

test("a wakeup throws if its channel has been created anew on the way", () => {
  const { ipc, site } = opened();
  const channel = ipc.createChannel("old", null, () => {});
  expect(() => ipc.createChannel("new", null, () => {}, null, channel)).toThrow("in use");
  ipc.wakeup(channel);
  ipc.destroyChannel(channel);
  ipc.createChannel("new", null, () => {}, null, channel);
  expect(() => site.clock.settle()).toThrow("stale");
});
