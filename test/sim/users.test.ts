import { describe, expect, test, vi } from "vitest";
import { HOLD } from "../../sim/answering-service/procedure.ts";
import { ANSWERING_SERVICE, NOBODY } from "../../sim/supervisor/reserver.ts";
import { opened, path } from "./inside.ts";

describe("rule 9: a call", () => {
  test("goes terminal, PBX, data set, GIOC, interrupt handler, wakeup", () => {
    expect(path(opened().hopsOf("sim dial 1050")).slice(0, 8)).toEqual([
      ...["terminal", "pbx", "data-set", "gioc", "interrupt-handler", "ipc", "answering-service", "reserver"],
    ]);
  });

  test.each([
    ["by default takes the lowest free line", "", ["t1", "t1", "t1", "t1"]],
    ["when rotary takes the lines in turn", ", hunt: rotary", ["t1", "t2", "t3", "t1"]],
  ])("the hunt %s", (_, hunt, expected) => {
    const { type, dial } = opened(`
line_types: { x: { connection: switched, number: "1"${hunt} } }
lines: [{ names: t1-t3, type: x }]`);
    const lines = expected.map(() => {
      const { line } = dial("x");
      type(`sim logout ${line}`);
      return line;
    });
    expect(lines).toEqual(expected);
  });

  test("the PBX sees the data sets and never the data base", () => {
    const { hardware, dial, states } = opened();
    hardware("tty100").dataSet.setState("busy");
    expect(dial().line).toBe("tty101");
    expect(states("tty100")).toEqual(["on-hook"]);
  });

  test("with nothing free the caller hears busy, though another type has lines", () => {
    const { dial } = opened();
    expect([1, 2, 3].map(() => dial("tty37").outcome)).toEqual(["connected", "connected", "busy"]);
  });

  test("a line that is closed while it rings gives busy", () => {
    const { type, site, eventsOf } = opened();
    const call = site.community.place("1050");
    type("sim advance 1s", "slc all off-hook", "sim advance 1m");
    expect([call.outcome, eventsOf("login")]).toEqual(["busy", []]);
  });
});

describe("rule 10: dispatching", () => {
  test("IPC calls the handler bound to each channel, in order, and none of a destroyed one", () => {
    const { ipc, site } = opened();
    const heard = [];
    const [a, b, c] = ["a", "b", "c"].map((name) =>
      ipc.createChannel(name, null, (n) => heard.push(name + n)),
    );
    for (const [n, channel] of [b, c, a].entries()) ipc.wakeup(channel, n);
    ipc.destroyChannel(c);
    expect(heard).toEqual([]);
    site.clock.settle();
    expect(heard).toEqual(["b0", "a2"]);
  });

  test("a wakeup on a destroyed channel never reaches a channel made after it", () => {
    const { ipc, site } = opened();
    const handler = vi.fn();
    const destroyed = ipc.createChannel("old", null, handler);
    ipc.destroyChannel(destroyed);
    ipc.createChannel("new", null, handler);
    ipc.wakeup(destroyed);
    site.clock.settle();
    expect(handler).not.toHaveBeenCalled();
  });

  test("the service has no way of its own to notice a call", () => {
    const { ipc, dial } = opened();
    vi.spyOn(ipc, "wakeup").mockImplementation(() => {});
    expect(dial().outcome).toBe("no-answer");
  });
});

describe("rule 11: a dial-up", () => {
  /** A call has been answered, and its group has not run. */
  function stalled() {
    const operator = opened();
    const before = operator.ipc.channelCount;
    const identify = vi.spyOn(operator.userIdentification, "identify").mockImplementationOnce(() => {});
    operator.site.community.place("1050");
    operator.type("sim advance 2s");
    return { ...operator, before, identify, group: operator.processControl.groupOn(0) };
  }

  test("makes a group and its return channel, holds the line for it, and marks the line active", () => {
    const { group, reserver, ipc, before, identify, states } = stalled();
    expect(identify).toHaveBeenCalledExactlyOnceWith(group);
    expect([reserver.owner(0), reserver.holder(0)]).toEqual([NOBODY, group.id]);
    expect(ipc.channelCount).toBe(before + 1);
    expect(states("tty100")).toEqual(["active"]);
  });

  test("another process that asks for the held line is refused, and the group is not", () => {
    const { group, reserver } = stalled();
    expect([999, ANSWERING_SERVICE, group.id, 999].map((id) => reserver.allocate(0, id))).toEqual([
      false,
      false,
      true,
      false,
    ]);
  });

  test("a hold expires, and then anyone may have the line", () => {
    const { reserver, site } = opened();
    reserver.deallocateFor(0, ANSWERING_SERVICE, 50, 1000);
    site.clock.advanceTo(999);
    expect(reserver.allocate(0, 51)).toBe(false);
    site.clock.advanceTo(1000);
    expect(reserver.allocate(0, 51)).toBe(true);
  });

  test("if the group never takes the line, the service reclaims it and destroys the group", () => {
    const { site, reserver, processControl, ipc, before, states, dial } = stalled();
    site.clock.advanceTo(2000 + HOLD - 1);
    expect(states("tty100")).toEqual(["active"]);
    site.clock.advanceTo(2000 + HOLD);
    expect(states("tty100")).toEqual(["on-hook"]);
    expect([reserver.owner(0), processControl.groupCount, ipc.channelCount]).toEqual([
      ANSWERING_SERVICE,
      1,
      before,
    ]);
    expect(dial()).toMatchObject({ outcome: "connected", line: "tty100" });
  });

  test("a group that takes the line late, but within the hold, keeps it", () => {
    const { type, group, userIdentification, line } = stalled();
    type("sim advance 1s");
    userIdentification.identify(group);
    type("sim advance 10m");
    expect(line("tty100")).toMatchObject({ status: "active", user: expect.any(String) });
  });

  test("a group that wakes after it was destroyed cannot disturb the line's next user", () => {
    const { type, group, userIdentification, dial, line } = stalled();
    type("sim advance 1m");
    dial("1050 -user Ada.Optics");
    expect(() => userIdentification.identify(group)).toThrow("stale");
    expect(line("tty100").user).toBe("Ada.Optics");
  });
});

test("rule 12: a wrong number gets a group, fails the connection test, and leaves the line free", () => {
  const { dial, eventsOf } = opened();
  expect(dial("1050 -terminal tty37")).toMatchObject({ outcome: "wrong-terminal", line: "tty100" });
  expect(eventsOf("line").slice(-2)).toMatchObject([{ status: "active" }, { status: "on-hook" }]);
  expect(eventsOf("logout")).toMatchObject([{ line: 0, user: null, ending: "wrong-terminal" }]);
  expect(dial().line).toBe("tty100");
});

describe("rule 13: endings", () => {
  const DIAL = "sim dial 1050 -user Ada.Optics";

  test.each([
    ["logout", [DIAL, "sim logout tty100"]],
    ["hangup", [DIAL, "sim hangup tty100"]],
    ["login-failed", [`${DIAL} -password wrong`]],
    ["login-timeout", [`${DIAL} -password none`, "sim advance 2m"]],
    ["allotment", [`${DIAL} -allotment 10m`, "sim advance 10m"]],
    ["bump", [DIAL, "bump tty100"]],
  ])("%s reaches the service as the one return signal, and leaves no trace", (ending, commands) => {
    const { hopsOf, eventsOf, entry, ipc, reserver, processControl } = opened();
    const before = { entry: { ...entry("tty100") }, channels: ipc.channelCount };
    const returns = hopsOf(...commands).filter(
      ({ module, text }) => module === "ipc" && text.includes("return"),
    );
    expect(returns).toHaveLength(1);
    expect(eventsOf("logout")).toMatchObject([{ ending }]);
    expect({ entry: entry("tty100"), channels: ipc.channelCount }).toEqual(before);
    expect([reserver.owner(0), processControl.groupOn(0)]).toEqual([ANSWERING_SERVICE, null]);
  });

  test("shutdown reaches the service as the same return signal", () => {
    const { hopsOf, eventsOf, processControl } = opened();
    const returns = hopsOf(DIAL, "shutdown").filter(({ module, line }) => module === "ipc" && line === 0);
    expect(returns.at(-1).text).toContain("return channel");
    expect(eventsOf("logout")).toMatchObject([{ ending: "shutdown" }]);
    expect(processControl.groupCount).toBe(0);
  });

  test.each(["on-hook", "off-hook", "disabled"])(
    "a line last asked to be %s becomes so when its user leaves",
    (state) => {
      const { type, states } = opened();
      type(DIAL, `slc tty100 ${state}`, "sim logout tty100");
      expect(states("tty100")).toEqual([state]);
    },
  );

  test("one user's allotment or warned bump does not fall on the line's next user", () => {
    const { type, line } = opened();
    type(`${DIAL} -allotment 5m`, "bump tty100 5", "sim logout tty100", "sim dial 1050 -user Bo.Tides");
    type("sim advance 1h");
    expect(line("tty100").user).toBe("Bo.Tides");
  });
});
