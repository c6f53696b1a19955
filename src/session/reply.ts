import type { Millis } from "../../sim/vocabulary.ts";
import type { Effect } from "../commands/command.ts";

/** The answer to one command. */
export interface Reply {
  command: string;
  ok: boolean;
  time: Millis;
  /** For people; the error if it is not ok. Not yet made safe for a terminal. */
  rows: string[];
  /** For programs: the command's own JSON fields. */
  data: Record<string, unknown>;
  effect: Effect | null;
}
