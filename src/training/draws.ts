import * as z from "zod/mini";
import { Random } from "../../sim/kernel/random.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { YamlNode } from "../site-file/yaml-node.ts";
import { duration, type Fields, integer, oneOrMore, scalar } from "../site-file/yaml-schema.ts";
import { isMapping } from "../site-file/yaml-tree.ts";
import { DAY, formatDuration, MINUTE, parseDuration, SECOND } from "../text/duration.ts";
import { plural, quoted } from "../text/printable.ts";
import { expandRange, toRanges } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import { type Drawn, DrawnValues } from "./drawn-values.ts";

export const LAST_VARIANT = 999_999_999;
const OWN_VARIANTS = 999_999;

/** The same for a person each time, and most likely nobody else's in their class. */
export function ownVariant(exercise: string, person: string): number {
  return new Random(0, `${exercise} for ${person}`).between(1, OWN_VARIANTS);
}
const MOST_DRAWS = 100;
const MOST_CHOICES = 10_000;

const DRAW = {
  lines: z.optional(oneOrMore()),
  number: z.optional(span(wholeNumber, "2 to 6")),
  time: z.optional(span((text) => parseDuration(text, DAY), "1m to 5m")),
  duration: z.optional(span((text) => parseDuration(text, DAY), "1m to 5m")),
  one_of: z.optional(z.array(z.unknown()).check(z.minLength(1, "the list is empty; fill it in"))),
  default: z.optional(z.string()),
  except: z.optional(oneOrMore()),
  count: z.optional(scalar((text) => (/^all$/i.test(text) ? "all" : wholeNumber(text)))),
  adjacent: z.optional(integer(1, MOST_CHOICES)),
  step: z.optional(duration(SECOND, DAY)),
  after: z.optional(duration(0, DAY)),
  before: z.optional(duration(0, DAY)),
};
type Written = Partial<Fields<typeof DRAW>>;

const GOES_WITH = {
  lines: ["except", "count", "adjacent"],
  number: [],
  time: ["step", "after", "before"],
  duration: ["step"],
  one_of: ["except"],
} satisfies Partial<Record<keyof Written, (keyof Written)[]>>;
const KINDS = Object.keys(GOES_WITH) as (keyof typeof GOES_WITH)[];

/** One of so many choices, by its place. */
type Choose = (choices: number) => number;

/**
 * Makes the draws under `variants`, in order, so that each can use those above it. Variant 0 takes the `default`,
 * or else the first choice. Throws a FileError at the first draw that is wrong, since the rest may rest on it.
 */
export function drawVariant(section: YamlNode, seed: number, variant: number): DrawnValues {
  const values = new DrawnValues();
  const names = isMapping(section.data) ? Object.keys(section.data) : [];
  if (names.length === 0)
    section.report("variants holds names, each with what to draw, as in n: { number: 2 to 6 }");
  if (names.length > MOST_DRAWS) section.report(`there are too many draws; the limit is ${MOST_DRAWS}`);
  for (const name of names) {
    section.problems.throwIfAny();
    const node = section.at(name);
    values.fillIn(node);
    section.problems.throwIfAny();
    // A stream for each name, so that adding a draw changes no other.
    const random = new Random(variant, `variant ${seed} ${name.toLowerCase()}`);
    const choose: Choose = (choices) => (variant === 0 ? 0 : Math.floor(random.uniform() * choices));
    try {
      for (const [key, value] of draw(name, node, choose, variant === 0)) values.define(key, value);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      section.problems.throwIfAny();
      node.report(error.message);
    }
  }
  section.problems.throwIfAny();
  return values;
}

function draw(name: string, node: YamlNode, choose: Choose, takesDefault: boolean): [string, Drawn][] {
  if (Array.isArray(node.data)) return drawOneOf(name, node, {}, choose);
  const written = node.fields(DRAW);
  node.problems.throwIfAny();
  const [kind, second] = KINDS.filter((key) => written[key] !== undefined);
  if (kind === undefined || second) throw new UserError(`a draw takes exactly one of ${KINDS.join(", ")}`);
  const allowed: string[] = [kind, "default", ...GOES_WITH[kind]];
  const stray = Object.entries(written).find(([key, value]) => value !== undefined && !allowed.includes(key));
  if (stray) throw new UserError(`${stray[0]} does not go with ${kind}; remove it`);

  const fixed = takesDefault ? written.default : undefined;
  if (kind === "time" || kind === "duration") return [[name, drawTime(kind, written, choose, fixed)]];
  if (kind === "one_of") {
    return drawOneOf(name, node.at("one_of"), written, choose, fixed);
  }
  const [least, most] = written.number ?? [0, 0];
  const text = kind === "lines" ? drawLines(written, choose) : String(least + choose(most - least + 1));
  return [[name, { text: fixed ?? text }]];
}

/** A choice that is a mapping gives a value to each of its keys, for things that have to agree. */
function drawOneOf(
  name: string,
  list: YamlNode,
  written: Written,
  choose: Choose,
  fixed?: string,
): [string, Drawn][] {
  const choices = list.items().map(({ data = "" }) => (isMapping(data) ? data : { [name]: data }));
  const keys = (choice: object = {}): string => Object.keys(choice).sort().join(", ");
  list.items().forEach((item, i) => {
    if (Object.values(choices[i] ?? {}).some((value) => typeof value !== "string")) {
      item.report("a choice is a single value, or names with single values");
    } else if (keys(choices[i]) !== keys(choices[0])) {
      item.report(`every choice must give the same names as the first: ${keys(choices[0])}`);
    }
  });
  list.problems.throwIfAny();
  const isSingle = keys(choices[0]) === name;
  const usual = choices.find((choice) => written.default !== undefined && choice[name] === written.default);
  if (!isSingle && (written.except !== undefined || (written.default !== undefined && !usual))) {
    throw new UserError(
      `default and except go only with single values, unless default is the ${name} of a choice`,
    );
  }
  if (isSingle && fixed !== undefined) return [[name, { text: fixed }]];
  const except = new Set(written.except?.map((text) => text.toLowerCase()));
  const left = choices.filter((choice) => !except.has(String(choice[name]).toLowerCase()));
  const choice = fixed === undefined ? left[choose(left.length)] : usual;
  if (choice === undefined) throw new UserError("there is nothing left to choose from; add a choice");
  return Object.entries(choice).map(([key, text]) => [key, { text: text as string }]);
}

function drawLines({ lines = [], except = [], count, adjacent }: Written, choose: Choose): string {
  if (count !== undefined && adjacent !== undefined) throw new UserError("give count or adjacent, not both");
  const taken = new Set(expandAll(except).map((line) => line.toLowerCase()));
  const pool = expandAll(lines).filter((line) => !taken.has(line.toLowerCase()));
  const wanted = count === "all" ? pool.length : (count ?? adjacent ?? 1);
  if (wanted === 0) throw new UserError("this draws no line; it must draw at least one");
  if (wanted > pool.length)
    throw new UserError(`this draws ${wanted} of only ${plural(pool.length, "line")}`);
  if (adjacent === undefined) {
    const left = [...pool];
    const chosen = new Set(Array.from({ length: wanted }, () => left.splice(choose(left.length), 1)[0]));
    return toRanges(pool.filter((line) => chosen.has(line))).join(" ");
  }
  const runs = toRanges(pool).map((range) => expandRange(range) ?? [range]);
  const places = runs.flatMap((run) => run.slice(adjacent - 1).map((_, from) => ({ run, from })));
  const place = places[choose(places.length)];
  if (place === undefined) throw new UserError(`no ${adjacent} of these lines are adjacent`);
  return toRanges(place.run.slice(place.from, place.from + adjacent)).join(" ");
}

/** The site may itself hold drawn values, so there is none yet to look a pattern up in. */
function expandAll(written: readonly string[]): string[] {
  const lines = new Set<string>();
  let named = 0;
  for (const word of written.flatMap((text) => text.match(/[^\s,]+/g) ?? [])) {
    if (word.includes("*") || /^all$/i.test(word)) {
      throw new UserError(`a draw takes names and ranges, not ${quoted(word)}; write the lines as a range`);
    }
    const names = expandRange(word) ?? [word];
    named += names.length;
    if (named > MOST_CHOICES) throw new UserError("a draw names too many lines; the limit is 10,000");
    for (const name of names) lines.add(name);
  }
  return [...lines];
}

function drawTime(kind: "time" | "duration", written: Written, choose: Choose, fixed?: string): Drawn {
  const { after, before } = written;
  if (after !== undefined && before !== undefined) throw new UserError("give after or before, not both");
  const [least, most] = written[kind] ?? [0, 0];
  const step = written.step ?? (least % MINUTE === 0 && most % MINUTE === 0 ? MINUTE : SECOND);
  const drawn = least + step * choose(Math.floor((most - least) / step) + 1);
  const length = fixed === undefined ? drawn : parseDuration(fixed, DAY);
  const time = before === undefined ? (after ?? 0) + length : before - length;
  if (time < 0) throw new UserError(`this is ${formatDuration(-time)} before the exercise begins`);
  return kind === "time" ? { text: exactly(time), time } : { text: exactly(time) };
}

function exactly(length: Millis): string {
  const text = formatDuration(length);
  return parseDuration(text) === length ? text : `${length / SECOND}s`;
}

/** `2 to 6`, or a single value. */
function span(read: (text: string) => number, example: string): z.ZodMiniType<[number, number]> {
  return scalar((text) => {
    const ends = text.split(/ to |\.\.|[-\u2013]/i).map((end) => end.trim());
    if (ends.length > 2 || ends.includes("")) {
      throw new UserError(`${quoted(text)} is not a span; write it like ${example}`);
    }
    const [least = 0, most = least] = ends.map(read);
    if (least > most) throw new UserError(`${quoted(text)} runs backwards; put the lower first`);
    return [least, most];
  });
}

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new UserError(`${quoted(text)} is not a whole number of up to nine digits`);
}
