import type { LineId } from "../../sim/vocabulary.ts";
import type { Work } from "../world/work.ts";
import type { World } from "../world/world.ts";
import type { Controls } from "./controls.ts";
import type { Origin } from "./origin.ts";
import type { Words } from "./words.ts";

/** Something for the console or the script runner to do, beyond showing the reply. */
export type Effect = { kind: "quit" } | { kind: "follow"; line: LineId } | { kind: "bell"; on: boolean };

export interface Result {
  rows: string[];
  /** The command's own fields in `gioc run --json`. */
  data?: Record<string, unknown>;
  effect?: Effect;
}

/** The site's own words, for completion. */
export interface Names {
  lines: readonly string[];
  types: readonly string[];
  users: readonly string[];
  operators: readonly string[];
  /** Commands and help topics. */
  subjects: readonly string[];
}

/** A command, defined once. Help, completion and the reference page all come from here. */
export interface Command {
  name: string;
  short?: string;
  /** What a beginner might type for it. These do not run it: they lead to it. */
  also?: readonly string[];
  /** Ours, unless given. */
  origin?: Origin;
  /** What follows the name, one entry for each form. */
  syntax: readonly string[];
  summary: string;
  details?: readonly string[];
  /** A command line, and what it does. */
  examples: readonly (readonly [string, string])[];
  /** `operator`: logged in. `records`: that, or the system is down. `system`: not down. */
  needs: "operator" | "records" | "system" | "nothing";
  /**
   * It changes the world, and so is run again on a rewind. It must use only `world`, check everything
   * before it changes anything, and make its changes before it returns: work that it returns may only wait.
   */
  changes?: true;
  /** It changes nothing, but the world remembers what it told the operator, and so it is run again too. */
  remembered?: true;
  /** It reveals or changes what an operator could not, so exercises refuse it. */
  instructor?: true;
  /** Its reply is a text to read, which a console shows on the whole screen. */
  paged?: true;
  /** Why it is refused here, whatever its arguments. It is then not listed, completed or suggested. */
  unavailable?(world: World, controls: Controls): string | null;
  /** What may come after these words, which are in lower case. */
  complete?(before: readonly string[], names: Names): readonly string[];
  /** The question that a console asks first, if any. A command that is wrong is not asked about. */
  confirm?(words: Words, world: World): string | null;
  run(words: Words, world: World, controls: Controls): Result | Work<Result>;
}

/** A command that needs so little of the world and the controls that a replay can run it too. */
export interface PortableCommand extends Command {
  run(
    words: Words,
    world: Pick<World, "directory" | "statistics" | "alerts" | "now">,
    controls: Pick<Controls, "pace" | "vocabulary" | "horizon" | "recentPast">,
  ): Result;
}
