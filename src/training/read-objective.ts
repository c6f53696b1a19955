import * as z from "zod/mini";
import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { attempt } from "../site-file/problems.ts";
import type { YamlNode } from "../site-file/yaml-node.ts";
import {
  duration,
  type Fields,
  flag,
  integer,
  oneOf,
  oneOrMore,
  scalar,
  shortText,
} from "../site-file/yaml-schema.ts";
import { isMapping } from "../site-file/yaml-tree.ts";
import { DAY, formatDuration, parseDuration } from "../text/duration.ts";
import { plural, quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { Directory } from "../world/directory.ts";
import {
  type Bounds,
  CONDITIONS,
  type Condition,
  LINES_TESTED,
  type Objective,
  TALLIES,
  TALLIES_OF_USERS,
  type Tally,
} from "./objective.ts";

const MOST_WORDS = 100;

/** What the rest of the file says. The site is null when it is too faulty to look names up in. */
export interface Setting {
  site: { configuration: Configuration; directory: Directory } | null;
  begin: Millis;
  length: Millis;
}

const moment = z.optional(scalar((text) => (/^end$/i.test(text) ? "end" : parseDuration(text, DAY))));
const amount = z.optional(integer(0, 1_000_000));
const OBJECTIVE = {
  goal: shortText(200),
  points: z.optional(integer(0, 100)),
  penalty: z.optional(integer(1, 100)),
  hidden: z.optional(flag()),
  are: z.optional(oneOrMore()),
  system: z.optional(oneOf(["up", "closing", "down"])),
  response: z.optional(duration(1, DAY)),
  count: z.optional(oneOf([...(Object.keys(TALLIES) as Tally[]), LINES_TESTED])),
  lines: z.optional(oneOrMore()),
  type: z.optional(oneOrMore()),
  except: z.optional(oneOrMore()),
  while: z.optional(oneOrMore()),
  at_least: amount,
  at_most: amount,
  exactly: amount,
  user: z.optional(scalar(readUser)),
  asked: moment,
  from: moment,
  by: moment,
  until: moment,
  grace: z.optional(duration(0, DAY)),
  notice: z.optional(duration(0, DAY)),
};
type Written = Partial<Fields<typeof OBJECTIVE>>;

const OF_LINES = ["lines", "type", "except", "at_least", "at_most", "exactly", "user"];
const GOES_WITH = {
  are: [...OF_LINES, "until", "grace"],
  system: ["until", "grace"],
  response: ["until", "grace"],
  count: [...OF_LINES, "while", "from", "notice"],
  [LINES_TESTED]: ["at_most"],
};
const CONDITION = oneOf(Object.keys(CONDITIONS) as Condition[]);

/** One item of `objectives`. Faults go to `node.problems`, and then the result means nothing. */
export function readObjective(node: YamlNode, setting: Setting): Objective | null {
  const before = node.problems.count;
  const written = node.fields(OBJECTIVE);
  const tests = (["are", "system", "response", "count"] as const).filter(
    (key) => node.at(key).data !== undefined,
  );
  const [test] = tests;
  if (test === undefined || tests.length > 1) {
    if (isMapping(node.data) && (test || node.problems.count === before)) {
      node.report("an objective tests one thing; give it one of are, count, system and response");
    }
    return null;
  }
  const form = written.count === LINES_TESTED ? LINES_TESTED : test;
  for (const key of new Set([...Object.values(GOES_WITH).flat(), ...(form === test ? [] : ["by"])])) {
    if (written[key as keyof Written] === undefined || GOES_WITH[form].includes(key)) continue;
    node.at(key).report(`${key} does not go with ${form}; remove it`);
  }
  if (node.at(test).data === "") node.at(test).report(`${test} is empty; fill it in`);

  const time = (key: "asked" | "from" | "by" | "until", otherwise: Millis): Millis => {
    const value = written[key];
    if (value === undefined) return otherwise;
    if (value !== "end" && value > setting.length) {
      node.at(key).report(`${key} is after the end; the exercise lasts ${formatDuration(setting.length)}`);
    }
    return setting.begin + (value === "end" ? setting.length : Math.min(value, setting.length));
  };
  // `until` with no deadline reads as "all along until".
  const by = time("by", setting.begin + (written.until === undefined ? setting.length : 0));
  const [from, until] = [time("from", setting.begin), time("until", by)];
  if (from > by) node.at("from").report("from is later than by; swap them");
  if (until < by) node.at("until").report("until is earlier than by; swap them");

  const { goal = "", penalty = 0, points = penalty > 0 ? 0 : 1, hidden = false } = written;
  const { user = null } = written;
  const asked = written.asked === undefined ? null : time("asked", setting.begin);
  if (asked !== null && asked > by) node.at("asked").report("asked is later than by; ask sooner");
  const common = { goal, points, penalty, hidden, asked, user, by, fileLine: node.line };
  const lasting = { until, grace: written.grace ?? 0 };
  if (test === "system") return { kind: "system", ...common, ...lasting, phase: written.system ?? "up" };
  if (test === "response") {
    if (setting.site && !setting.site.configuration.processor) {
      node.at(test).report("this site has no response time; give it a processor");
    }
    return { kind: "response", ...common, ...lasting, longest: written.response ?? 0 };
  }
  const lines = selectLines(node, written, setting);
  const bounds = readBounds(node, written);
  const isSound = setting.site !== null && node.problems.count === before;
  if (test === "are") {
    const are = written.are ? readConditions(node.at("are")) : [];
    if (isSound && bounds && bounds.least > lines.length) {
      node.report(`this asks for ${bounds.least} of only ${plural(lines.length, "line")}; lower the number`);
    }
    if (user !== null && bounds && bounds.least > 1)
      node.report("a user has only one line; lower the number");
    const all = user === null ? { least: lines.length, most: lines.length } : { least: 1, most: 1 };
    return { kind: "lines", ...common, ...lasting, ...(bounds ?? all), lines, are };
  }
  if (isSound && bounds === null) node.report("say how many: add at_least, at_most or exactly");
  const { count: tally = "logins", notice = null } = written;
  if (tally === LINES_TESTED) return bounds && { kind: "tests", ...common, most: bounds.most };
  if (written.while && tally === "callers-turned-away") {
    node.at("while").report("while does not go with callers-turned-away, who reach no line; remove it");
  }
  if (notice !== null && written.count && tally !== "users-thrown-off") {
    node.at("notice").report("notice goes only with count: users-thrown-off; remove it");
  }
  if (user !== null && written.count && !TALLIES_OF_USERS.includes(tally)) {
    node.at("user").report(`user does not go with ${tally}; it goes with ${TALLIES_OF_USERS.join(", ")}`);
  }
  const states = written.while ? readConditions(node.at("while")) : [];
  return bounds && { kind: "count", ...common, ...bounds, tally, lines, while: states, from, notice };
}

/** The lines that a value names, by name, range or pattern. */
export function readLines(node: YamlNode, { site }: Setting): Set<LineId> {
  return readNames(node, (word) => site?.directory.select(/^all$/i.test(word) ? "*" : word) ?? []);
}

function readNames<T>(node: YamlNode, find: (word: string) => T[]): Set<T> {
  const words = node
    .words()
    .flatMap(({ word, place }) => (word.match(/[^\s,]+/g) ?? []).map((part) => ({ part, place })));
  if (words.length > MOST_WORDS) node.report(`${node.label} has over ${MOST_WORDS} names; use ranges`);
  const found = new Set<T>();
  for (const { part, place } of words.slice(0, MOST_WORDS)) {
    for (const item of attempt(place, () => find(part)) ?? []) found.add(item);
  }
  return found;
}

function readUser(text: string): string {
  if (/^[^\s.]{1,60}(\.[^\s.]{1,60})?$/.test(text)) return text;
  throw new UserError(`${quoted(text)} is not a user; write Person.Project, or only the person`);
}

function readConditions(node: YamlNode): Condition[] {
  return [...new Set(node.words().flatMap(({ place }) => (place as YamlNode).read(CONDITION) ?? []))];
}

function readBounds(node: YamlNode, { at_least: least, at_most: most, exactly }: Written): Bounds | null {
  const ranged = least !== undefined || most !== undefined;
  if (exactly !== undefined) {
    if (ranged) node.at("exactly").report("exactly does not go with at_least or at_most; keep one");
    return { least: exactly, most: exactly };
  }
  const bounds = { least: least ?? 0, most: most ?? Number.POSITIVE_INFINITY };
  if (bounds.least > bounds.most) node.at("at_least").report("at_least is more than at_most; swap them");
  return ranged ? bounds : null;
}

function selectLines(node: YamlNode, written: Written, setting: Setting): LineId[] {
  if (setting.site === null) return [];
  const { configuration, directory } = setting.site;
  const before = node.problems.count;
  const [lines, except] = (["lines", "except"] as const).map(
    (key) => written[key] && readLines(node.at(key), setting),
  );
  const types = written.type && readNames(node.at("type"), (word) => [directory.type(word).name]);
  const chosen = configuration.lines.flatMap(({ type }, line) =>
    (lines?.has(line) ?? true) && (types?.has(type) ?? true) && !except?.has(line) ? [line] : [],
  );
  if (chosen.length === 0 && node.problems.count === before) {
    node.report("no line fits all of lines, type and except; widen them");
  }
  return chosen;
}
