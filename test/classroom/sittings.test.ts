import { describe, expect, test } from "vitest";
import { AtStore } from "../console/at-store.tsx";
import { Room } from "./room.ts";
import { SOLVE } from "./solve.ts";

const HOUR = 3_600_000;
const text = ({ rows }) => rows.join("\n");
const recordings = (room) => [...room.folder.files.keys()].filter((file) => file !== "class.log");

/** Ada has passed failed-line and been given exercise 7, and Bo is still reading. */
function withEarlyFinisher() {
  const room = new Room();
  const [ada, bo] = ["Ada", "Bo"].map((name) => room.join(name));
  room.tell("class start failed-line");
  ada.type(...SOLVE, "finish");
  room.pass();
  room.tell("class start 7 Ada");
  return { room, ada, bo };
}

describe("the class's exercise", () => {
  test("is what class finish ends and class debrief counts, and an early finisher carries on", () => {
    const { room, ada } = withEarlyFinisher();
    room.tell("class pause");
    expect(text(room.tell("class finish"))).toBe("Ended the exercise of Bo.\nCarrying on with another: Ada.");
    expect(room.tell("class debrief").rows[0]).toContain("2 of 2 trainees finished, and 1 passed");
    expect(ada.type("sim advance 1m").ok).toBe(true);
    expect(ada.seat.current.attempt.exercise.over).toBe(false);
    expect(text(room.tell("class finish 7"))).toBe("Ended the exercise of Ada.");
  });

  test("can be an earlier one, even a week on, and reading it leaves its recordings alone", () => {
    const { room } = withEarlyFinisher();
    room.tell("class finish");
    room.tell("class start 1");
    const before = room.tell("class debrief 3").data;
    room.nextWeek();
    const file = "failed-line-Ada-1.jsonl";
    room.folder.files.set(file, "as it was");
    expect([room.tell("class debrief failed-line").data, before.passed]).toEqual([before, 1]);
    expect(room.folder.files.get(file)).toBe("as it was");
    expect(text(room.tell("class debrief 9"))).toMatch(/not been given "9"; it has had morning-startup, /);
  });

  test("leaves no mark on a seat that was silent from before it began until after it ended", () => {
    const room = new Room();
    const bo = room.join("Bo");
    bo.online = false;
    room.tell("class start 1");
    room.tell("class finish");
    bo.online = true;
    room.pass(30_000);
    expect([bo.seat.status.connected, bo.seat.current?.id, recordings(room)]).toEqual([true, undefined, []]);
  });
});

describe("another day", () => {
  test("starts on the Join view with an empty room, and an absentee is out of the way", () => {
    const { room, ada, bo } = withEarlyFinisher();
    bo.type("ask Why?");
    bo.finish();
    room.tell("class pause");
    for (const trainee of [ada, bo]) trainee.vanish();
    room.nextWeek();
    const screen = new AtStore(room.instructor.home);
    expect(screen.screen).toMatch(/\[Join\].*0 seats taken/s);
    const back = room.join(null, { stateFolder: bo.stateFolder });
    expect([back.seat.status.name, back.seat.current?.id]).toEqual(["Bo", undefined]);
    const before = recordings(room);
    expect(text(room.tell("class start 9"))).toMatch(/ to Bo\. Whoever joins from now on gets it too\.$/);
    expect(recordings(room).slice(before.length)).toEqual([expect.stringContaining("-Bo-")]);
    expect(screen.show("class").screen).toContain("1 not here today");
    expect(screen.screen).not.toContain("Ada");
    expect(room.seats()).toMatchObject([
      { name: "Bo", present: true, state: "briefing", asking: null },
      { name: "Ada", present: false },
    ]);
    room.tell("class pause");
    const { held, subject } = room.join(null, { stateFolder: ada.stateFolder }).seat.current.attempt;
    expect([held, subject.scenario.name]).toEqual([true, back.seat.current.attempt.subject.scenario.name]);
  });

  test("gives back an exercise that was left unfinished, and keeps a page that was left open", () => {
    const { room, ada, bo } = withEarlyFinisher();
    ada.type("sim advance 1m");
    bo.finish();
    room.pass();
    ada.vanish();
    room.nextWeek();
    room.pass(10_000);
    expect(room.join(null, { stateFolder: ada.stateFolder }).session().now).toBe(ada.session().now);
    expect(bo.seat.status.connected).toBe(true);
  });

  test("asks before taking someone out of last week's exercise, once they have carried on with it", () => {
    const { room, ada, bo } = withEarlyFinisher();
    ada.type("sim advance 1m");
    room.pass();
    for (const trainee of [ada, bo]) trainee.vanish();
    room.nextWeek();
    const back = room.join(null, { stateFolder: ada.stateFolder });
    const question = () => room.own.engine.assist("class start 9").question();
    expect(question()).toBeNull();
    back.type("hmu");
    room.pass();
    expect(question()).toContain("Take 1 trainee");
  });

  test.each([
    ["later on the same day", 10, 9, 1],
    ["just after midnight", 22, 3, 1],
    ["the next morning", 22, 11, 2],
  ])("is not every restart: %s", (_, hour, hoursLater, sittings) => {
    const room = new Room();
    room.killHost();
    room.folder.files.clear();
    room.date = new Date(2027, 0, 12, hour).getTime();
    room.startHost();
    room.tell("class start 1");
    room.killHost();
    room.date += hoursLater * HOUR;
    room.startHost();
    expect([room.host.register.sittings.length, room.join("Ada").seat.current === null]).toEqual([
      sittings,
      sittings === 2,
    ]);
  });

  test("comes to a host that was left running", () => {
    const { room, ada, bo } = withEarlyFinisher();
    for (const trainee of [ada, bo]) trainee.vanish();
    room.pass();
    room.date += 24 * HOUR;
    expect([room.join("Cy").seat.current?.id, room.instructor.badge()]).toEqual([undefined, "1 seat"]);
  });
});

describe("a seat that floods", () => {
  /** The flood has arrived, and the host has had no turn at it. */
  function flooded(commands, limits = {}) {
    const room = new Room({ limits });
    const [ada, mal] = [room.join("Ada"), room.stranger()];
    mal.hello();
    room.pass();
    room.tell("class start following-a-call");
    ada.finish();
    mal.report(1, []);
    room.pass();
    const record = room.host.register.attempts[1];
    room.host.mirrors.wake(record).add(commands.map((command) => ({ time: 0, command })));
    return { room, record, run: (command) => room.own.engine.execute(command) };
  }
  const FLOOD = [...Array(3000).fill("gli"), ...Array(100).fill(["sim advance 1m", "sim rewind 1s"]).flat()];

  test("is waited for by no command, and is named", () => {
    const { record, run } = flooded(FLOOD);
    for (const command of ["class", "class debrief", "class answers", "class do all sim faults"])
      expect(text(run(command)), command).toMatch(/Left out until .*: Mal\./);
    expect(run("class debrief").data).toMatchObject({ finished: 1, left_out: ["Mal"] });
    expect(run("class watch Mal").rows[0]).toContain("(catching up)");
    for (const command of ["class finish", "class rename Mal Malcolm", "class start following-a-call"])
      expect(run(command).ok, command).toBe(true);
    expect(record.steps).toEqual([]);
  });

  test("with few commands that take long is waited for only so long", () => {
    const { record, run } = flooded(FLOOD.slice(-200), { lag: { steps: 500, slices: 20, time: 0 } });
    expect(run("class debrief").data.left_out).toEqual(["Mal"]);
    expect(record.steps.length).toBeLessThanOrEqual(21);
  });

  test.each([
    "class",
    "class debrief",
    "class answers",
    "class do all sim load 2",
    "class watch Mal",
    "class start following-a-call",
  ])("does not keep %s from being stopped", (command) => {
    const { room, record } = flooded(FLOOD.slice(0, 400));
    const work = room.own.engine.start(command);
    for (let slice = 0; slice < 5; slice++) work.next(false);
    expect(work.next(true).value.rows[0]).toMatch(/^Stopped/);
    expect([record.steps.length < 10, record.orders, room.host.register.scenarios.length]).toEqual([
      true,
      [],
      1,
    ]);
  });

  test("can be watched, and the instructor's next command does not wait for its history", () => {
    const { room, run } = flooded([...Array(100).fill("slc all on-hook"), "sim advance 1m", "sim rewind 1s"]);
    let watched = null;
    room.instructor.attach({ say() {}, switchTo: (activity) => (watched = activity) });
    run("class watch Mal");
    const [watch] = watched.features;
    const console = { busy: false, show() {} };
    watched.engine.boot();
    // Each look at this clock ends a turn.
    let time = room.clock.time;
    room.hostTimers.now = () => (time += 100);
    watch.attach(console);
    for (let tick = 0; tick < 1000 && !watched.engine.busy; tick++) watch.tick();
    expect([watched.engine.busy, watch.panel().title]).toEqual([
      true,
      expect.stringContaining("catching up"),
    ]);
    console.busy = true;
    watch.tick();
    expect(watched.engine.busy).toBe(false);
    console.busy = false;
    for (let tick = 0; tick < 100; tick++) watch.tick();
    expect(watched.engine.journal.filter(({ kind }) => kind === "rewind")).toHaveLength(1);
    expect(watch.panel().title).not.toContain("catching up");
  });

  test("has a rewind over many commands simulated in slices", () => {
    const { room, record, run } = flooded([...Array(200).fill("slc all on-hook"), "sim advance 1m"]);
    run("class");
    const mirror = room.host.mirrors.find(record);
    mirror.add([{ time: 0, command: "sim rewind 1s" }]);
    let slices = 0;
    for (; !mirror.idle; slices++) mirror.work();
    expect(slices).toBeGreaterThanOrEqual(10);
  });
});
