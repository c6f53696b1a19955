import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** A place in the folder where gioc keeps what lasts between runs. The folder may not exist yet. */
export function statePath(...parts: string[]): string {
  const { XDG_STATE_HOME: state = "" } = process.env;
  return join(isAbsolute(state) ? state : join(homedir(), ".local", "state"), "gioc", ...parts);
}
