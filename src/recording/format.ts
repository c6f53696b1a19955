import manifest from "../../package.json" with { type: "json" };
import type { Configuration } from "../../sim/configuration.ts";
import { EDITION } from "../commands/words.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Cue, WorldEvent } from "../world/events.ts";
import { MIGRATIONS } from "./migrations.ts";

export const FORMAT = "gioc-recording";
export const VERSION = 1 + MIGRATIONS.length;

declare module "../session/events.ts" {
  interface Notes {
    /** The clock got this far, though nothing may have happened. */
    clock: object;
    /** The trainee sits down. `baselines` are kept so that a report need not simulate anything. */
    exercise: { baselines: unknown };
    hint: { text: string };
    /** The clock has gone past a question. `given` is null if nobody answered, and `right` if no call came. */
    answer: { question: number; text: string; given: string | null; right: string | null };
    /** The trainee has sat this exercise in other recordings, and if `seen`, was shown this variant's answers there. */
    earlier: { sittings: number; seen: boolean };
    /** test_line was given this many lines, in an exercise that counts them. */
    test: { count: number };
    /**
     * An attempt has reached its end. `rules` is the version of the rules that judged it: 1, if it is missing.
     * `baselines` replace the exercise's, which may have been put off, or not have met the instructor's commands.
     * `summary` holds par and the costs, so that a report need not simulate them either.
     */
    debrief: { passed: boolean; score: number; rules?: number; baselines?: unknown; summary?: unknown };
  }
}

/** Whose session it was, and which exercise. */
export interface Subject {
  /**
   * `source` is the scenario's YAML. The site comes from the header, never from a path in there.
   * The first recordings have no `variant`, and are of variant 0.
   */
  scenario: { name: string; variant?: number; source: string } | null;
  trainee: string | null;
}

/** All that it takes to simulate the session again, apart from its inputs. */
export interface Header extends Subject {
  configuration: Configuration;
  seed: number;
  cues: readonly Cue[];
}

export interface Recording {
  header: Header;
  /** In the order heard, with what rewinds undid. Kinds from a later gioc are kept as they are. */
  entries: SessionEvent[];
  /** The last line was cut short, and is left out. */
  torn: boolean;
}

const WORLD_KINDS: ReadonlySet<string> = new Set(
  Object.keys({
    line: true,
    alert: true,
    login: true,
    logout: true,
    message: true,
    complaint: true,
    repair: true,
    operator: true,
    system: true,
    call: true,
    response: true,
    fault: true,
    "cut-off": true,
    terminal: true,
    ack: true,
  } satisfies Record<WorldEvent["kind"], true>),
);

export function isWorldEvent(event: SessionEvent): event is WorldEvent {
  return WORLD_KINDS.has(event.kind);
}

/** The first line of a recording. The long fields come last, so that `head -c` tells what it is. */
export function firstLine(
  { seed, cues, configuration }: Pick<Header, "seed" | "cues" | "configuration">,
  { trainee, scenario }: Subject,
): object {
  const program = manifest.version;
  return {
    format: FORMAT,
    version: VERSION,
    program,
    edition: EDITION,
    seed,
    trainee,
    scenario,
    cues,
    configuration,
  };
}
