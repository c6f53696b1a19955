import * as z from "zod/mini";
import type { Configuration } from "../../sim/configuration.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import type { Fold, WorldEvent } from "../world/events.ts";
import { CONDITIONS, TALLIES } from "./objective.ts";
import { SiteFacts } from "./site-facts.ts";

const count = z.int().check(z.nonnegative());
const seconds = z.number().check(z.nonnegative());
const meanSeconds = z.nullable(seconds);

/** What a scenario can say that it is about. */
export const FIGURE_NAMES = [
  "callers-turned-away",
  "calls-unanswered",
  "calls-taken",
  "users-thrown-off",
  "users-cut-off",
  "time-to-acknowledge",
  "time-to-restore",
  "response",
  "answers",
] as const;
export type FigureName = (typeof FIGURE_NAMES)[number];

// These are stored in recordings and printed as JSON, just as they are.
export const FIGURES = z.object({
  callers: count,
  callers_turned_away: count,
  users_thrown_off: count,
  users_cut_off: count,
  alerts: count,
  alerts_acknowledged: count,
  time_to_acknowledge: meanSeconds,
  faults: count,
  faults_restored: count,
  time_to_restore: meanSeconds,
  needless_repairs: count,
  // A summary that was stored before there were these lacks them. The last two need a site with a processor.
  calls_unanswered: z.optional(count),
  calls_taken: z.optional(count),
  mean_response: z.optional(seconds),
  last_response: z.optional(seconds),
});
// A recording lacks the figures that were added after it was made.
const OUTCOME = z.object({ score: count, met: z.array(z.boolean()), figures: z.partial(FIGURES) });
export const BASELINES = z.object({
  do_nothing: OUTCOME,
  model_solution: OUTCOME,
  // When each step was taken, where the solution waits for repairs.
  step_times: z.optional(z.array(z.nullable(count))),
  // What the model answered to each question, and how its lines looked.
  answers: z.optional(z.array(z.nullable(z.string()))),
  strips: z.optional(z.record(z.string(), z.string().check(z.maxLength(100)))),
});

export type Figures = z.output<typeof FIGURES>;
/** How one run of an exercise went. `met` is in the order of the objectives. */
export type Outcome = z.output<typeof OUTCOME>;
export type Baselines = z.output<typeof BASELINES>;

/** Waits that begin on a line and end there. One that began in the warm-up is timed from its end. */
class Waits {
  private readonly begin: Millis;
  private readonly open = new Map<LineId, Millis[]>();
  private total: Millis = 0;
  started = 0;
  ended = 0;

  constructor(begin: Millis) {
    this.begin = begin;
  }

  has(line: LineId): boolean {
    return this.open.has(line);
  }

  start(line: LineId, time: Millis): void {
    const starts = this.open.get(line) ?? [];
    starts.push(Math.max(time, this.begin));
    this.open.set(line, starts);
    this.started++;
  }

  end(line: LineId, time: Millis): void {
    for (const start of this.open.get(line) ?? []) {
      if (time < this.begin) this.started--;
      else [this.ended, this.total] = [this.ended + 1, this.total + time - start];
    }
    this.open.delete(line);
  }

  get meanSeconds(): number | null {
    return this.ended === 0 ? null : Math.round(this.total / this.ended / 1000);
  }
}

/** The response time from `begin` on, weighted by how long each value lasted. */
class Responses {
  private readonly begin: Millis;
  private latest: { time: Millis; response: Millis } | null = null;
  private weighted = 0;

  constructor(begin: Millis) {
    this.begin = begin;
  }

  add(time: Millis, response: Millis): void {
    const at = Math.max(time, this.begin);
    if (this.latest) this.weighted += this.latest.response * (at - this.latest.time);
    this.latest = { time: at, response };
  }

  /** The mean runs to the latest change, so that it follows from the events alone. */
  get figures(): Pick<Figures, "mean_response" | "last_response"> {
    const { latest, begin, weighted } = this;
    if (latest === null) return {};
    const mean = latest.time > begin ? weighted / (latest.time - begin) : latest.response;
    return {
      mean_response: Math.round(mean / 100) / 10,
      last_response: Math.round(latest.response / 100) / 10,
    };
  }
}

/** Measures how the site was run from `begin` on. */
export class Meter implements Fold {
  private readonly begin: Millis;
  private readonly facts: SiteFacts;
  private readonly alerts: Waits;
  private readonly outages: Waits;
  private readonly counts = {
    callers: 0,
    turnedAway: 0,
    thrownOff: 0,
    cutOff: 0,
    needless: 0,
    unanswered: 0,
    taken: 0,
  };
  private readonly responses: Responses;

  constructor(configuration: Configuration, begin: Millis) {
    this.begin = begin;
    this.facts = new SiteFacts(configuration);
    this.alerts = new Waits(begin);
    this.outages = new Waits(begin);
    this.responses = new Responses(begin);
  }

  apply(event: WorldEvent): void {
    const { facts, counts, alerts, outages } = this;
    if (event.time >= this.begin) {
      // Redials depend on the operator, so only first attempts compare between runs.
      if (event.kind === "call" && !event.redial) counts.callers++;
      if (TALLIES["callers-turned-away"](event)) counts.turnedAway++;
      if (TALLIES["users-thrown-off"](event)) counts.thrownOff++;
      if (TALLIES["users-cut-off"](event)) counts.cutOff++;
      if (TALLIES["needless-repairs"](event, facts)) counts.needless++;
      if (event.kind === "call" && event.outcome === "no-answer") counts.unanswered++;
      if (event.kind === "call" && event.outcome === "taken") counts.taken++;
    }
    if (event.kind === "response") this.responses.add(event.time, event.response);
    facts.apply(event);
    if (event.kind === "alert" && event.by === "service") alerts.start(event.line, event.time);
    else if (event.kind === "ack") for (const line of event.lines) alerts.end(line, event.time);
    else if (event.kind === "fault" || event.kind === "line") {
      const line = facts.of(event.line);
      if (line.fault !== null && !outages.has(event.line)) outages.start(event.line, event.time);
      else if (line.fault === null && CONDITIONS.open(line)) outages.end(event.line, event.time);
    }
  }

  get figures(): Figures {
    const { counts, alerts, outages } = this;
    return {
      callers: counts.callers,
      callers_turned_away: counts.turnedAway,
      users_thrown_off: counts.thrownOff,
      users_cut_off: counts.cutOff,
      alerts: alerts.started,
      alerts_acknowledged: alerts.ended,
      time_to_acknowledge: alerts.meanSeconds,
      faults: outages.started,
      faults_restored: outages.ended,
      time_to_restore: outages.meanSeconds,
      needless_repairs: counts.needless,
      calls_unanswered: counts.unanswered,
      calls_taken: counts.taken,
      ...this.responses.figures,
    };
  }
}
