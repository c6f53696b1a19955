import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import type { WorldEvent } from "../session/events.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { type Objective, TALLIES, type Verdict, type Watch, wanted } from "./objective.ts";
import { linesOf, type SiteFacts } from "./site-facts.ts";

type CountObjective = Extract<Objective, { kind: "count" }>;

/** Judges an objective on how often something happens. */
export class CountWatch implements Watch {
  private readonly objective: CountObjective;
  private readonly configuration: Configuration;
  private readonly facts: SiteFacts;
  private readonly lines: Set<LineId>;
  private readonly types: Set<string | undefined>;
  private count = 0;
  private first = "";
  private decided: Omit<Verdict, "why"> | null = null;

  constructor(objective: CountObjective, configuration: Configuration, facts: SiteFacts) {
    this.objective = objective;
    this.configuration = configuration;
    this.facts = facts;
    this.lines = new Set(objective.lines);
    this.types = new Set(objective.lines.map((line) => configuration.lines[line]?.type));
  }

  hear(event: WorldEvent): void {
    const { tally, from, by, notice, least, most } = this.objective;
    if (event.time < from || event.time > by || !TALLIES[tally](event, this.facts)) return;
    // A caller who hears busy has reached no line, so calls are chosen by type.
    const [line] = event.kind === "call" ? [] : linesOf(event);
    if (event.kind === "call" ? !this.types.has(event.type) : !this.lines.has(line ?? -1)) return;
    const warnedAt = line === undefined ? null : this.facts.of(line).warnedAt;
    if (notice !== null && warnedAt !== null && event.time - warnedAt >= notice) return;
    // A count never falls, so it can be decided before the instant is over.
    if (++this.count > most) this.decided ??= { state: "missed", time: event.time };
    if (this.count >= least && !Number.isFinite(most)) this.decided ??= { state: "met", time: event.time };
    if (this.count > 1) return;
    const { lines, start } = this.configuration;
    const who = "user" in event && event.user ? `, ${event.user}` : "";
    const where = line === undefined ? "" : ` on ${lines[line]?.name}`;
    this.first = ` The first: ${formatTimeOfDay(start, event.time)}${who}${where}.`;
  }

  stood(_: Millis, to: Millis): void {
    const { least, by } = this.objective;
    if (to >= by) this.decided ??= { state: this.count >= least ? "met" : "missed", time: by };
  }

  verdict(): Verdict {
    const { count, decided, objective } = this;
    const { tally, notice, least } = objective;
    if (!decided) return { state: count >= least ? "holding" : "waiting", time: null, why: "" };
    const short = notice === null ? "" : ` with less than ${formatDuration(notice)} of warning`;
    const what = `${tally.charAt(0).toUpperCase()}${tally.slice(1).replaceAll("-", " ")}${short}`;
    return { ...decided, why: `${what}: ${count}; the aim was ${wanted(objective)}.${this.first}` };
  }
}
