import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { GIOC, NODE } from "../terminal/pty.ts";

const page = readFileSync("docs/scripts.md", "utf8");
const gioc = (...args) => execFileSync(NODE, [GIOC, ...args], { encoding: "utf8" });

it("docs/scripts.md names every subcommand and option of the program, and no other option", () => {
  const help = gioc("--help");
  const subcommands = help.split("Commands:")[1].match(/(?<=^ {2})(?!help)\w+/gm);
  expect(subcommands.filter((name) => !page.includes(`\`gioc ${name}`))).toEqual([]);
  const everyHelp = [help, ...subcommands.map((name) => gioc("help", name))].join("");
  const optionsIn = (text) => new Set(text.match(/(?<![\w-])--(?!help)[a-z][a-z-]*/g));
  expect(optionsIn(page)).toEqual(optionsIn(everyHelp));
});

it("the script in docs/scripts.md prints what the page says", () => {
  const [, script, printed] = page.match(
    /```\n([^`]*)```\n\n```console\n\$ gioc run morning\.txt\n([^`]*)```/,
  );
  expect(gioc("run", scratch({ script })("script"))).toBe(printed);
});
