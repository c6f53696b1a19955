import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { formatDuration, formatTimeOfDay } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { CONDITIONS, type Objective, type Verdict, type Watch, wanted } from "./objective.ts";
import type { SiteFacts } from "./site-facts.ts";

type StateObjective = Exclude<Objective, { kind: "count" }>;

/** Judges an objective that something be so at a deadline, and perhaps stay so. */
export class StateWatch implements Watch {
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
          : `From ${this.clock(this.since)}, ${this.describeAim()}.`;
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

  /** Within a range the number may have changed as it held. */
  private describeAim(): string {
    const { objective, chosen } = this;
    if (objective.kind === "system" || objective.least === objective.most) return this.describe();
    return `${wanted(objective)} of ${plural(chosen.size, "line")} were ${objective.are.join(" and ")}`;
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
