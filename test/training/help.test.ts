import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { listCourse } from "../../src/activities/course.ts";
import { openExercise } from "../../src/activities/exercise.ts";
import { openResumed } from "../../src/activities/resume.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { readRecording } from "../../src/recording/read.ts";
import { isTextOf } from "../../src/training/catalogue.ts";
import { CourseGuide } from "../../src/training/course-guide.ts";
import { debriefJson } from "../../src/training/debrief.ts";
import { assess } from "../../src/training/recorded-exercise.ts";
import { countedTimers, memoryStateFolder } from "../in-memory.ts";
import { record } from "../reports/record.ts";
import { scratch } from "../site-file/scratch.ts";

const SOLVE = "slc tty1* tty2* on-hook";
const newPlatform = () => ({ files: nodeFiles, stateFolder: memoryStateFolder(), timers: countedTimers() });

function run(activity, ...commands) {
  activity.engine.boot();
  for (const command of commands) expect(activity.engine.execute(command).ok).toBe(true);
  activity.recorder.close();
  return activity.exercise.debrief();
}

test.each([
  ["no hint", [SOLVE], null],
  ["the hints before the last", ["hint", "hint", SOLVE], null],
  ["a retry before the end", ["5m", "retry", SOLVE], null],
  ["the last hint", ["hint", "hint", "hint", SOLVE], "hint"],
  ["the last hint, and then a retry", ["hint", "hint", "hint", "retry", SOLVE], "hint"],
  ["a debrief and a retry", ["finish", "retry", SOLVE], "debrief"],
  ["a debrief and a rewind", ["finish", "sim rewind 14m", SOLVE], "debrief"],
  [
    "an unaided pass, and then hints and practice",
    [SOLVE, "finish", "hint", "hint", "hint", "retry", SOLVE],
    null,
  ],
])("the help behind a pass after %s is the same live and in a report", (_, commands, help) => {
  const { live, debrief } = record("morning-startup", [...commands, "finish"]);
  for (const one of [live, debrief])
    expect(debriefJson(one)).toMatchObject({ score: 100, help, unaided: help === null });
});

test("the report of an unfinished exercise has no answer to a question that is still to come", () => {
  const answersIn = (...commands) =>
    record("following-a-call", commands).debrief.solution.filter(({ command }) =>
      command.startsWith("answer"),
    );
  expect(answersIn("sim advance 5m", "answer tty100")).toMatchObject([{ command: "answer tty105" }]);
  expect(answersIn("finish")).toHaveLength(5);
});

describe("the course", () => {
  test("knows a variant that was seen in another recording, however the name is written", () => {
    const platform = newPlatform();
    run(openExercise(platform, "1", { trainee: "Brill, Ada" }), "finish");
    const again = openExercise(platform, "1", { trainee: "ada brill" });
    const debrief = run(again, SOLVE, "finish");
    expect(debrief.help).toBe("earlier");
    expect(again.features.find((one) => one instanceof CourseGuide).offer(debrief)[0]).toMatch(
      /^Type variant/,
    );
    expect(listCourse(platform, { trainee: "Ada Brill" })[0]).toMatchObject({ passed: true, unaided: false });
    expect(run(openExercise(platform, "1", { trainee: "Bo" }), SOLVE, "finish").help).toBeNull();

    const fresh = openExercise(platform, "1", { trainee: "Ada Brill", variant: 4 });
    expect(run(fresh, fresh.exercise.scenario.solution[0].command, "finish")).toMatchObject({
      score: 100,
      help: null,
    });
    expect(listCourse(platform, { trainee: "Brill, Ada" })[0].unaided).toBe(true);
  });

  test("does not hold a recording's own answers against it, but does those of a copy that went further", () => {
    const platform = newPlatform();
    const file = scratch()("saved.jsonl");
    const carryOn = () => openResumed(platform, readRecording(nodeFiles, file), file, {});
    run(openExercise(platform, "13", { record: file }), "sim advance 5m", "answer tty105");
    expect(run(carryOn(), "finish").help).toBeNull();
    expect(run(carryOn(), "finish").help).toBe("earlier");
  });

  test("knows of a debrief that another window showed meanwhile", () => {
    const platform = newPlatform();
    const file = scratch()("first.jsonl");
    const first = openExercise(platform, "1", { record: file });
    first.engine.boot();
    run(openExercise(platform, "1", {}), "finish");
    expect(run(first, SOLVE, "finish")).toMatchObject({ score: 100, help: "earlier" });
    expect(assess(readRecording(nodeFiles, file), file).debrief.help).toBe("earlier");
    expect(listCourse(platform)[0]).toMatchObject({ passed: true, unaided: false });
  });

  test("knows an exercise by the text that it was released with", () => {
    const [header] = readFileSync("fixtures/released/stored/outputs/page-exercise.jsonl", "utf8").split("\n");
    const { source } = JSON.parse(header).scenario;
    expect([source, `${source}#`].map((text) => isTextOf(nodeFiles, "failed-line", text))).toEqual([
      true,
      false,
    ]);
  });
});
