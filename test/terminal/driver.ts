import { onTestFinished } from "vitest";
import { QUIET_SITE } from "../operator.ts";
import { Pty } from "./pty.ts";

/** Starts the program for one test, and ends it afterwards. See `Pty` for the options. */
export function launch(args = [], options = {}) {
  const pty = new Pty(args, options);
  onTestFinished(() => pty.dispose());
  return pty;
}

/** The console, once its prompt shows. `site` is a site file's text; by default one where nothing happens unasked. */
export async function openConsole({ site = QUIET_SITE, args = [], ...options } = {}) {
  const pty = launch(["--site", "site.yaml", "--seed", "1", ...args], {
    ...options,
    files: { "site.yaml": site, ...options.files },
  });
  await pty.shows("gioc>");
  return pty;
}
