import { Option } from "commander";
import { gather } from "./options.ts";

export interface PageOptions {
  site?: string[];
  scenario?: string[];
  exercise?: string[];
  scorm?: boolean;
  marks?: "best" | "unaided";
  force?: boolean;
}

export function pageOptions(): Option[] {
  return [
    new Option("--site <file|name>", "put a site in the page; give it again for more").argParser(gather),
    new Option("--scenario <file|name>", "put an exercise in the page; give it again for more").argParser(
      gather,
    ),
    new Option(
      "--exercise <name|file>",
      "offer this exercise, not the whole course; give it again for more",
    ).argParser(gather),
    new Option("--scorm", "write a SCORM 1.2 package, which sends marks to a learning system"),
    new Option("--marks <which>", "with --scorm, what counts: the best score, unless given").choices([
      "best",
      "unaided",
    ]),
    new Option("--force", "replace the file if it exists"),
  ];
}
