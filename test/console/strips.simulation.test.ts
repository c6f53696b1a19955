import { expect, test } from "vitest";
import { openExercise } from "../../src/activities/exercise.ts";
import { MINUTE } from "../../src/text/duration.ts";
import { AtStore, newPlatform } from "./at-store.tsx";
import { stripsOn, WIDE } from "./drawn-strips.ts";

/** A newcomer's reading: question marks, or else the most ticks since the line's last long session. */
function pointAt(strips) {
  const oddness = (strip) => {
    const sinceLongSession = strip
      .trimEnd()
      .replace(/[[=]+$/, "")
      .replace(/.*=/, "");
    return 3 * strip.split("?").length + sinceLongSession.split("|").length;
  };
  return Object.keys(strips).sort((a, b) => oddness(strips[b]) - oddness(strips[a]))[0];
}

/** For each hidden fault of an exercise: whether the strips name its line, 20 minutes after a call first meets it. */
function readings(exercise, variant) {
  const activity = openExercise(newPlatform(), exercise, { variant });
  const {
    engine,
    exercise: { scenario },
  } = activity;
  const faulty = new Map();
  const met = new Map();
  engine.addListener(({ kind, line, fault, time }) => {
    if (kind === "fault") faulty.set(line, fault);
    if (kind === "call" && /ring-no-answer|noisy/.test(faulty.get(line)) && !met.has(line))
      met.set(line, time);
  });
  const gioc = new AtStore({ engine, features: [] }, WIDE);
  engine.execute("slc all on-hook");
  const results = [];
  while (engine.now < scenario.end) {
    engine.execute("sim advance 1m");
    for (const [line, time] of met) {
      // An exercise's warm-up comes before anyone can look.
      if (engine.now < Math.max(scenario.begin, time + 19 * MINUTE)) continue;
      const name = engine.world.directory.name(line);
      results.push(pointAt(stripsOn(gioc.settle())) === name);
      engine.execute(`slc ${name} disabled`);
      met.delete(line);
      faulty.delete(line);
    }
  }
  return results;
}

test.each([
  ["6", 20],
  ["9", 20],
  ["12", 40],
])(
  "on 20 variants of exercise %s, the strips alone name the bad line at least 9 times in 10",
  (exercise, faults) => {
    const results = Array.from({ length: 20 }, (_, i) => readings(exercise, i + 1)).flat();
    expect(results).toHaveLength(faults);
    expect(results.filter(Boolean).length).toBeGreaterThanOrEqual(0.9 * faults);
  },
);
