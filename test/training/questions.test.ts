import { describe, expect, test } from "vitest";
import { resume } from "../../src/recording/resume.ts";
import { Session } from "../../src/session/session.ts";
import { debriefJson } from "../../src/training/debrief.ts";
import { resumeExercise } from "../../src/training/recorded-exercise.ts";
import { record } from "../reports/record.ts";
import { asking, choosing, IDEA, NEXT_LINE } from "./asking.ts";
import { check, sit, written } from "./trainee.ts";

describe("a question", () => {
  test("stops the clock, and is in every reply until it is answered", () => {
    const { type, session, scenario } = sit(asking(NEXT_LINE));
    expect(type("30s").data.question).toBeUndefined();
    expect(type("5m").data.question).toEqual({ text: "Which line?", choices: null });
    session.pace.resume();
    session.advanceTowards(scenario.end);
    expect([session.now - scenario.begin, session.pace.paused]).toEqual([60_000, true]);
    for (const command of [
      "gli",
      "start",
      "sim resume",
      "sim advance 1m",
      "nonsense",
      "answer tty999",
      "summary",
    ]) {
      expect([command, session.execute(command).data.question?.text, session.now]).toEqual([
        command,
        "Which line?",
        120_000,
      ]);
    }
    expect(type("answer TTY100").data).toEqual({
      given: "tty100",
      right: "tty100",
      correct: true,
      counts: true,
    });
    expect(session.execute("answer tty100").rows).toEqual(["no question is open; there are no more"]);
  });

  test("keeps its first answer through a rewind and a retry", () => {
    const { type, play } = sit(asking(NEXT_LINE));
    type("1m", "answer tty101", "sim rewind 30s", "1m");
    expect(type("answer tty100").data).toMatchObject({ correct: true, counts: false });
    expect(play("retry", "1m", "answer tty100")).toMatchObject({
      score: 0,
      questions: [{ given: "tty101", right: "tty100" }],
    });
  });

  test("that finish passes over is wrong, and once it is answered after all, the pass is with help", () => {
    const { play } = sit(asking(NEXT_LINE));
    expect(debriefJson(play("1m"))).toMatchObject({
      score: 0,
      questions: [{ given: null, right: "tty100", correct: false }],
    });
    expect(debriefJson(play("retry", "1m", "answer tty100"))).toMatchObject({ passed: true, unaided: false });
  });

  test("is in the recording, which scores and resumes alike", () => {
    const scenario = asking(NEXT_LINE, { ...IDEA, at: "3m", points: 3 });
    const { recording } = record(scenario, ["1m", "answer tty100", "5m"]);
    const session = new Session(recording.header);
    const exercise = resumeExercise(session, recording, "a");
    expect(resume(session, recording).divergence).toBeNull();
    expect([exercise.quiz.open.index, exercise.debrief().score]).toEqual([1, 25]);
    const { live, debrief } = record(scenario, ["1m", "answer tty100", "finish"]);
    expect(debriefJson(debrief)).toEqual(debriefJson(live));
  });
});

describe("a prediction", () => {
  const rightAfter = (question, commands, parts = {}) => {
    const { play } = sit({ ...asking({ ...NEXT_LINE, ...question }), ...parts });
    const [{ question: asked, right }] = play(...commands).questions;
    return asked.choices?.find(({ letter }) => letter === right).key ?? right;
  };
  const fault = (kind) => ({ events: [{ at: "10s", do: `sim fault tty100 ${kind}` }] });

  test.each([
    ["the first free line", {}, [], {}, "tty100"],
    ["a line that is closed as the question waits", {}, ["1m", "slc tty100-tty101 off-hook"], {}, "tty102"],
    ["no line", {}, ["slc all off-hook"], {}, "none"],
    ["a silent line", {}, [], fault("ring-no-answer"), "tty100"],
    ["a silent line's call", { predict: "ending" }, [], fault("ring-no-answer"), "no-answer"],
    ["a wrong number", { predict: "ending", do: "sim dial 1050 -terminal tty37" }, [], {}, "wrong-terminal"],
    ["a call of one type", { type: "tty37", do: ["sim dial 1050", "sim dial tty37"] }, [], {}, "tty110"],
    ["a line's status", { predict: "status", line: "tty100" }, [], {}, "active"],
    [
      "a closed line's status",
      { predict: "status", line: "tty100" },
      ["slc tty100 off-hook"],
      {},
      "off-hook",
    ],
  ])("follows the site: %s", (_, question, commands, parts, right) => {
    expect(rightAfter(question, commands, parts)).toBe(right);
  });

  test("is about the call that is made next, though an earlier one ends first", () => {
    expect(rightAfter({}, [], { events: [{ at: "59s", do: "sim dial 1050" }] })).toBe("tty101");
  });

  test("with no command waits for the site's own next caller", () => {
    const site = {
      lines: [{ names: "tty100-tty103", type: "1050" }],
      traffic: [{ type: "1050", calls_per_hour: 60, mean_session: "3m" }],
    };
    for (let seed = 1; seed <= 10; seed++) {
      const { type, session } = sit({ ...asking({ ...NEXT_LINE, do: undefined }), site }, { seed });
      type("1m");
      const trace = session.traceFor("instructor");
      const before = trace.count;
      const { right } = type("answer none").data;
      const { line } = trace.since(before).find(({ module }) => module === "pbx");
      expect(right).toBe(line === null ? "none" : `tty10${line}`);
    }
  });

  test("tells what happened inside, unless that would show a fault that has not been found", () => {
    const story = (...commands) =>
      sit({ ...asking(NEXT_LINE), ...fault("ring-no-answer") })
        .type("1m", ...commands, "answer none")
        .rows.join("\n");
    expect(story()).not.toContain("Inside the system");
    expect(story("test_line tty100")).toContain("Nothing answers on tty100");
    expect(story("slc tty100 off-hook")).toContain(
      "tty100 is closed, so the telephone exchange tries the next",
    );
  });
});

describe("a question of ideas", () => {
  test("has its choices in an order that the variant draws", () => {
    const orders = Array.from({ length: 30 }, (_, variant) =>
      sit(asking(IDEA), { variant }).type("1m").data.question.choices.join(),
    );
    expect(new Set(orders).size).toBe(6);
    expect(sit(asking(IDEA), { variant: 7, seed: 99 }).type("1m").data.question.choices.join()).toBe(
      orders[7],
    );
  });

  test("says why the choice is wrong, and why the right one is right", () => {
    const { type, session } = sit(asking(IDEA));
    const asked = type("1m");
    expect(session.execute("answer d").rows).toEqual(['"d" is not a choice; give a letter from a to c']);
    expect(type(choosing(asked, "service")).rows.join("\n")).toMatch(
      /The PBX.*\nWhy not .: It is asleep\.\nIt hunts\./,
    );
  });
});

describe("gioc check", () => {
  const tried = (...questions) => check(written({ ...asking(...questions), variants: { n: [1, 2] } }));

  test("plays a poll, and warns where one string of answers would do", () => {
    expect(tried(IDEA, IDEA, IDEA)).toEqual({
      summary: expect.stringContaining("3 questions"),
      warnings: [],
    });
    expect(tried(NEXT_LINE).warnings).toEqual([
      expect.stringContaining("tty100 are right on 11 of 11 variants"),
    ]);
  });

  test.each([
    [[{ ...NEXT_LINE, do: undefined }], "no call comes for this prediction"],
    [[{ ...NEXT_LINE, do: "sim dial nothing" }], '"sim dial nothing" is refused'],
    [[{ ...NEXT_LINE, do: "sim save x" }], "only commands that change the site"],
    [[{ ...NEXT_LINE, right: "x" }], "either predict, or right and wrong"],
    [[{ ...NEXT_LINE, predict: "status" }], "line is missing"],
    [[{ ...NEXT_LINE, after: "5s" }], "after does not go with predict: line"],
    [[{ ...NEXT_LINE, at: "9m30s" }], "not settled before the end"],
    [[NEXT_LINE, { ...IDEA, at: "90s" }], "the question above is not settled until 2m"],
    [[{ ...IDEA, wrong: [] }], "wrong takes 1 to 5 items"],
    [[{ ...IDEA, wrong: [{ choice: "No" }] }], "why is missing"],
    [[{ ...IDEA, wrong: [{ choice: "the pbx", why: "x" }] }], "is a choice twice"],
    [[{ ...IDEA, points: 0 }], "no question has any points"],
    [Array(31).fill(IDEA), "the limit is 30"],
  ])("refuses %j", (questions, message) => {
    expect(() => tried(...questions)).toThrow(message);
    expect(() => tried(...questions)).toThrow(/^s\.yaml:\d+: /);
  });
});
