import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inside, opened } from "./inside.ts";

const FOUR = "-type 1050";

describe("rule 16: the forms of set_line_config", () => {
  test("by name, it replies with each line's resulting status", () => {
    expect(inside().type("set_line_config tty100 tty200 on-hook tty101 disabled").data.lines).toMatchObject([
      { name: "tty100", status: "on-hook" },
      { name: "tty200", status: "on-hook" },
      { name: "tty101", status: "disabled" },
    ]);
  });

  test("by type, it takes counts or one state, and leaves other types alone", () => {
    const { type, states } = inside();
    type("slc -type 1050 on-hook=1 -type tty37 on-hook");
    expect(states().join(" ")).toBe("on-hook off-hook off-hook off-hook on-hook on-hook off-hook off-hook");
  });

  test.each([
    ["all on-hook", "on-hook"],
    ["all off-hook", "off-hook"],
    ["all disabled", "disabled"],
    ["none on-hook", "off-hook"],
    ["none off-hook", "on-hook"],
  ])("%s makes every line %s", (request, state) => {
    const { type, states } = inside();
    type("slc tty1* on-hook", `slc ${request}`);
    expect(states()).toEqual(Array(8).fill(state));
  });

  test("none disabled returns disabled lines to off-hook, cancels a pending disabled, and touches no other", () => {
    const { type, states } = opened();
    type("sim dial 1050", "sim dial 1050", "slc tty100 tty102 disabled tty101 off-hook", "slc none disabled");
    expect(states(FOUR)).toEqual(["active", "active/off-hook", "off-hook", "on-hook"]);
  });
});

describe("rule 16: wrong requests and failing lines", () => {
  test.each([
    ["an unknown name", "tty100 on-hook tty999 on-hook", "tty999"],
    ["a range with a gap", "tty100-tty110 on-hook", "tty104"],
    ["too many lines", "-type tty37 on-hook -type 1050 on-hook=5", "on-hook=5 is too many"],
    ["too many off-hook", "-type tty37 on-hook -type 1050 off-hook=5", "off-hook=5 is too many"],
    ["too many disabled", "-type tty37 on-hook -type 1050 disabled=5", "disabled=5 is too many"],
    ["too many beside those to be disabled", "-type 1050 disabled=1 on-hook=4", "3 working lines"],
    ["counts that do not add up", "-type 1050 on-hook=1 off-hook=2", "add up to 3"],
    ["one line given two states", "tty100-tty103 on-hook tty102 disabled", "tty102 is given two states"],
    ["one type given twice", "-type 1050 on-hook=1 -type 1050 on-hook=2", "given twice"],
  ])("a request with %s changes nothing", (_, request, complaint) => {
    const { refusal, eventsOf } = inside();
    const before = eventsOf("line");
    expect(refusal(`slc ${request}`)).toContain(complaint);
    expect(eventsOf("line")).toEqual(before);
  });

  test("a line that fails while obeying is disabled and reported, and the rest go ahead", () => {
    const { type, alerts } = inside();
    const reply = type("sim fault tty101 no-response", "slc tty100-tty102 on-hook");
    expect(reply.data.lines.map(({ status }) => status)).toEqual(["on-hook", "disabled", "on-hook"]);
    expect(alerts()).toEqual(["tty101: no response; busied out"]);
  });
});

describe("rule 16: counts", () => {
  const LETTERS = {
    o: "on-hook",
    c: "off-hook",
    d: "disabled",
    A: "active",
    C: "active/off-hook",
    D: "active/disabled",
  };

  /** Lines of one type: open, closed or disabled, and in capitals active with that pending (A: nothing). */
  function site(letters) {
    const operator = inside(`lines: [{ names: t1-t${letters.length}, type: 1050 }]`);
    [...letters].forEach((letter, i) => {
      if (letter < "a") operator.type(`slc t${i + 1} on-hook`, "sim dial 1050");
    });
    [...letters].forEach((letter, i) => {
      if (letter !== "A") operator.type(`slc t${i + 1} ${LETTERS[letter].replace("active/", "")}`);
    });
    const letterOf = (state) => Object.keys(LETTERS).find((letter) => LETTERS[letter] === state);
    return { ...operator, letters: () => operator.states().map(letterOf).join("") };
  }

  test.each([
    ["on-hook=N counts active lines with nothing pending", "AAcc", "on-hook=3", "AAoc"],
    ["on-hook=N puts the other working lines off-hook", "oooo", "on-hook=1", "occc"],
    ["off-hook=N alone is the mirror image", "cccc", "off-hook=1", "oooc"],
    ["off-hook=N counts a pending off-hook", "Cooo", "off-hook=2", "Cooc"],
    ["both counts may be given if they add up", "dooo", "on-hook=1 off-hook=2", "docc"],
    ["going down, idle lines close first", "AoAo", "on-hook=2", "AcAc"],
    ["going down, active lines then get a pending off-hook", "AoAo", "on-hook=1", "AcCc"],
    ["going up, a pending off-hook is cancelled first", "ccCA", "on-hook=2", "ccAA"],
    ["going up, off-hook lines then open", "ccCA", "on-hook=3", "ocAA"],
    ["a count that is met already changes nothing", "coco", "on-hook=2", "coco"],
    ["disabled=N raises the number disabled, idle lines first", "dAco", "disabled=2", "dAdo"],
    ["disabled=N never lowers it", "ddDo", "disabled=1", "ddDo"],
    ["disabled lines and those pending disabled are not working lines", "dDcc", "off-hook=0", "dDoo"],
    ["a line that is closing anyway is the cheapest to disable", "ooC", "on-hook=2 disabled=1", "ooD"],
  ])("%s", (_, before, counts, after) => {
    const { type, letters } = site(before);
    expect(letters()).toBe(before);
    type(`slc -type 1050 ${counts}`);
    expect(letters()).toBe(after);
  });

  test("going up, if a line fails the next is tried, and a count out of reach is reported", () => {
    const { type, letters } = site("cccc");
    type("sim fault t1 t4 no-response", "slc -type 1050 on-hook=2");
    expect(letters()).toBe("dooc");
    expect(type("slc -type 1050 on-hook=3").rows.join()).toContain("2 in service, not 3");
  });

  test("any counts are met by changing as few lines as possible", () => {
    const kind = (letter) => ({ o: 0, A: 0, c: 1, C: 1, d: 2, D: 2 })[letter];
    const tally = (letters) =>
      [0, 1, 2].map((k) => [...letters].filter((letter) => kind(letter) === k).length);
    const lines = fc.string({ unit: fc.constantFrom(..."ocdACD"), minLength: 2, maxLength: 7 });
    const given = fc.constantFrom([0, 2], [1, 2], [0, 1, 2]);
    fc.assert(
      fc.property(lines, fc.nat(7), fc.nat(7), given, (before, more, open, which) => {
        const had = tally(before);
        const disabled = Math.min(before.length, had[2] + (more % 3));
        const inService = open % (before.length - disabled + 1);
        const goal = [inService, before.length - disabled - inService, disabled];
        const { type, letters } = site(before);
        type(`slc -type 1050 ${which.map((k) => `${Object.values(LETTERS)[k]}=${goal[k]}`).join(" ")}`);
        const after = letters();
        expect(tally(after)).toEqual(goal);
        const fewest = had.reduce((sum, count, k) => sum + Math.max(0, count - goal[k]), 0);
        expect([...after].filter((letter, i) => letter !== before[i])).toHaveLength(fewest);
      }),
      { seed: 16, numRuns: 400 },
    );
  });
});

describe("rule 16: leaving disabled", () => {
  function withDisabled() {
    const operator = opened();
    operator.type("sim dial 1050", "slc tty100 tty101 disabled");
    return operator;
  }

  test.each([
    "tty100-tty103 on-hook",
    "tty1* off-hook",
    "-type 1050 on-hook",
    "-type 1050 on-hook=2",
    "all on-hook",
    "none on-hook",
  ])("%s passes over disabled and pending disabled lines, and says so", (request) => {
    const { type, states } = withDisabled();
    expect(type(`slc ${request}`).rows.at(-1)).toContain("Passed over tty100-tty101");
    expect(states("tty100 tty101")).toEqual(["active/disabled", "disabled"]);
  });

  test.each(["tty100 TTY101", "tty1* tty100 tty101", "tty100 tty101 tty1*"])(
    "the exact names in %s return them",
    (lines) => {
      const { type, states } = withDisabled();
      type(`slc ${lines} on-hook`);
      expect(states("tty100 tty101")).toEqual(["active", "on-hook"]);
    },
  );
});
