import { expect, test } from "vitest";
import { SITE_FILES } from "../../src/site-file/built-in.ts";
import { HOUR } from "../../src/text/duration.ts";
import { operate } from "../operator.ts";

const SEEDS = [1, 2, 3, 4, 5];

/** Two days of the site, with `round` done every quarter of an hour. */
function twoDays(seed, round = () => {}) {
  const operator = operate(SITE_FILES.get("weekday"), { seed });
  operator.type("slc all on-hook");
  while (operator.session.now < 48 * HOUR) {
    operator.type("sim advance 15m");
    round(operator);
  }
  return operator;
}

/** It goes only by what the commands reply. */
function carefulRound({ type }) {
  const failed = type("test_line -status on-hook").data.tests.filter(({ result }) => result !== "ok");
  for (const { line } of failed) type(`slc ${line} disabled`);
  type("slc -status repaired on-hook", "ack all", "repair -status disabled");
}

function shareOf({ eventsOf }, ...outcomes) {
  const calls = eventsOf("call");
  return calls.filter(({ outcome }) => outcomes.includes(outcome)).length / calls.length;
}

// A neglected line that rings unanswered takes the calls that would have been busy signals, so both are counted.
test.each(SEEDS)("on seed %i care keeps busy signals under 2%, and neglect loses far more calls", (seed) => {
  const careful = twoDays(seed, carefulRound);
  const lost = (site) => shareOf(site, "busy", "no-answer", "ignored");
  expect(shareOf(careful, "busy")).toBeLessThan(0.02);
  expect(lost(twoDays(seed))).toBeGreaterThan(Math.max(0.05, 5 * lost(careful)));
});

test("it boots at 08:00, and each day is busy and each night quiet", () => {
  const { session, eventsOf } = twoDays(1, carefulRound);
  const callers = (from, to) =>
    eventsOf("call").filter(({ time, redial }) => !redial && time >= from * HOUR && time < to * HOUR).length;
  expect(new Date(session.configuration.start).getUTCHours()).toBe(8);
  for (const day of [0, 24])
    expect(callers(day + 2, day + 8)).toBeGreaterThan(10 * callers(day + 16, day + 22));
  expect(eventsOf("repair").length).toBeGreaterThan(20);
});
