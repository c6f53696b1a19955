import type { LineId, Millis, Phase } from "../../sim/vocabulary.ts";
import type { WorldEvent } from "../world/events.ts";
import type { LineFacts, SiteFacts } from "./site-facts.ts";

/** What `are:` can ask of a line. */
export const CONDITIONS = {
  open: ({ status, pending }) => status === "on-hook" || (status === "active" && pending === null),
  closed: ({ status, pending }) => status === "off-hook" || pending === "off-hook",
  active: ({ status }) => status === "active",
  "on-hook": ({ status }) => status === "on-hook",
  "off-hook": ({ status }) => status === "off-hook",
  disabled: ({ status }) => status === "disabled",
  faulty: ({ fault }) => fault !== null,
  sound: ({ fault }) => fault === null,
  "under-repair": ({ underRepair }) => underRepair,
  unacknowledged: ({ unacknowledged }) => unacknowledged,
} satisfies Record<string, (line: LineFacts) => boolean>;

/** What `count:` can count. A test sees the facts as they were before the event. */
export const TALLIES = {
  logins: (event) => event.kind === "login",
  "callers-turned-away": (event) =>
    event.kind === "call" && !event.redial && ["busy", "no-answer", "ignored"].includes(event.outcome),
  "users-thrown-off": (event) =>
    event.kind === "logout" && event.user !== null && ["bump", "shutdown"].includes(event.ending),
  "users-cut-off": (event) => event.kind === "cut-off",
  "users-warned": (event, facts) => event.kind === "message" && facts.of(event.line).warnedAt === null,
  alerts: (event) => event.kind === "alert" && event.by === "service",
  repairs: (event) => event.kind === "repair" && event.stage === "done" && event.found !== null,
  "needless-repairs": (event, facts) =>
    event.kind === "repair" && event.stage === "sent" && facts.of(event.line).fault === null,
} satisfies Record<string, (event: WorldEvent, facts: SiteFacts) => boolean>;

export const TALLIES_OF_USERS: readonly Tally[] = [
  "logins",
  "users-thrown-off",
  "users-cut-off",
  "users-warned",
];

/** Tests leave no mark on the world, so they are counted apart from the tallies. */
export const LINES_TESTED = "lines-tested";

export type Condition = keyof typeof CONDITIONS;
export type Tally = keyof typeof TALLIES;

/** `most` is Infinity where there is no upper bound. */
export interface Bounds {
  least: number;
  most: number;
}

/** Something that has to be so at the deadline, and from then until `until`. */
interface Lasting {
  until: Millis;
  /** A lapse shorter than this is forgiven. */
  grace: Millis;
}

interface Aim {
  goal: string;
  /** Won by meeting it. */
  points: number;
  /** Taken off the score for missing it. */
  penalty: number;
  /** How it stands would give a fault away, so the trainee is not told until it is decided. */
  hidden: boolean;
  /** Set for a request that comes part-way. Until then its goal is not shown. */
  asked: Millis | null;
  /** Only this user counts, or the line that they last logged in on. */
  user: string | null;
  by: Millis;
  fileLine: number;
}

/** What is counted, and where. */
interface Counting {
  tally: Tally;
  lines: LineId[];
  /** Only what happens to a line in this state counts. */
  while: Condition[];
  from: Millis;
  notice: Millis | null;
}

/** Times are counted from boot. */
export type Objective = Aim &
  (
    | ({ kind: "lines"; lines: LineId[]; are: Condition[] } & Bounds & Lasting)
    | ({ kind: "system"; phase: Phase } & Lasting)
    | ({ kind: "response"; longest: Millis } & Lasting)
    | ({ kind: "count" } & Counting & Bounds)
    | { kind: "tests"; most: number }
  );

export interface Verdict {
  /** `holding`: it is so now, but has to last. `lapsed`: it should be so now and is not, but can be saved. */
  state: "waiting" | "holding" | "lapsed" | "met" | "missed";
  /** When it was decided. */
  time: Millis | null;
  /** It may name what the operator has yet to find, so it is kept for the debrief. */
  why: string;
  /** The last instant at which a lapse can be put right. */
  due?: Millis;
}

/** Judges one objective. */
export interface Watch {
  /** Called before the facts take the event in. */
  hear?(event: WorldEvent): void;
  /** Called after the facts of a line have changed. */
  review?(line: LineId): void;
  /** Nothing changed from the end of instant `from` to the end of instant `to`. */
  stood(from: Millis, to: Millis): void;
  verdict(now: Millis): Verdict;
}

export function wanted({ least, most }: Bounds): string {
  if (most === 0) return "none";
  if (least === most) return `exactly ${least}`;
  if (!Number.isFinite(most)) return `at least ${least}`;
  return least === 0 ? `at most ${most}` : `${least} to ${most}`;
}
