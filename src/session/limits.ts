import type { Millis } from "../../sim/vocabulary.ts";
import type { Command, Result } from "../commands/command.ts";
import type { Author } from "../commands/controls.ts";

/** What holds the operator back, but not the instructor or a cue. */
export interface Limits {
  /** Finishes "... is not available", for the commands that reveal or change what an operator could not. */
  when: string;
  /** The clock goes no further than this, and there nobody can change the site. */
  horizon: Millis;
  /** Why not. */
  atHorizon: string;
  /** Where the clock has to wait for the operator, short of the horizon. */
  nextStop?(): Millis;
  /** What every reply has added to it. */
  postscript?(isRefusal: boolean): Required<Omit<Result, "effect">> | null;
}

/** Why this author may not give this command at this time; null if they may. */
export function refusalOf(limits: Limits | null, command: Command, by: Author, now: Millis): string | null {
  if (by === "caller") return "a caller cannot give the operator's commands";
  if (limits === null || by === "cue") return null;
  if (command.instructor && by === "operator") return `${command.name} is not available ${limits.when}`;
  return command.changes && now >= limits.horizon ? limits.atHorizon : null;
}
