import { describe, expect, test } from "vitest";
import { operate } from "../operator.ts";

/** Ada on tty100, Bo on tty101 and Cy on tty102. */
function withUsers() {
  const operator = operate();
  operator.type(
    "slc all on-hook",
    ...["Ada.Optics", "Bo.Optics", "Cy.Tides"].map((user) => `sim dial 1050 -user ${user}`),
  );
  return { ...operator, who: () => operator.type("who").data.users.map(({ user }) => user.split(".")[0]) };
}

describe("replies about lines", () => {
  test("a big reply is summarised with ranges for people, and complete for programs", () => {
    const { type } = operate("lines: [{ names: tty100-tty199, type: 1050 }]");
    const reply = type("slc -type 1050 on-hook=16");
    expect(reply.rows).toEqual(["tty100-tty115 on-hook", "tty116-tty199 off-hook"]);
    expect([reply.data.lines.length, type("gli").data.lines.length]).toEqual([100, 100]);
    expect(type("gli").rows[0]).toBe("tty100-tty115 on-hook  (type 1050, 16 lines)");
  });

  test("a few lines are listed with their pending status and user, and -status filters them", () => {
    const { type } = withUsers();
    expect(type("slc tty101 off-hook", "gli tty101 tty103 -status active").rows).toEqual([
      "tty101  1050  active, pending off-hook  Bo.Optics",
    ]);
    expect(type("gli -type office -status disabled").rows).toEqual(["No line matches."]);
  });
});

test("who lists the users and hmu counts them, leaving out a caller who has not logged in", () => {
  const { type } = withUsers();
  expect(type("sim dial 1050 -password none", "who").rows.slice(0, 2)).toEqual([
    "3 users logged in.",
    expect.stringMatching(/^Ada.Optics +tty100 +since 08:00:05 +12s$/),
  ]);
  expect(type("hmu").rows).toEqual([
    "3 users, and 1 logging in. Lines: 4 active, 4 on-hook, 0 off-hook, 0 disabled.",
  ]);
});

test("stats counts calls by type, and calls and mean session by line", () => {
  const { type } = operate();
  type("sim dial 1050", "slc all on-hook", "sim dial 1050 -for 57s", "sim advance 5m");
  type("sim fault tty100 ring-no-answer", "sim dial 1050");
  expect(type("stats").data.types[0]).toMatchObject({
    type: "1050",
    offered: 3,
    connected: 1,
    busy: 1,
    no_answer: 1,
  });
  expect(type("stats tty100 tty101").data.lines).toEqual([
    { name: "tty100", calls: 1, mean_session: 60, hunt: 1 },
    { name: "tty101", calls: 0, mean_session: null, hunt: 2 },
  ]);
});

test("an alert is open until it is both acknowledged and cleared, in either order", () => {
  const { type } = operate();
  const states = () => type("alerts").data.open.map(({ line, state }) => `${line} ${state}`);
  type("slc tty100-tty102 disabled", "ack tty100", "slc tty101 off-hook");
  expect(states()).toEqual(["tty100 acknowledged", "tty101 cleared-unacknowledged", "tty102 unacknowledged"]);
  expect(type("ack all").data.acknowledged).toEqual(["tty101", "tty102"]);
  type("slc none disabled");
  expect([states(), type("alerts").data.history.length]).toEqual([[], 3]);
});

test("test_line finds each kind of fault, skips a line in use, and changes nothing", () => {
  const { type, eventsOf } = withUsers();
  const kinds = { tty103: "channel-error", tty110: "no-response", tty200: "noisy", tty300: "ring-no-answer" };
  for (const [line, kind] of Object.entries(kinds)) type(`sim fault ${line} ${kind}`);
  const before = eventsOf("line");
  const { tests } = type("test_line tty102 tty103 tty11* tty200 tty300").data;
  expect(Object.fromEntries(tests.map(({ line, result }) => [line, result]))).toEqual({
    ...kinds,
    tty102: "in-use",
    tty111: "ok",
  });
  expect(eventsOf("line")).toEqual(before);
});

test("repair does not send field service twice", () => {
  const reply = operate().type("repair tty100", "repair tty100 tty101");
  expect([reply.data.sent, reply.rows[1]]).toEqual([
    ["tty101"],
    "Field service is already at work on tty100.",
  ]);
});

test.each([
  ["all Going down, at Noon", [0, 1, 2], "Going down, at Noon"],
  ["tty100 tty102 hello # a comment", [0, 2], "hello"],
  ["tty100-tty101 don't go", [0, 1], "don't go"],
  ["ada \u201cRoom #5, please\u201d", [0], "Room #5, please"],
  ["*.Optics hello", [0, 1], "hello"],
  ["Ada.Optics Cy.Tides hello", [0, 2], "hello"],
  ['tty100 "tty101 is free"', [0], "tty101 is free"],
  ["tty100 10-15 minutes left", [0], "10-15 minutes left"],
  ["tty100 *** going down ***", [0], "*** going down ***"],
  ["tty100 Bo needs your line", [0], "Bo needs your line"],
  ["tty103 hello", [], ""],
])("warn %s reaches the right terminals with the text as typed", (rest, lines, text) => {
  const { type, eventsOf } = withUsers();
  type(`warn ${rest}`);
  expect(eventsOf("message")).toMatchObject(lines.map((line) => ({ line, text })));
});

describe("bump", () => {
  test.each([
    ["tty101", ["Ada", "Cy"]],
    ["Ada.Optics tty102", ["Bo"]],
    ["*.optics now", ["Cy"]],
    ["all -force", []],
  ])("%s logs them out at once", (rest, left) => {
    const { type, who } = withUsers();
    type(`bump ${rest}`);
    expect(who()).toEqual(left);
  });

  test.each(["5", "5m", "5 minutes", "300s -force"])("with %s it warns first", (grace) => {
    const { type, who, eventsOf } = withUsers();
    type(`bump Ada ${grace}`, "sim advance 299s");
    expect([who()[0], eventsOf("message")[0].text]).toEqual(["Ada", "You will be logged out in 5 minutes."]);
    type("sim advance 1s");
    expect(who()).toEqual(["Bo", "Cy"]);
  });
});

test("a timed shutdown can be cancelled, which keeps the users and leaves the lines closed", () => {
  const { type, who, line } = withUsers();
  type("shutdown 10", "sim advance 9m", "shutdown -cancel", "sim advance 1h");
  expect([who().length, line("tty103").status]).toEqual([3, "off-hook"]);
  expect(type("slc tty103 on-hook").rows).toEqual(["tty103 on-hook"]);
});

test("once the system is down, the records can be read and nothing can be changed", () => {
  const { type, refusal } = withUsers();
  expect(type("shutdown now").rows[0]).toContain("3 users logged out");
  expect(type("gli", "who", "hmu", "alerts", "stats").data.types[0].connected).toBe(3);
  for (const command of ["slc all on-hook", "login", "logout", "shutdown", "repair all", "test_line all"]) {
    expect(refusal(command)).toContain("the system is down");
  }
});

test("a console is to ask before shutdown and bump all, unless -force is given", () => {
  const { session } = withUsers();
  const asks = (command) => session.assist(command).question() !== null;
  expect(
    ["shutdown", "shutdown 5", "bump all", "BUMP *", "bump *.*"].filter((command) => !asks(command)),
  ).toEqual([]);
  expect(["shutdown -force", "shutdown -cancel", "bump all -force", "bump tty100"].filter(asks)).toEqual([]);
});

test("a console asks before a bump of many however it is spelt, and not before a wrong command", () => {
  const { session, type } = operate();
  const question = (command) => session.assist(command).question();
  type("slc all on-hook", ...Array(4).fill("sim dial 1050"));
  expect(["bump tty*", "bump tty100-tty103 5", "bump *.Guest"].map(question)).toEqual([
    "Log out 4 users?",
    "Log out 4 users in 5m?",
    "Log out 4 users?",
  ]);
  expect(["bump tty100-tty102", "bump all soon", "shutdown soon"].map(question)).toEqual([null, null, null]);
});

test("returning a line that is still faulty says why it is disabled again", () => {
  const { type } = operate();
  type("sim fault tty100 channel-error");
  expect(type("slc tty100 tty101 on-hook").rows).toEqual([
    "tty100 disabled",
    "tty101 on-hook",
    expect.stringMatching(/^tty100 did not obey/),
  ]);
  expect(type("slc tty101 disabled").rows).toEqual(["tty101 disabled"]);
});

test.each([
  ["set_", ["set_line_config"]],
  ["sim fa", ["fault", "faults"]],
  ["slc -type tt", ["tty37"]],
  ["slc tty100 o", ["on-hook", "off-hook"]],
  ["slc tty110-tty11", ["tty110", "tty111"]],
  ["gli -status d", ["disabled"]],
  ["sim fault tty100 no", ["no-response", "noisy"]],
  ["sim dial 1050 -u", ["-user"]],
  ["bump A", ["all", "Ada.Optics"]],
])("%j completes to %j", (typed, candidates) => {
  expect(withUsers().session.assist(typed).completions().candidates).toEqual(candidates);
});

test("bell and quit ask the console to act", () => {
  const { type } = operate();
  expect([type("bell off").effect, type("quit").effect]).toEqual([
    { kind: "bell", on: false },
    { kind: "quit" },
  ]);
});
