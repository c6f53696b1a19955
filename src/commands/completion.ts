import { UserError } from "../text/user-error.ts";
import type { World } from "../world/world.ts";
import { type Allowed, allowedHere } from "./availability.ts";
import type { Command, Names } from "./command.ts";
import type { Controls, Vocabulary } from "./controls.ts";
import { helpSubjects, usage } from "./help.ts";
import { type CommandCall, familyOf, interpret } from "./interpreter.ts";
import { memberName } from "./suggestions.ts";
import { loggedIn } from "./users.ts";

/** What a console can offer for a command as typed so far. The functions are called only when needed. */
export interface Assistance {
  /** The command that the text calls for, under whichever of its names; null until its name is whole. */
  command: Pick<Command, "name" | "paged"> | null;
  /** The forms of the command, with the one being typed first; empty until its name is whole. */
  syntax: string[];
  /** Where the word being typed starts, and what it could become. */
  completions(): { start: number; candidates: string[] };
  /** What to ask before running it. */
  question(): string | null;
}

/** Where a command is being typed: at a running site, or at a replay. */
export interface Prompt {
  vocabulary: Vocabulary;
  allowed: Allowed;
  /** It is called only when a command's arguments are completed. */
  names(): Omit<Names, "subjects">;
  /** What to ask before running a command that is allowed. */
  confirm?(call: CommandCall): string | null;
}

function unlessWrong<Value>(read: () => Value | null): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

export function recognise(text: string, vocabulary: Vocabulary): CommandCall | null {
  return unlessWrong(() => interpret(text, vocabulary));
}

function question(text: string, prompt: Prompt): string | null {
  const call = interpret(text, prompt.vocabulary);
  if (!call || !prompt.allowed(call.command) || call.words.drop("-force")) return null;
  return prompt.confirm?.(call) ?? null;
}

function lowered(call: CommandCall): string[] {
  return call.words.remaining.map((word) => word.toLowerCase().replace(/^--/, "-"));
}

/** Completes the last word of `text` from what `choices` says may follow the text before it. */
function completeFrom(
  text: string,
  choices: (before: string) => readonly string[],
): ReturnType<Assistance["completions"]> {
  let start = Math.max(text.lastIndexOf(" "), text.lastIndexOf(",")) + 1;
  const all = choices(text.slice(0, start));
  const matching = (from: number): string[] => {
    const typed = text.slice(from).toLowerCase();
    return all.filter((choice) => choice.toLowerCase().startsWith(typed));
  };
  // The second end of a range is a name too.
  if (matching(start).length === 0) start += /^.*\d-/.exec(text.slice(start))?.[0].length ?? 0;
  return { start, candidates: [...new Set(matching(start))] };
}

function choicesAfter(before: string, { vocabulary, allowed, names }: Prompt): readonly string[] {
  const commands = vocabulary.commands.filter(allowed);
  const head = before.trim();
  if (head === "") {
    // `exit` and `?` save no typing, and would only make the first letters of others ambiguous.
    const shorts = commands.flatMap(({ name, short }) => (short && name.includes("_") ? [short] : []));
    return [...commands.map(({ name }) => name.split(" ")[0] as string), ...shorts];
  }
  const family = familyOf(head, vocabulary);
  if (family.length > 0) return family.filter(allowed).map((member) => memberName(member) ?? "");
  const call = recognise(before, vocabulary);
  if (!call || !allowed(call.command)) return [];
  const subjects = helpSubjects({ commands, topics: vocabulary.topics });
  return call.command.complete?.(lowered(call), { ...names(), subjects }) ?? [];
}

function formsOf(command: Command, first: string | undefined): string[] {
  const fits = (i: number): number =>
    Number(
      command.syntax[i]
        ?.split(" ")[0]
        ?.split("|")
        .includes(first ?? " "),
    );
  return usage(command)
    .map((form, i) => ({ form, fit: fits(i) }))
    .sort((a, b) => b.fit - a.fit)
    .map(({ form }) => form);
}

export function assistIn(text: string, prompt: Prompt): Assistance {
  const call = recognise(text, prompt.vocabulary);
  const words = call ? lowered(call) : [];
  return {
    command: call?.command ?? null,
    syntax: call && prompt.allowed(call.command) ? formsOf(call.command, words[0]) : [],
    completions: () => completeFrom(text, (before) => choicesAfter(before, prompt)),
    question: () => unlessWrong(() => question(text, prompt)),
  };
}

/** Assistance at a running site. */
export function assist(text: string, world: World, controls: Controls): Assistance {
  return assistIn(text, {
    vocabulary: controls.vocabulary,
    allowed: allowedHere(world, controls),
    names: () => ({
      lines: world.directory.lineNames,
      types: world.directory.typeNames,
      users: loggedIn(world).map(({ user }) => user ?? ""),
      operators: world.site.supervisor.userIdentification.operators,
    }),
    confirm: ({ command, words }) => command.confirm?.(words, world) ?? null,
  });
}
