import type { Session } from "../session/session.ts";
import type { Work } from "../session/work.ts";
import { UserError } from "../text/user-error.ts";
import type { Exercise } from "../training/exercise.ts";
import type { Command, Result } from "./command.ts";

function exerciseCommand(
  name: string,
  summary: string,
  details: string[],
  run: (exercise: Exercise) => Result | Work<Result>,
): Command {
  return {
    name,
    syntax: [""],
    summary,
    details,
    examples: [],
    needs: "nothing",
    run(words, _, { exercise }: Session) {
      words.end();
      if (exercise === null) throw new UserError(`${name} is for exercises; gioc train lists them`);
      return run(exercise);
    },
  };
}

function listObjectives(exercise: Exercise): Result {
  const standings = exercise.standings();
  return {
    rows: standings.map(({ row }) => row),
    data: { objectives: standings.map(({ goal, state, by }) => ({ goal, state, deadline: by / 1000 })) },
  };
}

export function* startAgain(exercise: Exercise): Work<Result> {
  if (!(yield* exercise.restart())) return { rows: ["Stopped, with nothing changed."] };
  return { rows: [`Back at the start, ${exercise.clock(exercise.scenario.begin)}, with the clock paused.`] };
}

export const briefing = exerciseCommand(
  "briefing",
  "Show the exercise's briefing again.",
  [],
  (exercise) => ({
    rows: exercise.briefing(),
  }),
);

export const objectives = exerciseCommand(
  "objectives",
  "List the exercise's objectives, and how each stands.",
  [
    "to do: not yet so. so far: so now, but it has to last. LAPSED: it should be so now, and can still be put right. met and MISSED are decided.",
  ],
  listObjectives,
);

export const hint = exerciseCommand(
  "hint",
  "Take the exercise's next hint.",
  ["The debrief counts hints. They cost no points."],
  (exercise) => {
    const all = exercise.scenario.hints.length;
    const hints = exercise.takeHint();
    const rows = hints.map((text, i) => `Hint ${i + 1} of ${all}: ${text}`);
    return { rows: all === 0 ? ["This exercise has no hints."] : rows.slice(-1), data: { hints } };
  },
);

export const finish = exerciseCommand(
  "finish",
  "Let the rest of the exercise's time pass, and get the debrief.",
  ["Whatever is still due to happen does, with nobody at the console."],
  function* (exercise): Work<Result> {
    const { session, scenario } = exercise;
    const whole = yield* session.world.advanceTo(scenario.end);
    const rows = [`${whole ? "The exercise is over" : "Stopped"} at ${exercise.clock(session.now)}.`];
    return { ...listObjectives(exercise), rows };
  },
);

export const retry = exerciseCommand(
  "retry",
  "Start the exercise again, on the same callers and faults.",
  ["The debrief counts it as a rewind."],
  startAgain,
);
