import type { Command, Result } from "../../commands/command.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import type { Host } from "../host/host.ts";
import { classCommand, STOPPED } from "./class-command.ts";
import { attemptsAt, exerciseChoices, readExercise } from "./class-exercise.ts";
import { tallyOf, tallyText } from "./tally.ts";
import { leftOut } from "./who.ts";

export const CLASS_ANSWERS = "class answers";

export function answersCommand(host: Host): Command {
  return classCommand({
    name: CLASS_ANSWERS,
    syntax: ["[SCENARIO]"],
    summary: "Tally the answers to the exercise's questions, with no names.",
    details: [
      "It counts each trainee's first answer, and on the full screen keeps up as they come. The right choice is marked once everyone who is connected has answered.",
    ],
    complete: (before) => (before.length === 0 ? exerciseChoices(host) : []),
    *run(words): Work<Result> {
      const exercise = readExercise(words, host);
      const seats = attemptsAt(host, exercise);
      if (seats.length === 0) throw new UserError(`nobody has opened ${exercise.name} yet`);
      const lagging = yield* host.mirrors.catchUp(seats.flat());
      if (lagging === null) return STOPPED;
      const questions = tallyOf(host, seats);
      const left = leftOut(host, lagging);
      if (questions.length === 0) {
        throw new UserError(
          left.rows[0] ??
            "the class is in no exercise with questions; class start following-a-call gives one",
        );
      }
      return {
        rows: [...tallyText(questions).slice(1), ...left.rows],
        data: { scenario: exercise.name, questions, ...left.data },
      };
    },
  });
}
