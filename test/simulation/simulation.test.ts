import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { operate } from "../operator.ts";
import { runCase } from "./run-case.ts";
import { SABOTAGE, SHORT_RUN, simulateBroken } from "./sabotage.ts";
import { simulate } from "./simulate.ts";

test("random sites, commands, calls and faults break no invariant, and reach every kind of event", () => {
  const { failure, tally } = simulate(1, SHORT_RUN);
  if (failure) expect.fail(failure.report);
  const kinds = {
    call: "connected busy no-answer ignored wrong-terminal taken",
    logout:
      "logout hangup wrong-terminal login-failed login-timeout allotment bump shutdown line-taken stalled",
    fault: "channel-error no-response ring-no-answer noisy",
    line: "off-hook disabled",
    login: "true false",
  };
  const expected = Object.entries(kinds).flatMap(([kind, all]) =>
    all.split(" ").map((one) => `${kind} ${one}`),
  );
  expect([...tally.keys()]).toEqual(
    expect.arrayContaining([...expected, "alert", "repair", "response", "rebuilds", "requests"]),
  );
  expect(tally.get("states")).toBeGreaterThan(SHORT_RUN / 2);
});

test("a data set that was never set is free to the hunt, which breaks no invariant", () => {
  const site = JSON.stringify({
    line_types: { a: { connection: "switched", number: "a" } },
    lines: [{ names: ["a.1"], type: "a" }],
    faults: { at_start: [{ lines: "a.1", kind: "no-response" }] },
  });
  const steps = ["sim dial a", "shutdown"].map((command) => ({ command }));
  const tally = new Map();
  runCase({ site, seed: 1, tracing: true, steps }, tally);
  expect(tally.get("call no-answer")).toBe(1);
});

test("a broken rule is caught, and reported with a seed and a short script that runs", async () => {
  const report = await simulateBroken(SABOTAGE.find(({ rule }) => rule.startsWith("15")));
  expect(report).toMatch(/^Seed \d+ fails: pending requests are honoured/m);
  const [, seed, site, script] = /--seed (\d+)\n--- site.yaml\n(.*)\n--- script.txt\n(.*)\n/s.exec(report);
  expect(script.split("\n").length).toBeLessThan(8);
  const { type, eventsOf } = operate(site, { seed: Number(seed) });
  type(...script.split("\n").filter((line) => !line.startsWith("#")));
  expect(eventsOf("system").at(-1).phase).toBe("down");
});

test.each(SABOTAGE)("the text that breaks rule $rule is still in its file", ({ file, from }) => {
  expect(readFileSync(file, "utf8").replaceAll("\r\n", "\n").split(from)).toHaveLength(2);
});
