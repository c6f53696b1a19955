import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Course } from "../../src/training/course.ts";
import { meetLearner } from "../../src/web/lms/learner.ts";
import { MarkReporter } from "../../src/web/lms/mark-reporter.ts";
import { MOST_CHARACTERS, packRecords, unpackRecords } from "../../src/web/lms/suspend-data.ts";

/** A learning system as small as can be, in a window of its own. `odd` replaces some of its calls. */
function system(held = {}, odd = {}) {
  const values = { "cmi.core.student_id": "s1", "cmi.core.student_name": "Brill, Ada", ...held };
  const API = {
    LMSInitialize: () => "true",
    LMSFinish: () => "true",
    LMSCommit: () => "true",
    LMSGetValue: (element) => values[element] ?? "",
    LMSSetValue: (element, value) => String(Reflect.set(values, element, value)),
    LMSGetLastError: () => "0",
    LMSGetErrorString: () => "General exception",
    ...odd,
  };
  const window = { API, opener: null, closed: false };
  return { values, window: Object.assign(window, { parent: window }) };
}

function sit({ window }, counted = "best", names = ["a", "b", "c"]) {
  const lines = [];
  const storage = { read: () => lines.join(""), append: (_, line) => lines.push(line) > 0 };
  const learner = meetLearner(window);
  const course = new Course(names, storage, learner.name);
  const retries = [];
  const troubles = [];
  const timers = { now: () => 0, after: (_, action) => retries.push(action) && (() => retries.pop()) };
  const reporter = new MarkReporter(learner, {
    course,
    counted,
    timers,
    onTrouble: (one) => troubles.push(one),
  });
  return { course, reporter, retries, troubles };
}

const mark = ({ values }) => [values["cmi.core.score.raw"], values["cmi.core.lesson_status"]];

describe("the mark", () => {
  test.each([
    ["best", "76.67"],
    ["unaided", "30"],
  ])("by %s is the mean over the course, and comes back from the system whole", (counted, score) => {
    const lms = system();
    const { course, reporter } = sit(lms, counted);
    course.record("a", true, 100, false);
    course.record("a", true, 80, true);
    course.record("a", true, 90, true);
    course.record("b", true, 100, false);
    course.record("c", false, 30);
    reporter.report();
    expect(mark(lms)).toEqual([score, "incomplete"]);
    lms.values["cmi.core.student_name"] = "Brill-Cole, Ada";
    expect(sit(lms, counted).reporter.mark).toEqual({ score: Number(score), passed: false });
  });

  test("never lowers what the system holds, even if the progress has been lost", () => {
    const lms = system({
      "cmi.core.score.raw": "90",
      "cmi.core.lesson_status": "passed",
      "cmi.suspend_data": "{?",
    });
    const { course, reporter } = sit(lms);
    course.record("a", true, 100);
    reporter.report();
    expect(mark(lms)).toEqual(["90", "passed"]);
  });

  test("is sent although the progress is refused, which is tried again", () => {
    const lms = system();
    const { LMSSetValue } = lms.window.API;
    const { course, reporter, retries, troubles } = sit(lms, "best", ["a"]);
    lms.window.API.LMSSetValue = (element, value) =>
      element !== "cmi.suspend_data" && LMSSetValue(element, value);
    course.record("a", true, 100);
    expect(reporter.finish()).toBe(false);
    expect(mark(lms)).toEqual(["100", "passed"]);
    lms.window.API.LMSSetValue = LMSSetValue;
    retries[0]();
    expect(troubles).toEqual(["LMSSetValue cmi.suspend_data: no reason given", null]);
  });

  test("is not believed to be stored by a window that has closed", () => {
    const lms = system();
    const { reporter, troubles } = sit(lms);
    lms.window.closed = true;
    reporter.report();
    expect(troubles).toEqual(["its window has been closed"]);
  });
});

describe("meeting the learner", () => {
  test("looks past another site's frame, and around the opener", () => {
    const { window } = system();
    const opener = { parent: window };
    const foreign = {
      opener,
      get API() {
        throw new Error("Blocked a frame");
      },
    };
    foreign.parent = foreign;
    expect(meetLearner({ parent: foreign, opener: null })).toMatchObject({ id: "s1", name: "Ada Brill" });
  });

  test("takes booleans for answers, and a system that has begun already", () => {
    expect(meetLearner(system({}, { LMSInitialize: () => true }).window)).toMatchObject({ id: "s1" });
    expect(meetLearner(system({}, { LMSInitialize: () => "false" }).window)).toMatchObject({ id: "s1" });
  });

  test("names a call that is refused or that throws", () => {
    const refusing = { LMSInitialize: () => "false", LMSGetValue: () => "", LMSGetLastError: () => 101 };
    expect(meetLearner(system({}, refusing).window)).toContain("LMSInitialize: 101 General exception");
    expect(meetLearner(system({}, { LMSGetValue: () => JSON.parse("") }).window)).toContain("SyntaxError");
  });
});

test("progress fits in 4,096 ASCII characters, and loses only old sightings to do so", () => {
  const score = fc.option(fc.integer({ min: 0, max: 100 }));
  const sighting = fc.tuple(fc.integer({ min: 2, max: 999_999 }), fc.integer({ min: 1, max: 999 }));
  const record = fc.record({
    best: score,
    bestUnaided: score,
    passed: fc.boolean(),
    sittings: fc.integer({ min: 1, max: 999 }),
    shown: fc
      .array(sighting, { maxLength: 40, size: "max" })
      .map((pairs) => new Map([[999_999, 3], ...pairs])),
  });
  const check = (all) => {
    const records = new Map(all.map((one, i) => [`embedded/übung;${i}.yaml`, one]));
    const text = packRecords(records, () => 999_999);
    expect(text).toMatch(new RegExp(`^[ -~]{1,${MOST_CHARACTERS}}$`));
    const back = unpackRecords(text, [...records.keys()]);
    for (const [name, { shown, ...marks }] of records) {
      expect(back.get(name)).toMatchObject(marks);
      expect(back.get(name).shown.get(999_999)).toBe(shown.get(999_999));
    }
    if (all.length <= 5) expect(back).toEqual(records);
  };
  for (const count of [5, 100])
    fc.assert(fc.property(fc.array(record, { minLength: count, maxLength: count }), check), {
      seed: 22,
      numRuns: 10,
    });
});
