import { Option } from "commander";
import { gather } from "./options.ts";

export interface PageOptions {
  site?: string[];
  scenario?: string[];
  force?: boolean;
}

export function pageOptions(): Option[] {
  return [
    new Option("--site <file|name>", "put a site in the page; give it again for more").argParser(gather),
    new Option("--scenario <file|name>", "put an exercise in the page; give it again for more").argParser(
      gather,
    ),
    new Option("--force", "replace the file if it exists"),
  ];
}
