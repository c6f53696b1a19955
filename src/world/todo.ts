import { SLOW } from "../../sim/hardware/processor.ts";
import type { LineId, Millis } from "../../sim/vocabulary.ts";
import { MINUTE } from "../text/duration.ts";
import { groupBy } from "../text/group-by.ts";
import { plural } from "../text/printable.ts";
import { listRanges, toRanges } from "../text/ranges.ts";
import { alertedLines, type Progress } from "./alerts.ts";
import { huntGroups } from "./hunt-order.ts";
import type { RecentPast } from "./recent-past.ts";
import { LATELY } from "./service-level.ts";
import type { World } from "./world.ts";

/** One thing that needs the operator. */
export interface Task {
  text: string;
  lines: readonly LineId[];
  /** It can be typed as it is. Null where there is only waiting. */
  command: string | null;
}

/** Closed lines matter while callers have been refused within this time. */
const JUST_NOW: Millis = 10 * MINUTE;
/** More lines than this are counted, not named. */
const MOST_NAMED = 200;
const MOST_RANGES = 3;

/**
 * What needs the operator, from what they have been told: statuses, alerts, test results, the exchange's meters
 * and complaints. It reads no fault. Each task is worked out only when it is asked for.
 */
export class Todo {
  private readonly world: World;
  private readonly past: RecentPast;

  constructor(world: World, past: RecentPast) {
    this.world = world;
    this.past = past;
  }

  /** The most urgent first. */
  *tasks(): Generator<Task> {
    const { lifetime, site } = this.world;
    if (lifetime.downAt !== null) return;
    if (!site.operator.loggedIn) {
      yield { text: "The operator is logged out.", lines: [], command: "login" };
      return;
    }
    const isClosing = lifetime.upUntil !== null;
    if (isClosing)
      yield { text: "Shutting down. To call it off, type: shutdown -cancel", lines: [], command: null };
    const opening = isClosing ? null : this.opening();
    if (opening) yield opening;
    yield* this.failedTests();
    yield* this.unacknowledged();
    yield* this.repairs();
    if (!isClosing) {
      yield* this.returns();
      if (!opening) yield* this.closedLines();
      yield* this.complaints();
    }
    yield* this.waiting();
  }

  private statusOf(line: LineId): string {
    const { status, pending } = this.world.statistics.switches(line);
    return pending ?? status;
  }

  private name(lines: readonly LineId[]): string {
    if (lines.length > MOST_NAMED) return plural(lines.length, "line");
    return listRanges(this.world.directory.names(lines), MOST_RANGES);
  }

  /** As a command takes them. */
  private spell(lines: readonly LineId[]): string {
    return toRanges(this.world.directory.names(lines)).join(" ");
  }

  /** Nothing, if there are no such lines. */
  private task(lines: readonly LineId[], text: string, command: ((which: string) => string) | null): Task[] {
    if (lines.length === 0) return [];
    const sorted = lines.toSorted((a, b) => a - b);
    return [
      {
        text: `${text}: ${this.name(sorted)}.`,
        lines: sorted,
        command: command?.(this.spell(sorted)) ?? null,
      },
    ];
  }

  private disabled(...wanted: Progress[]): LineId[] {
    const { alerts } = this.world;
    return alerts.disabledLines().filter((line) => wanted.includes(alerts.progress(line)));
  }

  /** Whether a line can be opened with no warning. */
  private isFitToOpen(line: LineId): boolean {
    const { tests, alerts } = this.world;
    return (
      this.statusOf(line) === "off-hook" &&
      !tests.failed.has(line) &&
      alerts.progress(line) !== "under-repair"
    );
  }

  private opening(): Task | null {
    const { lineNames } = this.world.directory;
    if (lineNames.some((_, line) => /^(active|on-hook)$/.test(this.statusOf(line)))) return null;
    const closed = [...lineNames.keys()].filter((line) => this.statusOf(line) === "off-hook");
    const lines = closed.filter((line) => this.isFitToOpen(line));
    if (lines.length === 0) return null;
    const which = lines.length === closed.length ? "all" : this.spell(lines);
    return { text: "No line will answer.", lines, command: `set_line_config ${which} on-hook` };
  }

  private failedTests(): Task[] {
    const lines = [...this.world.tests.failed.keys()].filter((line) => this.statusOf(line) !== "disabled");
    return this.task(lines, "Failed a test", (which) => `set_line_config ${which} disabled`);
  }

  private unacknowledged(): Task[] {
    const { open, unacknowledged } = this.world.alerts;
    if (unacknowledged === 0) return [];
    const lines = alertedLines([...open].filter(({ acknowledgedAt }) => acknowledgedAt === null));
    return this.task(lines, `${plural(unacknowledged, "alert")} to acknowledge`, () => "ack all");
  }

  /** A line that the operator disabled may be sound, so field service is sent only once a test has failed. */
  private repairs(): Task[] {
    const { alerts, tests } = this.world;
    const isFaulty = (line: LineId): boolean => tests.failed.has(line) || alerts.on(line)?.by === "service";
    const broken = this.disabled("broken");
    const untested = broken.filter((line) => !isFaulty(line) && !this.passedSinceAlert(line));
    const faulty = broken.filter((line) => isFaulty(line) && !this.passedSinceAlert(line));
    // A test can fail a line again after field service has reported.
    const failedAgain = this.disabled("repaired", "sound").filter((line) => tests.failed.has(line));
    return [
      ...this.task([...faulty, ...failedAgain], "To be repaired", (which) => `repair ${which}`),
      ...this.task(untested, "Disabled, and not yet tested", (which) => `test_line ${which}`),
    ];
  }

  private passedSinceAlert(line: LineId): boolean {
    const { alerts, tests } = this.world;
    return (tests.soundAt.get(line) ?? -1) >= (alerts.on(line)?.raisedAt ?? 0) && !tests.failed.has(line);
  }

  private returns(): Task[] {
    const { directory, tests } = this.world;
    const reported = this.disabled("repaired", "sound");
    const repaired = reported.filter((line) => !tests.failed.has(line));
    const passed = this.disabled("broken").filter((line) => this.passedSinceAlert(line));
    // A range passes over disabled lines, so they are named one by one.
    const oneByOne = (lines: LineId[]): string =>
      `set_line_config ${directory.names(lines).join(" ")} on-hook`;
    const allRepaired =
      repaired.length === reported.length ? "set_line_config -status repaired on-hook" : null;
    return [
      ...this.task(repaired, "Repaired, and not yet returned", () => allRepaired ?? oneByOne(repaired)),
      ...this.task(passed, "Disabled, but passed a test", () => oneByOne(passed)),
    ];
  }

  /** On a site that is slow already, more lines would only make it slower. */
  private *closedLines(): Generator<Task> {
    const { site, now } = this.world;
    if ((site.processor?.response ?? 0) >= SLOW) return;
    for (const [type, group] of huntGroups(site.configuration)) {
      const { outcomes } = this.past.callsOf(type, now - JUST_NOW);
      if (outcomes.busy + outcomes.ignored === 0) continue;
      const lines = group.filter((line) => this.isFitToOpen(line));
      yield* this.task(
        lines,
        `Closed, while ${type} refuses callers`,
        (which) => `set_line_config ${which} on-hook`,
      );
    }
  }

  private *complaints(): Generator<Task> {
    const { unanswered, cutOff } = this.past.suspects;
    const lastUnanswered = Array.from(unanswered, ([line, times]) => [line, times.at(-1) ?? 0] as const);
    yield* this.suspicions(lastUnanswered, "get no answer");
    yield* this.suspicions([...cutOff], "are cut off");
  }

  /** `signs` are the lines under suspicion, each with the time of its latest sign. */
  private *suspicions(signs: readonly (readonly [LineId, Millis])[], trouble: string): Generator<Task> {
    const { tests, statistics, alerts, site, now } = this.world;
    const isSettled = (line: LineId): boolean =>
      this.statusOf(line) === "disabled" ||
      tests.failed.has(line) ||
      alerts.progress(line) === "under-repair";
    const suspects = signs
      .filter(
        ([line, time]) =>
          time > Math.max(now - 2 * LATELY, tests.soundAt.get(line) ?? -1) && !isSettled(line),
      )
      .map(([line]) => line);
    const typeOf = (line: LineId): string => site.configuration.lines[line]?.type ?? "";
    for (const lines of groupBy(suspects, typeOf)) {
      const type = typeOf(lines[0]);
      const idle = lines.filter((line) => statistics.switches(line).status !== "active");
      // A suspect that has just passed a test was a wrong guess, so the others are tried too.
      const wasWrong = idle.some((line) => (tests.soundAt.get(line) ?? -LATELY) > now - LATELY);
      const command = (which: string): string =>
        `test_line ${wasWrong ? `-type ${type} -status on-hook` : which}`;
      if (idle.length > 0) yield* this.task(idle, `Callers on ${type} ${trouble}; suspect`, command);
      else yield* this.task(lines, `Callers on ${type} ${trouble}; test when idle`, null);
    }
  }

  private waiting(): Task[] {
    return [
      ...this.task(this.world.alerts.underRepair(), "Field service is at work", null),
      ...this.task(this.disabled("lost"), "Lost to another process, for a while", null),
    ];
  }
}
