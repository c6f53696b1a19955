import type { Configuration } from "../../../sim/configuration.ts";
import { sentenceOf } from "../../world/narration.ts";
import { framesOf } from "../../world/story.ts";
import { type Answer, choiceOf, isCorrect, NO_LINE, type Question } from "./question.ts";
import type { Asked, Marked } from "./quiz.ts";

export function questionTitle({ index, count }: Asked): string {
  return `Question ${index + 1} of ${count}`;
}

export function howToAnswer({ choices }: Question): string {
  if (choices === null) return `Type answer and a line's name, or answer ${NO_LINE}.`;
  return `Type answer and a letter, from a to ${choices.at(-1)?.letter}.`;
}

export function questionRows(asked: Asked): string[] {
  const { question } = asked;
  return [
    `${questionTitle(asked)}:`,
    question.text,
    ...(question.choices ?? []).map(({ letter, text }) => `  ${letter}  ${text}`),
    howToAnswer(question),
  ];
}

/** An answer in words, without a full stop. */
export function answerText(question: Question, answer: string): string {
  const choice = choiceOf(question, answer);
  if (choice) return `${choice.letter} (${choice.text.replace(/\.$/, "")})`;
  return answer === NO_LINE ? "no line" : answer;
}

export function verdictOf(question: Question, answer: Answer): string {
  if (answer.right === null) return "No marks: no call came.";
  const right = answerText(question, answer.right);
  if (isCorrect(answer)) return `Right: ${right}.`;
  const given = answer.given === null ? "Not answered." : `Not ${answer.given}.`;
  return `${given} The answer is ${right}.`;
}

/** Why the choice that was made is wrong, and then why the right one is right. */
export function reasonsOf(question: Question, { given }: Answer): string[] {
  const wrong = choiceOf(question, given)?.why;
  return [...(wrong ? [`Why not ${given}: ${wrong}`] : []), question.why];
}

export function explanationRows({ question, answer, standing }: Marked): string[] {
  const stands = standing
    ? [`Your first answer, which was ${isCorrect(standing) ? "right" : "wrong"}, keeps the marks.`]
    : [];
  return [...reasonsOf(question, answer), ...stands];
}

/** What Inside would play, for where there are no pictures. */
export function storyRows(configuration: Configuration, { hops }: Marked): string[] {
  const sentences = framesOf(hops).map((frame) => `  ${sentenceOf(configuration, frame)}`);
  return sentences.length > 0 ? ["Inside the system:", ...sentences] : [];
}
