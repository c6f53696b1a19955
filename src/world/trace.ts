import type { Configuration } from "../../sim/configuration.ts";
import type { Hop } from "../../sim/kernel/events.ts";
import type { LineId, Module } from "../../sim/vocabulary.ts";
import { formatTimeOfDay } from "../text/duration.ts";

const RECENT_KEPT = 10_000;
const FOLLOWED_KEPT = 2000;

export const MODULE_NAMES: Record<Module, string> = {
  terminal: "terminal",
  pbx: "PBX",
  "data-set": "data set",
  gioc: "GIOC",
  "interrupt-handler": "interrupt handler",
  ipc: "IPC",
  "answering-service": "Answering Service",
  reserver: "Reserver",
  "process-group": "process group",
  operator: "operator",
  "shared-segment": "shared segment",
  "line-management": "Line Management",
  "interface-module": "interface module",
  gim: "GIM",
  diagnostics: "diagnostics",
  "system-control": "System Control",
  rival: "rival process",
  processor: "processor",
};

export function describeHop({ start }: Configuration, { time, module, text }: Hop): string {
  return `${formatTimeOfDay(start, time)} ${MODULE_NAMES[module].padEnd(17)} ${text}`;
}

/** Picks out the hops that pass a test, with the hops of the same call or command that are on no line. */
export class Follower {
  readonly hops: Hop[] = [];
  /** How many earlier hops were let go, to bound memory. */
  dropped = 0;
  private readonly wanted: (hop: Hop) => boolean;
  private cause = -1;
  private involved = false;
  private lead: Hop[] = [];

  constructor(wanted: (hop: Hop) => boolean) {
    this.wanted = wanted;
  }

  static ofLines(lines: Iterable<LineId>): Follower {
    const set = new Set<LineId | null>(lines);
    return new Follower(({ line }) => set.has(line));
  }

  /** The call whose first hop passes the test, and what happens on its line until another call gets that line. */
  static ofCall(isFirst: (hop: Hop) => boolean): Follower {
    let cause: number | null = null;
    let line: LineId | null = null;
    return new Follower((hop) => {
      if (cause === null && isFirst(hop)) cause = hop.cause;
      if (hop.step === "hunt" || hop.step === "switch-on") {
        if (hop.cause === cause) line = hop.line;
        else if (hop.line === line) line = null;
      }
      return hop.cause === cause || (line !== null && hop.line === line);
    });
  }

  /** The hops so far, and how many were let go before them. It then starts afresh. */
  takeHops(): { hops: Hop[]; dropped: number } {
    const { dropped } = this;
    this.dropped = 0;
    return { hops: this.hops.splice(0), dropped };
  }

  add(hop: Hop): void {
    if (hop.cause !== this.cause) [this.cause, this.involved, this.lead] = [hop.cause, false, []];
    if (this.wanted(hop)) {
      this.hops.push(...this.lead.splice(0), hop);
      this.involved = true;
    } else if (hop.line === null) {
      (this.involved ? this.hops : this.lead).push(hop);
    }
    if (this.hops.length < 2 * FOLLOWED_KEPT) return;
    this.hops.splice(0, FOLLOWED_KEPT);
    this.dropped += FOLLOWED_KEPT;
  }
}

/** The latest hops of the whole site, and whoever is following some of them. */
export class Trace {
  /** How many hops there have been. */
  count = 0;
  private hasGap = false;
  private readonly recent: Hop[] = [];
  private readonly followers = new Set<Follower>();

  add(hop: Hop): void {
    this.count++;
    if (this.recent.push(hop) >= 2 * RECENT_KEPT) this.recent.splice(0, RECENT_KEPT);
    for (const follower of this.followers) follower.add(hop);
  }

  get isFollowed(): boolean {
    return this.followers.size > 0;
  }

  /** Some hops are about to go untold, so those before them are no longer the latest. */
  forget(): void {
    this.recent.length = 0;
    this.hasGap = true;
  }

  /** Whether every hop since boot is still kept. */
  get isWhole(): boolean {
    return !this.hasGap && this.recent.length === this.count;
  }

  /** The latest hop that passes the test, of those that are kept. */
  findLast(isWanted: (hop: Hop) => boolean): Hop | undefined {
    return this.recent.findLast(isWanted);
  }

  /** The hops after the first `count`, as far as they are kept. */
  since(count: number): Hop[] {
    return this.recent.slice(Math.max(0, this.recent.length - (this.count - count)));
  }

  /** Gives the follower the hops to come, and with `past` those that are still kept. */
  follow(follower: Follower, past: boolean): Follower {
    if (past) for (const hop of this.recent) follower.add(hop);
    this.followers.add(follower);
    return follower;
  }

  unfollow(follower: Follower | null): void {
    if (follower) this.followers.delete(follower);
  }
}
