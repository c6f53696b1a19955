import type { Command, Result } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Directory } from "../../world/directory.ts";
import type { Exercise } from "../exercise.ts";
import { withMessages } from "../wrapped-commands.ts";
import { isCorrect, NO_LINE, type Question } from "./question.ts";
import { explanationRows, howToAnswer, questionRows, storyRows, verdictOf } from "./question-text.ts";
import type { Asked } from "./quiz.ts";

export const ANSWER = {
  name: "answer",
  also: ["choose", "predict", "question"],
  syntax: ["[CHOICE]"],
  summary: "Answer the exercise's open question, with a choice's letter or a line's name.",
  details: [
    `For a call that will reach no line, answer ${NO_LINE}. Without CHOICE it shows the question again. After a prediction the clock moves on until the thing has happened.`,
    "Your first answer keeps the marks, through a rewind or a retry. A question that finish passes over counts as wrong.",
  ],
  examples: [],
  needs: "nothing",
} satisfies Omit<Command, "run">;

export function answerCommand(exercise: Exercise): Command {
  const { quiz, scenario } = exercise;
  return {
    ...ANSWER,
    complete(before, { lines }) {
      const question = quiz.open?.question;
      if (!question || before.length > 0) return [];
      return question.choices?.map(({ letter }) => letter) ?? [...lines, NO_LINE];
    },
    run(words, { directory }, { pace }) {
      const asked = quiz.open;
      if (asked === null) {
        if (scenario.questions.length === 0) throw new UserError("this exercise asks no questions");
        const more = Number.isFinite(quiz.due) ? "the clock will stop at the next" : "there are no more";
        throw new UserError(`no question is open; ${more}`);
      }
      if (words.left === 0)
        return { rows: pace.driven ? [howToAnswer(asked.question)] : questionRows(asked) };
      const given = readAnswer(words, asked.question, directory);
      return withMessages(exercise, () => giveAnswer(exercise, asked, given));
    },
  };
}

function readAnswer(words: Words, { choices }: Question, directory: Directory): string {
  const word = words.take("an answer");
  words.end();
  const folded = word.toLowerCase();
  if (choices === null) {
    const isNone = folded === NO_LINE && directory.find(word) === undefined;
    return isNone ? NO_LINE : directory.name(directory.line(word));
  }
  const choice =
    choices.find(({ letter }) => letter === folded) ??
    choices.find(({ text }) => text.toLowerCase() === folded);
  if (choice) return choice.letter;
  throw new UserError(`${quoted(word)} is not a choice; give a letter from a to ${choices.at(-1)?.letter}`);
}

function giveAnswer({ quiz, session }: Exercise, asked: Asked, given: string): Result {
  const marked = quiz.answer(asked, given);
  const { question, answer } = marked;
  // A console plays the story itself.
  const story = session.pace.driven ? [] : storyRows(session.configuration, marked);
  return {
    rows: [verdictOf(question, answer), ...explanationRows(marked), ...story],
    data: { ...answer, correct: isCorrect(answer), counts: marked.standing === null },
  };
}
