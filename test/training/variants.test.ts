import { describe, expect, test } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { loadScenario } from "../../src/training/catalogue.ts";
import { parseScenario } from "../../src/training/scenario.ts";
import { check, sit, written } from "./trainee.ts";

const parse = (parts, variant = 0) => parseScenario(written(parts), "s.yaml", { files: nodeFiles, variant });
const VARIANTS = Array.from({ length: 60 }, (_, i) => i + 1);
/** What `briefing` reads as, over many variants. */
const seen = (variants, briefing = "$x") =>
  [...new Set(VARIANTS.map((variant) => parse({ variants, briefing }, variant).briefing[0]))].sort();
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is a scenario's own way to write a name
const BRACED = "${x}m";

describe("a draw", () => {
  test.each([
    [{ number: "2 to 4" }, ["2", "3", "4"]],
    [{ number: "7" }, ["7"]],
    [
      ["a", "b"],
      ["a", "b"],
    ],
    [{ one_of: ["a", "b", "c"], except: "B" }, ["a", "c"]],
    [{ lines: "tty100-tty102, tty110", except: "TTY101" }, ["tty100", "tty102", "tty110"]],
    [{ lines: "t1-t3", count: 2 }, ["t1 t3", "t1-t2", "t2-t3"]],
    [{ lines: "t1-t6", except: "t3", adjacent: 2 }, ["t1-t2", "t4-t5", "t5-t6"]],
    [{ lines: "t1-t6", except: "t3", count: "all" }, ["t1-t2 t4-t6"]],
    [{ duration: "1m to 2m", step: "30s" }, ["1m", "1m30s", "2m"]],
    [{ time: "1m to 3m" }, ["08:02", "08:03", "08:04"]],
    [{ time: "30s", before: "5m" }, ["08:05:30"]],
  ])("%j gives each of its choices and no other", (x, choices) => {
    expect(seen({ x })).toEqual(choices);
  });

  test("of mappings keeps their values together", () => {
    const pair = [
      { x: "1", y: "one" },
      { y: "two", x: "2" },
    ];
    expect(seen({ pair }, "$x $Y")).toEqual(["1 one", "2 two"]);
  });

  test("can rest on those above it", () => {
    const variants = { a: { lines: "t1-t2" }, x: { lines: "t1-t2", except: "$a" } };
    expect(seen(variants, "$a $x")).toEqual(["t1 t2", "t2 t1"]);
  });

  test("is its default in variant 0, or else its first choice", () => {
    const variants = {
      a: { lines: "t1-t9", default: "t77" },
      b: { number: "3 to 9" },
      c: { time: "1m to 5m", default: "9m" },
    };
    expect(parse({ variants, briefing: "$a $b $c" }).briefing).toEqual(["t77 3 08:10"]);
  });

  test("does not change when another is added", () => {
    const x = { number: "1 to 1000000" };
    const drawn = (variants) => parse({ variants, briefing: "$x" }, 7).briefing;
    expect(drawn({ a: x, x })).toEqual(drawn({ x }));
  });

  test.each([
    [{ x: {} }, /exactly one of lines, number/],
    [{ x: { number: "1 to 2", lines: "a" } }, /exactly one of/],
    [{ x: { numbr: "1" } }, /did you mean number/],
    [{ x: { number: "5 to 2" } }, /runs backwards/],
    [{ x: { number: "1.5 to 2" } }, /not a whole number/],
    [{ x: { number: "1", count: 2 } }, /count does not go with number/],
    [{ x: { time: "1 to 5m" } }, /give it a unit/],
    [{ x: { time: "5m", before: "1m" } }, /4m before the exercise begins/],
    [{ x: { lines: "tty1*" } }, /names and ranges/],
    [{ x: { lines: "t1-t2", count: 3 } }, /3 of only 2 lines/],
    [{ x: { lines: "t1 t3", adjacent: 2 } }, /no 2 of these lines are adjacent/],
    [{ x: { lines: "t1-t99999" } }, /limit is 10,000/],
    [{ x: [] }, /nothing left to choose/],
    [{ x: [{ a: "1" }, { b: "2" }] }, /same names as the first: a/],
    [{ x: [["a"]] }, /a choice is a single value/],
    [{ x: ["$y"], y: ["1"] }, /"\$y" has not been drawn/],
    [{ x: ["1"], p: [{ X: "2" }] }, /X is drawn twice/],
    [{ "a-b": ["1"] }, /cannot be a name/],
    [["a"], /variants holds names/],
  ])("%j is refused, with its line", (variants, message) => {
    expect(() => parse({ variants })).toThrow(message);
    expect(() => parse({ variants })).toThrow(/^s\.yaml:\d+: [^\n]*$/);
  });

  test("that doubles and doubles again is refused", () => {
    const variants = { v0: ["xx"] };
    for (let i = 1; i < 60; i++) variants[`v${i}`] = [`$v${i - 1}$v${i - 1}`];
    expect(() => parse({ variants })).toThrow(/too much text/);
  });
});

describe("a drawn value", () => {
  test("goes into the site, setup, events, objectives, hints and solution", () => {
    const scenario = parse({
      variants: { x: ["4"], line: ["d3"], at: { time: "2m" } },
      site: { start: "1967-05-19 0$x:00", lines: [{ names: "d1-d$x", type: "1050" }] },
      warm_up: BRACED,
      setup: "slc $line on-hook",
      events: [{ at: "$at", do: "warn all Down at $at", say: "It is $at" }],
      objectives: [{ goal: "Open $line by $at", lines: "$line", are: "open", by: "$at" }],
      hints: "Try $line",
      solution: [{ at: "$at", do: "ack $line", why: "At $at" }],
    });
    expect(scenario.configuration.lines).toHaveLength(4);
    expect(scenario).toMatchObject({
      cues: [{ command: "slc d3 on-hook" }, { time: 360_000, command: "warn all Down at 04:06" }],
      messages: [{ time: 360_000, text: "It is 04:06" }],
      objectives: [{ goal: "Open d3 by 04:06", lines: [2], by: 360_000 }],
      hints: ["Try d3"],
      solution: [{ time: 360_000, command: "ack d3", why: "At 04:06" }],
    });
  });

  test("stays text, and is not filled in again", () => {
    expect(seen({ x: ["a: [b] $$y"], y: ["no"] }, "$x costs $5 and $$x")).toEqual([
      "a: [b] $y costs $5 and $x",
    ]);
  });

  test("that is misspelt is reported once, with the nearest", () => {
    const parts = { variants: { bad: ["tty100"] }, objectives: [{ goal: "g", are: "open", lines: "$bda" }] };
    expect(() => parse(parts)).toThrow(
      /^s\.yaml:\d+: "\$bda" has not been drawn under variants; did you mean \$bad\?$/,
    );
  });
});

test("in a file with no variants a dollar sign is text, and a variant is another seed", () => {
  expect(parse({ seed: 5, briefing: "$x $$" }, 3)).toMatchObject({
    briefing: ["$x $$"],
    seed: 8,
    variant: 3,
  });
});

describe("check", () => {
  const OPEN = [{ at: "1m", do: "slc all on-hook" }];

  test("refuses a file whose solution fails on some variants, and names just those", () => {
    const parts = {
      variants: { at: { time: "4m to 7m" } },
      solution: [{ at: "$at", do: "slc all on-hook" }],
    };
    const late = VARIANTS.slice(0, 12).filter((variant) => parse(parts, variant).solution[0].time > 360_000);
    expect(() => check(written(parts), 12)).toThrow(
      new RegExp(
        `^s.yaml: the solution fails on variants ${late.join(", ")}\ns.yaml:\\d+: in variant ${late[0]}, the solution misses "Open all"`,
      ),
    );
  });

  test("names a variant that cannot be read", () => {
    const parts = { variants: { line: ["tty100", "tty999"] }, setup: "ack all", solution: OPEN };
    const objectives = [{ goal: "g", are: "open", lines: "$line" }];
    expect(() => check(written({ ...parts, objectives }))).toThrow(
      /:\d+: in variant \d+, "tty999" is not a line/,
    );
  });

  test("only warns of a solution that fails on other seeds, and waiting for the repair mends it", () => {
    const parts = (last) => ({
      setup: "sim fault tty100 channel-error",
      objectives: [{ goal: "g", lines: "tty100", are: "open" }],
      solution: [
        { at: "0s", do: "repair tty100" },
        { ...last, do: "slc tty100 on-hook" },
      ],
    });
    const waiting = parts({ after_repair: "tty100" });
    const { time } = sit(waiting).exercise.debrief().solution[1];
    const timed = check(written(parts({ at: `${time / 1000 - 60}s` })));
    expect(timed.warnings).toContainEqual(expect.stringMatching(/^the solution fails on seeds \d+, /));
    expect(check(written(waiting)).warnings.join()).not.toMatch(/solution fails/);
  });

  test("refuses a solution that waits for a repair that nobody ordered", () => {
    const solution = [...OPEN, { after_repair: "tty100", do: "ack all" }];
    expect(() => check(written({ solution }))).toThrow(
      /:\d+: "ack all" waits for a repair that is not reported/,
    );
  });

  test("warns of a harm that pays, and of one that is forgiven", () => {
    const { warnings } = check(
      written({
        setup: ["slc all on-hook", "sim dial 1050"],
        objectives: [{ goal: "g", lines: "tty103", are: "closed" }],
        solution: [{ at: "1m", do: "slc tty103 off-hook" }],
      }),
      2,
    );
    expect(warnings).toContain("closing every line scores more than doing nothing on seeds 1, 2, 3");
    expect(warnings).toContain("bumping everyone does not spoil the solution on seeds 1, 2, 3");
    expect(warnings.join()).not.toMatch(/(bumping everyone|disabling every line) scores/);
  });
});

test("the silent line of each variant is the one that a script written for the release names", () => {
  const bad = (variant) =>
    /tty\d+/.exec(loadScenario(nodeFiles, "6", variant).scenario.solution[0].command)[0];
  expect([0, 1, 2, 3, 4, 5, 12].map(bad).join(" ")).toBe("tty120 tty102 tty141 tty100 tty142 tty101 tty121");
});
