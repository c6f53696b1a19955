import { describe, expect, test } from "vitest";
import { QUIET_SITE } from "../operator.ts";
import { inside, opened } from "./inside.ts";

const BUSY_SITE = `${QUIET_SITE}traffic: [{ type: 1050, calls_per_hour: 12, mean_session: 10m }]`;

describe("rule 19: the service knows only what the hardware reports", () => {
  test("a channel error disables, alerts and busies out at once", () => {
    const { type, states, alerts, dial } = opened();
    type("sim fault tty100 channel-error");
    expect([states("tty100"), alerts()]).toEqual([["disabled"], ["tty100: channel error; busied out"]]);
    expect(dial().line).toBe("tty101");
  });

  test("a user on a line with a channel error loses carrier, and a pending status does not outlive that", () => {
    const { type, states, alerts, eventsOf } = opened();
    type("sim dial 1050 -user Ada.Optics", "slc tty100 off-hook", "sim fault tty100 channel-error");
    expect(eventsOf("logout")).toMatchObject([{ user: "Ada.Optics", ending: "hangup" }]);
    expect([states("tty100"), alerts().length]).toEqual([["disabled"], 1]);
  });

  test("a line that does not respond stays as it is until its next change of state", () => {
    const { type, states, alerts, dial } = opened();
    type("sim fault tty100 no-response", "sim advance 1d");
    expect([states("tty100"), dial().outcome, alerts()]).toEqual([["on-hook"], "connected", []]);
    type("sim logout tty100");
    expect([states("tty100"), alerts().length]).toEqual([["disabled"], 1]);
  });

  test("left in auto-answer it cannot be busied and keeps swallowing calls, and the alert says so", () => {
    const { type, alerts, dial, eventsOf } = opened();
    type("sim fault tty100 no-response", "slc tty100 off-hook");
    expect(alerts()).toEqual([
      "tty100: no response; cannot be busied out: left in auto-answer, it keeps swallowing calls",
    ]);
    expect([dial(), dial()]).toMatchObject(Array(2).fill({ outcome: "no-answer", line: "tty100" }));
    expect(eventsOf("login")).toEqual([]);
  });

  test.each([["sim fix tty100"], ["repair tty100", "sim advance 30m"], ["sim fault tty100 channel-error"]])(
    "after %s it responds again and is busied out, with no second alert",
    (...commands) => {
      const { type, alerts, dial, states } = opened();
      type("sim fault tty100 no-response", "slc tty100 off-hook", ...commands);
      expect([states("tty100"), alerts().length, dial().line]).toEqual([["disabled"], 1, "tty101"]);
    },
  );

  test("ring-no-answer looks on-hook and raises no alert; complaints, figures and test_line find it", () => {
    const { type, states, alerts, eventsOf } = opened(BUSY_SITE);
    type("sim fault tty100 ring-no-answer", "sim advance 1d");
    expect([states("tty100"), alerts()]).toEqual([["on-hook"], []]);
    expect(eventsOf("complaint").map(({ text }) => text)).toContain(
      "I get no answer from 8-1050 (type 1050).",
    );
    expect(type("stats tty100 tty101").data.lines.map(({ calls }) => calls > 0)).toEqual([false, true]);
    expect(type("test_line tty100").data.tests).toEqual([{ line: "tty100", result: "ring-no-answer" }]);
  });

  test("a noisy line drops sessions early and raises no alert; complaints, figures and test_line find it", () => {
    const { type, alerts, eventsOf } = opened(BUSY_SITE);
    type("sim fault tty100 noisy", "sim advance 2d", "sim load 0", "sim advance 2m");
    const [noisy, sound] = type("stats tty100 tty101").data.lines.map((line) => line.mean_session);
    expect([noisy < 90, sound > 300, alerts()]).toEqual([true, true, []]);
    expect(eventsOf("complaint").map(({ text }) => text)).toContain(
      "I was cut off in the middle of my session.",
    );
    expect(type("test_line tty100").data.tests[0].result).toBe("noisy");
  });

  test.each(["ring-no-answer", "noisy", "no-response"])("only the instructor sees a hidden %s", (kind) => {
    const { type } = opened();
    const seen = () => ["gli", "alerts", "hmu", "stats all"].map((command) => type(command));
    const before = seen();
    type(`sim fault tty100 ${kind}`);
    expect(seen()).toEqual(before);
    expect(type("sim faults").data.faults).toEqual([{ line: "tty100", kind }]);
  });
});

describe("rule 20: alerts", () => {
  test("the operator's disabling busies the line out and raises one alert with the line and the reason", () => {
    const { type, alerts, hardware } = opened();
    type("slc tty101 disabled", "slc tty101 disabled", "sim fault tty101 channel-error");
    expect(alerts()).toEqual(["tty101: disabled by the operator; busied out"]);
    expect(hardware("tty101").dataSet.state).toBe("busy");
  });

  test("a pending disabled raises its alert when it takes effect", () => {
    const { type, alerts } = opened();
    type("sim dial 1050", "slc tty100 disabled", "sim logout tty100");
    expect(alerts()).toEqual(["tty100: disabled by the operator; busied out"]);
  });

  test("none is dropped when thousands come in one instant, or in one leap of the clock", () => {
    const lines = "lines: [{ names: t1-t5000, type: 1050 }]";
    const flood = opened(lines);
    flood.type("sim fault all channel-error");
    expect(new Set(flood.alerts()).size).toBe(5000);
    const leap = opened(`${lines}\nfaults: { mean_time_between: 100d }`);
    leap.type("sim advance 100d");
    const disabled = leap.states().filter((state) => state === "disabled").length;
    expect(disabled).toBeGreaterThan(1000);
    expect([leap.alerts().length, leap.session.alerts.unacknowledged]).toEqual([disabled, disabled]);
  });

  test("an alert reaches the typewriter while the operator is logged out", () => {
    const { type, alerts } = opened();
    type("sim dial 1050", "logout", "sim fault tty103 channel-error");
    expect(alerts()).toHaveLength(1);
  });
});

describe("rule 21: repair", () => {
  test("field service takes time and reports back, and the line stays disabled until it is returned", () => {
    const { type, states, eventsOf, dial } = inside();
    type("sim fault tty100 channel-error", "repair tty100", "sim advance 9m");
    expect(eventsOf("repair")).toMatchObject([{ stage: "sent" }]);
    type("sim advance 21m");
    expect(eventsOf("repair")[1]).toMatchObject({ line: 0, stage: "done", found: "channel-error" });
    expect(states("tty100")).toEqual(["disabled"]);
    type("slc tty100 on-hook");
    expect(dial()).toMatchObject({ outcome: "connected", line: "tty100" });
  });

  test.each(["tty100 on-hook", "tty100 off-hook", "none disabled"])(
    "returning a line that still fails, by %s, disables it again",
    (request) => {
      const { type, states, alerts } = inside();
      type("sim fault tty100 channel-error", `slc ${request}`);
      expect([states("tty100"), alerts().length]).toEqual([["disabled"], 2]);
    },
  );
});
