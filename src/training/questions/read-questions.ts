import * as z from "zod/mini";
import { Random } from "../../../sim/kernel/random.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { attempt } from "../../site-file/problems.ts";
import type { YamlNode } from "../../site-file/yaml-node.ts";
import { duration, type Fields, integer, oneOf, oneOrMore } from "../../site-file/yaml-schema.ts";
import { isMapping } from "../../site-file/yaml-tree.ts";
import { DAY, formatDuration, MINUTE, SECOND } from "../../text/duration.ts";
import { quoted } from "../../text/printable.ts";
import { readLines, type Setting } from "../read-objective.ts";
import { readCommands, readTime, type Step, sentences } from "../read-steps.ts";
import {
  type Choice,
  ENDINGS,
  LETTERS,
  type Prediction,
  type Question,
  RIGHT_KEY,
  STATUSES,
} from "./question.ts";

export const MOST_QUESTIONS = 30;
const MOST_LINES_SHOWN = 200;
/** Any call has its outcome within this. */
const CALL_TAKES = MINUTE;
const STATUS_AFTER = 10 * SECOND;

const QUESTION = {
  at: z.optional(duration(0, DAY)),
  ask: sentences(400),
  why: sentences(1000),
  points: z.optional(integer(0, 100)),
  show: z.optional(oneOrMore()),
  right: z.optional(sentences(200)),
  wrong: z.optional(z.array(z.unknown())),
  predict: z.optional(oneOf(["line", "ending", "status"])),
  do: z.optional(oneOrMore()),
  type: z.optional(z.string()),
  line: z.optional(z.string()),
  after: z.optional(duration(SECOND, DAY)),
};
const WRONG = { choice: sentences(200), why: sentences(1000) };
type Written = Partial<Fields<typeof QUESTION>>;

const GOES_WITH = {
  right: ["wrong"],
  "predict: line": ["do", "type"],
  "predict: ending": ["do", "type"],
  "predict: status": ["do", "line", "after"],
};

/**
 * The items of `questions`, and the commands that bring about what they predict. `stream` names the source of
 * randomness that orders the choices.
 */
export function readQuestions(
  items: YamlNode[],
  setting: Setting,
  stream: { seed: number; variant: number },
): { questions: Question[]; cues: Step[] } {
  const questions: Question[] = [];
  const cues: Step[] = [];
  const end = setting.begin + setting.length;
  /** When the question above has been settled. */
  let free = setting.begin;
  for (const [i, node] of items.entries()) {
    const written = node.fields(QUESTION);
    if (!isOfOneKind(node, written)) continue;
    const time = written.at === undefined ? free : readTime(node, written.at, setting);
    if (time < free) {
      const earliest = formatDuration(free - setting.begin);
      node.at("at").report(`the question above is not settled until ${earliest}; ask this one no sooner`);
    }
    const above = questions.at(-1)?.prediction;
    if (above && above.of !== "status") above.until = time;
    const prediction = readPrediction(node, written, time, setting);
    free = time + (prediction === null ? 0 : timeToSettle(prediction, time));
    if (time >= end ? written.at === undefined : free > end) {
      node.report("this question is not settled before the end; ask it sooner, or raise length");
    }
    // They come in the next instant, which the clock reaches only once the question is answered.
    if (written.do) cues.push(...readCommands(node.at("do"), time + 1, false));
    const choices = readChoices(node, written);
    const random = new Random(stream.variant, `choices ${stream.seed} ${i}`);
    questions.push({
      time,
      text: written.ask ?? "",
      why: written.why ?? "",
      points: written.points ?? 1,
      choices: choices && inDrawnOrder(choices, random),
      prediction,
      lines: linesShown(node, written, prediction, setting),
      fileLine: node.line,
    });
  }
  return { questions, cues };
}

function timeToSettle({ of, until }: Prediction, time: Millis): Millis {
  return of === "status" ? until - time : CALL_TAKES;
}

function isOfOneKind(node: YamlNode, written: Written): boolean {
  const has = (key: string): boolean => node.at(key).data !== undefined;
  if (!isMapping(node.data)) return false;
  if (has("right") === has("predict")) {
    node.report("a question has either predict, or right and wrong; give it one of the two");
    return false;
  }
  if (has("predict") && written.predict === undefined) return false;
  const kind = written.predict ? (`predict: ${written.predict}` as const) : "right";
  for (const key of new Set(Object.values(GOES_WITH).flat())) {
    if (has(key) && !GOES_WITH[kind].includes(key))
      node.at(key).report(`${key} does not go with ${kind}; remove it`);
  }
  return true;
}

function readPrediction(node: YamlNode, written: Written, time: Millis, setting: Setting): Prediction | null {
  const { predict, type, line, after = STATUS_AFTER } = written;
  const directory = setting.site?.directory;
  if (predict === undefined) return null;
  if (predict === "status") {
    if (node.at("line").data === undefined) node.report("line is missing; say whose status is predicted");
    const id = line === undefined ? undefined : attempt(node.at("line"), () => directory?.line(line.trim()));
    return { of: predict, line: id ?? 0, until: time + after };
  }
  const name = type === undefined ? null : attempt(node.at("type"), () => directory?.type(type.trim()).name);
  return { of: predict, type: name ?? null, until: setting.begin + setting.length };
}

function readChoices(node: YamlNode, { predict, right = "" }: Written): Omit<Choice, "letter">[] | null {
  if (predict === "line") return null;
  if (predict) {
    const texts = predict === "ending" ? ENDINGS : STATUSES;
    return Object.entries(texts).map(([key, text]) => ({ key, text, why: null }));
  }
  const items = node.at("wrong").items();
  if (items.length === 0 || items.length >= LETTERS.length) {
    node.at("wrong").report(`wrong takes 1 to ${LETTERS.length - 1} items, each with a choice and why`);
    return [];
  }
  const choices: Omit<Choice, "letter">[] = [{ key: RIGHT_KEY, text: right, why: null }];
  for (const [i, item] of items.entries()) {
    const { choice: text = "", why = "" } = item.fields(WRONG);
    if (text !== "" && choices.some((other) => other.text.toLowerCase() === text.toLowerCase())) {
      item.report(`${quoted(text)} is a choice twice; keep one`);
    }
    choices.push({ key: `wrong ${i}`, text, why });
  }
  return choices;
}

function inDrawnOrder(choices: readonly Omit<Choice, "letter">[], random: Random): Choice[] {
  return choices
    .map((choice) => ({ choice, place: random.uniform() }))
    .sort((a, b) => a.place - b.place)
    .map(({ choice }, i) => ({ ...choice, letter: LETTERS.charAt(i) }));
}

/** Unless the file says, those that the prediction is about. */
function linesShown(
  node: YamlNode,
  written: Written,
  prediction: Prediction | null,
  setting: Setting,
): LineId[] {
  if (written.show) {
    const lines = [...readLines(node.at("show"), setting)].sort((a, b) => a - b);
    if (lines.length > MOST_LINES_SHOWN)
      node.at("show").report(`show has too many lines; the limit is ${MOST_LINES_SHOWN}`);
    return lines;
  }
  if (prediction?.of === "status") return [prediction.line];
  if (prediction?.of !== "line") return [];
  const all = setting.site?.configuration.lines ?? [];
  const lines = all.flatMap(({ type }, line) => ((prediction.type ?? type) === type ? [line] : []));
  return lines.length > MOST_LINES_SHOWN ? [] : lines;
}
