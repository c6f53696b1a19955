import { columns } from "../text/columns.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { whyNot } from "./availability.ts";
import type { Command, Result } from "./command.ts";
import type { Vocabulary } from "./controls.ts";
import { ORIGINS } from "./origin.ts";
import { meantBy, memberName } from "./suggestions.ts";
import { LINES_ARE } from "./topics.ts";
import type { Words } from "./words.ts";

export function usage({ name, syntax }: Pick<Command, "name" | "syntax">): string[] {
  return syntax.map((form) => `${name} ${form}`.trim());
}

/** Why a command would be refused here; null if it would not. */
type WhyNot = (command: Command) => string | null;

function families(commands: readonly Command[]): string[] {
  return [...new Set(commands.filter(memberName).map(({ name }) => name.split(" ")[0] as string))];
}

export function helpSubjects({ commands, topics }: Vocabulary): string[] {
  return [
    ...commands.map(({ name }) => name),
    ...families(commands),
    ...topics.flatMap(({ name, also }) => [name, ...also]),
  ];
}

function entry({ name, short, summary }: Command): string[] {
  return [`  ${name}${short ? ` (${short})` : ""}`, summary];
}

/** Commands under the headings of their origins, in one pair of columns. */
function byOrigin(commands: readonly Command[]): string[] {
  const rows = columns(commands.map(entry));
  return Object.entries(ORIGINS).flatMap(([name, { heading }]) => {
    const ofOrigin = rows.filter((_, i) => (commands[i]?.origin ?? "ours") === name);
    return ofOrigin.length > 0 ? [`${heading}:`, ...ofOrigin] : [];
  });
}

function overview({ commands, topics }: Vocabulary): string[] {
  const canOpen = commands.some(({ name }) => name === "set_line_config");
  const members = (family: string): string[] =>
    commands.filter(({ name }) => name.startsWith(`${family} `)).map((member) => memberName(member) ?? "");
  const sample = (names: string[]): string =>
    [...names.slice(0, 5), ...names.slice(5, 6).fill("...")].join(", ");
  return [
    ...(canOpen
      ? [
          "on-hook means ready to answer; off-hook means closed. Try:",
          "  set_line_config all on-hook    open every line",
          "  get_line_inventory             see their status",
        ]
      : []),
    "These commands can be given now. help COMMAND gives examples.",
    ...byOrigin(commands.filter((command) => !memberName(command))),
    "Topics (help TOPIC):",
    ...columns([
      ...topics.map(({ name, summary }) => [`  ${name}`, summary]),
      ...families(commands).map((family) => [
        `  ${family}`,
        `More commands: ${family} ${sample(members(family))}`,
      ]),
    ]),
  ];
}

function explain(command: Command, whyNot: WhyNot): string[] {
  const { summary, short, origin = "ours", details = [], examples, syntax } = command;
  const refusal = whyNot(command);
  return [
    short ? `${summary} Short name: ${short}.` : summary,
    ...(refusal === null ? [] : [`Not now: ${refusal}.`]),
    ...usage(command).map((form) => `  ${form}`),
    ORIGINS[origin].sentence,
    ...(examples.length > 0
      ? ["Examples:", ...columns(examples.map(([line, does]) => [`  ${line}`, `# ${does}`]))]
      : []),
    ...details,
    ...(syntax.some((form) => form.includes("LINES")) ? [LINES_ARE] : []),
  ];
}

function about(subject: string, { commands, topics }: Vocabulary, whyNot: WhyNot): string[] {
  const is = (name: string | undefined): boolean => name !== undefined && keyword(name) === keyword(subject);
  const here = commands.filter((command) => whyNot(command) === null);
  const named = commands.find(({ name, short }) => is(name) || is(short));
  const inFamily = (command: Command): boolean => is(command.name.split(" ")[0]) && command !== named;
  if (commands.some(inFamily)) {
    const members = here.filter(inFamily);
    return [
      ...(named ? explain(named, whyNot) : []),
      members.length > 0
        ? `These ${keyword(subject)} commands can be given now. help COMMAND gives examples.`
        : `No ${keyword(subject)} command can be given now.`,
      ...byOrigin(members),
    ];
  }
  const topic = topics.find(({ name, also }) => is(name) || also.some(is));
  if (topic && !named) return [...topic.paragraphs];
  const command = named ?? meantBy(subject, here)[0] ?? meantBy(subject, commands)[0];
  if (command) return explain(command, whyNot);
  const guess = advice(subject, helpSubjects({ commands: here, topics }));
  throw new UserError(`there is no help on ${quoted(subject)}${guess || "; help lists what there is"}`);
}

/** Lists only what can be given, but explains any command that is asked for by name. */
export function helpOn(words: Words, vocabulary: Vocabulary, whyNot: WhyNot): Result {
  const { commands, topics } = vocabulary;
  if (words.left > 0) return { rows: about(words.remaining.join(" "), vocabulary, whyNot) };
  return { rows: overview({ commands: commands.filter((command) => whyNot(command) === null), topics }) };
}

export const help: Command = {
  name: "help",
  short: "?",
  also: ["h", "man", "commands", "info", "usage", "explain", "manual", "menu"],
  syntax: ["[COMMAND|TOPIC]"],
  summary: "Explain a command, or one of the words of 1967.",
  examples: [["help on-hook", "what the states of a line mean"]],
  needs: "nothing",
  paged: true,
  complete(before, { subjects }) {
    const typed = before.map((word) => `${word} `).join("");
    return subjects
      .filter((subject) => subject.startsWith(typed))
      .map((subject) => subject.slice(typed.length))
      .filter((rest) => !rest.includes(" "));
  },
  run: (words, world, controls) =>
    helpOn(words, controls.vocabulary, (command) => whyNot(command, world, controls)),
};
