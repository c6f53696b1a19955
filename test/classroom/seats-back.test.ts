import { describe, expect, test } from "vitest";
import { UserError } from "../../src/text/user-error.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { AtStore } from "../console/at-store.tsx";
import { inputsOf } from "../operator.ts";
import { Room } from "./room.ts";
import { SOLVE } from "./solve.ts";

const text = ({ rows }) => rows.join("\n");
const asks = (room, name) => room.join(name, { claim: "always" });
const nameOf = ({ seat }) => seat.status.name;

function lesson(...names) {
  const room = new Room();
  const trainees = names.map((name) => room.join(name));
  room.tell("class start failed-line");
  return { room, trainees };
}

describe("class admit", () => {
  test("lets everyone who asks back to their work, even in a locked class, and the old device out", () => {
    const { room, trainees } = lesson("Ada", "Bo");
    trainees[0].type(...SOLVE);
    room.tell("class lock");
    for (const trainee of trainees) trainee.vanish();
    const again = ["ada", "Bo"].map((name) => asks(room, name));
    room.pass(30_000);
    room.instructor.tick();
    expect([again.map(nameOf), room.instructor.badge()]).toEqual([[null, null], "2 TO ADMIT"]);
    expect(room.said.at(-1)).toMatch(/Ada, Bo.*class admit all/);
    expect(room.tell("class admit all").data.admitted).toEqual(["Ada", "Bo"]);
    expect(inputsOf(again[0].session())).toEqual(inputsOf(trainees[0].session()));
    expect(room.join("Ada", { stateFolder: trainees[0].stateFolder }).refusal()).toContain("another device");
  });

  test("all passes over a seat that is in use, and by name asks first", () => {
    const { room, trainees } = lesson("Ada");
    const other = asks(room, "Ada");
    expect(room.join("Ada", { claim: "if-away" }).refusal()).toContain("in use");
    room.instructor.tick();
    expect(room.said.at(-1)).toMatch(/in use.*class admit Ada$/);
    expect(text(room.tell("class admit all"))).toContain("Passed over Ada, whose seat is in use");
    expect([nameOf(other), trainees[0].seat.status.connected]).toEqual([null, true]);
    expect(room.own.engine.assist("class admit Ada").question()).toContain("Put out the device");
    room.tell("class admit Ada");
    expect([nameOf(other), trainees[0].refusal()]).toEqual([
      "Ada",
      expect.stringContaining("another device"),
    ]);
  });

  test("never guesses between two who ask for one seat", () => {
    const { room, trainees } = lesson("Ada");
    trainees[0].vanish();
    const [first, second] = [asks(room, "Ada"), asks(room, "Ada")];
    for (const who of ["all", "Ada"])
      expect(text(room.tell(`class admit ${who}`))).toContain("-request NUMBER");
    room.tell(`class admit Ada -request ${second.events[0].request}`);
    expect([nameOf(second), first.refusal()]).toEqual(["Ada", expect.stringContaining("someone else")]);
  });

  test("gives nothing to one who has not asked yet, or has been turned away", () => {
    const { room, trainees } = lesson("Ada");
    trainees[0].vanish();
    expect(room.tell("class admit Ada").ok).toBe(false);
    const asker = asks(room, "Ada");
    room.tell("class lower Ada");
    expect([room.tell("class admit all").data.admitted, asker.refusal()]).toEqual([
      [],
      expect.stringContaining("not let you"),
    ]);
  });
});

test("leaving hands in the work and frees the name, and so does class remove all", () => {
  const { room, trainees } = lesson("Ada", "Bo");
  const [ada] = trainees;
  ada.type(...SOLVE);
  ada.leave();
  room.pass();
  expect([ada.stateFolder.read("seat"), text(room.tell("class"))]).toEqual([
    "null",
    expect.stringContaining("work kept: Ada"),
  ]);
  expect(room.join(null).events).toEqual([{ kind: "names", names: ["Ada"], takesOthers: true }]);
  expect(inputsOf(room.join("Ada").session())).toEqual(inputsOf(ada.session()));
  room.tell("class remove all");
  expect([room.seats(), nameOf(room.join("Bo"))]).toEqual([[], "Bo"]);
});

describe("class rename", () => {
  const marks = (room) =>
    room.host.register.attempts.map(({ file }) => {
      const { sitting, score } = assess(room.recording(file), file).debrief;
      return [sitting.trainee, score];
    });

  test("mends every recording, keeps the seat and its variants, and frees the old name", () => {
    const { room, trainees } = lesson("Adda Bril");
    const [{ variant }] = room.seats();
    trainees[0].type(...SOLVE, "finish");
    room.tell("class start 1");
    expect(text(room.tell("class rename Adda Bril Ada Brill"))).toContain("Adda Bril is now Ada Brill");
    const mended = [
      ["Ada Brill", 100],
      ["Ada Brill", 0],
    ];
    expect([nameOf(trainees[0]), marks(room)]).toEqual(["Ada Brill", mended]);
    room.killHost();
    room.folder.cutPower(() => 0.5);
    room.startHost();
    room.pass(10_000);
    expect(marks(room)).toEqual(mended);
    room.tell("class start 3");
    room.join("Adda Bril");
    expect(room.seats()).toMatchObject([{ name: "Ada Brill", variant }, { name: "Adda Bril" }]);
  });

  test.each(["Adda Ada", "1 2", "Ada Adda"])("%s joins two, and the device in use plays on", (words) => {
    const { room, trainees } = lesson("Adda");
    trainees[0].type(...SOLVE, "finish");
    trainees[0].leave();
    room.pass();
    const ada = room.join("Ada");
    const session = ada.session();
    expect(room.own.engine.assist(`class rename ${words}`).question()).toContain("one person");
    room.tell(`class rename ${words}`);
    const name = words === "Ada Adda" ? "Adda" : "Ada";
    expect([room.seats(), ada.session() === session]).toMatchObject([[{ name, connected: true }], true]);
    expect(marks(room)).toEqual([
      [name, 100],
      [name, 0],
    ]);
    expect(room.tell("class debrief").data).toMatchObject({ trainees: 1, passed: 1 });
  });

  test("does not take one word of another's name for a new one, and gives the command that joins them", () => {
    const { room } = lesson("Ada Brill", "Adda");
    const [, command] = /type (.*);/.exec(text(room.tell("class rename Adda Ada")));
    expect(room.seats()).toMatchObject([{ name: "Ada Brill" }, { name: "Adda" }]);
    expect(text(room.tell(command))).toMatch(/are now one.*has been put out/s);
    expect(room.seats()).toMatchObject([{ name: "Ada Brill" }]);
  });

  test.each([
    ["Ada", "give the seat and then its new name"],
    ["Ada all", "stands for the whole class"],
    ["Ada a\x1b[2J", "control characters"],
    ["Adda Bea", "did you mean Ada?"],
  ])("%j is refused", (words, reason) => {
    const room = new Room();
    room.join("Ada");
    expect([text(room.tell(`class rename ${words}`)), room.seats()[0].name]).toEqual([
      expect.stringContaining(reason),
      "Ada",
    ]);
  });
});

test("a roster that has gone wrong is told of, and the last one stands", () => {
  let roster = () => ["Ada"];
  const room = new Room({ roster: () => roster() });
  roster = () => {
    throw new UserError("students.csv:2: it is garbled");
  };
  expect([nameOf(room.join("Ada")), room.said[0]]).toEqual([
    "Ada",
    expect.stringContaining("students.csv:2"),
  ]);
  expect(text(room.tell("class rename Ada Bea"))).toContain("add it to the roster first");
});

test.each(["class", "join", "replies"])(
  "class names off leaves no name in any view, when typed in %s",
  (view) => {
    const room = new Room();
    room.join("Zebedee");
    const screen = new AtStore(room.instructor.home).run("class start 1", "class");
    room.instructor.tick();
    expect(screen.show("replies").screen).toContain("Zebedee");
    screen.show(view).run("class names off");
    asks(room, "Zebedee");
    room.instructor.tick();
    screen.run("class admit all", "class rename 1 1", "class finish 1");
    for (const name of ["class", "join", "replies"])
      expect(screen.show(name).screen).not.toContain("Zebedee");
  },
);

test.each([
  ["class pause Ada Brill Cy", "Paused Ada Brill, Cy."],
  ["class pause Brill, Ada", "Paused Ada Brill."],
  ["class resume 2, seat 3", "Resumed Bo, Cy."],
  ["class start 1 Bo Ada -fresh", "to Bo, Ada Brill."],
  ["class say Bo, Ada Brill look up", "Told Bo, Ada Brill."],
  ["class say Bo Cy is next", "Told Bo."],
  ["class say Bo, 3 minutes left", "Told Bo."],
  ["class do Bo Cy sim load 2", "\nCy: "],
  ["class pause Bo Zed", 'nobody in the class is called "Zed"'],
])("WHO can be several: %s", (command, reply) => {
  const { room } = lesson("Ada Brill", "Bo", "Cy");
  expect(text(room.tell(command))).toContain(reply);
});
