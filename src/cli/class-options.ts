import { InvalidArgumentError, Option } from "commander";
import {
  address,
  columnOption,
  consoleOptions,
  gather,
  jsonOption,
  listenOptions,
  type Options,
  rosterOption,
  siteOptions,
} from "./options.ts";

export interface ClassOptions extends Omit<Options, "scenario"> {
  scenario?: string[];
  lan?: boolean;
  url?: string;
}

export interface JoinOptions extends Options {
  leave?: boolean;
}

function publicUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url === null || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
    throw new InvalidArgumentError("Give the address that trainees open, such as https://example.edu/gioc/.");
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

export function classOptions(): Option[] {
  return [
    new Option("--serve <[host:]port>", "where to listen: 127.0.0.1 and port 1967 unless given").argParser(
      address,
    ),
    new Option("--lan", "let the local network in, not this machine alone"),
    new Option("--url <url>", "the address to show, when a proxy or a tunnel stands in front").argParser(
      publicUrl,
    ),
    new Option(
      "--scenario <file>",
      "an exercise of your own for class start; give it again for more",
    ).argParser(gather),
    rosterOption(),
    columnOption(),
    ...siteOptions(),
    ...consoleOptions(),
    ...listenOptions().filter(({ long }) => long !== "--serve"),
    jsonOption("without a terminal: as for run"),
  ];
}

export function joinOptions(): Option[] {
  return [
    new Option("--trainee <name>", "your name"),
    new Option("--leave", "give up the seat, so that its name is free"),
    ...consoleOptions().filter(({ long }) => long !== "--speed"),
    jsonOption("without a terminal: as for run"),
  ];
}
