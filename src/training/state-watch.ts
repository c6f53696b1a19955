import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { formatDuration, formatTimeOfDay, SECOND } from "../text/duration.ts";
import type { WorldEvent } from "../world/events.ts";
import { CONDITIONS, type Objective, type Verdict, type Watch } from "./objective.ts";
import type { Scenario } from "./scenario.ts";
import { isUser, type LineFacts, type SiteFacts } from "./site-facts.ts";
import { StateWords } from "./state-words.ts";

type StateObjective = Exclude<Objective, { kind: "count" | "tests" }>;

/** Judges an objective that something be so at a deadline, and perhaps stay so. */
export class StateWatch implements Watch {
  private readonly objective: StateObjective;
  private readonly configuration: Configuration;
  private readonly begin: Millis;
  private readonly facts: SiteFacts;
  private chosen = new Set<LineId>();
  private readonly conditions: ((line: LineFacts) => boolean)[];
  private readonly fitting = new Set<LineId>();
  /** Null for an objective about the system or its response. */
  private words: StateWords | null = null;
  private held: boolean | null = null;
  private since: Millis = 0;
  /** The longest lapse that was forgiven. */
  private longest = { since: 0, length: 0 };
  private decided: Verdict | null = null;
  private mendedAt: Millis | null = null;

  constructor(objective: StateObjective, { configuration, begin }: Scenario, facts: SiteFacts) {
    this.objective = objective;
    this.configuration = configuration;
    this.begin = begin;
    this.facts = facts;
    this.conditions = objective.kind === "lines" ? objective.are.map((word) => CONDITIONS[word]) : [];
    if (objective.kind !== "lines") return;
    if (objective.user === null) this.choose(objective.lines);
    else this.followUserTo(facts.lineOf(objective.user));
  }

  hear(event: WorldEvent): void {
    const { user } = this.objective;
    if (user !== null && event.kind === "login" && isUser(event.user, user)) this.followUserTo(event.line);
  }

  review(line: LineId): void {
    if (!this.chosen.has(line)) return;
    const facts = this.facts.of(line);
    if (this.conditions.every((isSo) => isSo(facts))) this.fitting.add(line);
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
      this.decided = { state: "missed", time: lapse, why: this.whyMissed(lapse) };
      return;
    }
    const length = holds || to < by ? 0 : Math.min(to + 1, until) - this.since;
    if (length > this.longest.length) this.longest = { since: this.since, length };
    if (to >= last) this.decided = { state: "met", time: until, why: this.whyMet() };
  }

  verdict(now: Millis): Verdict {
    const { decided, mendedAt, holds } = this;
    if (decided !== null) {
      const mended = mendedAt === null ? "" : ` It came right at ${this.clock(mendedAt)}.`;
      return { ...decided, why: decided.why + mended };
    }
    const { by, grace } = this.objective;
    // Up to its deadline it is merely not done, but one that has to hold from the start has no such time.
    const isDue = now > by || (now === by && by === this.begin);
    if (holds || !isDue) return { state: holds ? "holding" : "waiting", time: null, why: "" };
    return { state: "lapsed", time: null, why: "", due: (this.held === false ? this.since : now) + grace };
  }

  private followUserTo(line: LineId | null): void {
    const { objective } = this;
    this.choose(objective.kind === "lines" ? objective.lines.filter((one) => one === line) : []);
  }

  private choose(lines: LineId[]): void {
    const { objective, configuration } = this;
    if (objective.kind !== "lines") return;
    this.chosen = new Set(lines);
    this.words = new StateWords({ ...objective, lines }, configuration);
    this.fitting.clear();
    for (const line of lines) this.review(line);
  }

  private get holds(): boolean {
    const { objective, fitting } = this;
    if (objective.kind === "system") return this.facts.phase === objective.phase;
    // A machine that is down answers nobody, however few they are.
    if (objective.kind === "response")
      return this.facts.phase !== "down" && this.facts.response <= objective.longest;
    return fitting.size >= objective.least && fitting.size <= objective.most;
  }

  private whyMissed(time: Millis): string {
    const { objective, words, facts } = this;
    if (this.isUserMissing)
      return `By ${this.clock(time)} ${objective.user} had not logged in on any of these lines.`;
    const instead = words?.instead(this.fitting, facts) ?? this.system();
    const aim =
      objective.kind === "response"
        ? `a response within ${objective.longest / SECOND}s`
        : objective.kind === "system"
          ? `to have it ${objective.phase}`
          : words?.aim();
    const grace = `The lapse began at ${this.clock(this.since)}, and only ${formatDuration(objective.grace)} is forgiven. `;
    return `At ${this.clock(time)} ${instead}. ${objective.grace > 0 ? grace : ""}The aim was ${aim}.`;
  }

  private whyMet(): string {
    const { since, longest, objective } = this;
    if (this.isUserMissing) return `${objective.user} did not log in on any of these lines.`;
    if (longest.length > 0) {
      const lapse = `${formatDuration(longest.length)} from ${this.clock(longest.since)}`;
      return `The longest lapse, ${lapse}, was within the ${formatDuration(objective.grace)} that is forgiven.`;
    }
    const [from, to] = [since, objective.until].map((time) => this.clock(time));
    const held =
      this.words?.held() ??
      (objective.kind === "response"
        ? `the response was within ${objective.longest / SECOND}s`
        : this.system());
    return `${from === to ? `At ${to}` : `From ${from} to ${to}`} ${held}.`;
  }

  private get isUserMissing(): boolean {
    return this.objective.user !== null && this.chosen.size === 0;
  }

  private system(): string {
    const { phase, response } = this.facts;
    const isSlow = this.objective.kind === "response" && phase !== "down";
    return isSlow ? `the response took ${(response / SECOND).toFixed(2)}s` : `the system was ${phase}`;
  }

  private clock(time: Millis): string {
    return formatTimeOfDay(this.configuration.start, time);
  }
}
