import { cpSync, readFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { NODE, Pty } from "../terminal/pty.ts";

// DEV=true, which some shells export, makes Ink look for React's developer tools.
it.each([{}, { DEV: "true" }])("the console opens from the shipped files alone, with %j", async (env) => {
  const path = scratch();
  const { files, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const file of ["package.json", ...files.filter((name) => !name.startsWith("!"))]) {
    cpSync(file, path(file), { recursive: true });
  }
  const pty = new Pty([path(bin.gioc)], { program: NODE, env });
  onTestFinished(() => pty.dispose());
  await pty.shows("Tech Square", "tty100");
  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
});
