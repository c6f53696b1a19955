import { describe, expect, test, vi } from "vitest";
import { inside, opened, path } from "./inside.ts";

describe("rule 14: the shared segment", () => {
  test.each(["gli", "slc all off-hook"])("%s and its reply each travel by segment and wakeup", (command) => {
    expect(path(inside().hopsOf(command))).toEqual([
      ...["operator", "shared-segment", "ipc", "line-management", "shared-segment", "ipc", "operator"],
    ]);
  });

  test("an alert lies in the segment until the operator is woken", () => {
    const { site, hardware, ipc, alerts } = opened();
    const wakeup = ipc.wakeup.bind(ipc);
    vi.spyOn(ipc, "wakeup").mockImplementation(
      (to, message) => to === site.operator.channel || wakeup(to, message),
    );
    site.faults.set(hardware("tty102"), "channel-error");
    site.clock.settle();
    expect([site.operator.segment.alerts, alerts()]).toMatchObject([[{ line: 2 }], []]);
    wakeup(site.operator.channel);
    site.clock.settle();
    expect([site.operator.segment.alerts, alerts()]).toEqual([[], ["tty102: channel error; busied out"]]);
  });
});

describe("rule 15: pending status", () => {
  test.each(["off-hook", "disabled"])("asking for %s on an active line logs nobody out", (state) => {
    const { type, line, alerts } = opened();
    type("sim dial 1050 -user Ada.Optics", `slc tty100 ${state}`, "sim advance 1d");
    expect(line("tty100")).toMatchObject({ status: "active", pending: state, user: "Ada.Optics" });
    expect(alerts()).toEqual([]);
  });

  test("the latest request wins, and on-hook cancels it", () => {
    const { type, dial } = opened();
    dial();
    const asked = ["off-hook", "disabled", "off-hook", "on-hook", "disabled", "on-hook"];
    expect(asked.map((state) => type(`slc tty100 ${state}`).data.lines[0].pending)).toEqual(
      asked.map((state) => (state === "on-hook" ? null : state)),
    );
  });
});

describe("rule 17: the inventory", () => {
  const names = (reply) => reply.data.lines.map(({ name }) => name).join(" ");

  test("it gives name, type and status of named lines", () => {
    const { type } = inside();
    type("slc tty200 on-hook");
    expect(type("get_line_inventory tty200 tty100").data.lines).toEqual([
      { name: "tty200", type: "office", status: "on-hook", pending: null, user: null },
      { name: "tty100", type: "1050", status: "off-hook", pending: null, user: null },
    ]);
  });

  test("it lists one or more types", () => {
    const { type } = inside();
    expect(names(type("gli -type tty37"))).toBe("tty110 tty111");
    expect(names(type("gli -type tty37 office"))).toBe("tty110 tty111 tty200");
  });

  test("it lists all lines", () => {
    expect(names(inside().type("gli all"))).toBe("tty100 tty101 tty102 tty103 tty110 tty111 tty200 tty300");
  });
});

describe("rule 18: shutdown", () => {
  test("every line is closed before anyone is logged out, and then the service returns", () => {
    const { type, dial, events, states, ipc } = opened();
    dial();
    events.length = 0;
    type("shutdown");
    const story = events.map((event) => event.pending ?? event.status ?? event.phase ?? event.kind);
    expect(story.slice(0, -2)).toEqual([
      ...["closing", ...Array(8).fill("off-hook"), "logout", "operator", "off-hook", "down"],
    ]);
    expect(states()).toEqual(Array(8).fill("off-hook"));
    // Only the channel of the operator's typewriter is left.
    expect(ipc.channelCount).toBe(1);
  });

  test("no caller gets in between the two calls, not even on a line just vacated", () => {
    const { type, dial, powerOn, refusal, site, systemControl, eventsOf } = opened();
    type("sim dial 1050", "sim dial 1050");
    const ringing = site.community.place("1050");
    type("shutdown 10", "sim logout tty100");
    expect([ringing.outcome, dial().outcome, powerOn("tty300").outcome]).toEqual(["busy", "busy", "ignored"]);
    for (const request of [
      "all on-hook",
      "tty100 on-hook",
      "none off-hook",
      "-type 1050 on-hook=1",
      "-type 1050 off-hook=1",
    ]) {
      expect(refusal(`slc ${request}`)).toContain("shutting down");
    }
    expect(systemControl.phase).toBe("closing");
    type("sim advance 10m");
    expect(eventsOf("logout").map(({ ending }) => ending)).toEqual(["logout", "shutdown"]);
    expect(systemControl.phase).toBe("down");
  });

  test("a caller who has not logged in yet is put off too", () => {
    const { type, systemControl } = opened();
    type("sim dial 1050 -password none", "shutdown");
    expect(systemControl.phase).toBe("down");
  });

  test("if the operator logs out with users on, the site runs on and the operator can log in again", () => {
    const { type, dial, refusal, states } = opened();
    type("sim dial 1050", "logout");
    expect(refusal("gli")).toContain("type login");
    expect(dial().outcome).toBe("connected");
    type("login");
    expect(states("tty100-tty102")).toEqual(["active", "active", "on-hook"]);
  });

  test("with the operator gone, the service returns when the last user leaves, and no line answers", () => {
    const { type, dial, systemControl } = opened();
    type("sim dial 1050", "sim dial 1050", "logout", "sim logout tty100");
    expect(systemControl.phase).toBe("up");
    type("sim logout tty101");
    expect([systemControl.phase, dial().outcome]).toEqual(["down", "busy"]);
  });
});
