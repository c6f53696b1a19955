import { describe, expect, test } from "vitest";
import { openSite } from "../../src/activities/site.ts";
import { MODULES } from "../../src/console/views/inside/modules.ts";
import { placeAtWork } from "../../src/console/views/inside/picture-of.ts";
import { AtStore, newPlatform } from "./at-store.tsx";

const [NEXT, BACK, EXPLAIN] = ["\x0e", "\x10", "\x0b"];

function inside(commands, size) {
  const activity = openSite(newPlatform(), { site: "fixtures/sites/demo.yaml", tracing: true });
  return new AtStore(activity, size).run("sim pause", "slc all on-hook", ...commands).show("inside");
}

const latest = (gioc) => gioc.controller.hops.recent(1)[0];

/** Steps to the end of what has happened, and returns the modules that were at work. */
function path(gioc) {
  const places = [placeAtWork(latest(gioc))];
  while (gioc.controller.hops.waiting > 0) places.push(placeAtWork(latest(gioc.send(NEXT))));
  return places.filter((place, i) => place !== places[i - 1]);
}

function stepTo(gioc, step) {
  while (latest(gioc).hop.step !== step && gioc.controller.hops.waiting > 0) gioc.send(NEXT);
  expect(latest(gioc).hop.step).toBe(step);
  return gioc;
}

describe("a call", () => {
  test("travels from the terminal to a process group", () => {
    expect(path(inside([]).run("sim dial 1050")).join(" ")).toBe(
      "terminal data-set gioc interrupt-handler ipc process-group reserver process-group",
    );
  });

  test("is hunted past a line in use and a closed one", () => {
    const gioc = inside(["sim dial 1050", "slc tty101 off-hook"]).run("sim dial 1050");
    expect(gioc.send(NEXT).screen).toContain("▶ tty100 is in use");
    expect(gioc.send(NEXT).screen).toContain("▶ tty101 is closed");
    expect(gioc.send(NEXT).screen).toMatch(/X.tty100 in use.*X.tty101 closed.*▶.tty102 ringing/s);
  });

  test("that finds every line busy stops outside the computer, whose service sleeps on", () => {
    const gioc = inside(["slc -type 1050 off-hook"]).run("sim dial 1050");
    expect(path(gioc)).toEqual(["terminal", "pbx"]);
    expect(gioc.screen).toMatch(/BUSY.*asleep/s);
  });

  test("to a line that does not answer shows the fault in its data set", () => {
    const gioc = inside(["sim fault tty100 ring-no-answer"]).run("sim dial 1050");
    expect(path(gioc)).toEqual(["terminal", "data-set", "terminal"]);
    expect(gioc.screen).toContain("tty100 BROKEN");
  });

  test("wakes the service, which then sleeps again", () => {
    const gioc = inside([], { width: 120, height: 40 }).run("sim dial 1050");
    expect(stepTo(gioc, "interrupt").screen).toContain("asleep");
    expect(stepTo(gioc, "wakeup").screen).toContain("AWAKE");
    expect(stepTo(gioc, "greet").screen).not.toContain("AWAKE");
  });

  test("has its line held against the rival, or loses it", () => {
    const dial = (hold) => inside(["sim rival -type 1050", hold]).run("sim dial 1050 -user Ada.Optics");
    expect(stepTo(dial("sim hold on"), "refuse").screen).toMatch(/held for Ada.*refused/s);
    const gioc = dial("sim hold off");
    expect(stepTo(gioc, "free").screen).toContain("belongs to nobody");
    expect(stepTo(gioc, "rival-takes").screen).toMatch(/rival ═.*\n.*◆ tty100/);
  });

  test("can be stepped back, to the very same screen", () => {
    const gioc = stepTo(inside([]).run("sim dial 1050"), "answer");
    const { screen } = gioc;
    expect(gioc.send(NEXT + NEXT).screen).not.toBe(screen);
    expect(gioc.send(BACK + BACK).screen).toBe(screen);
  });

  test("of a live caller is taken up unasked", () => {
    const gioc = inside([]).run("trace tty120");
    gioc.controller.engine.act({ caller: 1, act: "dial", type: "1050" });
    expect(gioc.settle().screen).toContain("▶ A caller dials 8-1050");
  });
});

describe("a command", () => {
  test("goes down to the data set, and its reply comes last", () => {
    const gioc = inside([]).run("slc tty100 off-hook");
    expect(gioc.screen).not.toContain("> slc tty100");
    expect(path(gioc).slice(0, 7).join(" ")).toBe(
      "operator shared-segment line-management interface-module gim gioc data-set",
    );
    expect(gioc.screen).toContain("> slc tty100 off-hook");
  });

  test("that has no story is answered at once, even while another's is waiting", () => {
    expect(inside([]).run("sim dial 1050", "slc tty999 on-hook").screen).toContain("> slc tty999");
  });

  test.each([
    ["tty120", "[dialled]", ["PBX", "data sets"], []],
    ["tty200", "[private wire]", ["data set"], ["PBX"]],
    ["tty210", "[plain cable]", [], ["PBX", "─ data set", "set-busy"]],
  ])("on %s goes through %s", (line, module, drawn, missing) => {
    const { rows } = stepTo(inside([]).run(`slc ${line} off-hook`), "build").draw();
    const picture = rows.slice(3, 15).join("\n");
    for (const text of [module, ...drawn]) expect(picture).toContain(text);
    for (const text of missing) expect(picture).not.toContain(text);
  });
});

test("every module can be selected, and says what it is for, where the thesis has it and what it holds", () => {
  const gioc = stepTo(inside([], { width: 200, height: 40 }).run("sim dial 1050"), "hold");
  const said = Object.values(MODULES).map(() => gioc.send(EXPLAIN).screen.replace(/\s+/g, " "));
  for (const [i, { purpose, thesis }] of Object.values(MODULES).entries())
    expect(said[i]).toContain(`${purpose} Thesis: ${thesis}. Now: `);
  expect(said.join()).toContain("Now: ◆ tty100, held for");
});

test("at 40 columns, the line that takes the call is not crossed out for those that were passed", () => {
  const gioc = inside(["slc tty100 off-hook"], { width: 40, height: 24 }).run("sim dial 1050");
  expect(stepTo(gioc, "answer").screen).toMatch(/data sets +tty101/);
});

test("a step that finds nothing says how far the clock went, and how to go back", () => {
  const gioc = inside([]).run("slc tty100 off-hook");
  path(gioc);
  const { engine } = gioc.controller;
  const before = engine.now;
  const [command] = /sim rewind \w+/.exec(gioc.send(NEXT).controller.hops.remark);
  expect(engine.now).toBeGreaterThan(before);
  gioc.run(command);
  expect(engine.now - before).toBeLessThan(60_000);
});

test.each([40, 80, 200])("at %d columns in ASCII, the line's owner and the hold are in sight", (width) => {
  const gioc = inside([], { width, height: width === 40 ? 16 : 24 }).run("sim dial 1050");
  const screen = stepTo(gioc, "hold").draw({ ascii: true }).rows.join("\n");
  expect(screen).toMatch(/^[ -~\n]*$/);
  expect(screen).toMatch(/\* tty100.*held/s);
});

test("after an advance too long to trace whole, a line's past is the same as if it had been", () => {
  const past = (isFollowed) => {
    const { engine } = openSite(newPlatform(), { site: "classroom", tracing: true });
    engine.boot();
    engine.execute("slc all on-hook");
    if (isFollowed) engine.execute("trace tty101");
    engine.execute("sim advance 5d");
    return { told: engine.world.trace.count, hops: engine.execute("trace tty300").data.trace };
  };
  const [whole, partial] = [past(true), past(false)];
  expect(partial.told).toBeLessThan(0.7 * whole.told);
  expect(partial.hops).toEqual(whole.hops);
  expect(partial.hops.length).toBeGreaterThan(10);
});
