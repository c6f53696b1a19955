import { Todo } from "../world/todo.ts";
import type { Command } from "./command.ts";

export const todo: Command = {
  name: "todo",
  also: ["tasks", "advice", "what", "agenda"],
  syntax: [""],
  summary: "List what needs you now, each with its command.",
  details: [
    "The most urgent comes first, and the console shows it under the prompt. It goes only by what you have been told, so it can suspect a sound line; it sends field service only after an alert or a failed test. Exercises do not offer it.",
  ],
  examples: [],
  needs: "nothing",
  unavailable: (_, { horizon }) =>
    Number.isFinite(horizon)
      ? "an exercise leaves that to you; objectives says what is asked, and hint helps"
      : null,
  run(words, world, controls) {
    words.end();
    const tasks = [...new Todo(world, controls.recentPast()).tasks()];
    const rows = tasks.flatMap(({ text, command }, i) => [
      `${i + 1}. ${text}`,
      ...(command ? [`   ${command}`] : []),
    ]);
    return {
      rows: rows.length > 0 ? rows : ["Nothing needs you now."],
      data: { todo: tasks.map((task) => ({ ...task, lines: world.directory.names(task.lines) })) },
    };
  },
};
