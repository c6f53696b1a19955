import type { Millis } from "../../sim/vocabulary.ts";
import type { RecentPast } from "../world/recent-past.ts";
import type { Follower, Trace } from "../world/trace.ts";
import type { Work } from "../world/work.ts";
import type { Command } from "./command.ts";
import type { Topic } from "./topics.ts";

export const AUTHORS = ["operator", "instructor", "cue", "caller"] as const;

/** Who made an input. What they may do, and who sees the reply, follow from this. */
export type Author = (typeof AUTHORS)[number];

/** How the site's clock follows the real one. */
export interface PaceControls {
  readonly paused: boolean;
  /** Simulated seconds per real second. */
  readonly speed: number;
  /** False in a script, where only commands move the clock. */
  readonly driven: boolean;
  pause(): void;
  resume(): void;
  setSpeed(speed: number): void;
}

/** What there is to type and to read about. */
export interface Vocabulary {
  readonly commands: readonly Command[];
  readonly topics: readonly Topic[];
}

/** What a command may know and do beyond the world. */
export interface Controls {
  readonly by: Author;
  readonly vocabulary: Vocabulary;
  readonly pace: PaceControls;
  /** The clock goes no further than this. */
  readonly horizon: Millis;
  /** What `trace` is following. */
  readonly traced: Follower | null;
  /** Why the author may not give this command now; null if they may. */
  refusal(command: Command): string | null;
  /** Takes the clock back and hangs up live callers. False, and no change, if stopped early. */
  rewindTo(time: Millis): Work<boolean>;
  /** The last few hours. The first call simulates the past again, unless a console has asked already. */
  recentPast(): RecentPast;
  /** The modules' hops since boot, which may take simulating again. Null if stopped early. */
  traceFromBoot(): Work<Trace | null>;
  /** Gives the follower every hop since boot, by simulating again. False if stopped early. */
  pastHops(follower: Follower): Work<boolean>;
  /** Has later replies carry this follower's hops, past ones included; null ends that. */
  follow(follower: Follower | null): void;
}
