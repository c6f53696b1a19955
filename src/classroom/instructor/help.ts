import type { Command } from "../../commands/command.ts";
import { help } from "../../commands/help.ts";
import type { Topic } from "../../commands/topics.ts";
import { Words } from "../../commands/words.ts";
import { exerciseCommands } from "../../training/commands.ts";
import type { Host } from "../host/host.ts";

/** What an instructor may well type, leading to what was meant. */
export const SIGNPOSTS: readonly Command[] = [
  {
    name: "class help",
    syntax: [""],
    summary: "List the class's commands.",
    examples: [],
    needs: "nothing",
    paged: true,
    run: (_, world, controls) => help.run(new Words("class"), world, controls),
  },
  ...exerciseCommands(null)
    .commands.filter(({ name }) => name === "start" || name === "finish")
    .map((command) => ({
      ...command,
      unavailable: () => `${command.name} is for trainees; did you mean class ${command.name}?`,
    })),
];

export function classTopic({ store }: Host): Topic {
  return {
    name: "marks",
    also: ["gradebook", "report", "scores", "attendance", "ask", "hands"],
    summary: "The class's marks, and raised hands",
    paragraphs: [
      "The Class view has each seat's score as it stands, and class debrief sums up the exercise.",
      `For each trainee's best score in each exercise, type in another window: gioc report "${store.folder.path}" --gradebook --output marks.csv`,
      `For who came on which day: gioc report "${store.folder.path}" --attendance. An exercise that a trainee never opened is blank.`,
      "A trainee raises a hand with ask QUESTION. It goes down when you answer with class say NAME or class watch NAME, with class lower, and with the next exercise.",
    ],
  };
}
