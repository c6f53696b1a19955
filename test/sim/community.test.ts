import { expect, test } from "vitest";
import { inside, opened } from "./inside.ts";

const HOUR = 3_600_000;

const site = (traffic, start = "08:00") => `
start: 1967-05-19 ${start}
lines: [{ names: a1-a200, type: 1050 }, { names: b1-b200, type: 2741 }]
traffic: [{ type: 1050, ${traffic} }]`;

/** A Poisson count lies within four standard deviations of its mean. */
function expectAbout(count, mean) {
  expect(Math.abs(count - mean)).toBeLessThanOrEqual(4 * Math.sqrt(mean));
}

test("the hour-of-day profile follows the site's wall clock, across midnight and from a half hour", () => {
  const profile = Array.from({ length: 24 }, (_, hour) => ({ 23: 2, 0: 0.5, 2: 1 })[hour] ?? 0);
  const { type, eventsOf } = inside(
    site(`calls_per_hour: 2000, mean_session: 1m, profile: [${profile}]`, "22:30"),
  );
  type("sim advance 2d");
  const counts = Array(24).fill(0);
  for (const { time } of eventsOf("call")) counts[Math.floor(22.5 + (time - 1) / HOUR) % 24]++;
  for (const [hour, factor] of profile.entries()) expectAbout(counts[hour], 2 * 2000 * factor);
});

test("sim load multiplies the site's own rate, and 0 stops the callers until it is raised", () => {
  const { type, eventsOf } = inside(site("calls_per_hour: 2000, mean_session: 1m"));
  for (const load of [1, 3, 0, 0.5, 0.5]) {
    const before = eventsOf("call").length;
    type(`sim load ${load}`, "sim advance 1h");
    expectAbout(eventsOf("call").length - before, 2000 * load);
  }
});

test("a rate of one call a millisecond is not biased by the clock's grain", () => {
  const { type } = inside(site("calls_per_hour: 3600000, mean_session: 1m"));
  expectAbout(type("sim advance 1m", "stats").data.types[0].offered, 60_000);
});

test("mean_session is the mean time that a call holds its line", () => {
  const { type, eventsOf } = opened(site("calls_per_hour: 2000, mean_session: 20s"));
  type("sim advance 10h", "sim load 0", "sim advance 1h");
  const changes = eventsOf("line").filter(({ time }) => time > 0);
  const active = changes.reduce((sum, { time, status }) => sum + (status === "active" ? -time : time), 0);
  // A line is held for the two seconds of the handshake before it is active.
  expect(active / 1000 / (changes.length / 2) + 2).toBeCloseTo(20, 0);
});

test("the given shares of callers dial a wrong number and fail to log in", () => {
  const { type, eventsOf } = opened(
    site("calls_per_hour: 5000, mean_session: 20s, wrong_number: 0.2, bad_password: 0.1"),
  );
  type("sim advance 1h");
  const ended = (how) => eventsOf("logout").filter(({ ending }) => ending === how).length;
  expectAbout(ended("wrong-terminal"), 5000 * 0.2);
  expectAbout(ended("login-failed"), 5000 * 0.8 * 0.1);
});

test("callers who are turned away redial with the given chance, and some complain", () => {
  const { type, eventsOf } = inside(site("calls_per_hour: 5000, mean_session: 1m, redial: 0.1"));
  type("sim advance 1h", "sim load 0", "sim advance 1h");
  expectAbout(eventsOf("call").filter(({ redial }) => redial).length, 5000 / 9);
  expect(eventsOf("complaint")[0].text).toBe("I get only a busy signal from 8-1050 (type 1050).");
});

test("no user outstays the allotment", () => {
  const { type, eventsOf } = opened(site("calls_per_hour: 100, mean_session: 1h, allotment: 10m"));
  type("sim advance 5h");
  const since = new Map(eventsOf("login").map(({ user, time }) => [user, time]));
  expect(Math.max(...eventsOf("logout").map(({ user, time }) => time - since.get(user)))).toBe(600_000);
});

test("a site with no traffic and no faults stays quiet", () => {
  const { type, events } = opened();
  events.length = 0;
  type("sim advance 366d");
  expect(events.map(({ kind }) => kind)).toEqual(["reply"]);
});
