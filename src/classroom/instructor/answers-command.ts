import type { Command, Result } from "../../commands/command.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import type { Host } from "../host/host.ts";
import { classCommand } from "./class-command.ts";
import { commonestAttempts, tallyOf, tallyText } from "./tally.ts";

export const CLASS_ANSWERS = "class answers";

export function answersCommand(host: Host): Command {
  return classCommand({
    name: CLASS_ANSWERS,
    syntax: [""],
    summary: "Tally the answers to the exercise's questions, with no names.",
    details: [
      "It counts each trainee's first answer, and on the full screen keeps up as they come. The right choice is marked once everyone who is connected has answered.",
    ],
    *run(words): Work<Result> {
      words.end();
      const records = commonestAttempts(host);
      for (const [i, record] of records.entries()) {
        yield* host.mirrors.upToDate(record);
        if (yield i / records.length) return { rows: ["Stopped."] };
      }
      const questions = tallyOf(host, records);
      if (questions.length === 0) {
        throw new UserError(
          "the class is in no exercise with questions; class start following-a-call gives one",
        );
      }
      return { rows: tallyText(questions).slice(1), data: { questions } };
    },
  });
}
