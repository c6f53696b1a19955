import type { Millis } from "../../sim/vocabulary.ts";
import { columns } from "../text/columns.ts";
import { formatDuration } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { clockTime } from "./clock-time.ts";
import { pointsOf } from "./judge.ts";
import type { Objective, Verdict } from "./objective.ts";
import type { Message } from "./read-steps.ts";
import type { Scenario } from "./scenario.ts";

// The objectives in the words that the trainee reads before and during an exercise.

/** An objective as the trainee may see it while the exercise runs. */
export interface Standing {
  goal: string;
  state: Verdict["state"];
  by: Millis;
  row: string;
  /** For an objective that is asked for part-way. An open request stays in sight until it is done. */
  request: "to come" | "open" | null;
}

const STATE_WORDS = {
  waiting: "to do",
  holding: "ok so far",
  lapsed: "LAPSED",
  met: "met",
  missed: "MISSED",
  hidden: "not shown",
};
const STATE_WIDTH = Math.max(...Object.values(STATE_WORDS).map(({ length }) => length));

const TO_COME = { goal: "Do what you will be asked", when: "later" };

const isToCome = ({ asked }: Objective, now: Millis): boolean => asked !== null && now < asked;

/** Its goal and its times, as far as the trainee has been told them. */
function termsOf(scenario: Scenario, objective: Objective, now: Millis): typeof TO_COME {
  return isToCome(objective, now) ? TO_COME : { goal: objective.goal, when: when(scenario, objective) };
}

function requestOf(objective: Objective, { state, time }: Verdict, now: Millis): Standing["request"] {
  if (objective.asked === null || time !== null) return null;
  if (isToCome(objective, now)) return "to come";
  const hasToLast = "until" in objective && objective.until > objective.by;
  return state === "holding" && !hasToLast ? null : "open";
}

export function standingsOf(
  scenario: Scenario,
  verdicts: readonly Verdict[],
  now: Millis,
  revealed: boolean,
): Standing[] {
  const terms = scenario.objectives.map((objective) =>
    termsOf(scenario, objective, revealed ? scenario.end : now),
  );
  const width = Math.max(...terms.map(({ when }) => when.length));
  return scenario.objectives.map((objective, i) => {
    const { by, hidden, points } = objective;
    const { goal, when } = terms[i] as typeof TO_COME;
    const verdict = verdicts[i] as Verdict;
    const isHidden = (hidden || isToCome(objective, now)) && !revealed && verdict.time === null;
    const { state, due } = isHidden ? ({ state: points > 0 ? "waiting" : "holding" } as const) : verdict;
    const fix = due !== undefined && due > now ? `by ${clockTime(scenario.configuration, due)}` : "now";
    const text = `${goal}${due === undefined ? leeway(objective) : ` (fix ${fix})`}`;
    const row = `${STATE_WORDS[isHidden ? "hidden" : state].padEnd(STATE_WIDTH)}  ${when.padEnd(width)}  ${text}`;
    return { goal, state, by, row, request: requestOf(objective, verdict, now) };
  });
}

/** The story, the objectives and questions with what they are worth, and the messages so far. */
export function briefingRows(scenario: Scenario, now: Millis): string[] {
  const { briefing, configuration, begin, end, objectives, questions, passMark, messages } = scenario;
  // The running total is what is rounded, so that the marks shown add up to 100.
  const marksBefore = (i: number): number =>
    Math.round((100 * pointsOf(objectives.slice(0, i))) / pointsOf([...objectives, ...questions]));
  const tasks = objectives.flatMap((objective, i) => {
    const { points, penalty } = objective;
    const { goal, when } = termsOf(scenario, objective, now);
    const wins = points > 0 ? `, to win ${marksBefore(i + 1) - marksBefore(i)}` : "";
    const loses = penalty > 0 ? `, or lose ${penalty}` : "";
    if (isToCome(objective, now) && wins + loses === "") return [];
    return [[when, `${goal}${leeway(objective)}${wins}${loses}`]];
  });
  const share = 100 - marksBefore(objectives.length);
  const quiz = `Answer ${plural(questions.length, "question")}${share > 0 ? `, to win ${share}` : ""}`;
  const [from, to] = [begin, end].map((time) => clockTime(configuration, time));
  const told = messages.filter(({ time }) => time <= now).map((message) => messageRow(scenario, message));
  return [
    ...briefing,
    "",
    `Objectives, ${from} to ${to}. You need ${passMark} marks to pass.`,
    ...columns([...tasks, ...(questions.length > 0 ? [["when asked", quiz]] : [])]),
    ...(told.length > 0 ? ["", ...told] : []),
  ];
}

export function messageRow({ configuration }: Scenario, { time, text }: Message): string {
  return `Message at ${clockTime(configuration, time)}: ${text}`;
}

function leeway(objective: Objective): string {
  return "grace" in objective && objective.grace > 0 ? ` (${formatDuration(objective.grace)} to fix)` : "";
}

function when({ configuration, begin, end }: Scenario, objective: Objective): string {
  if (objective.kind === "tests") return "throughout";
  const clock = (time: Millis): string => clockTime(configuration, time);
  const [from, to] =
    objective.kind === "count" ? [objective.from, objective.by] : [objective.by, objective.until];
  const isDeadline = objective.kind === "count" ? from === begin && objective.least > 0 : from === to;
  if (isDeadline) return `by ${clock(to)}`;
  if (from === begin) return to === end ? "throughout" : `until ${clock(to)}`;
  return to === end ? `from ${clock(from)} on` : `${clock(from)}-${clock(to)}`;
}
