import { describe, expect, test } from "vitest";
import { sit } from "./trainee.ts";

const OPEN = ["slc all on-hook"];
const ADA = [...OPEN, "sim dial 1050 -user Ada.Optics"];

/** How one objective comes out. */
function judged(objective, commands, parts = {}) {
  return sit({ objectives: [{ goal: "g", ...objective }], ...parts }).play(...commands).objectives[0];
}

describe("a state", () => {
  const open = { are: "open", by: "5m" };

  test.each([
    ["in good time", ["1m", ...OPEN], true],
    ["at the very deadline", ["5m", ...OPEN], true],
    ["a second late", ["301s", ...OPEN], false],
    ["and undone before the deadline", [...OPEN, "4m", "slc tty100 off-hook"], false],
    ["and undone after it", [...OPEN, "6m", "slc tty100 off-hook"], true],
  ])("reached %s", (_, commands, met) => {
    expect(judged(open, commands).met).toBe(met);
  });

  test.each([
    ["broken inside the window", [...OPEN, "7m", "slc tty100 off-hook", "1s", ...OPEN], false],
    ["broken as the window ends", [...OPEN, "8m", "slc tty100 off-hook"], true],
    ["broken and mended in one instant", [...OPEN, "7m", "slc tty100 off-hook", ...OPEN], true],
  ])("that has to last, %s", (_, commands, met) => {
    expect(judged({ ...open, until: "8m" }, commands).met).toBe(met);
  });

  test("with grace forgives each short lapse, but not a long one", () => {
    const objective = { are: "open", until: "end", grace: "1m" };
    const lapse = (length) => ["1m", "slc tty100 off-hook", length, ...OPEN];
    expect(judged(objective, [...lapse("50s"), ...lapse("50s")], { setup: OPEN }).met).toBe(true);
    expect(judged(objective, lapse("61s"), { setup: OPEN })).toMatchObject({
      met: false,
      why: "At 08:03:00 tty100 was off-hook. The lapse began at 08:02:00, and only 1m is forgiven. The aim was to have all 6 lines open (on-hook, or in use with nothing pending). It came right at 08:03:01.",
    });
  });

  test("of too many lines is missed, and the reason names them", () => {
    expect(judged({ type: "1050", are: "open", at_most: 2 }, OPEN).why).toBe(
      "At 08:11:00 4 lines were open (tty100-tty103). The aim was to have at most 2 of the 4 lines open (on-hook, or in use with nothing pending).",
    );
  });

  test("of a line in use is closed, not open, once off-hook is pending", () => {
    const states = ["open", "closed", "active", "off-hook"].map(
      (are) => judged({ lines: "tty100", are }, ["slc tty100 off-hook"], { setup: ADA }).met,
    );
    expect(states).toEqual([false, true, true, false]);
  });

  test("of being unacknowledged ignores the lines that the operator disables", () => {
    const objective = { are: "unacknowledged", exactly: 0 };
    expect(judged(objective, ["slc tty100 disabled"]).met).toBe(true);
    expect(judged(objective, [], { setup: "sim fault tty100 channel-error" }).met).toBe(false);
  });

  test("of being under repair lasts until field service reports", () => {
    const at = (by) => judged({ lines: "tty100", are: "under-repair", by }, ["repair tty100"]).met;
    expect([at("30s"), at("4m")]).toEqual([true, false]);
  });

  test("of the system follows a shutdown", () => {
    expect(judged({ system: "down", by: "5m" }, ["shutdown 6"], { setup: ADA }).why).toBe(
      "At 08:06:00 the system was closing. The aim was to have it down. It came right at 08:07:00.",
    );
  });
});

describe("a count", () => {
  const nobody = { count: "users-thrown-off", at_most: 0 };

  test("leaves out the warm-up, and what is outside its window or its lines", () => {
    const parts = { setup: ADA, events: [{ at: "3m", do: "sim dial tty37" }] };
    const logins = (more) => judged({ count: "logins", exactly: 1, ...more }, [], parts).met;
    expect([{}, { from: "4m" }, { by: "2m" }, { type: "1050" }].map(logins)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("that is exceeded says who was first", () => {
    expect(judged(nobody, ["2m", "bump all"], { setup: ADA }).why).toBe(
      "1 user was thrown off. That was at 08:03:00 (Ada.Optics on tty100). The aim was none.",
    );
  });

  test.each([
    ["bump's own warning", ["bump all 3"], true],
    ["too short a warning", ["bump all 2"], false],
    ["a warning by hand", ["warn all soon", "3m", "bump all"], true],
    ["a warning to the line's last user", ["warn all soon", "5m", "bump all"], false],
  ])("with notice takes %s", (name, commands, met) => {
    const events = name.includes("last user")
      ? [
          { at: "1m", do: ["sim logout tty100"] },
          { at: "2m", do: "sim dial 1050" },
        ]
      : [];
    expect(judged({ ...nobody, notice: "3m" }, commands, { setup: ADA, events }).met).toBe(met);
  });

  test.each([
    ["callers-turned-away", ["slc all off-hook"], { events: [{ at: "1m", do: "sim dial tty37" }] }],
    ["users-cut-off", [], { events: [{ at: "1m", do: "sim fault tty100 channel-error" }] }],
    ["alerts", ["slc tty103 disabled"], { events: [{ at: "1m", do: "sim fault tty101 channel-error" }] }],
    ["users-warned", ["warn all one", "warn all two"], {}],
    ["repairs", ["repair tty101-tty103"], { events: [{ at: "0s", do: "sim fault tty101 noisy" }] }],
    ["needless-repairs", ["repair tty101 tty102"], { events: [{ at: "0s", do: "sim fault tty101 noisy" }] }],
  ])("of %s counts just those", (count, commands, parts) => {
    expect(judged({ count, exactly: 1 }, commands, { setup: ADA, ...parts }).met).toBe(true);
  });
});

test("the score is the share of the points, and is 100 only with every objective", () => {
  const objectives = [
    ...Array.from({ length: 3 }, () => ({ goal: "a", system: "up", points: 100 })),
    { goal: "b", system: "down" },
  ];
  expect(sit({ objectives }).play()).toMatchObject({ score: 99, result: "failed" });
});

test.each([
  [
    { type: "1050", are: "closed" },
    ["slc tty102 off-hook tty103 disabled"],
    "At 08:11:00 tty100 was in use with nothing pending; tty101 was on-hook; tty103 was disabled. The aim was to have all 4 lines closed (off-hook, or pending off-hook).",
  ],
  [
    { are: ["sound", "disabled"], exactly: 0 },
    ["slc tty102-tty103 disabled"],
    "At 08:11:00 tty102-tty103 were sound and disabled. The aim was to have none of the 6 lines sound and disabled.",
  ],
  [
    { lines: "tty101", are: "open", exactly: 0 },
    [],
    "At 08:11:00 tty101 was on-hook. The aim was not to have tty101 open.",
  ],
  [
    { are: "under-repair", at_least: 2 },
    [],
    "At 08:11:00 none of the 6 lines was under repair. The aim was to have at least 2 of the 6 lines under repair.",
  ],
  [{ are: "active", exactly: 1 }, [], "From 08:01:00 to 08:11:00 exactly 1 of the 6 lines was in use."],
  [
    { type: "tty37", are: "closed", by: "2m" },
    ["2m", "slc all off-hook"],
    "At 08:03:00 both lines were closed.",
  ],
  [{ are: "open", until: "end", grace: "2m" }, [], "From 08:01:00 to 08:11:00 all 6 lines were open."],
  [
    { are: "open", until: "end", grace: "2m" },
    ["1m", "slc tty101 off-hook", "30s", ...OPEN],
    "The longest lapse, 30s from 08:02:00, was within the 2m that is forgiven.",
  ],
  [{ count: "users-thrown-off", at_most: 0 }, [], "No user was thrown off."],
  [
    { count: "logins", lines: "tty110", at_least: 1, by: "5m" },
    [],
    "No user logged in on tty110 by 08:06:00. The aim was at least 1.",
  ],
  [
    { count: "needless-repairs", at_most: 0 },
    ["repair all"],
    "6 needless repairs were ordered. The first was at 08:01:00 (tty100). The aim was none.",
  ],
])("the reason for %j after %j is a plain sentence", (objective, commands, why) => {
  expect(judged(objective, commands, { setup: ADA }).why).toBe(why);
});
