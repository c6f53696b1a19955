import { describe, expect, onTestFinished, test } from "vitest";
import { listCourse } from "../../src/activities/course.ts";
import { openExercise } from "../../src/activities/exercise.ts";
import { loadConsole } from "../../src/console/load-console.ts";
import { ActivityRun } from "../../src/console/run-activity.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { EXERCISES } from "../../src/training/catalogue.ts";
import { Course } from "../../src/training/course.ts";
import { countedTimers, MemoryTerminal, memoryStateFolder } from "../in-memory.ts";
import { sit } from "./trainee.ts";

describe("progress", () => {
  const course = (storage, trainee) => new Course(["a", "b", "c"], storage, trainee);

  test("keeps a pass and the best score, whatever comes after", () => {
    const storage = memoryStateFolder();
    for (const [passed, score] of [
      [false, 40],
      [true, 90],
      [false, 0],
    ])
      course(storage).record("a", passed, score);
    expect(course(storage).progress().get("a")).toEqual({ passed: true, unaided: true, best: 90 });
  });

  test("says what is next, passing over what is passed and going round", () => {
    const mine = course(memoryStateFolder());
    mine.record("b", true, 100);
    expect([mine.next(), mine.next("a"), mine.next("c")]).toEqual(["a", "c", "a"]);
    mine.record("a", true, 100);
    expect([mine.next(), mine.next("c")]).toEqual(["c", null]);
  });

  test("is each trainee's own, however the name is spaced", () => {
    const storage = memoryStateFolder();
    course(storage, "Ada Lee").record("a", true, 100);
    expect(["ada  lee", "Bo", null].map((name) => course(storage, name).next())).toEqual(["b", "a", "b"]);
  });

  test("outlives damage to the file", () => {
    const storage = memoryStateFolder();
    course(storage).record("a", true, 100);
    storage.append("progress.jsonl", 'null\n{"exercise":"c","score":900}\n{"trainee":nu');
    course(storage).record("b", true, 100);
    expect(course(storage).next()).toBe("c");
  });

  test("that cannot be stored says so, and lasts for the sitting", () => {
    const mine = course({ read: () => null, append: () => false });
    expect([mine.record("a", true, 100), mine.next()]).toEqual([false, "b"]);
  });
});

/** The program's console at 80 by 24, in this process. */
async function train(name, options = {}) {
  const platform = { files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() };
  const terminal = new MemoryTerminal();
  const lastWords = [];
  const listener = { ended: (rows) => lastWords.push(...rows), crash: (error) => expect.fail(error) };
  const run = new ActivityRun(await loadConsole({}), { ...platform, terminal, display: {} }, listener);
  onTestFinished(() => run.close());
  run.start(openExercise(platform, name, options));
  await terminal.shows("Briefing:");
  return { terminal, platform, run, lastWords };
}

test("a trainee passes, fails a fresh variant without losing the pass, goes on, and is asked before leaving", async () => {
  const { terminal, platform, run, lastWords } = await train("1");
  terminal.send("\r");
  await terminal.shows("The clock is running");
  for (const command of ["slc tty1* tty2* on-hook", "finish"]) terminal.type(command);
  await terminal.shows(/PASSED\. Score 100[\s\S]*Type next to go on to exercise 2/);
  terminal.type("variant");
  await terminal.shows(/Briefing: Morning start-up [\s\S]*Practising never loses a pass\.\s+Variant \d+/);
  expect(terminal.screen).not.toContain("tty300");
  terminal.type("finish");
  await terminal.shows(/NOT PASSED[\s\S]*You have passed this \(best score 100\)/);
  terminal.type("next");
  await terminal.shows("Briefing: Reading the inventory");
  expect(listCourse(platform).slice(0, 2)).toMatchObject([
    { passed: true, best: 100 },
    { best: null, next: true },
  ]);

  for (const command of ["next", "no", "quit"]) terminal.type(command);
  await terminal.shows("Leave this exercise unfinished?");
  expect(run.activity.exercise.scenario.title).toBe("Reading the inventory");
  terminal.type("yes");
  await expect.poll(() => lastWords).toContain('To carry on: gioc resume "reading-inventory "');
});

test.each(EXERCISES)("the briefing of %s fits one screen, with each objective once", async (name) => {
  const { terminal, platform, run } = await train(name);
  // A pass adds a row.
  new Course(EXERCISES, platform.stateFolder).record(name, true, 100);
  run.start(openExercise(platform, name, { variant: 1 }));
  await terminal.shows(/You have passed this[\s\S]*Variant 1[\s\S]*finish\./);
  expect(terminal.screen).not.toMatch(/more (below|above)/i);
  for (const { goal, asked } of run.activity.exercise.scenario.objectives) {
    expect(terminal.screen.split(`  ${goal}`)).toHaveLength(asked === null ? 2 : 1);
  }
});

test("a message is shown when the running clock reaches it", async () => {
  const { terminal } = await train("stuck-line", { speed: 300 });
  terminal.type("start");
  await terminal.shows(/Message at 13:03[\s\S]*Switchboard here/);
});

test("with no course to lead on, as in a class, next and variant are refused", () => {
  const { session } = sit("morning-startup");
  for (const command of ["next", "variant"]) {
    expect(session.execute(command)).toMatchObject({
      ok: false,
      rows: [expect.stringMatching(/instructor chooses/)],
    });
  }
});

test.each(["quit", "next", "variant", "variant 3"])(
  "%s asks before the end, unless it is forced",
  (command) => {
    const platform = { files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() };
    const { engine } = openExercise(platform, "1", {});
    engine.boot();
    const asks = (text) => engine.assist(text).question() !== null;
    expect([asks(command), asks(`${command} -force`)]).toEqual([true, false]);
    expect(engine.execute(`${command} -force`).rows.join()).not.toContain("-force");
    engine.execute("finish");
    expect(asks(command)).toBe(false);
  },
);
