import { expect, test } from "vitest";
import { COMMANDS } from "../on-node.ts";
import { operate } from "../operator.ts";
import { sit, typedSolution } from "./trainee.ts";

const states = ({ type }) => type("objectives").data.objectives.map(({ state }) => state);

test("the trainee sits down after the warm-up, with the clock paused", () => {
  const { session, type } = sit({
    warm_up: "20m",
    setup: ["slc all on-hook", "sim dial 1050 -user Ada.Optics"],
  });
  expect([session.now, session.pace.paused]).toEqual([1_200_000, true]);
  expect(type("who").data.users).toEqual([{ user: "Ada.Optics", line: "tty100" }]);
});

test("every sim command is refused but those of the clock and sim save, and so is trace", () => {
  const { session } = sit({});
  const names = COMMANDS.map(({ name }) => name).filter((name) => /^(sim |trace)/.test(name));
  const allowed = names.filter((name) => !session.execute(name).rows.join().includes("during an exercise"));
  expect(allowed.sort()).toEqual(
    ["advance", "pause", "resume", "rewind", "save", "speed"].map((word) => `sim ${word}`),
  );
});

test("an objective goes from waiting to holding to met, and a rewind takes it back", () => {
  const trainee = sit({});
  const seen = [states(trainee)];
  for (const commands of [["1m", "slc all on-hook"], ["5m"], ["sim rewind 330s"], ["5m"]]) {
    trainee.type(...commands);
    seen.push(states(trainee));
  }
  expect(seen.flat()).toEqual(["waiting", "holding", "met", "waiting", "missed"]);
});

test("a limit that is passed shows as missed while the clock is still paused", () => {
  const trainee = sit({ objectives: [{ goal: "g", count: "needless-repairs", at_most: 0 }] });
  trainee.type("repair tty100");
  expect(states(trainee)).toEqual(["missed"]);
});

test("the clock stops at the end, and the site can then be looked at but not changed", () => {
  const { session, type } = sit({ objectives: [{ goal: "g", are: "open" }] });
  expect(type("2h").time).toBe(660_000);
  expect(session.execute("slc all on-hook").rows).toEqual([
    expect.stringMatching(/exercise is over; type retry/),
  ]);
  expect(type("gli tty100").data.lines[0].status).toBe("off-hook");
});

test.each(["retry", "sim rewind 1d"])(
  "%s goes back to the start, not into the warm-up, and undoes the first instant",
  (back) => {
    const { session, type, play, scenario } = sit("failed-line");
    const before = type("gli").data;
    type("shutdown", "sim resume", "finish", back);
    expect([session.now, session.pace.paused, type("gli").data]).toEqual([scenario.begin, true, before]);
    const debrief = play(...typedSolution(scenario));
    expect(debrief).toMatchObject({
      result: "passed",
      rewinds: 1,
      figures: debrief.baselines.model_solution.figures,
    });
    expect(JSON.stringify(debrief.timeline)).not.toMatch(/shutdown/);
  },
);

test("hints come in order, and each is counted once, whatever is rewound", () => {
  const { type, play } = sit({ hints: ["first", "second"] });
  expect(type("2m", "hint").rows).toEqual(["Hint 1 of 2: first"]);
  expect(type("sim rewind 1m", "hint").rows).toEqual(["Hint 2 of 2: second"]);
  expect(play("hint", "hint")).toMatchObject({ hints: 2, rewinds: 1 });
});

test("an exercise that is left early is not passed, though every objective holds", () => {
  const { type, exercise } = sit({});
  type("slc all on-hook", "1m");
  expect(exercise.debrief()).toMatchObject({ result: "unfinished", score: 0 });
});

test("times to acknowledge and to restore are means over those dealt with, and start no earlier than the trainee", () => {
  const { figures } = sit({
    setup: ["slc all on-hook", "sim fault tty100 channel-error"],
    events: [
      { at: "1m", do: "sim fault tty101 channel-error" },
      { at: "4m", do: ["sim fault tty102 channel-error", "sim fault tty103 noisy"] },
    ],
  }).play("2m", "ack all", "repair tty100", "4m", "slc tty100 on-hook");
  expect(figures).toMatchObject({
    alerts: 3,
    alerts_acknowledged: 2,
    time_to_acknowledge: 90,
    faults: 4,
    faults_restored: 1,
    time_to_restore: 360,
  });
});

test("with another seed, the trainee and both baselines still meet the same callers", () => {
  const own = sit("morning-startup").play().figures.callers;
  const { figures, baselines } = sit("morning-startup", { seed: 5 }).play("7m", "slc all on-hook");
  expect(figures.callers).not.toBe(own);
  expect([baselines.do_nothing.figures.callers, baselines.model_solution.figures.callers]).toEqual([
    figures.callers,
    figures.callers,
  ]);
});

test("the timeline puts causes before commands, and what they bring about after", () => {
  const { timeline } = sit({
    setup: ["slc all on-hook", "sim dial 1050"],
    events: [{ at: "1m", do: "sim fault tty101-tty103 channel-error" }],
  }).play("1m", "bump all");
  expect(timeline.map(({ text }) => text)).toEqual([
    "Fault (channel-error): tty101-tty103",
    "Alert (channel error; busied out): tty101-tty103",
    "> bump all",
    "Thrown off by bump: tty100",
    "Missed: Open all",
  ]);
});

test.each(["briefing", "objectives", "hint", "finish", "retry"])(
  "%s outside an exercise points to gioc train",
  (command) => {
    expect(operate().refusal(command)).toMatch(/gioc train/);
  },
);

test("an objective that has lapsed says so, and how long there is to put it right", () => {
  const strict = sit("morning-startup");
  expect(strict.type("slc all on-hook", "objectives").rows[2]).toMatch(/^LAPSED .* closed \(fix now\)$/);
  expect(strict.type("slc tty300 off-hook", "objectives").rows[2]).toMatch(/^ok so far .* closed$/);

  const { type } = sit("scaling-down");
  expect(type("objectives").rows[2]).toMatch(/^ok so far .* \(2m to fix\)$/);
  expect(type("1m", "slc tty120 off-hook", "1m", "objectives").rows[2]).toMatch(
    /^LAPSED .* \(fix by 17:03\)$/,
  );
});
