import * as z from "zod/mini";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { interpret } from "../commands/interpreter.ts";
import { attempt, type Place } from "../site-file/problems.ts";
import type { YamlNode } from "../site-file/yaml-node.ts";
import { duration, oneOrMore, scalar } from "../site-file/yaml-schema.ts";
import { isMapping } from "../site-file/yaml-tree.ts";
import { DAY, formatDuration } from "../text/duration.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { Cue } from "../world/events.ts";
import { readLines, type Setting } from "./read-objective.ts";
import { EXERCISE_VOCABULARY } from "./vocabulary.ts";

/** A command of the scenario, at its time from boot. */
export interface Step extends Cue {
  fileLine: number | null;
  why: string | null;
  /** A step of the solution waits, from its time on, until field service has reported on these lines. */
  afterRepair?: LineId[];
}

/** Something that the trainee is told part-way. */
export interface Message {
  time: Millis;
  text: string;
}

export const MOST_COMMANDS = 500;

const AT = duration(0, DAY);
const WHY = z.optional(prose(2000));
const STEP = { at: AT, do: oneOrMore(), why: WHY };
const EVENT = { ...STEP, do: z.optional(oneOrMore()), say: z.optional(prose(2000)) };
const SOLVING = { ...STEP, at: z.optional(AT), after_repair: z.optional(oneOrMore()) };

/** Text as paragraphs. Rows are joined, so that a screen can wrap them, unless indented or items of a list. */
export function prose(most: number): z.ZodMiniType<string[]> {
  return scalar((text) => {
    if (text.length > most) throw new UserError(`the text is too long; the limit is ${most} characters`);
    return text
      .replace(/[ \t]+/g, (gap) => " ".repeat(gap.length))
      .replace(/(\S) *\n(?![\s*-]|\d+\. )/g, "$1 ")
      .split("\n")
      .map(printable);
  });
}

/** Text as one paragraph. */
export function sentences(most: number): z.ZodMiniType<string> {
  return z.pipe(
    prose(most),
    z.transform((rows: string[]) => rows.join(" ").trim()),
  );
}

/** The items of `events`, each list in order of time. */
export function readEvents(items: YamlNode[], setting: Setting): { cues: Step[]; messages: Message[] } {
  const [cues, messages]: [Step[], Message[]] = [[], []];
  for (const node of items) {
    const before = node.problems.count;
    const { at, do: commands, say } = node.fields(EVENT);
    if (!commands && !say && node.problems.count === before) node.report("do is missing; add it, or say");
    const time = readTime(node, at, setting);
    if (commands) cues.push(...readCommands(node.at("do"), time, false));
    if (say) messages.push({ time, text: say.join(" ") });
  }
  return { cues: cues.sort(byTime), messages: messages.sort(byTime) };
}

/** The items of `solution`, in order of time. One with no time takes that of the item above. */
export function readSolution(items: YamlNode[], setting: Setting): Step[] {
  let latest: Millis = 0;
  const read = (node: YamlNode): Step[] => {
    const before = node.problems.count;
    const { at, do: commands, why, after_repair: waits } = node.fields(SOLVING);
    if (at === undefined && !waits && isMapping(node.data) && node.problems.count === before) {
      node.report("at is missing; add it, or after_repair");
    }
    const time = readTime(node, at ?? latest, setting);
    if (time < setting.begin + setting.length) latest = time - setting.begin;
    const steps = commands ? readCommands(node.at("do"), time, true) : [];
    if (steps[0] && why) steps[0].why = why.join(" ");
    if (!waits) return steps;
    const afterRepair = [...readLines(node.at("after_repair"), setting)];
    return steps.map((step) => ({ ...step, afterRepair }));
  };
  return items.flatMap(read).sort(byTime);
}

/** A scenario is data, so it may hold only the commands that stay inside the simulated world. */
export function readCommands(node: YamlNode, time: Millis, asOperator: boolean): Step[] {
  return commandRows(node).flatMap(({ command, place }) => {
    const call = attempt(place, () => interpret(command, EXERCISE_VOCABULARY));
    if (!call) return [];
    const { name, changes, instructor } = call.command;
    if (name === "sim advance") {
      place.report("sim advance has no place in a scenario; give times with warm_up and at");
    } else if (!changes) {
      place.report(`a scenario can hold only commands that change the site, and ${name} does not; remove it`);
    } else if (instructor && asOperator) {
      place.report(`a trainee cannot use ${name}, so the solution cannot; move it to events`);
    }
    return [{ time, command, fileLine: place.line, why: null }];
  });
}

/** Stops the reading if these values hold too many commands, before the work of interpreting any. */
export function limitCommands(root: YamlNode, values: readonly YamlNode[]): void {
  let count = 0;
  for (const value of values) {
    count += commandRows(value).length;
    if (count <= MOST_COMMANDS) continue;
    const message = `the scenario has too many commands; the limit is ${MOST_COMMANDS}`;
    root.problems.stop({ file: root.file, line: root.line, message });
  }
}

function commandRows(node: YamlNode): { command: string; place: Place }[] {
  return node
    .words()
    .slice(0, MOST_COMMANDS + 1)
    .flatMap(({ word, place }) =>
      word
        .split("\n", MOST_COMMANDS + 1)
        .map((row) => ({ command: row.trim(), place }))
        .filter(({ command }) => /^[^#]/.test(command)),
    );
}

export function readTime(node: YamlNode, at: Millis | undefined, { begin, length }: Setting): Millis {
  if (at !== undefined && at >= length) {
    node.at("at").report(`at is not before the end; the exercise lasts ${formatDuration(length)}`);
  }
  return begin + (at ?? 0);
}

function byTime(a: { time: Millis }, b: { time: Millis }): number {
  return a.time - b.time;
}
