import type { Command, Option } from "commander";
import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";

/** An option that was typed before the subcommand, with the value that it was given there. */
interface Leading {
  flag: string;
  value?: string;
}

/** The program answers these itself, whatever follows them. */
const ANSWERED_AT_ONCE = ["--version", "--help"];
const END_OF_OPTIONS = "--";

/**
 * Moves the options that stand before a subcommand to just after it, where it reads them as its own. It throws
 * a UserError for one that the subcommand lacks, which must not pass as if it had been obeyed.
 */
export function moveLeadingOptions(program: Command, args: readonly string[]): readonly string[] {
  const rest = [...args];
  const leading: Leading[] = [];
  while (rest[0]?.startsWith("-") && rest[0] !== END_OF_OPTIONS) {
    const option = takeOption(program, rest);
    if (option === null) return args;
    leading.push(option);
  }
  const [name] = rest.splice(rest[0] === END_OF_OPTIONS ? 1 : 0, 1);
  const subcommand = program.commands.find((command) => command.name() === name);
  if (!subcommand) return args;
  return [subcommand.name(), ...leading.map((option) => asArgumentOf(subcommand, option)), ...rest];
}

/** Takes an option and its value off the front of `args`. Null for one that is left to the program's parser. */
function takeOption(program: Command, args: string[]): Leading | null {
  const [flag = "", ...joined] = (args.shift() ?? "").split("=");
  const known = [program, ...program.commands].map((command) => optionOf(command, flag)).find(Boolean);
  if (!known || ANSWERED_AT_ONCE.includes(flag)) return null;
  if (joined.length > 0) return { flag, value: joined.join("=") };
  return known.required ? { flag, value: args.shift() } : { flag };
}

function asArgumentOf(subcommand: Command, { flag, value }: Leading): string {
  const name = subcommand.name();
  const option = optionOf(subcommand, flag);
  if (!option) throw new UserError(`gioc: ${name} does not take ${flag}`);
  if (value === undefined) return flag;
  if (option.required) return `${flag}=${value}`;
  throw new UserError(`gioc: with ${name}, ${flag} takes no ${quoted(value)}; write gioc ${name} ${flag}`);
}

function optionOf(command: Command, flag: string): Option | undefined {
  return command.options.find(({ long }) => long === flag);
}
