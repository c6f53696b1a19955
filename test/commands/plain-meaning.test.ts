import { describe, expect, test } from "vitest";
import { operate, QUIET_SITE } from "../operator.ts";

/** Users on tty100 and tty110, with tty101 disabled, and tty103 closed. */
function busySite(site = QUIET_SITE) {
  const operator = operate(site);
  operator.type("slc all on-hook", "sim dial 1050 -user Ada.Optics", "sim dial tty37 -user Bo.Tides");
  operator.type("slc tty101 disabled tty103 off-hook");
  operator.events.length = 0;
  return operator;
}

function outcome(command, site = QUIET_SITE) {
  const { type, events } = busySite(site);
  const { data } = type(command);
  return { data, events: events.filter(({ kind }) => kind !== "reply" && kind !== "input") };
}

const named = ({ data }) => data.lines.map(({ name }) => name).join(" ");

test.each([
  ["slc 1050 on-hook", "slc -type 1050 on-hook"],
  ["slc 1050 on-hook tty37 off-hook", "slc -type 1050 on-hook -type tty37 off-hook"],
  ["slc 1050 on-hook=1 tty37 off-hook", "slc -type 1050 on-hook=1 -type tty37 off-hook"],
  ["slc -type 1050 on-hook 3", "slc -type 1050 on-hook=3"],
  ["slc 1050 on-hook 2 off-hook 1", "slc -type 1050 on-hook=2 off-hook=1"],
  ["slc -type tty37 off-hook tty102-tty103 on-hook", "slc tty11* off-hook tty102-tty103 on-hook"],
  ["slc 1050 active off-hook", "slc tty100 off-hook"],
  ["slc -type 1050 active off-hook", "slc tty100 off-hook"],
  ["slc disabled on-hook", "slc -status disabled on-hook"],
  ["slc active off-hook disabled on-hook", "slc tty100 tty110 off-hook tty101 on-hook"],
  ["slc -status active disabled except tty100 off-hook", "slc tty101 tty110 off-hook"],
  ["slc tty100-103 on-hook", "slc tty100-tty103 on-hook"],
  ["slc 1050 off-hook except tty102", "slc 1050 except tty102 off-hook"],
  ["slc tty37 off-hook except tty111 disabled", "slc tty110 off-hook tty111 disabled"],
  ["gli TTY100..tty103", "gli tty100-tty103"],
  ["gli tty100-2", "gli tty100-tty102"],
  ["gli tty200 tty37", "gli tty200 tty110 tty111"],
  ["gli 1050 active disabled", "gli tty100 tty101"],
  ["gli all except 1050 active", "gli tty101-tty103 tty11* tty200 tty300"],
  ["repair 1050", "repair -type 1050"],
  ["repair disabled", "repair -status disabled"],
  ["bump 1050", "bump -type 1050"],
  ["bump tty37 1050 5", "bump -type tty37 1050 5"],
  ["bump all except Ada", "bump Bo"],
  ["warn all except Ada Please log out", "warn Bo Please log out"],
  ["sim fault noisy tty100", "sim fault tty100 noisy"],
  ["sim power_on office", "sim power_on tty200"],
  ["sim power_on all except office", "sim power_on tty300"],
])("%s is %s", (plain, spelt) => expect(outcome(plain)).toEqual(outcome(spelt)));

describe("a later request narrows all", () => {
  test.each([
    "all on-hook tty102 off-hook",
    "none off-hook tty102 off-hook",
    "all on-hook except tty102",
    "all except tty102 on-hook",
  ])("slc %s never opens tty102", (request) => {
    const { type, eventsOf } = operate();
    type(`slc ${request}`);
    expect(eventsOf("line").filter(({ line, status }) => line === 2 && status === "on-hook")).toEqual([]);
    expect(named(type("gli off-hook"))).toBe("tty102");
  });

  test("and still passes over a disabled line that is not named", () => {
    expect(outcome("slc all off-hook tty100-102 on-hook").data.passed_over).toEqual(["tty101"]);
    expect(outcome("slc all off-hook tty101 on-hook").data.lines[1].status).toBe("on-hook");
  });

  test("but opens nothing during a shutdown", () => {
    const { type, refusal } = busySite();
    type("shutdown 5");
    expect(refusal("slc all off-hook tty102 on-hook")).toContain("shutting down");
  });
});

test.each([
  ["slc 1050 on-hook tty102 off-hook", "leave it out with except"],
  ["slc all on-hook tty102 off-hook tty102 disabled", "is given two states"],
  ["slc all on-hook tty999 off-hook", '"tty999" is not a line'],
  ["slc all disabled on-hook", "needs lines before it"],
  ["slc all except tty999 on-hook", '"tty999" is not a line'],
  ["slc all exept tty100 on-hook", "did you mean except?"],
  ["slc 1050 except tty100 on-hook=1", "a count is for a whole type"],
  ["slc 1050 repaired", "is not a state"],
  ["repair all except", 'after "except"'],
  ["repair except tty100", "goes between lines"],
  ["repair tty103-100", "runs backwards"],
  ["repair tty103-110", "there is no such line"],
  ["warn all except tty100", "expected the text"],
  ["warn all except tty1O1 Going down", "did you mean tty101?"],
])("%s changes nothing, and says: %s", (command, message) => {
  const { refusal, events } = busySite();
  expect(refusal(command)).toContain(message);
  expect(events.map(({ kind }) => kind)).toEqual(["reply"]);
});

describe("what worked before means the same", () => {
  const site = `${QUIET_SITE}  - { names: [except, repaired, office], type: tty37 }\n`;

  test.each([
    ["gli office", "office"],
    ["gli -type office", "tty200"],
    ["gli repaired", "repaired"],
    ["gli tty100 except tty101", "tty100 except tty101"],
  ])("a line's name wins: %s lists %s", (command, lines) =>
    expect(named(outcome(command, site))).toBe(lines),
  );

  test.each([
    ["warn all except for emergencies, log out", "except for emergencies, log out"],
    ['warn all "except tty100, we close"', "except tty100, we close"],
    ["warn tty100 1050 users must log out", "1050 users must log out"],
    ["warn -status active repaired lines are back", "repaired lines are back"],
  ])("%s says: %s", (command, text) => expect(outcome(command).events[0]).toMatchObject({ line: 0, text }));

  test("a number after a line is bump's minutes, though a type has that name", () =>
    expect(busySite().type("bump tty100 1050").rows[0]).toContain("17h30m"));
});

test("bump all except asks only about as many users as it would log out", () =>
  expect(busySite().session.assist("bump all except Ada").question()).toBeNull());
