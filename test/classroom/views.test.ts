import { expect, test } from "vitest";
import { seatActivity } from "../../src/classroom/seat/seat-console.ts";
import { open } from "./open-console.ts";
import { Room } from "./room.ts";

test("with 300 seats at 80x24, the hand and the lost seat have rows, and every seat has a lamp", async () => {
  const room = new Room();
  const seats = Array.from({ length: 298 }, (_, i) => {
    const seat = room.stranger();
    seat.hello({ name: `Trainee ${i}` });
    return seat;
  });
  const [asking, lost] = [room.join("Yolanda"), room.join("Zeb")];
  room.tell("class start 1");
  for (const [i, seat] of seats.slice(0, 7).entries()) seat.report(i, [{ time: 0, command: "finish" }]);
  asking.type("ask \x1b[2Jwhy?");
  lost.vanish();
  room.pass();
  const terminal = await open(room.instructor.home);
  await terminal.shows(
    /QUIET\n +\? Yolanda .*asks: \^\[\[2Jwhy\?\n +- Zeb .*connection lost\n +X Trainee 0 .*failed/,
  );
  expect(terminal.screen).toContain("? 1 asking  - 1 lost  X 7 failed  · 291 briefing");
  const lamps = terminal.screen.split("\n").filter((row) => /^ [?X· -]{20,}$/.test(row));
  expect(lamps.join("").replaceAll(" ", "")).toBe(`?-${"X".repeat(7)}${"·".repeat(291)}`);
  terminal.send("\x18");
  await terminal.shows("gioc> class watch Yolanda");
});

test("a watched site cannot be changed or moved from the instructor's console, and a new exercise ends the watch", async () => {
  const room = new Room();
  const ada = room.join("Ada");
  room.tell("class start silent-line");
  const terminal = await open(room.instructor.home, 120, 40);
  terminal.type("class watch Ada");
  await terminal.shows("Watching Ada");
  ada.type("slc all off-hook");
  room.pass();
  await terminal.shows("> slc all off-hook");
  for (const command of ["slc all on-hook", "sim advance 1m", "sim fix all"]) {
    terminal.type(command);
    await terminal.shows(new RegExp(`> ${command}[^>]*only watching`));
  }
  terminal.type("sim faults");
  await terminal.shows(/instructor> sim faults[^>]*ring-no-answer/);
  expect(room.folder.files.get(room.host.register.attempts[0].file)).not.toContain("sim faults");
  terminal.type("class start 1 -force");
  await terminal.shows("[Class]");
  room.pass();
  expect(ada.seat.status.watched).toBe(false);
});

test.each([{}, { plain: true }])(
  "a seat's console goes from waiting to the exercise, and says what befalls it, with %j",
  async (display) => {
    const room = new Room();
    const ada = room.join("Ada", { hasConsole: true });
    const terminal = await open(seatActivity(ada.seat), 80, 24, display);
    await terminal.shows("Waiting for the instructor");
    room.tell("class say all Good morning");
    await terminal.shows("Good morning");
    room.tell("class start 3");
    await terminal.shows("Type start to begin");
    room.tell("class do Ada sim load 1");
    room.tell("class say Ada Press Enter");
    await terminal.shows("Press Enter");
    terminal.type(display.plain ? "start" : "");
    await terminal.shows("The clock is running");
    room.tell("class pause");
    await terminal.shows("has paused the class");
    expect(ada.session().pace.paused).toBe(true);
    room.killHost();
    room.pass();
    await terminal.shows("The connection is lost");
  },
);

test("a seat answers a question on its screen, and the host tallies it", async () => {
  const room = new Room();
  const { seat } = room.join("Ada", { hasConsole: true });
  room.tell("class start the-hold");
  const terminal = await open(seatActivity(seat));
  terminal.type("sim advance 1h");
  await terminal.shows("Question 1 of 5");
  terminal.type(/(\w) {2}The caller is greeted/.exec(terminal.screen)[1]);
  await terminal.shows(/\[Inside\].*Right: /s);
  room.pass(5000);
  expect(room.tell("class answers").data.questions[0].choices[0]).toMatchObject({ count: 1, right: true });
});
