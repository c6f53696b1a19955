import type { Command, Result } from "../commands/command.ts";
import type { Controls } from "../commands/controls.ts";
import { UserError } from "../text/user-error.ts";
import type { Work } from "../world/work.ts";
import type { Exercise } from "./exercise.ts";
import { ANSWER, answerCommand } from "./questions/answer-command.ts";
import { summaryCommand } from "./summary/command.ts";
import { startAgain, withMessages, wrappedCommands } from "./wrapped-commands.ts";

interface ExerciseCommand extends Pick<Command, "name" | "also" | "summary" | "details" | "paged"> {
  run(exercise: Exercise, controls: Controls): Result | Work<Result>;
}

/** These two are refused unless a course takes them over. */
export const NEXT = {
  name: "next",
  also: ["skip"],
  syntax: [""],
  summary: "Go on to the next exercise that you have not passed.",
  details: ["A script is only told which that is."],
  examples: [],
  needs: "nothing",
} satisfies Omit<Command, "run">;
export const VARIANT = {
  name: "variant",
  also: ["fresh", "another"],
  syntax: ["[N]"],
  summary: "Play this exercise afresh, with other lines, names and times.",
  details: ["Without N it picks a variant for you. A pass is never lost by practising."],
  examples: [],
  needs: "nothing",
} satisfies Omit<Command, "run">;

const COMMANDS: readonly ExerciseCommand[] = [
  {
    name: "start",
    also: ["begin", "go"],
    summary: "Start the exercise's clock, or go on after a pause.",
    run(exercise, { pace }) {
      if (exercise.over) throw new UserError("the exercise is over; type retry to play it again");
      if (exercise.quiz.open) return { rows: ["The clock waits for your answer."] };
      const clock = pace.paused ? "The clock is running" : "The clock is running already";
      pace.resume();
      return {
        rows: [
          `${clock}, to ${exercise.clock(exercise.scenario.end)}. sim pause stops it, and finish skips to the end.`,
        ],
      };
    },
  },
  {
    name: "briefing",
    also: ["task", "instructions"],
    summary: "Show the exercise's briefing again.",
    paged: true,
    run: (exercise) => ({ rows: exercise.briefing() }),
  },
  {
    name: "objectives",
    also: ["goals", "score"],
    summary: "List the exercise's objectives, and how each stands.",
    paged: true,
    details: [
      "to do: not yet so. ok so far: so now, but it has to last. LAPSED: it should be so now, and can still be put right. met and MISSED are decided. not shown: how it stands would give a fault away, so it is shown only once it is decided.",
    ],
    run: listObjectives,
  },
  {
    name: "hint",
    also: ["clue"],
    summary: "Take the exercise's next hint.",
    details: [
      "Hints cost no marks, but after the one that gives the answer, a pass counts as a pass with help.",
    ],
    run(exercise) {
      const all = exercise.scenario.hints.length;
      const hints = exercise.takeHint();
      const rows = hints.map((text, i) => `Hint ${i + 1} of ${all}: ${text}`);
      return { rows: all === 0 ? ["This exercise has no hints."] : rows.slice(-1), data: { hints } };
    },
  },
  {
    name: "finish",
    also: ["done", "end"],
    summary: "Let the rest of the exercise's time pass, and get the debrief.",
    details: [
      "Whatever is still due to happen does, with nobody at the console. Questions that are left count as wrong.",
    ],
    run: (exercise) => withMessages(exercise, () => finish(exercise)),
  },
  {
    name: "retry",
    also: ["again", "restart"],
    summary: "Start the exercise again, on the same callers and faults.",
    details: [
      "The debrief counts it as a rewind. Your best attempt stands, so a pass is never lost. After a debrief, a first pass on the same variant counts as a pass with help.",
    ],
    run: startAgain,
  },
];

/** With no exercise they are only explained, and refused. */
export function exerciseCommands(exercise: Exercise | null): { commands: Command[] } {
  const refused = (description: Omit<Command, "run">): Command => {
    const why = exercise
      ? `${description.name} is not available in a class, where the instructor chooses`
      : `${description.name} is for exercises; gioc train, or the menu of the page, lists them`;
    const run = (): never => {
      throw new UserError(why);
    };
    return { ...description, unavailable: () => why, run };
  };
  const commands = COMMANDS.map(({ run, ...rest }): Command => {
    const description = { ...rest, syntax: [""], examples: [], needs: "nothing" } as const;
    if (exercise === null) return refused(description);
    return {
      ...description,
      run(words, _, controls) {
        words.end();
        return run(exercise, controls);
      },
    };
  });
  return {
    commands: [
      summaryCommand(exercise?.session ?? null, exercise?.scenario.begin),
      ...commands,
      exercise ? answerCommand(exercise) : refused(ANSWER),
      refused(NEXT),
      refused(VARIANT),
      ...(exercise ? wrappedCommands(exercise) : []),
    ],
  };
}

function* finish(exercise: Exercise): Work<Result> {
  const { session } = exercise;
  const whole = yield* exercise.runOut();
  const rows = [`${whole ? "The exercise is over" : "Stopped"} at ${exercise.clock(session.now)}.`];
  return { ...listObjectives(exercise), rows };
}

function listObjectives(exercise: Exercise): Result {
  const standings = exercise.standings();
  return {
    rows:
      exercise.scenario.objectives.length > 0
        ? standings.map(({ row }) => row)
        : ["This exercise has only questions."],
    data: { objectives: standings.map(({ goal, state, by }) => ({ goal, state, deadline: by / 1000 })) },
  };
}
