import { describe, expect, test } from "vitest";
import { ANSWERING_SERVICE, OPERATOR_LINE } from "../../sim/supervisor/reserver.ts";
import { QUIET_SITE } from "../operator.ts";
import { inside } from "./inside.ts";

const faultyAtBoot = (line, kind) =>
  inside(`${QUIET_SITE}faults: { at_start: [{ lines: ${line}, kind: ${kind} }] }`);

describe("rule 1: the operator", () => {
  test("System Control starts the service, which logs the operator in before it touches a line", () => {
    const { events, processControl, reserver } = inside();
    expect(events.slice(0, 3)).toMatchObject([
      { kind: "system", phase: "up" },
      { kind: "operator", loggedIn: true },
      { kind: "line", line: 0 },
    ]);
    expect(reserver.owner(OPERATOR_LINE)).toBe(processControl.groupOn(OPERATOR_LINE).id);
  });

  test("the operator's line is not in the inventory, and no request touches it", () => {
    const { type, refusal, site } = inside();
    expect(type("gli").data.lines.map(({ name }) => name)).not.toContain("console");
    expect(refusal("slc console off-hook")).toContain("operator's own line");
    type("slc all disabled", "slc * disabled", "bump all");
    expect(site.operator.loggedIn).toBe(true);
  });
});

describe("rule 2: the lines", () => {
  test("each line is allocated to the service, has its own device index and is off-hook", () => {
    const { site, reserver, states } = inside();
    const { entries } = site.service.dataBase;
    expect(entries.map(({ name, type }) => ({ name, type }))).toEqual(site.configuration.lines);
    expect(entries.map(({ line }) => reserver.owner(line))).toEqual(Array(8).fill(ANSWERING_SERVICE));
    expect(entries.map(({ device }) => device)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(states()).toEqual(Array(8).fill("off-hook"));
    expect(site.gioc.lines.map(({ dataSet }) => dataSet?.state)).toEqual([
      ...Array(7).fill("busy"),
      undefined,
    ]);
  });

  test("each line has a dial-up channel of its own", () => {
    const channels = (count) => inside(`lines: [{ names: t1-t${count}, type: 1050 }]`).ipc.channelCount;
    expect(channels(9) - channels(2)).toBe(7);
  });

  test("nobody can get in until the operator opens lines", () => {
    const { type, dial, powerOn, eventsOf } = inside();
    expect([dial(), powerOn("tty200"), powerOn("tty300")].map(({ outcome }) => outcome)).toEqual([
      "busy",
      "busy",
      "ignored",
    ]);
    expect(eventsOf("login")).toEqual([]);
    type("slc all on-hook");
    expect(dial().outcome).toBe("connected");
  });
});

describe("rule 3: a line that does not obey at start-up", () => {
  test("with a channel error it is disabled and busied out, and the operator is told", () => {
    const { states, alerts, hardware } = faultyAtBoot("tty101", "channel-error");
    expect(states("tty100-tty102")).toEqual(["off-hook", "disabled", "off-hook"]);
    expect(alerts()).toEqual(["tty101: channel error; busied out"]);
    expect(hardware("tty101").dataSet.state).toBe("busy");
  });

  test("a silent one is left unattended, and the alert does not claim that it was busied out", () => {
    const { states, alerts, dial } = faultyAtBoot("tty100", "no-response");
    expect(states("tty100")).toEqual(["disabled"]);
    expect(alerts()).toEqual([
      "tty100: no response; cannot be busied out: left unattended, it keeps swallowing calls",
    ]);
    expect(dial()).toMatchObject({ outcome: "no-answer", line: "tty100" });
  });
});
