import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { moveLeadingOptions } from "../../src/cli/leading-options.ts";
import { program } from "../../src/cli/program.ts";
import { scratch } from "../site-file/scratch.ts";
import { GIOC, NODE } from "../terminal/pty.ts";

const commands = [program, ...program.commands];
const optionOf = (command, flag) => command.options.find(({ long }) => long === flag);
const FLAGS = [...new Set(commands.flatMap(({ options }) => options.map(({ long }) => long)))].filter(
  (flag) => flag !== "--version",
);

/** What would run, and with what, if these were the program's arguments. */
function parse(...args) {
  let ran = null;
  for (const command of commands) {
    command.configureOutput({ writeErr() {}, writeOut() {} });
    command.action(() => {
      ran = { name: command.name(), args: [...command.args], options: { ...command.opts() } };
    });
  }
  program.parse(moveLeadingOptions(program, args), { from: "user" });
  return ran;
}

/** The option as the program's help, or else the first subcommand that has it, would have it typed. */
function typed(flag) {
  const { required } = commands.map((command) => optionOf(command, flag)).find(Boolean);
  if (!required) return [flag];
  return [
    flag,
    { "--url": "https://example.edu/", "--marks": "unaided", "--lms": "moodle", "--column": "id=3" }[flag] ??
      "7",
  ];
}

describe.each(program.commands.map((command) => [command.name(), command]))("before %s", (name, command) => {
  const operands = command.registeredArguments.map(() => "file");

  test.each(FLAGS)("%s is obeyed as it is after it, or refused", (flag) => {
    const option = typed(flag);
    const leading = () => parse(...option, name, ...operands);
    if (!optionOf(command, flag)) {
      expect(leading).toThrow(`gioc: ${name} does not take ${flag}`);
    } else if (option.length > 1 && !optionOf(command, flag).required) {
      expect(leading).toThrow(`gioc: with ${name}, ${flag} takes no "7"; write gioc ${name} ${flag}`);
    } else {
      expect(leading()).toEqual(parse(name, ...operands, ...option));
      expect(leading().options).not.toEqual(parse(name, ...operands).options);
      expect(parse(option.join("="), name, ...operands)).toEqual(leading());
    }
  });
});

test.each([
  ["--scenario failed-line train", { name: "train", options: { scenario: "failed-line" } }],
  ["--site a --site b page --site c", { name: "page", options: { site: ["a", "b", "c"] } }],
  ["--seed 1 run --seed 2", { name: "run", options: { seed: 2 } }],
  ["--seed 5 -- run --json", { name: "run", args: ["--json"], options: { seed: 5 } }],
  ["--site demo", { name: "gioc", options: { site: "demo" } }],
  ["--record run run -", { name: "run", args: ["-"], options: { record: "run" } }],
  ["--trainee=a=b train", { name: "train", options: { trainee: "a=b" } }],
  ["--trainee --json train", { name: "train", options: { trainee: "--json" } }],
])("gioc %s", (line, expected) => {
  expect(parse(...line.split(" "))).toMatchObject(expected);
});

test.each([
  ["--json report a --csv", /cannot be used with/],
  ["--seed x run", /Give a whole number/],
  ["--sede 1 run", /unknown option '--sede'/],
  ["--csv", /unknown option '--csv'/],
  ["--site", /argument missing/],
  ["--json=yes run", /takes no "yes"/],
  ["--record r -- check default", /check does not take --record/],
  ["--version check default", /^\d+\.\d+\.\d+/],
  ["--site default --help check", /outputHelp/],
])("gioc %s runs nothing", (line, message) => {
  expect(() => parse(...line.split(" "))).toThrow(message);
});

test.each([
  ["--record r.jsonl check default", "gioc: check does not take --record\n"],
  ["--site classroom init s.yaml", "gioc: init does not take --site\n"],
])("the built program refuses gioc %s, and writes nothing", (line, stderr) => {
  const cwd = scratch()();
  const result = spawnSync(NODE, [GIOC, ...line.split(" ")], { cwd, encoding: "utf8" });
  expect(result).toMatchObject({ status: 2, stdout: "", stderr });
  expect(readdirSync(cwd)).toEqual([]);
});
