import { InvalidArgumentError, Option } from "commander";
import { parseSpeed } from "../commands/arguments.ts";
import { type Address, parseAddress } from "../node/address.ts";
import type { LearningSystem } from "../reports/lms/upload.ts";
import { type ColumnChoice, ROLES } from "../reports/roster/roles.ts";

/** Every option, as the subcommands that take it receive it. */
export interface Options {
  site?: string;
  seed?: number;
  speed?: number;
  pace?: number;
  chapter?: number;
  loop?: boolean;
  json?: boolean;
  csv?: boolean;
  html?: boolean;
  scenario?: string;
  variant?: number;
  variants?: number;
  output?: string;
  gradebook?: boolean;
  attendance?: boolean;
  marks?: "best" | "first" | "unaided";
  roster?: string;
  column?: ColumnChoice[];
  lms?: LearningSystem;
  trainee?: string;
  record?: string;
  force?: boolean;
  plain?: boolean;
  ascii?: boolean;
  mouse?: boolean;
  bell?: boolean;
  listen?: Address;
  serve?: Address;
  baud?: boolean;
}

/** For `check`, the file is the roster, so `--roster` names none. */
export interface CheckOptions extends Omit<Options, "roster"> {
  roster?: boolean;
}

function seed(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of up to 15 digits.");
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function speed(text: string): number {
  try {
    return parseSpeed(text);
  } catch {
    throw new InvalidArgumentError("Give a number from 0.1 to 100000.");
  }
}

export function address(text: string): Address {
  try {
    return parseAddress(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** For an option that may be given again for more. */
export function gather(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function columnChoices(text: string, earlier: readonly ColumnChoice[] = []): ColumnChoice[] {
  const [, word = "", column = ""] = /^([^=]*)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  const role = ROLES.find((name) => name === word.toLowerCase());
  if (role !== undefined && column !== "") return [...earlier, { role, column }];
  throw new InvalidArgumentError(
    `Give a use and a column's heading or number, such as last=Surname or id=3. The uses are ${ROLES.join(", ")}.`,
  );
}

export function siteOptions(): Option[] {
  return [
    new Option("--site <file|name>", "a site file or line table, or default, classroom, utility or weekday"),
    new Option("--seed <n>", "the same seed brings the same callers and faults").argParser(seed),
  ];
}

export function consoleOptions(): Option[] {
  return [
    new Option("--speed <x>", "simulated seconds per real second").argParser(speed),
    new Option("--plain", "a scrolling teletype console, for screen readers"),
    new Option("--ascii", "draw with ASCII alone"),
    new Option("--no-ascii", "draw with Unicode symbols, whatever the locale says"),
    new Option("--mouse", "click and scroll with the mouse; hold Shift to select text"),
    new Option("--no-bell", "do not ring the bell for alerts"),
  ];
}

export function listenOptions(): Option[] {
  return [
    new Option(
      "--listen <[host:]port>",
      "let telnet clients dial in; the host is 127.0.0.1 unless given",
    ).argParser(address),
    new Option(
      "--serve <[host:]port>",
      "serve a page on which callers dial in, from any browser or phone",
    ).argParser(address),
    new Option("--no-baud", "print to callers at full speed, not at their line's baud rate"),
  ];
}

export function recordOptions(): Option[] {
  return [
    new Option("--record <file>", "write a recording as the session goes"),
    new Option("--force", "replace the file if it exists"),
  ];
}

export function demoOptions(): Option[] {
  return [
    ...siteOptions().filter(({ long }) => long === "--seed"),
    new Option("--pace <x>", "how fast the tour goes: 2 takes half as long, 0.5 twice").argParser(speed),
    new Option("--chapter <n>", "start at this chapter").argParser(between(1, 99)),
    new Option(
      "--loop",
      "for an unattended screen: play over and over, and let any key take the console",
    ).conflicts(["record", "chapter"]),
  ];
}

export function scenarioOptions(): Option[] {
  return [
    new Option("--scenario <file|name>", "play an exercise; gioc train lists those built in"),
    new Option(
      "--variant <n>",
      "other lines, names and times for the exercise; 0 is the usual one",
    ).argParser(between(0, 999_999_999)),
    new Option("--trainee <name>", "whose exercise it is, for gioc report"),
  ];
}

/** `train` names its exercise as an argument, so its help leaves out `--scenario`, which does the same. */
export function trainOptions(): Option[] {
  return [...siteOptions(), ...scenarioOptions()]
    .filter(({ long }) => long !== "--site")
    .map((option) => option.hideHelp(option.long === "--scenario"));
}

export function reportOptions(): Option[] {
  return [
    jsonOption("print one JSON object for each recording").conflicts(["csv", "html"]),
    new Option("--csv", "print the class table for a spreadsheet").conflicts("html"),
    new Option("--html", "print one self-contained page, with a picture of each line over time"),
    new Option(
      "--gradebook",
      "print CSV with a row for each trainee and a column for each exercise",
    ).conflicts(["json", "html"]),
    new Option("--attendance", "print CSV of who came to each sitting of a class").conflicts([
      "json",
      "html",
      "gradebook",
    ]),
    new Option("--marks <which>", "which attempt the gradebook counts: the best, unless given").choices([
      "best",
      "first",
      "unaided",
    ]),
    rosterOption(),
    columnOption(),
    new Option(
      "--lms <system>",
      "write the gradebook as this system imports it, from its export as the roster",
    ).choices(["canvas", "moodle", "brightspace"]),
    new Option("--output <file>", "write it to a file, whose ending can stand for --csv, --html or --json"),
    new Option("--force", "replace the file if it exists"),
  ];
}

export function rosterOption(): Option {
  return new Option("--roster <file>", "the class list, as CSV, a workbook or plain names");
}

export function columnOption(): Option {
  return new Option(
    "--column <use=heading>",
    "say what a column of the roster is, such as last=Surname or id=3; give it again for more",
  ).argParser(columnChoices);
}

export function checkOptions(): Option[] {
  return [
    new Option("--variants <n>", "play a scenario's solution on variants 1 to n").argParser(
      between(0, 10_000),
    ),
    new Option("--roster", "read the file as a class list, and show the people and columns taken").conflicts(
      "variants",
    ),
    columnOption(),
    jsonOption("with --roster: print the same as one JSON object"),
  ];
}

export function initOptions(): Option[] {
  return [new Option("--scenario", "write an exercise, not a site")];
}

export function jsonOption(what: string): Option {
  return new Option("--json", what);
}
