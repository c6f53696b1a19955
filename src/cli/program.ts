import { Command, type Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { type ClassOptions, classOptions, joinOptions } from "./class-options.ts";
import {
  type CheckOptions,
  checkOptions,
  consoleOptions,
  demoOptions,
  initOptions,
  jsonOption,
  listenOptions,
  type Options,
  recordOptions,
  reportOptions,
  scenarioOptions,
  siteOptions,
  trainOptions,
} from "./options.ts";
import { type PageOptions, pageOptions } from "./page-options.ts";
import { safeRows } from "./standard-error.ts";

/** The subcommands and their options. Each is loaded only when called for, to keep start-up short. */
export const program = new Command("gioc")
  .description(
    "An operator console over a simulated 1967 Multics site. With no command, it opens the console.",
  )
  .version(manifest.version)
  .enablePositionalOptions()
  .helpCommand(true)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(safeRows(text.replace(/^error:/, "gioc:"))) });

function subcommand(usage: string, description: string, options: Option[] = []): Command {
  const command = program.command(usage).description(description).allowExcessArguments(false);
  for (const option of options) command.addOption(option);
  return command;
}

for (const option of [
  ...siteOptions(),
  ...scenarioOptions(),
  ...consoleOptions(),
  ...recordOptions(),
  ...listenOptions(),
  jsonOption("without a terminal: as for run"),
]) {
  program.addOption(option);
}
program.allowExcessArguments().action(async (options: Options) => {
  const [stray] = program.args;
  if (stray !== undefined) {
    const names = program.commands.map((command) => command.name());
    throw new UserError(`gioc: ${quoted(stray)} is not a command${advice(stray, names)}`);
  }
  await (await import("./console.ts")).openConsole(options);
});

subcommand("run [script]", "run commands from a file or standard input, with no screen", [
  // Without a terminal, gioc takes the console's options and acts as run. So run takes them too.
  ...consoleOptions().map((option) => option.hideHelp()),
  ...siteOptions(),
  ...scenarioOptions(),
  ...recordOptions(),
  ...listenOptions(),
  jsonOption("print one JSON object for each command"),
]).action(async (script: string | undefined, options: Options) =>
  (await import("./run.ts")).run(script, options),
);

subcommand("demo", "watch a narrated tour of about five minutes", [
  ...demoOptions(),
  ...consoleOptions(),
  ...recordOptions(),
  ...listenOptions(),
]).action(async (options: Options) => (await import("./demo.ts")).demo(options));

subcommand("train [scenario]", "list the exercises, or start one", [
  ...trainOptions(),
  ...consoleOptions(),
  ...recordOptions(),
  ...listenOptions(),
  jsonOption("list the exercises as JSON; without a terminal, as for run"),
]).action(async (scenario: string | undefined, options: Options) =>
  (await import("./train.ts")).train(scenario, options),
);

subcommand(
  "class [folder]",
  "hold a live class, kept in a folder: gioc-class unless named",
  classOptions(),
).action(async (folder: string | undefined, options: ClassOptions) =>
  (await import("./class.ts")).holdClass(folder, options),
);

subcommand("join <url>", "take a seat in a class, in this terminal", joinOptions()).action(
  async (url: string, options: Options) => (await import("./join.ts")).join(url, options),
);

subcommand("page [file]", "write the console as one HTML file, or as a SCORM package", pageOptions()).action(
  async (file: string | undefined, options: PageOptions) => (await import("./page.ts")).page(file, options),
);

subcommand("replay <file>", "play a recording, or without a terminal print it", consoleOptions()).action(
  async (file: string, options: Options) => (await import("./replay.ts")).replay(file, options),
);

subcommand("resume <file>", "carry on from where a recording ends", [
  ...consoleOptions(),
  ...recordOptions(),
  ...listenOptions(),
  jsonOption("without a terminal: as for run"),
]).action(async (file: string, options: Options) => (await import("./resume.ts")).resume(file, options));

subcommand(
  "report <path...>",
  "debrief a recording, or tabulate files, folders and patterns",
  reportOptions(),
).action(async (files: string[], options: Options) => (await import("./report.ts")).report(files, options));

subcommand("check <file>", "validate a site, a scenario, a recording or a roster", checkOptions()).action(
  async (file: string, options: CheckOptions) => (await import("./check.ts")).check(file, options),
);

subcommand("init [file]", "write a commented site file or scenario to start from", initOptions()).action(
  async (file: string | undefined, options: { scenario?: boolean }) =>
    (await import("./init.ts")).init(file, options),
);
