import { describe, expect, test } from "vitest";
import { resume } from "../../src/recording/resume.ts";
import { Session } from "../../src/session/session.ts";
import { assess, resumeExercise } from "../../src/training/recorded-exercise.ts";
import { memoryStateFolder } from "../in-memory.ts";
import { inputsOf } from "../operator.ts";
import { Room } from "./room.ts";
import { SOLVE } from "./solve.ts";

function lesson(names = ["Ada", "Bo"], scenario = "failed-line", options = {}) {
  const room = new Room(options);
  const trainees = names.map((name) => room.join(name));
  expect(room.tell(`class start ${scenario}`).ok).toBe(true);
  return { room, trainees, file: (name) => room.host.register.named(name).attempts.at(-1).file };
}

const text = ({ rows }) => rows.join("\n");
const notices = (trainee) =>
  trainee
    .session()
    .journal.filter(({ kind }) => kind === "notice")
    .map((note) => note.text);

test("a seat waits, reads, works and passes, by the host's own score", () => {
  const room = new Room();
  const ada = room.join("Ada");
  const seat = {
    name: "Ada",
    connected: true,
    unaided: false,
    hints: 0,
    errors: 0,
    asking: null,
    present: true,
    returning: false,
    lagging: false,
  };
  expect(room.seats()).toEqual([{ ...seat, scenario: null, variant: null, state: "waiting", score: null }]);
  room.tell("class start 3");
  expect(room.seats()).toMatchObject([
    { scenario: "failed-line", state: "briefing", variant: expect.any(Number) },
  ]);
  ada.type("hint", "frob", ...SOLVE);
  room.pass();
  expect(room.seats()).toMatchObject([{ state: "working", hints: 1, errors: 1 }]);
  expect(ada.finish().score).toBe(100);
  room.pass();
  expect(room.seats()).toMatchObject([{ state: "passed", score: 100 }]);
});

test("each has a variant of their own, the same each time and in any class, and a latecomer gets the exercise", () => {
  const { room } = lesson();
  room.join("Cy");
  const variants = (of) =>
    Object.fromEntries(of.seats().map(({ name, variant }) => [name.toLowerCase(), variant]));
  const first = variants(room);
  expect(new Set([0, null, ...Object.values(first)]).size).toBe(5);
  room.tell("class start 1");
  room.tell("class start failed-line");
  expect(variants(room)).toEqual(first);
  expect(variants(lesson(["CY", "bo", "Ada"]).room)).toEqual(first);
});

test("an attempt is an ordinary recording, which resumes faithfully and reports the seat's score", () => {
  const { room, trainees, file } = lesson();
  trainees[0].type("sim advance 3m", "sim rewind 1m", "test_line all", "hint");
  const { score } = trainees[0].finish();
  room.pass();
  const recording = room.recording(file("Ada"));
  const session = new Session(recording.header);
  resumeExercise(session, recording, "a");
  expect(resume(session, recording).divergence).toBeNull();
  expect(assess(recording, "a").debrief).toMatchObject({
    score,
    hints: 1,
    rewinds: 1,
    sitting: { trainee: "Ada" },
    baselines: { model_solution: { score: 100 } },
  });
});

test("a pause holds the clock of those who are there and those who come, until it is ended", () => {
  const { room, trainees } = lesson(["Ada", "Bo", "Di"]);
  for (const trainee of trainees.slice(0, 2)) trainee.type("start");
  room.tell("class pause");
  for (const trainee of [trainees[0], room.join("Cy")]) {
    for (const command of ["start", "sim resume", "sim advance 1m", "finish", "retry"]) {
      expect(text(trainee.type(command))).toContain("the instructor has paused the class");
    }
    expect(trainee.type("gli").ok).toBe(true);
  }
  room.tell("class resume Ada");
  const stopped = () => trainees.map((trainee) => trainee.session().pace.paused);
  expect(stopped()).toEqual([false, true, true]);
  // Di was still reading.
  room.tell("class resume");
  expect([stopped(), room.seats().map(({ errors }) => errors)]).toEqual([
    [false, false, true],
    [0, 0, 0, 0],
  ]);
  room.tell("class resume Di");
  expect(stopped()).toEqual([false, false, false]);
});

test("what would end someone's work by a slip asks first", () => {
  const { room, trainees } = lesson();
  const question = (command) => room.own.engine.assist(command).question();
  expect(question("class start 1")).toBeNull();
  trainees[0].type("sim advance 1m");
  room.pass();
  const commands = [
    "class start 3",
    "class start 3 Bo",
    "class start 3 -force",
    "class finish 2",
    "class finish Bo",
  ];
  expect(commands.map(question)).toEqual([
    "Take 1 trainee out of an unfinished exercise?",
    null,
    null,
    "End the exercise for Bo alone?",
    null,
  ]);
});

test.each([
  ["class help", "class watch"],
  ["start 1", "did you mean class start?"],
  ["class start", "3 failed-line"],
  ["class start 16", "3 failed-line"],
  ["help marks", "--gradebook"],
])("%s leads the instructor on", (command, wanted) => {
  expect(text(new Room().tell(command))).toContain(wanted);
});

test("a whole name needs no quotes, and a hand goes down with the next exercise or when lowered", () => {
  const { room, trainees } = lesson(["Ada", "Ada Brill"]);
  for (const command of [
    "class say Ada Brill look up",
    "class say Ada Brill",
    'class say "Ada" Brill is next',
  ])
    room.tell(command);
  expect(trainees.map(notices)).toEqual([["Brill", "Brill is next"], ["look up"]]);
  for (const command of ["class start 1", "class lower"]) {
    trainees[0].type("ask Why?");
    room.pass();
    room.tell(command);
    expect(room.seats().map(({ asking }) => asking)).toEqual([null, null]);
  }
});

test("finishing ends the exercise, even for a seat that hears of it only later", () => {
  const { room, trainees } = lesson();
  trainees[1].online = false;
  room.pass(30_000);
  expect(text(room.tell("class finish"))).toContain("Not connected, so it waits for them: Bo.");
  expect(
    room
      .seats()
      .map(({ state }) => state)
      .sort(),
  ).toEqual(["briefing", "failed"]);
  trainees[1].online = true;
  room.pass(30_000);
  expect(room.seats().map(({ state }) => state)).toEqual(["failed", "failed"]);
});

test("hands come first in the order raised, and an answer lowers one", () => {
  const { room, trainees } = lesson(["Ada", "Bo", "Cy", "Di"]);
  for (const [i, command] of [
    [2, "ask What is a PBX?"],
    [1, "ask"],
    [3, "a"],
    [3, "b"],
    [3, "c"],
  ]) {
    trainees[i].type(command);
    room.pass();
  }
  expect(room.seats().map(({ name, asking }) => [name, asking])).toEqual([
    ["Cy", "What is a PBX?"],
    ["Bo", "I need help."],
    ["Di", null],
    ["Ada", null],
  ]);
  expect(room.said).toContain("Cy asks: What is a PBX?");
  room.tell("class say cy An exchange, see help words");
  trainees[1].type("ask -cancel");
  room.pass();
  expect(room.seats().filter(({ asking }) => asking)).toEqual([]);
  expect(trainees.map(notices)).toEqual([[], [], ["An exchange, see help words"], []]);
});

describe("class do", () => {
  test("is unseen, is in the debrief, outlasts a retry, and is met by the baselines", () => {
    const { room, trainees, file } = lesson(["Ada"]);
    const other = lesson(["Ada"]).trainees[0].finish();
    const [ada] = trainees;
    ada.type("sim advance 1m");
    room.pass(5000);
    expect(text(room.tell("class do Ada sim fault all ring-no-answer"))).toContain("Ada: ");
    expect(JSON.stringify(ada.session().journal.filter(({ kind }) => kind !== "input"))).not.toContain(
      "ring-no-answer",
    );
    ada.type("retry", "sim advance 2m");
    room.pass(5000);
    expect(text(room.tell("class do Ada sim faults"))).toContain("ring-no-answer");
    ada.finish();
    room.pass();
    const { timeline, baselines } = assess(room.recording(file("Ada")), "a").debrief;
    expect(timeline.map((row) => row.text)).toContainEqual(
      expect.stringMatching(/instructor.*sim fault all/i),
    );
    const turnedAway = ({ do_nothing }) => do_nothing.figures.callers_turned_away;
    expect(turnedAway(baselines)).toBeGreaterThan(turnedAway(other.baselines));
  });

  test.each([
    ["all sim fault nosuch noisy", 'on the site of Ada, "nosuch" is not a line'],
    ["all slc all off-hook", "cannot be given to a trainee's site"],
    ["all sim rewind 1m", "cannot be given to a trainee's site"],
    ["Adda sim load 2", "did you mean Ada?"],
  ])("%s is refused, and reaches nobody", (words, reason) => {
    const { room } = lesson();
    expect(text(room.tell(`class do ${words}`))).toContain(reason);
    expect(room.host.register.attempts.flatMap(({ orders }) => orders)).toEqual([]);
  });
});

test("watching shows what was typed and the true faults, and the trainee is told", () => {
  const { room, trainees } = lesson(["Ada Brill", "Bo"], "silent-line");
  trainees[0].type("stats");
  room.pass();
  expect(text(room.tell("class watch brill"))).toMatch(/True faults: \S+ ring-no-answer[\s\S]*> stats/);
  const watched = () => trainees.map(({ seat }) => seat.status.watched);
  expect(watched()).toEqual([true, false]);
  room.tell("class watch 2");
  expect(watched()).toEqual([false, true]);
  room.tell("class watch");
  expect(watched()).toEqual([false, false]);
});

test("the class's debrief has the misses, the refusals and both baselines, and no names", () => {
  const { room, trainees } = lesson(["Ada", "Bo", "Cy"]);
  trainees[0].type(...SOLVE);
  for (const [i, trainee] of trainees.entries()) trainee.type(`repair tty99${i}`);
  trainees[1].type("frob");
  for (const trainee of trainees) trainee.finish();
  room.pass();
  const reply = room.tell("class debrief");
  expect(reply.data).toMatchObject({ finished: 3, passed: 1, scores: { model_solution: 100 } });
  expect(reply.data.missed[0].count).toBe(2);
  expect(reply.data.refused.map(({ trainees }) => trainees)).toEqual([3, 1]);
  expect(text(reply)).toMatch(/Class +Doing nothing +Model solution/);
  expect(text(reply)).not.toMatch(/Ada|Bo\b|Cy/);
});

test("with names off, no reply or question gives one away", () => {
  const { room, trainees } = lesson(["Zebedee"]);
  room.tell("class names off");
  trainees[0].type("ask Help");
  room.pass();
  const commands = [
    "class",
    "class say 1 Hi",
    "class do 1 sim load 2",
    "class watch 1",
    "class say Zebede Hi",
    "class remove 1",
  ];
  const all = [...commands.map((command) => text(room.tell(command))), ...room.said].join("\n");
  expect([all.includes("Seat 1"), all.includes("Zebedee")]).toEqual([true, false]);
});

describe("nothing is lost", () => {
  test("over a reload with no network, or an exercise that was missed meanwhile", () => {
    const { room, trainees, file } = lesson(["Ada"]);
    const [ada] = trainees;
    const first = file("Ada");
    ada.online = false;
    ada.type(...SOLVE);
    ada.finish();
    room.tell("class start 1");
    ada.vanish();
    const again = room.join(null, { stateFolder: ada.stateFolder, wait: 5000 });
    expect([again.seat.status.name, again.seat.current.attempt.subject.scenario.name]).toEqual([
      "Ada",
      "morning-startup",
    ]);
    expect(assess(room.recording(first), "a").debrief.score).toBe(100);
  });

  test("when the instructor frees a name for another laptop, and the old one cannot come back", () => {
    const { room, trainees } = lesson(["Ada"]);
    const [old] = trainees;
    old.type("sim advance 4m", "ack all");
    room.pass();
    old.online = false;
    expect(room.join(" ADA ").refusal()).toContain('the name "Ada" is in use');
    room.tell("class remove Ada");
    expect(room.seats()).toEqual([]);
    old.online = true;
    room.pass(30_000);
    expect(old.refusal()).toContain("has been freed");
    expect(inputsOf(room.join("ada").session())).toEqual(inputsOf(old.session()));
  });

  test("on a full disk: both sides are told, and the work is stored once there is room", () => {
    const { room, trainees, file } = lesson(["Ada"]);
    const [ada] = trainees;
    room.folder.isFull = true;
    ada.type(...SOLVE);
    ada.finish();
    room.pass(10_000);
    room.instructor.tick();
    expect([ada.seat.isStored, ada.seat.status.trouble]).toEqual([false, "no space left on device"]);
    expect(room.said.at(-1)).toContain("class: no space left on device");
    expect(text(room.tell("class start 1"))).toContain("nothing can be stored");
    room.folder.isFull = false;
    room.pass(10_000);
    expect([ada.seat.isStored, ada.seat.status.trouble]).toEqual([true, null]);
    expect(assess(room.recording(file("Ada")), "a").debrief.score).toBe(100);
  });

  test("when the host comes back: the lesson, a lock, a hand and hidden names are as they were", () => {
    const { room, trainees } = lesson(["Ada"]);
    trainees[0].type("sim advance 1m", "ask Why?");
    room.tell("class lock");
    room.tell("class names off");
    const before = [room.seats(), text(room.tell("class"))];
    room.killHost();
    room.startHost();
    room.pass(10_000);
    expect([room.seats(), text(room.tell("class"))]).toEqual(before);
    expect(room.join("Bo").refusal()).toContain("locked");
    room.tell("class unlock");
    expect(room.join("Bo").seat.current).not.toBeNull();
  });

  test("a second window takes the seat or is refused, and where two have differed the host's steps stand", () => {
    const { room, trainees } = lesson(["Ada"]);
    const [first] = trainees;
    const copy = () => {
      const stateFolder = memoryStateFolder();
      stateFolder.write("seat", first.stateFolder.read("seat"));
      return stateFolder;
    };
    expect(room.join("Ada", { stateFolder: copy(), takeOver: false }).refusal()).toContain("another window");
    first.online = false;
    const second = room.join("Ada", { stateFolder: copy() });
    first.type("slc all off-hook");
    second.type("ack all");
    room.pass();
    first.online = true;
    room.pass(30_000);
    expect(second.refusal()).toContain("opened in another window");
    expect(first.events.map(({ remark }) => remark)).toContainEqual(
      expect.stringContaining("what was done there stands"),
    );
    expect(inputsOf(first.session()).map(({ command }) => command)).toEqual(["ack all"]);
  });
});

test.each([
  ["not json\n", "gioc-class/class.log:1: this is not the log of a class"],
  ['{"kind":"class","version":3,"code":"1"}\n', "made by a later gioc"],
  [
    '{"kind":"class","version":1,"code":"1"}\n{"kind":"steps","attempt":4,"steps":[]}\n',
    "gioc-class/class.log:2: this line is damaged",
  ],
])("a log of %j is refused and left as it is", (log, message) => {
  const room = new Room();
  room.killHost();
  room.folder.files.set("class.log", log);
  expect(() => room.startHost()).toThrow(message);
  expect(room.folder.files.get("class.log")).toBe(log);
});
