import { expect, test } from "vitest";
import { debriefJson } from "../../src/training/debrief.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { AtStore } from "../console/at-store.tsx";
import { scratch } from "../site-file/scratch.ts";
import { asking, choosing, IDEA, NEXT_LINE } from "../training/asking.ts";
import { written } from "../training/trainee.ts";
import { Room } from "./room.ts";

function poll(...names) {
  const room = new Room();
  const trainees = names.map((name) => room.join(name));
  const file = scratch({ "poll.yaml": written(asking(IDEA, { ...NEXT_LINE, at: "2m" })) })("poll.yaml");
  expect(room.tell(`class start "${file}"`).ok).toBe(true);
  return { room, trainees };
}

const choose = (trainee, words) => trainee.type(choosing(trainee.type("sim advance 1h"), words));
const solve = (trainee) => trainee.type(trainee.seat.current.attempt.exercise.scenario.solution[0].command);

test("a poll that nobody has opened is not said to have no questions", () => {
  expect(poll().room.tell("class answers").rows).toEqual(["nobody has opened poll yet"]);
});

test("the tally keeps up with the answers, names nobody, and marks the right choice only at the end", () => {
  const {
    room,
    trainees: [ada, bo, cy],
  } = poll("Ada", "Bo", "Cy");
  const screen = new AtStore(room.instructor.home).run("class answers");
  choose(ada, "PBX");
  choose(bo, "service");
  room.pass();
  expect(screen.settle().screen).toMatch(/2 of 3 answered.*0 +The caller.*1 +The PBX.*1 +The service/s);
  expect(screen.screen).not.toMatch(/Ada|Bo\b|Cy|▶/);
  choose(cy, "PBX");
  bo.type("retry");
  choose(bo, "PBX");
  ada.type("sim advance 1h", "answer tty100");
  room.pass();
  expect(screen.settle().screen).toMatch(/2 ▶ The PBX.*1 +The service.*1 +Predicted what happened/s);
  expect(room.tell("class debrief").data.questions[0]).toMatchObject({ answered: 3, seats: 3 });
});

test("the host marks the answers as the seat does, and class finish passes over the rest", () => {
  const {
    room,
    trainees: [ada],
  } = poll("Ada");
  choose(ada, "PBX");
  ada.type("sim advance 1h");
  room.tell("class pause");
  expect(ada.type("answer tty100").rows).toEqual(["the instructor has paused the class"]);
  room.tell("class finish");
  const own = debriefJson(ada.seat.current.attempt.exercise.conclude());
  room.pass(5000);
  expect(own).toMatchObject({ score: 50, questions: [{ correct: true }, { given: null, right: "tty100" }] });
  expect(debriefJson(assess(room.recording(room.host.register.attempts[0].file), "a").debrief)).toEqual(own);
});

test("a seat that reports a time past a question is held at it", () => {
  const room = new Room();
  const seat = room.stranger();
  seat.hello();
  room.pass();
  room.tell("class start following-a-call");
  seat.report(0, [{ time: 900_000 }]);
  room.pass();
  expect(room.host.mirrors.find(room.host.register.attempts[0]).attempt.session.now).toBe(360_000);
});

test("the same variant again is a pass with help, and -fresh makes an unaided one possible, across a restart", () => {
  const room = new Room();
  const ada = room.join("Ada");
  const sit = (command, work) => {
    room.tell(command, 5000);
    work?.(ada);
    ada.finish();
    room.pass(5000);
    return room.seats()[0];
  };
  const first = sit("class start 1");
  room.tell("class start 2", 5000);
  room.killHost();
  room.startHost();
  room.pass(20_000);
  expect(sit("class start 1", solve)).toMatchObject({
    variant: first.variant,
    state: "passed",
    unaided: false,
  });
  expect(room.tell("class").rows.join("\n")).toMatch(/1 helped.*\n.*\n.*passed .* with help/);
  expect(room.tell("class debrief").rows[0]).toContain("1 passed, 1 of them with help");
  const fresh = [sit("class start 1 -fresh", solve), sit("class start 1 Ada -fresh", solve)];
  expect(fresh).toMatchObject([{ unaided: true }, { unaided: true }]);
  expect(new Set([first, ...fresh].map(({ variant }) => variant)).size).toBe(3);
});
