import { describe, expect, test } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { EXERCISES, loadScenario } from "../../src/training/catalogue.ts";
import { tryHarms } from "../../src/training/harms.ts";
import { play } from "../../src/training/play.ts";
import { Rehearsal } from "../../src/training/rehearsal.ts";
import { READERS, screen } from "./readers.ts";
import { missed, sit } from "./trainee.ts";

// FAIR_VARIANTS=1000 tries more.
const VARIANTS = Array.from({ length: Number(process.env.FAIR_VARIANTS ?? 50) }, (_, i) => i + 1);
const TIME_LIMIT = 4000 * VARIANTS.length;

/** Ways of leaving out the work, made from the model's steps, so that they even know which line it is. */
const SHORT_CUTS = {
  "repairing every line": (steps) =>
    steps.map((step) => ({ ...step, command: step.command.replace(/^repair .*/, "repair all") })),
  "only sending field service": (steps) => steps.filter(({ command }) => command.startsWith("repair")),
  "never sending field service": (steps) => steps.filter(({ command }) => !command.startsWith("repair")),
  "stopping before the last step": (steps) => steps.filter(({ time }) => time < steps.at(-1).time),
};

describe.each(EXERCISES)("%s, on each variant", { timeout: TIME_LIMIT }, (name) => {
  const cache = new Map();
  function rehearsed(variant) {
    if (!cache.has(variant)) {
      const { scenario } = loadScenario(nodeFiles, name, variant);
      cache.set(variant, new Rehearsal(scenario, scenario.seed));
    }
    return cache.get(variant);
  }
  const passes = ({ scenario, seed }, steps) =>
    play(scenario, seed, steps).outcome.score >= scenario.passMark;
  const where = (isSo) => VARIANTS.filter((variant) => isSo(rehearsed(variant), variant));

  test("the model solution wins every mark, and doing nothing under a quarter", () => {
    for (const variant of VARIANTS) rehearsed(variant).verify({ solved: true });
    expect(where(({ model, idle }) => model.outcome.score < 100 || idle.outcome.score >= 25)).toEqual([]);
  });

  test("a trainee who reads the screen and words things otherwise wins every mark", () => {
    const misses = VARIANTS.flatMap((variant) => {
      const trainee = sit(name, { variant, postponeBaselines: true });
      READERS[name](screen(trainee));
      return missed(trainee.play()).map((goal) => `${variant}: ${goal}`);
    });
    expect(misses).toEqual([]);
  });

  test("closing, disabling, bumping and shutting down gain nothing, and spoil the solution", () => {
    const faults = VARIANTS.flatMap((variant) => {
      const { pay, forgiven } = tryHarms(rehearsed(variant));
      return [...pay, ...forgiven].map((harm) => `${variant}: ${harm}`);
    });
    expect(faults).toEqual([]);
  });

  test.each(Object.entries(SHORT_CUTS))("luck does not pass %s", (_, shorten) => {
    const lucky = where((rehearsal) => {
      const { solution } = rehearsal.scenario;
      const steps = shorten(solution);
      const isWhole =
        steps.length === solution.length && steps.every(({ command }, i) => command === solution[i].command);
      return steps.length > 0 && !isWhole && passes(rehearsal, steps);
    });
    expect(lucky).toEqual([]);
  });

  test("the released answer, and a neighbour's, each pass at most a quarter of the time", () => {
    for (const other of [() => 0, (variant) => variant - 1]) {
      const copied = where((rehearsal, variant) =>
        passes(rehearsal, rehearsed(other(variant)).scenario.solution),
      );
      expect(copied.length).toBeLessThanOrEqual(VARIANTS.length / 4);
    }
  });
});

const WITH_QUESTIONS = EXERCISES.filter(
  (name) => loadScenario(nodeFiles, name).scenario.questions.length > 0,
);

test.each(WITH_QUESTIONS)("no string of answers is right on more than one variant in ten of %s", (name) => {
  const keys = VARIANTS.map((variant) => {
    const { scenario } = loadScenario(nodeFiles, name, variant);
    return play(scenario, scenario.seed, scenario.solution).answers.join(" ");
  });
  const commonest = Math.max(...keys.map((key) => keys.filter((other) => other === key).length));
  expect(commonest).toBeLessThanOrEqual(VARIANTS.length / 10);
});

test("on every variant the silent line is first in its hunt, and mending it saves most of the callers", () => {
  const weak = VARIANTS.filter((variant) => {
    const { scenario } = loadScenario(nodeFiles, "silent-line", variant);
    const { lines } = scenario.configuration;
    const bad = lines.find(({ name }) => scenario.solution[0].command.includes(name));
    const { do_nothing: idle, model_solution: model } = new Rehearsal(scenario, scenario.seed).baselines;
    const isFirst = lines.find(({ type }) => type === bad.type) === bad;
    return !isFirst || 2 * model.figures.callers_turned_away > idle.figures.callers_turned_away;
  });
  expect(weak).toEqual([]);
});
