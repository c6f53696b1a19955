import { expect, it, onTestFinished } from "vitest";
import { NODE, Pty } from "../terminal/pty.ts";
import { installedCommand } from "./checkout.ts";

// DEV=true, which some shells export, makes Ink look for React's developer tools.
it.each([{}, { DEV: "true" }])("the console opens from the shipped files alone, with %j", async (env) => {
  const pty = new Pty([installedCommand()], { program: NODE, env });
  onTestFinished(() => pty.dispose());
  await pty.shows("Tech Square", "tty100");
  pty.type("quit");
  expect((await pty.exits()).exitCode).toBe(0);
});
