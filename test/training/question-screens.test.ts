import { expect, test } from "vitest";
import { STILL_TIMERS } from "../../src/classroom/common/still-timers.ts";
import { EXERCISES } from "../../src/training/catalogue.ts";
import { atConsole } from "../console/at-console.ts";

const ENTER = "\r";
const DOWN = "\x1b[B";

/** A clock that nothing drives is a script's, whose replies hold the questions. */
async function atExercise(options) {
  const gioc = await atConsole(options);
  gioc.handle.engine.pace.drive(STILL_TIMERS);
  return gioc;
}

async function atQuestion(options = {}) {
  const gioc = await atExercise({ exercise: "following-a-call", ...options });
  gioc.type("sim advance 5m");
  await gioc.shows("Question 1 of 5");
  return gioc;
}

test("a prediction is answered by key, played in Inside and explained, and then Inside is hidden again", async () => {
  const gioc = await atQuestion();
  gioc.send(DOWN.repeat(6) + ENTER);
  await gioc.shows(/\[Inside\].*Ada dials 8-1050.*Right: tty105/s);
  // Stepping past the story's end must not move the exercise's clock.
  gioc.send("\x0e".repeat(40));
  await gioc.shows(/09:01:05.*Ada types a name/s);
  gioc.send(ENTER);
  await gioc.shows(/Right: tty105.*The PBX rings the lowest line/s);
  await gioc.run("hmu");
  gioc.click("Inside");
  await gioc.shows("The inside of the system is hidden");
});

test("a mistyped answer leaves the question open, and a command still runs there", async () => {
  const gioc = await atQuestion();
  gioc.type("105");
  await gioc.shows(/^─ Question 1 of 5.*"105" is not a line/s);
  gioc.type("hmu");
  await gioc.shows(/\[Lines\].*> hmu/s);
  gioc.send(ENTER);
  await gioc.shows(/^─ Question 1 of 5/);
  gioc.type("tty15");
  await gioc.shows('"tty15" is not a line');
  gioc.type("tty105");
  await gioc.shows("Right: tty105");
});

test("one tap only selects, and Esc leads to the site and Enter back", async () => {
  const gioc = await atQuestion();
  gioc.click("tty107");
  await gioc.shows("to answer tty107");
  gioc.send("\x1b");
  await gioc.shows(/\[Lines\].*Question 1 of 5: type answer/s);
  gioc.send(ENTER);
  await gioc.shows("to answer tty107");
  gioc.click("tty107");
  await gioc.shows("Not tty107");
});

test.each(EXERCISES.slice(12))(
  "every question of %s fits 80 by 24, and can be answered at 40 by 16",
  async (exercise) => {
    for (const [width, height] of [
      [80, 24],
      [40, 16],
    ]) {
      const gioc = await atExercise({ exercise, width, height });
      for (let number = 1; number <= 5; number++) {
        gioc.type("sim advance 1h");
        await gioc.shows(new RegExp(`^─ Question ${number} of 5 `));
        if (width === 80) expect(gioc.screen).not.toContain("More below");
        gioc.send(DOWN + ENTER);
        await gioc.shows(/Enter (why|go on)/);
        if (gioc.screen.includes("Enter why")) gioc.send(ENTER);
        await gioc.shows(/(Right:|The answer is).*Enter go on/s);
        if (width === 80) expect(gioc.screen).not.toContain("More below");
      }
    }
  },
);

test("the plain console prints the question once, and the story in words", async () => {
  const gioc = await atQuestion({ display: { plain: true }, height: 100 });
  gioc.type("answer tty105");
  await gioc.shows(/Right: tty105.*Inside the system:.*Ada types a name/s);
  expect(gioc.screen.split("Ada is about to dial")).toHaveLength(2);
});

test("a request names its line once it is made, and stays first until it is done", async () => {
  const gioc = await atConsole({ exercise: "whole-shift" });
  const first = () => gioc.rows[gioc.rows.findIndex((row) => row.startsWith("─ A whole shift")) + 1];
  await gioc.run("slc all on-hook");
  expect(gioc.screen).not.toContain("Engineering");
  await gioc.run("sim advance 95m", "hmu");
  expect(first()).toMatch(/to do +10:00-11:00 +Have tty200 closed for Engineering/);
  await gioc.run("slc tty200 off-hook", "sim advance 2h", "hmu");
  expect(first()).toMatch(/to do .* Open tty200 again/);
  await gioc.run("slc tty200 on-hook");
  expect(first()).not.toContain("tty200");
});

test("Traffic advises no more lines than the processor can carry", async () => {
  const gioc = await atConsole({ exercise: "lost-processor" });
  await gioc.run("sim advance 5m");
  gioc.click("Traffic");
  await gioc.shows("CPU carries 19 lines");
});
