import { readDuration } from "../commands/arguments.ts";
import type { Command, Result } from "../commands/command.ts";
import type { Controls } from "../commands/controls.ts";
import { formatDuration } from "../text/duration.ts";
import type { Work } from "../world/work.ts";
import { messageRow } from "./briefing.ts";
import type { Exercise } from "./exercise.ts";

/** The site's commands that do a little more in an exercise. */
export function wrappedCommands(exercise: Exercise): Command[] {
  return exercise.session.commands.commands.flatMap((command) => {
    const wrap = WRAPPERS[command.name];
    return wrap ? [{ ...command, ...wrap(command, exercise) }] : [];
  });
}

const WRAPPERS: Record<string, (command: Command, exercise: Exercise) => Partial<Command>> = {
  // Going back into the warm-up starts the exercise again.
  "sim rewind": (command, exercise) => ({
    *run(words, world, controls): Work<Result> {
      const ahead = words.copy();
      const target = world.now - readDuration(ahead);
      ahead.end();
      if (target < exercise.scenario.begin) return yield* startAgain(exercise, controls);
      if (exercise.over) yield* exercise.concluding();
      return yield* command.run(words, world, controls) as Work<Result>;
    },
  }),
  "sim advance": (command, exercise) => ({
    run: (words, world, controls) =>
      withMessages(exercise, function* () {
        const { quiz, session } = exercise;
        const from = world.now;
        const result = yield* command.run(words, world, {
          ...controls,
          horizon: session.reach,
        }) as Work<Result>;
        if (quiz.open === null) return result;
        controls.pace.pause();
        const moved = world.now > from ? `Advanced ${formatDuration(world.now - from)}. ` : "";
        return { rows: [`${moved}The clock waits at ${exercise.clock(world.now)} for your answer.`] };
      }),
  }),
  "sim resume": (command, { quiz }) => ({
    run(words, world, controls) {
      if (quiz.open === null) return command.run(words, world, controls);
      words.end();
      return { rows: ["The clock waits for your answer."] };
    },
  }),
  test_line: (command, { session, scenario }) => ({
    run(words, world, controls) {
      const result = command.run(words, world, controls) as Result;
      const counts = controls.by === "operator" && scenario.objectives.some(({ kind }) => kind === "tests");
      const { tests } = result.data as { tests: unknown[] };
      if (counts && world.now < scenario.end)
        session.addNote({ kind: "test", time: world.now, count: tests.length });
      return result;
    },
  }),
  quit: (command, exercise) => ({
    confirm: (words) => (words.left > 0 || exercise.over ? null : "Leave this exercise unfinished?"),
    run(words, world, controls) {
      words.drop("-force");
      return command.run(words, world, controls);
    },
  }),
};

/** An attempt that has reached its end is marked first, so that going back never loses it. */
export function* startAgain(exercise: Exercise, controls: Controls): Work<Result> {
  if (exercise.over) yield* exercise.concluding();
  if (!(yield* exercise.restart(controls))) return { rows: ["Stopped, with nothing changed."] };
  return { rows: [`Back at the start, ${exercise.clock(exercise.scenario.begin)}, with the clock paused.`] };
}

/** A command that lets time pass, with the scenario's messages of that time in its reply. */
export function* withMessages(exercise: Exercise, run: () => Result | Work<Result>): Work<Result> {
  const from = exercise.session.now;
  const outcome = run();
  const result = "rows" in outcome ? outcome : yield* outcome;
  // A script may save its recording next, and the summary is stored only with the mark.
  if (exercise.over) yield* exercise.concluding();
  const due = exercise.takeMessages(from);
  if (due.length === 0) return result;
  return {
    ...result,
    rows: [...result.rows, ...due.map((message) => messageRow(exercise.scenario, message))],
    data: { ...result.data, messages: due.map(({ time, text }) => ({ time: time / 1000, text })) },
  };
}
