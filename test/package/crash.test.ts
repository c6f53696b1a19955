import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { launch } from "../terminal/driver.ts";
import { NODE } from "../terminal/pty.ts";
import { installedCommand } from "./checkout.ts";

/** Node's arguments that make a function throw, so that the program crashes in the line that calls it. */
const breaking = (name) => ["--import", `data:text/javascript,${name}=()=>{throw new Error("on purpose")}`];

function crashInSubcommand(command) {
  const args = [...breaking("process.stdout.write"), command, "run"];
  return spawnSync(NODE, args, { cwd: scratch()(), input: "hmu", encoding: "utf8" });
}

/** The text of the first line of source that a report names. */
function firstLineNamed(report) {
  const [, file, line] = /[( ](src\/\S+):(\d+):\d+/.exec(report) ?? expect.fail(report);
  return readFileSync(file, "utf8").split("\n")[line - 1];
}

describe.each([
  ["a checkout", () => resolve("src/cli/launch.mjs")],
  ["an installed package", installedCommand],
])("in %s, a crash names its source file and line", (_, command) => {
  test("in a subcommand", () => {
    const { status, stderr } = crashInSubcommand(command());
    expect(status).toBe(70);
    expect(stderr).toMatch(/^gioc: internal error:\nError: on purpose\n/);
    expect(firstLineNamed(stderr)).toContain("stdout.write(");
    expect(stderr).not.toContain("/dist/");
  });

  test("in the console", async () => {
    const args = [...breaking('process.getBuiltinModule("v8").setFlagsFromString'), command(), "--seed", "7"];
    const gioc = launch(args, { program: NODE, columns: 200 });
    expect((await gioc.exits()).exitCode).toBe(70);
    await gioc.shows("gioc: internal error, with seed 7:\nError: on purpose");
    expect(gioc.terminal.buffer.active.type).toBe("normal");
    expect(firstLineNamed(gioc.screen)).toContain("setFlagsFromString(");
    expect(gioc.screen).not.toContain("/dist/");
  });
});

test("without its source maps, a crash names its place in the bundle", () => {
  const command = installedCommand();
  const dist = join(command, "../../../dist");
  for (const name of readdirSync(dist)) if (name.endsWith(".map")) rmSync(join(dist, name));
  const { status, stderr } = crashInSubcommand(command);
  expect(status).toBe(70);
  expect(stderr).toMatch(/on purpose[\s\S]*\/dist\/\S+\.js:\d+/);
});
