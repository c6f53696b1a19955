import { existsSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLASS_LIMITS } from "../../src/classroom/common/limits.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { scratch } from "../recording/scratch.ts";
import { CODE, Room } from "./room.ts";

/** Ada is honest and has attempt 0. Mal has attempt 1, and sends whatever the test likes. */
function withMal(options) {
  const room = new Room(options);
  const ada = room.join("Ada");
  const mal = room.stranger();
  mal.hello();
  room.pass();
  room.tell("class start failed-line");
  const { attempts } = room.host.register;
  const replies = () => room.recording(attempts[1].file).entries.filter(({ kind }) => kind === "reply");
  return { room, ada, mal, attempts, replies };
}

describe("joining", () => {
  test("needs the code, which may be typed with spaces, and tells a wrong guess nothing", () => {
    const room = new Room({ roster: () => ["Ada Brill"] });
    const guesser = room.stranger();
    guesser.hello({ code: "12345679", name: null });
    guesser.report(0, [{ time: 0, command: "gli" }]);
    room.pass();
    expect(guesser.heard).toEqual([
      { kind: "refused", why: "code", reason: expect.any(String) },
      { kind: "closed" },
    ]);
    expect(room.join("ada  BRILL", { code: "1234 5678" }).seat.status.name).toBe("Ada Brill");
  });

  test("guesses are slowed however many come at once, but a seat that returns is not kept waiting", () => {
    const room = new Room();
    const ada = room.join("Ada");
    ada.vanish();
    const guessers = Array.from({ length: 200 }, () => room.stranger());
    for (const [i, guesser] of guessers.entries())
      guesser.hello({ code: i === 150 ? CODE : String(i).padStart(8, "0") });
    const back = room.join("Ada", { stateFolder: ada.stateFolder, wait: 2000 });
    const answered = guessers.filter(({ heard }) => heard.length > 0);
    const { burst, perSecond } = CLASS_LIMITS.wrongCodes;
    expect(answered.length).toBeLessThanOrEqual(burst + 2 * 2 * perSecond + 1);
    expect([back.seat.status.connected, guessers[150].heard]).toEqual([true, []]);
    room.pass(20_000);
    expect(guessers[150].last("seated").name).toBe("Mal");
  });

  test("a room that comes all at once from one address is not slowed", () => {
    const room = new Room();
    const all = Array.from({ length: 300 }, () => room.stranger());
    for (const [i, one] of all.entries()) one.hello({ name: `Trainee ${i}` });
    room.pass(200);
    expect(all.filter((one) => one.last("seated"))).toHaveLength(300);
  });

  test("with a roster, one picks among its names", () => {
    const room = new Room({ roster: () => ["Ada Brill", "Zoë Corvin"] });
    room.join("Brill, Ada");
    expect(room.join(null).events).toEqual([
      { kind: "names", names: ["Ada Brill", "Zoë Corvin"], takesOthers: false },
    ]);
    expect(room.join("Zoe Corvin").refusal()).toContain("not on the class list; did you mean Zoë Corvin?");
  });

  test.each([
    [" ", "needs a letter"],
    ["a\x1b[2Jb", "control characters"],
    ["a\u202eb", "control characters"],
    ["x".repeat(61), "up to 60"],
    ["ALL", "whole class"],
    ["a d a", "in use"],
  ])("the name %j is refused", (name, reason) => {
    const room = new Room();
    room.join("Ada");
    expect(room.join(name).refusal()).toContain(reason);
  });

  test.each(["../../x", "CON", "<b>=1+1</b>", "a:b|c", "界".repeat(60), "class.log"])(
    "the name %j stays out of paths",
    (name) => {
      const room = new Room();
      room.join(name);
      room.tell("class start 1");
      const [{ file }] = room.host.register.attempts;
      expect(file).toMatch(/^morning-startup-[\p{L}\p{N}-]+\.jsonl$/u);
      expect([Buffer.byteLength(file) < 255, room.recording(file).header.trainee]).toEqual([true, name]);
    },
  );

  test("stops at the limit of seats, and drops a connection that says nothing", () => {
    const room = new Room({ limits: { seats: 1 } });
    const silent = room.stranger();
    room.join("Ada");
    expect(room.join("Bo").refusal()).toBe("the class is full: the limit is 1 seat");
    room.pass(CLASS_LIMITS.helloTime);
    expect(silent.last("closed")).toBeDefined();
  });
});

describe("a seat cannot", () => {
  test("act as another, or read another's work", () => {
    const { room, ada, mal, attempts } = withMal();
    ada.type("warn all My secret");
    mal.report(0, [{ time: 0, command: "shutdown" }]);
    mal.hello({ name: "Ada" });
    room.pass();
    expect(attempts[0].steps.map(({ command }) => command)).toEqual(["warn all My secret"]);
    expect(JSON.stringify(mal.heard)).not.toMatch(/secret|Ada|"attempt":0/);
  });

  test("claim a score, or make up an order", () => {
    const { room, mal, attempts } = withMal();
    const claims = { score: 100, passed: true, by: "instructor", kind: "debrief" };
    mal.report(1, [
      { time: 0, debrief: true, ...claims },
      { time: 0, order: 0, text: "sim fix all" },
      { time: 3e12, debrief: true, ...claims },
    ]);
    room.pass();
    const recording = room.recording(attempts[1].file);
    expect(recording.entries.filter(({ kind }) => kind === "debrief")).toMatchObject([{ passed: false }]);
    expect(recording.entries.filter(({ kind }) => kind === "input")).toEqual([]);
    expect(assess(recording, "a").debrief.result).toBe("failed");
  });

  test("run an instructor's command or a class's, or name a file", () => {
    const { room, mal, replies } = withMal();
    const file = scratch()("stolen.jsonl");
    const commands = [
      "sim fix all",
      "sim faults",
      "trace all",
      "class",
      "class remove Ada",
      "class start ./a.yaml",
      `sim save "${file}"`,
      "next",
      "variant",
    ];
    mal.report(
      1,
      commands.map((command) => ({ time: 0, command })),
    );
    room.pass();
    expect(replies().map(({ ok }) => ok)).toEqual(commands.map(() => false));
    expect([existsSync(file), room.seats().length]).toEqual([false, 2]);
  });
});

describe("limits", () => {
  const step = { time: 0 };
  test.each([
    ["size", (mal) => mal.send("x".repeat(70_000)), "up to 65536 bytes"],
    ["rate", (mal) => Array.from({ length: 100 }, () => mal.report(1, [])), "60 at once and 20 a second"],
    ["steps", (mal) => mal.report(1, [step], CLASS_LIMITS.steps), "up to 10000 steps"],
    [
      "typing",
      (mal) =>
        [0, 1, 2, 3, 4, 5].map((i) =>
          mal.report(1, Array(60).fill({ time: 0, command: "#".repeat(1000) }), 60 * i),
        ),
      "up to 300000 characters",
    ],
    ["welcomes", (mal) => Array.from({ length: 25 }, () => mal.hello()), "connected too often"],
    ["a command's length", (mal) => mal.report(1, [{ time: 0, command: "x".repeat(1001) }]), "cannot read"],
    ["nesting", (mal) => mal.send("[".repeat(30_000) + "]".repeat(30_000)), "cannot read"],
  ])("a seat past that of %s is told so and closed", (_, overstep, reason) => {
    const { room, mal, ada } = withMal();
    overstep(mal);
    room.pass();
    expect([mal.last("refused").reason, mal.heard.at(-1).kind]).toEqual([
      expect.stringContaining(reason),
      "closed",
    ]);
    expect(ada.seat.status.connected).toBe(true);
  });

  test("hands that come too fast wait, and the last one is heard", () => {
    const { room, ada } = withMal();
    for (let i = 1; i <= 30; i++) {
      ada.type(`ask Question ${i}`);
      room.pass(150);
    }
    room.pass(20_000);
    expect([room.said.length <= 12, room.said.at(-1)]).toEqual([true, "Ada asks: Question 30"]);
  });

  test("an honest seat keeps inside them, however much is pasted", () => {
    const { room, ada, attempts } = withMal();
    expect(ada.type(`warn all ${"x".repeat(1000)}`).rows[0]).toContain("up to 1000 characters");
    for (let i = 0; i < 300; i++) ada.type(`hmu # ${"界".repeat(900)}`);
    room.pass(20_000);
    expect([attempts[0].steps.length, ada.seat.isStored, ada.refusal()]).toEqual([300, true, undefined]);
  });

  test("a seat that asks for all the work that it may is refused the rest, and keeps nobody else waiting", () => {
    const { room, ada, mal, attempts, replies } = withMal();
    const greedy = Array.from({ length: 105 }, () => ["finish", "retry"]).flat();
    mal.report(
      1,
      greedy.map((command) => ({ time: 0, command })),
    );
    let aheadOfAda = null;
    room.host.addListener(() => {
      if (attempts[0].steps.length > 0) aheadOfAda ??= attempts[1].steps.length;
    });
    ada.type("gli");
    room.pass(5000);
    expect(aheadOfAda).toBeLessThan(greedy.length / 2);
    expect(replies().filter(({ rows }) => rows[0].includes("can go back 100 times"))).toHaveLength(5);
  });
});

describe("fuzzing", () => {
  const anything = fc.jsonValue({ maxDepth: 2 });
  const mostly = (usual) => fc.oneof({ weight: 12, arbitrary: usual }, anything);
  const count = mostly(fc.nat(3));
  const command = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("retry", "finish", "sim rewind 1m", "shutdown", "quit", "ask x", "logout"),
  );
  const step = fc.record(
    {
      time: mostly(fc.nat(4_000_000)),
      command: mostly(command),
      order: count,
      debrief: mostly(fc.constant(true)),
    },
    { requiredKeys: ["time"] },
  );
  const work = fc.record({
    attempt: mostly(fc.constantFrom(0, 1, 1, 1, 2)),
    from: mostly(fc.nat(2)),
    steps: mostly(fc.array(step, { maxLength: 4 })),
  });
  const hand = fc.option(fc.record({ number: count, text: mostly(fc.string({ unit: "binary" })) }));
  const report = fc.record({
    kind: fc.constant("report"),
    attempt: count,
    orders: count,
    work: mostly(work),
    hand: mostly(hand),
  });

  test("no message from a seat upsets the host, its files or another seat", () => {
    const { room, ada, attempts } = withMal({ limits: { welcomes: { burst: 1000, perSecond: 1 } } });
    const { key } = attempts[1].seat;
    const message = fc.oneof({ weight: 8, arbitrary: report }, anything, fc.string({ unit: "binary" }));
    const run = (messages) => {
      const mal = room.stranger();
      mal.hello({ key });
      for (const one of messages) {
        if (Number.isInteger(one?.work?.from)) one.work.from += attempts[1].steps.length - 1;
        mal.send(one);
      }
      room.pass();
      expect(room.tell("class", 0).ok).toBe(true);
    };
    fc.assert(fc.property(fc.array(message, { maxLength: 4 }), run), { seed: 13, numRuns: 500 });
    expect(attempts[1].steps.length).toBeGreaterThan(10);
    expect(room.said.filter((text) => text.includes("cannot follow"))).toEqual([]);
    expect([ada.seat.status.connected, attempts[0].steps]).toEqual([true, []]);
    const before = room.folder.files.get(attempts[1].file);
    expect(room.recording(attempts[1].file).torn).toBe(false);
    room.killHost();
    room.startHost();
    room.pass();
    const withoutClock = (text) => text.replace(/^\{"kind":"clock".*\n/gm, "");
    expect(withoutClock(room.folder.files.get(attempts[1].file))).toBe(withoutClock(before));
  });

  test("no damaged message from a host upsets a seat", () => {
    const { room, mal } = withMal();
    mal.report(1, [{ time: 0, command: "gli" }]);
    room.tell("class say all Hello");
    const samples = [mal.last("seated"), mal.last("status")];
    const paths = (value, path = []) =>
      typeof value === "object" && value !== null
        ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
        : [];
    const damage = fc.constantFrom(...samples.flatMap((sample, i) => paths(sample).map((path) => [i, path])));
    const outcomes = new Set();
    const run = ([which, path], value) => {
      const messages = structuredClone(samples);
      path.slice(0, -1).reduce((part, key) => part[key], messages[which])[path.at(-1)] = value;
      room.connect = (listener) => {
        for (const message of messages) room.wire.after(1, () => listener.received(JSON.stringify(message)));
        return { send() {}, close() {} };
      };
      const trainee = room.join("Bo", { wait: 200 });
      outcomes.add(trainee.refusal() ? "refused" : trainee.seat.current ? "opened" : "ignored");
      trainee.vanish();
    };
    fc.assert(fc.property(damage, anything, run), { seed: 13, numRuns: 300 });
    expect([...outcomes].sort()).toEqual(["ignored", "opened", "refused"]);
  });
});
