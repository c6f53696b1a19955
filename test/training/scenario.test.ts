import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONDITIONS, TALLIES } from "../../src/training/objective.ts";
import { COMMANDS, loadScenario, parseScenario } from "../on-node.ts";
import { scratch } from "../site-file/scratch.ts";
import { check as checkFile, written } from "./trainee.ts";

const SOLVED = { solution: [{ at: "0s", do: "slc all on-hook" }] };
const check = (parts) => checkFile(written({ ...SOLVED, ...parts }), 0).summary;
const objective = (keys) => ({ objectives: [{ goal: "g", ...keys }] });

test("all that is wrong is listed at once, each at its line", () => {
  const source = `title: T
site: classroom
lenght: 10m
briefing: B
setup:
  - sim save out.jsonl
objectives:
  - goal: G
    lines: tty10O
    are: opne
solution:
  - { at: 5, do: sim fix all }
`;
  expect(() => parseScenario(source, "s.yaml")).toThrow(
    new RegExp(
      [
        '^s.yaml:3: unknown key "lenght"; did you mean length',
        "s.yaml:6: .*sim save does not",
        's.yaml:9: "tty10O" is not a line; did you mean tty10',
        's.yaml:10: are: "opne" is not known; did you mean open',
        's.yaml:12: at: "5" is not a duration',
        "s.yaml:12: a trainee cannot use sim fix",
      ].join(".*\n"),
    ),
  );
});

test.each([
  [{ version: 2 }, /reads version 1, not "2"/],
  [{ length: "400d" }, /too long; the limit is 1d/],
  [{ site: "clasroom" }, /no site "clasroom"; did you mean classroom/],
  [{ site: "gone.yaml" }, /"gone.yaml": there is no such file/],
  [{ solution: undefined }, /solution is missing/],
  [{ objectives: [] }, /add an objective/],
  [{ setup: "sim advance 5m" }, /give times with warm_up and at/],
  [{ setup: "slc tty900 on-hook" }, /"slc tty900 on-hook" is refused: "tty900" is not a line/],
  [{ events: [{ at: "1m", do: "sim logout tty103" }] }, /is refused: nobody is on tty103/],
  [{ events: [{ at: "10m", do: "sim load 2" }] }, /not before the end/],
  [{ solution: [{ at: "0s", do: ["logout", "ack all", "login"] }] }, /"login" is refused/],
  [
    { solution: [{ at: "6m", do: "slc all on-hook" }] },
    /the solution misses "Open all".* At 08:06:00 tty100-tty103 tty110-tty111 were off-hook/,
  ],
  [objective({}), /give it one of are, count, system and response/],
  [objective({ are: "open", system: "up" }), /tests one thing/],
  [objective({ are: "" }), /are is empty/],
  [objective({ count: "logins" }), /say how many/],
  [objective({ count: "logins", at_least: 1, until: "end" }), /until does not go with count/],
  [objective({ count: "logins", at_least: 1, notice: "1m" }), /notice goes only with/],
  [objective({ are: "open", at_least: 3, at_most: 2 }), /at_least is more than at_most/],
  [objective({ are: "open", exactly: 7 }), /7 of only 6 lines/],
  [objective({ are: "open", by: "11m" }), /by is after the end/],
  [objective({ are: "open", by: "5m", until: "4m" }), /until is earlier than by/],
  [objective({ are: "open", type: "tty37", lines: "tty100" }), /no line fits/],
  [objective({ are: "open", type: "tty73" }), /did you mean tty37/],
])("%j is refused, with its line", (parts, message) => {
  expect(() => check(parts)).toThrow(message);
  expect(() => check(parts)).toThrow(/^s\.yaml:\d+: [^\n]*$/);
});

test("no command that reaches outside the simulated world can be in a scenario", () => {
  const outside = COMMANDS.filter(({ changes }) => !changes).map(({ name }) => name);
  expect(outside).toContain("sim save");
  for (const name of outside) {
    const steps = [{ at: "0s", do: `ack all\n${name} x` }];
    for (const parts of [{ setup: name }, { events: steps }, { solution: steps }]) {
      expect(() => parseScenario(written(parts), "s.yaml")).toThrow(name);
    }
  }
});

test.each([
  ["callers", { traffic: [{ type: 1050, calls_per_hour: 3_000_000, mean_session: "1m" }] }],
  ["faults", { lines: [{ names: "t0-t9999", type: 1050 }], faults: { mean_time_between: "1s" } }],
])("a day of absurdly many %s is refused rather than played", (_, site) => {
  const parts = { length: "1d", site: { lines: [{ names: "t0", type: 1050 }], ...site } };
  expect(() => check(parts)).toThrow(/too much happens/);
});

test("an event that only the solution makes impossible is no error", () => {
  const parts = { ...objective({ system: "down" }), solution: [{ at: "0s", do: "shutdown" }] };
  expect(check({ ...parts, events: [{ at: "5m", do: "sim dial 1050" }] })).toMatch(/doing nothing scores 0/);
});

test("check says so when doing nothing passes", () => {
  expect(check(objective({ system: "up" }))).toMatch(/but so does doing nothing/);
});

test("a site file is looked for beside the scenario", () => {
  const path = scratch({
    "s.yaml": written({ site: "lines.csv" }),
    "lines.csv": "name,type\na,1050\nb,1050\n",
  });
  expect(loadScenario(path("s.yaml")).scenario.configuration.lines).toHaveLength(2);
});

test("a scenario saved as UTF-16, with CRLF and capitals, reads as the clean one does", () => {
  const { source, file: _, ...clean } = loadScenario("failed-line").scenario;
  const saved = source.replace(/^[a-z_]+:|are: \w+/gm, (text) => text.toUpperCase()).replaceAll("\n", "\r\n");
  const path = scratch({ "s.yaml": Buffer.from(`\ufeff${saved}`, "utf16le") });
  expect(loadScenario(path("s.yaml")).scenario).toMatchObject(clean);
});

test("a briefing's rows are joined but its lists are kept, and escapes are made harmless", () => {
  const { briefing } = parseScenario(written({ briefing: "One\ntwo.\n\n- a\n- b\u001b[2J" }), "s.yaml");
  expect(briefing).toEqual(["One two.", "", "- a", "- b^[[2J"]);
});

test("the manual's example passes, and the manual has every word of the vocabulary", () => {
  const manual = readFileSync("docs/scenarios.md", "utf8");
  const example = manual.split("```yaml\n")[1].split("```")[0];
  expect(checkFile(example)).toEqual({
    summary: expect.stringMatching(/passes, and doing nothing scores/),
    warnings: [],
  });
  for (const word of [...Object.keys(CONDITIONS), ...Object.keys(TALLIES)])
    expect(manual).toContain(`\`${word}\``);
});
