import { describe, expect, test } from "vitest";
import { COMMANDS } from "../on-node.ts";
import { operate } from "../operator.ts";

/** Users on tty100 and tty110, with tty101 and tty111 disabled, and tty103 closed. */
function busySite() {
  const operator = operate();
  operator.type("slc all on-hook", "sim dial 1050 -user Ada.Optics", "sim dial tty37 -user Bo.Tides");
  operator.type("slc tty101 tty111 disabled tty103 off-hook");
  return operator;
}

const statuses = ({ type }) => type("gli").data.lines.map(({ status, pending }) => pending ?? status);

const FORMS = {
  get_line_inventory: "",
  set_line_config: " off-hook",
  ack: "",
  test_line: "",
  repair: "",
  stats: "",
  warn: " going down at 10",
  bump: " 5",
  trace: "",
  "sim fault": " noisy",
  "sim fix": "",
  "sim logout": "",
  "sim hangup": "",
  "sim rival": "",
  "sim stall": "",
};

test("every command that takes lines is tried here", () => {
  const taking = COMMANDS.filter(({ syntax }) => syntax.join().includes("LINES")).map(({ name }) => name);
  expect(taking.sort()).toEqual(Object.keys(FORMS).sort());
});

describe.each(Object.entries(FORMS))("%s", (name, rest) => {
  const outcome = (lines) => {
    const { type, events } = busySite();
    type("sim fault tty110 noisy");
    const { rows, data } = type(`${name} ${lines}${rest}`);
    return { rows, data, events: events.filter(({ kind }) => kind !== "reply" && kind !== "input") };
  };

  test.each([
    ["-type tty37", "tty110-tty111"],
    ["-type 1050,tty37", "tty1*"],
    ["-status active", "tty100 tty110"],
    ["-status active disabled -type 1050", "tty100 tty101"],
    ["tty11* --STATUS Active", "tty110"],
    ["all -type 1050 -status active -status offhook", "tty100 tty103"],
    ["tty37", "tty110-tty111"],
    ["1050 tty37", "tty1*"],
    ["active", "tty100 tty110"],
    ["tty110-111", "tty110-tty111"],
    ["tty1* except tty100-103", "tty110-tty111"],
    ["all except 1050 except office machine-room", "tty110-tty111"],
    ["-status active except -type 1050", "tty110"],
    ["active except tty100", "tty110"],
  ])("takes %s as %s", (filters, names) => expect(outcome(filters)).toEqual(outcome(names)));

  test("changes nothing when no line matches", () => {
    expect(outcome("-type office -status disabled").events).toEqual(outcome("-status pending").events);
    expect(outcome("-status pending").rows.join()).toMatch(/^No/);
  });

  test("completes the filters and their values", () => {
    const { session } = busySite();
    const offers = (text) => session.assist(`${name} ${text}`).completions().candidates;
    expect([offers("-"), offers("-type t"), offers("-status d")]).toEqual([
      ["-type", "-status", ...(name === "stats" ? ["-last"] : [])],
      ["tty37"],
      ["disabled"],
    ]);
    expect([
      offers("-status r"),
      offers("all e"),
      offers("all except 1"),
      offers("all except tty11"),
    ]).toEqual([["repaired"], ["except"], ["1050"], ["tty110", "tty111"]]);
  });
});

describe("a disabled line", () => {
  test("is returned by -status disabled, which also cancels a pending disabled", () => {
    const site = busySite();
    site.type("slc tty100 disabled", "slc -status disabled on-hook");
    expect(statuses(site).slice(0, 6)).toEqual([
      "active",
      "on-hook",
      "on-hook",
      "off-hook",
      "active",
      "on-hook",
    ]);
  });

  test.each([
    "-type 1050 tty37",
    "all -type 1050",
    "-status pending",
    "tty1* -status active",
    "1050",
    "tty100-101",
    "all except tty300",
  ])("is passed over by %s", (lines) => {
    const site = busySite();
    const { data } = site.type("slc tty100 disabled", `slc ${lines} on-hook`);
    expect(data.passed_over).toContain("tty100");
    expect(statuses(site).slice(0, 2)).toEqual(["disabled", "disabled"]);
  });
});

test("each clause of set_line_config selects from the lines as they were", () => {
  const site = busySite();
  site.type("slc -status on-hook off-hook tty103 on-hook");
  expect(statuses(site).slice(2, 4)).toEqual(["off-hook", "on-hook"]);
});

test("sim power_on picks a terminal by type", () => {
  expect(busySite().type("sim power_on -type office -user Cy.Maps").data).toMatchObject({
    line: "tty200",
    user: "Cy.Maps",
  });
});

test.each([
  ["repair -type 105", "did you mean 1050?"],
  ["repair -type 1050 tty73", "is not a line type"],
  ["repair -stats disabled", "did you mean -status?"],
  ["repair tty100 -stats disabled", "did you mean -status?"],
  ["repair -status", "expected a status"],
  ["repair tty100 -type tty37", "cannot be mixed"],
  ["slc -status disabled", "expected a"],
  ["slc -status disabled on-hook=2", "a count is for a whole type"],
  ["slc -type 1050 on-hook -status disabled", "a state at the end"],
  ["slc none -type 1050 on-hook", "stands alone"],
  ["slc all open", "did you mean on-hook?"],
  ["slc tty100 close", "did you mean off-hook?"],
  ["warn -status active", "expected the text"],
])("%s says: %s", (command, message) => expect(busySite().refusal(command)).toContain(message));
