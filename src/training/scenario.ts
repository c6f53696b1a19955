import * as z from "zod/mini";
import type { Configuration } from "../../sim/configuration.ts";
import type { Millis } from "../../sim/vocabulary.ts";
import type { Files } from "../platform/files.ts";
import { BUILT_IN_SITES, isScenario, loadSite } from "../site-file/load-site.ts";
import { readSite } from "../site-file/site.ts";
import { parseYaml, type YamlNode } from "../site-file/yaml-node.ts";
import {
  duration,
  type Fields,
  foldKey,
  formatVersion,
  integer,
  oneOf,
  oneOrMore,
  parseField,
  shortText,
} from "../site-file/yaml-schema.ts";
import { DAY, MINUTE, SECOND } from "../text/duration.ts";
import { plural, quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { FileError } from "../text/user-error.ts";
import { Directory } from "../world/directory.ts";
import { clockTime } from "./clock-time.ts";
import { drawVariant } from "./draws.ts";
import { FIGURE_NAMES, type FigureName } from "./figures.ts";
import type { Objective } from "./objective.ts";
import type { Question } from "./questions/question.ts";
import { MOST_QUESTIONS, readQuestions } from "./questions/read-questions.ts";
import { readObjective } from "./read-objective.ts";
import {
  limitCommands,
  type Message,
  MOST_COMMANDS,
  prose,
  readCommands,
  readEvents,
  readSolution,
  type Step,
  sentences,
} from "./read-steps.ts";

/** One variant of a scenario file. */
export interface Scenario {
  /** What messages call the file. */
  file: string;
  source: string;
  variant: number;
  /** False if the file has no `variants`, and then they differ only in their seeds. */
  draws: boolean;
  title: string;
  configuration: Configuration;
  /** The variant's own. */
  seed: number;
  /** Paragraphs. */
  briefing: string[];
  /** When the trainee sits down, and when time is up, from boot. */
  begin: Millis;
  end: Millis;
  /** The starting commands and timed events. */
  cues: Step[];
  messages: Message[];
  objectives: Objective[];
  /** In order of time. */
  questions: Question[];
  passMark: number;
  hints: string[];
  /** So many hints can be taken before one gives the answer. */
  freeHints: number;
  /** For the debrief: what happens in it and why, and the figure that it is about. */
  explanation: string | null;
  figure: FigureName | null;
  solution: Step[];
}

/** A recording or a class brings the variant's own `site`, and then no other file is opened. */
export type ScenarioOptions = ({ files: Files } | { site: Configuration }) & { variant?: number };

const SEEDS = 1_000_000_000_000_000;

const list = (most: number): z.ZodMiniArray =>
  z.array(z.unknown()).check(z.maxLength(most, `the list is too long; the limit is ${most} items`));
const SCENARIO = {
  version: z.optional(formatVersion(1)),
  title: shortText(100),
  variants: z.optional(z.unknown()),
  site: z.union([z.string(), z.record(z.string(), z.unknown())], {
    error: `write ${BUILT_IN_SITES.join(", ")}, the path of a site file, or the site's keys, indented`,
  }),
  seed: z.optional(integer(0, SEEDS - 1)),
  briefing: prose(10_000),
  setup: z.optional(oneOrMore()),
  // Never 0: starting again goes back to just before the trainee's first command.
  warm_up: z.optional(duration(SECOND, DAY)),
  length: duration(SECOND, DAY),
  events: z.optional(list(MOST_COMMANDS)),
  objectives: list(30).check(z.minLength(1, "the list is empty; add an objective")),
  questions: z.optional(list(MOST_QUESTIONS)),
  pass_mark: z.optional(percentage()),
  explanation: z.optional(sentences(1000)),
  figure: z.optional(oneOf(FIGURE_NAMES)),
  free_hints: z.optional(integer(0, 100)),
  hints: z.optional(z.pipe(oneOrMore() as z.ZodMiniType<unknown>, z.array(prose(2000)))),
  solution: list(MOST_COMMANDS),
};

/** A scenario that asks questions needs no work to be done at the site. */
const WITH_QUESTIONS = {
  ...SCENARIO,
  objectives: z.optional(SCENARIO.objectives),
  solution: z.optional(SCENARIO.solution),
};

/** Reads one variant of a scenario, or throws a FileError that lists all that is wrong. */
export function parseScenario(source: string, file: string, from: ScenarioOptions): Scenario {
  const { variant = 0 } = from;
  return inVariant(variant, () => {
    const root = parseYaml(source, file);
    if (root.data === "") root.problems.stop({ file, line: 1, message: "the file is empty" });
    if (!isScenario(root) && root.at("lines").data !== undefined) {
      root.problems.stop({
        file,
        line: null,
        message: "this is a site, not a scenario; open it with --site",
      });
    }
    const findSite = (): Configuration | null => {
      if ("site" in from) return from.site;
      return peek(root, "site") === undefined ? null : readScenarioSite(root.at("site"), from.files);
    };
    const draws = peek(root, "variants") !== undefined;
    const configuration = draws ? fillInVariant(root, variant, findSite) : findSite();
    return { file, source, variant, draws, ...readScenario(root, configuration, variant) };
  });
}

/** The result of `work`. A FileError that it throws is made to name the variant, which the file does not show. */
export function inVariant<T>(variant: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (variant === 0 || !(error instanceof FileError)) throw error;
    throw new FileError(
      error.problems.map((at) => ({ ...at, message: `in variant ${variant}, ${at.message}` })),
    );
  }
}

/** The site and the warm-up are filled in first, since they say what the clock reads at a drawn time. */
function fillInVariant(
  root: YamlNode,
  variant: number,
  findSite: () => Configuration | null,
): Configuration | null {
  const values = drawVariant(root.at("variants"), peek(root, "seed") ?? 1, variant);
  const keys = Object.keys(root.data as object).filter((key) => foldKey(key) !== "variants");
  const first = keys.filter((key) => ["site", "warmup"].includes(foldKey(key)));
  for (const key of first) values.fillKey(root, key);
  root.problems.throwIfAny();
  const configuration = findSite();
  const begin = peek(root, "warm_up") ?? MINUTE;
  const clock = (time: Millis): string => (configuration ? clockTime(configuration, begin + time) : "");
  const before = root.problems.count;
  for (const key of keys) if (!first.includes(key)) values.fillKey(root, key, clock);
  // A name that was not drawn would be reported again by whatever reads it.
  if (root.problems.count > before) root.problems.throwIfAny();
  return configuration;
}

function readScenario(
  root: YamlNode,
  configuration: Configuration | null,
  variant: number,
): Omit<Scenario, "file" | "source" | "variant" | "draws"> {
  const fields: Partial<Fields<typeof WITH_QUESTIONS>> =
    root.at("questions").items().length > 0 ? root.fields(WITH_QUESTIONS) : root.fields(SCENARIO);
  const { warm_up: begin = MINUTE, length = DAY } = fields;
  const site = configuration && { configuration, directory: new Directory(configuration) };
  const setting = { site, begin, length };
  const items = (key: "events" | "solution" | "objectives" | "questions"): YamlNode[] =>
    fields[key] ? root.at(key).items() : [];
  limitCommands(root, [
    root.at("setup"),
    ...[...items("events"), ...items("solution"), ...items("questions")].map((item) => item.at("do")),
  ]);
  const setup = fields.setup ? readCommands(root.at("setup"), 0, false) : [];
  const { cues, messages } = readEvents(items("events"), setting);
  const solution = readSolution(items("solution"), setting);
  const objectives = items("objectives").flatMap((node) => readObjective(node, setting) ?? []);
  const asked = readQuestions(items("questions"), setting, { seed: fields.seed ?? 1, variant });
  const { questions } = asked;
  if (root.problems.count === 0 && [...objectives, ...questions].every(({ points }) => points === 0)) {
    if (objectives.length === 0) root.at("questions").report("no question has any points; give one some");
    else root.at("objectives").report("every objective has only a penalty; give one some points");
  }
  if (fields.figure === "response" && configuration && !configuration.processor) {
    root.at("figure").report("this site has no response time; give it a processor");
  }
  if (fields.figure === "answers" && items("questions").length === 0) {
    root.at("figure").report("this scenario has no questions; add some, or name another figure");
  }
  const hints = (fields.hints ?? []).map((rows) => rows.join(" "));
  if ((fields.free_hints ?? 0) > hints.length) {
    root
      .at("free_hints")
      .report(`there ${hints.length === 1 ? "is" : "are"} only ${plural(hints.length, "hint")}; lower it`);
  }
  root.problems.throwIfAny();
  return {
    title: fields.title ?? "",
    configuration: configuration as Configuration,
    seed: ((fields.seed ?? 1) + variant) % SEEDS,
    briefing: fields.briefing ?? [],
    begin,
    end: begin + length,
    cues: [...setup, ...cues, ...asked.cues].sort((a, b) => a.time - b.time),
    messages,
    objectives,
    passMark: fields.pass_mark ?? 100,
    questions,
    hints,
    freeHints: fields.free_hints ?? Math.max(0, hints.length - 1),
    explanation: fields.explanation ?? null,
    figure: fields.figure ?? null,
    solution,
  };
}

/** A key's value if it is sound. Its faults are reported when all the keys are read. */
function peek<K extends keyof typeof SCENARIO>(
  root: YamlNode,
  key: K,
): z.output<(typeof SCENARIO)[K]> | undefined {
  return parseField<unknown>(SCENARIO[key], root.at(key).data).data as z.output<(typeof SCENARIO)[K]>;
}

/** `80` or `80%`. */
function percentage(): z.ZodMiniType<number> {
  const bare = z.transform((data: unknown) => (typeof data === "string" ? data.replace(/%$/, "") : data));
  return z.pipe(bare, integer(1, 100) as z.ZodMiniType<number, unknown>);
}

function readScenarioSite(node: YamlNode, files: Files): Configuration | null {
  const before = node.problems.count;
  if (typeof node.data !== "string") {
    const site = readSite(node, files);
    return node.problems.count === before ? site : null;
  }
  const name = node.data.trim();
  const asGiven = BUILT_IN_SITES.includes(name.toLowerCase());
  const beside = files.locate(name, node.file);
  try {
    return loadSite(files, asGiven ? name : beside.replace(/^(?=[^./\\]*$)/, "./"));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const other = /[./\\]/.test(name) ? "" : advice(name, BUILT_IN_SITES);
    for (const problem of error.problems) {
      if (problem.line !== null) node.problems.add(problem);
      else
        node.report(
          other ? `there is no site ${quoted(name)}${other}` : `${quoted(name)}: ${problem.message}`,
        );
    }
    return null;
  }
}
