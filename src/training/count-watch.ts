import { respell } from "../../sim/kernel/respell.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { lineName, listLines } from "../text/line-names.ts";
import { plural } from "../text/printable.ts";
import type { WorldEvent } from "../world/events.ts";
import {
  CONDITIONS,
  type Objective,
  TALLIES,
  type Tally,
  type Verdict,
  type Watch,
  wanted,
} from "./objective.ts";
import type { Scenario } from "./scenario.ts";
import { isUser, linesOf, type SiteFacts } from "./site-facts.ts";
import { nameConditions } from "./state-words.ts";

type CountObjective = Extract<Objective, { kind: "count" }>;

/** What is counted, and what became of it. `was` becomes `were` for several. */
const PHRASES: Record<Tally, readonly [string, string]> = {
  logins: ["user", "logged in"],
  "callers-turned-away": ["caller", "was turned away"],
  "users-thrown-off": ["user", "was thrown off"],
  "users-cut-off": ["user", "was cut off by a fault"],
  "users-warned": ["user", "was warned"],
  alerts: ["alert", "was raised"],
  repairs: ["fault", "was repaired"],
  "needless-repairs": ["needless repair", "was ordered"],
};

/** Judges an objective on how often something happens. */
export class CountWatch implements Watch {
  private readonly objective: CountObjective;
  private readonly scenario: Scenario;
  private readonly facts: SiteFacts;
  private readonly lines: Set<LineId>;
  private readonly types: Set<string | undefined>;
  private readonly counts: (event: WorldEvent, facts: SiteFacts) => boolean;
  private count = 0;
  private first = "";
  private decided: Omit<Verdict, "why"> | null = null;

  constructor(objective: CountObjective, scenario: Scenario, facts: SiteFacts) {
    this.objective = objective;
    this.scenario = scenario;
    this.facts = facts;
    this.counts = TALLIES[objective.tally];
    this.lines = new Set(objective.lines);
    this.types = new Set(objective.lines.map((line) => scenario.configuration.lines[line]?.type));
  }

  hear(event: WorldEvent): void {
    const { from, by, notice, least, most } = this.objective;
    if (event.time < from || event.time > by || !this.counts(event, this.facts)) return;
    // A caller who hears busy has reached no line, so calls are chosen by type.
    const [line] = event.kind === "call" ? [] : linesOf(event);
    if (event.kind === "call" ? !this.types.has(event.type) : !this.lines.has(line ?? -1)) return;
    const facts = line === undefined ? null : this.facts.of(line);
    if (facts && !this.objective.while.every((word) => CONDITIONS[word](facts))) return;
    const { user } = this.objective;
    if (user !== null && !isUser("user" in event ? event.user : facts?.login?.user, user)) return;
    const warnedAt = facts?.warnedAt ?? null;
    if (notice !== null && warnedAt !== null && event.time - warnedAt >= notice) return;
    // A count never falls, so it can be decided before the instant is over.
    if (++this.count > most) this.decided ??= { state: "missed", time: event.time };
    if (this.count >= least && !Number.isFinite(most)) this.decided ??= { state: "met", time: event.time };
    if (this.count > 1) return;
    const who = "user" in event && event.user ? `${respell(event.user)} on ` : "";
    const where = line === undefined ? "" : ` (${who}${lineName(this.scenario.configuration, line)})`;
    this.first = `at ${this.clock(event.time)}${where}`;
  }

  stood(_: Millis, to: Millis): void {
    const { least, by } = this.objective;
    if (to >= by) this.decided ??= { state: this.count >= least ? "met" : "missed", time: by };
  }

  verdict(): Verdict {
    const { count, decided, objective } = this;
    const { tally, notice, least, most } = objective;
    if (!decided) return { state: count >= least ? "holding" : "waiting", time: null, why: "" };
    const [noun, verb] = PHRASES[tally];
    const what =
      objective.user === null
        ? `${count === 0 ? `No ${noun}` : plural(count, noun)} ${count > 1 ? verb.replace("was", "were") : verb}`
        : `${objective.user} ${verb} ${count === 1 ? "once" : `${count} times`}`;
    const short = notice === null ? "" : ` with less than ${formatDuration(notice)} of warning`;
    const state =
      objective.while.length === 0 ? "" : ` while the line was ${nameConditions(objective.while)}`;
    const first = count === 0 ? "" : ` ${count > 1 ? "The first" : "That"} was ${this.first}.`;
    const aim = count === 0 && most === 0 ? "" : ` The aim was ${wanted(objective)}.`;
    return { ...decided, why: `${what}${short}${state}${this.scope()}.${first}${aim}` };
  }

  /** The lines and the times that count, where they are not all. */
  private scope(): string {
    const { lines, from, by } = this.objective;
    const { configuration, begin, end } = this.scenario;
    const where = lines.length < configuration.lines.length ? ` on ${listLines(configuration, lines)}` : "";
    if (from > begin) return `${where} between ${this.clock(from)} and ${this.clock(by)}`;
    return by < end ? `${where} by ${this.clock(by)}` : where;
  }

  private clock(time: Millis): string {
    return formatTimeOfDay(this.scenario.configuration.start, time);
  }
}
