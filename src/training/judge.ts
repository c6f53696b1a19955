import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "../session/events.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { type Bounds, CONDITIONS, type Objective, TALLIES, type Verdict } from "./objective.ts";
import type { Scenario } from "./scenario.ts";
import { linesOf, SiteFacts } from "./site-facts.ts";

interface Watch {
  /** Called before the facts take the event in. */
  hear?(event: WorldEvent): void;
  /** Called after the facts of a line have changed. */
  review?(line: LineId): void;
  /** Nothing changed from the end of instant `from` to the end of instant `to`. */
  stood(from: Millis, to: Millis): void;
  verdict(): Verdict;
}

/** Judges a scenario's objectives from the world's events. What is undone within an instant does not count. */
export class Judge implements Fold {
  private readonly scenario: Scenario;
  private readonly facts: SiteFacts;
  private readonly watches: Watch[];
  /** The first instant that is not over. */
  private time: Millis;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.time = scenario.begin;
    this.facts = new SiteFacts(scenario.configuration);
    this.watches = scenario.objectives.map((objective) =>
      objective.kind === "count"
        ? new CountWatch(objective, scenario.configuration, this.facts)
        : new StateWatch(objective, scenario.configuration, this.facts),
    );
  }

  apply(event: WorldEvent): void {
    this.reach(event.time);
    for (const watch of this.watches) watch.hear?.(event);
    this.facts.apply(event);
    for (const line of linesOf(event)) for (const watch of this.watches) watch.review?.(line);
  }

  /** A command at the very instant of a deadline is in time, except at the end, when none is taken. */
  verdicts(now: Millis): Verdict[] {
    this.reach(now >= this.scenario.end ? this.scenario.end + 1 : now);
    return this.watches.map((watch) => watch.verdict());
  }

  private reach(time: Millis): void {
    if (time <= this.time) return;
    for (const watch of this.watches) watch.stood(this.time, time - 1);
    this.time = time;
  }
}

function wanted({ least, most }: Bounds): string {
  if (most === 0) return "none";
  if (least === most) return `exactly ${least}`;
  if (!Number.isFinite(most)) return `at least ${least}`;
  return least === 0 ? `at most ${most}` : `${least} to ${most}`;
}

type StateObjective = Exclude<Objective, { kind: "count" }>;

class StateWatch implements Watch {
  private readonly objective: StateObjective;
  private readonly configuration: Configuration;
  private readonly facts: SiteFacts;
  private readonly chosen: Set<LineId>;
  private readonly fitting = new Set<LineId>();
  private held: boolean | null = null;
  private since: Millis = 0;
  private decided: Verdict | null = null;
  private mendedAt: Millis | null = null;

  constructor(objective: StateObjective, configuration: Configuration, facts: SiteFacts) {
    this.objective = objective;
    this.configuration = configuration;
    this.facts = facts;
    this.chosen = new Set(objective.kind === "lines" ? objective.lines : []);
    for (const line of this.chosen) this.review(line);
  }

  review(line: LineId): void {
    if (this.objective.kind !== "lines" || !this.chosen.has(line)) return;
    if (this.objective.are.every((word) => CONDITIONS[word](this.facts.of(line)))) this.fitting.add(line);
    else this.fitting.delete(line);
  }

  stood(from: Millis, to: Millis): void {
    const { holds } = this;
    const { by, until, grace } = this.objective;
    if (holds !== this.held) [this.held, this.since] = [holds, from];
    if (this.decided) {
      if (holds && this.decided.state === "missed") this.mendedAt ??= from;
      return;
    }
    const lapse = Math.max(by, this.since + grace);
    // "Open until 21:40" allows closing at 21:40 sharp.
    const last = Math.max(by, until - 1);
    if (!holds && lapse <= Math.min(to, last)) {
      const long = grace > 0 ? `, after ${formatDuration(lapse - this.since)},` : "";
      const why = `At ${this.clock(lapse)}${long} ${this.describe()}${this.shortfall()}.`;
      this.decided = { state: "missed", time: lapse, why };
    } else if (to >= last) {
      const why =
        grace > 0
          ? `No lapse lasted ${formatDuration(grace)}.`
          : `From ${this.clock(this.since)}, ${this.describe()}.`;
      this.decided = { state: "met", time: until, why };
    }
  }

  verdict(): Verdict {
    const { decided, mendedAt } = this;
    if (decided === null) return { state: this.holds ? "holding" : "waiting", time: null, why: "" };
    return mendedAt === null
      ? decided
      : { ...decided, why: `${decided.why} It came right at ${this.clock(mendedAt)}.` };
  }

  private get holds(): boolean {
    const { objective, fitting } = this;
    if (objective.kind === "system") return this.facts.phase === objective.phase;
    return fitting.size >= objective.least && fitting.size <= objective.most;
  }

  private describe(): string {
    const { objective, fitting, chosen } = this;
    if (objective.kind === "system") return `the system was ${this.facts.phase}`;
    const are = objective.are.join(" and ");
    if (chosen.size === 1) return `${this.names(chosen)} was ${fitting.size === 1 ? "" : "not "}${are}`;
    return `${fitting.size} of ${plural(chosen.size, "line")} ${fitting.size === 1 ? "was" : "were"} ${are}`;
  }

  private shortfall(): string {
    const { objective, fitting, chosen } = this;
    if (objective.kind === "system" || chosen.size === 1) return "";
    if (objective.least === chosen.size) {
      return `, but not ${this.names(objective.lines.filter((line) => !fitting.has(line)))}`;
    }
    return `${fitting.size > 0 ? ` (${this.names(fitting)})` : ""}; the aim was ${wanted(objective)}`;
  }

  private names(lines: Iterable<LineId>): string {
    return listRanges([...lines].sort((a, b) => a - b).map((id) => this.configuration.lines[id]?.name ?? ""));
  }

  private clock(time: Millis): string {
    return formatTimeOfDay(this.configuration.start, time);
  }
}

type CountObjective = Extract<Objective, { kind: "count" }>;

class CountWatch implements Watch {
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
    const { tally, from, by, notice } = this.objective;
    if (event.time < from || event.time > by || !TALLIES[tally](event, this.facts)) return;
    // A caller who hears busy has reached no line, so calls are chosen by type.
    const [line] = event.kind === "call" ? [] : linesOf(event);
    if (event.kind === "call" ? !this.types.has(event.type) : !this.lines.has(line ?? -1)) return;
    const warnedAt = line === undefined ? null : this.facts.of(line).warnedAt;
    if (notice !== null && warnedAt !== null && event.time - warnedAt >= notice) return;
    if (this.count++ > 0) return;
    const { lines, start } = this.configuration;
    const who = "user" in event && event.user ? `, ${event.user}` : "";
    const where = line === undefined ? "" : ` on ${lines[line]?.name}`;
    this.first = ` The first: ${formatTimeOfDay(start, event.time)}${who}${where}.`;
  }

  stood(from: Millis, to: Millis): void {
    const { least, most, by } = this.objective;
    if (this.decided) return;
    if (this.count > most) this.decided = { state: "missed", time: from };
    else if (this.count >= least && !Number.isFinite(most)) this.decided = { state: "met", time: from };
    else if (to >= by) this.decided = { state: this.count >= least ? "met" : "missed", time: by };
  }

  verdict(): Verdict {
    const { count, decided, objective } = this;
    const { tally, notice, least, most } = objective;
    if (!decided)
      return { state: count >= least && count <= most ? "holding" : "waiting", time: null, why: "" };
    const short = notice === null ? "" : ` with less than ${formatDuration(notice)} of warning`;
    const what = `${tally.charAt(0).toUpperCase()}${tally.slice(1).replaceAll("-", " ")}${short}`;
    return { ...decided, why: `${what}: ${count}; the aim was ${wanted(objective)}.${this.first}` };
  }
}

/** The share of the points, rounded down so that 100 means every objective. */
export function scoreOf(objectives: readonly Objective[], verdicts: readonly Verdict[]): number {
  const points = (all: readonly Objective[]): number => all.reduce((sum, { points }) => sum + points, 0);
  const met = objectives.filter((_, i) => verdicts[i]?.state === "met");
  return Math.floor((100 * points(met)) / points(objectives));
}
