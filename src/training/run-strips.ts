import type { Mark } from "../../components/strip.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { stripOf } from "../console/views/strips.ts";
import type { Fold, WorldEvent } from "../world/events.ts";
import { RecentPast } from "../world/recent-past.ts";
import type { Scenario } from "./scenario.ts";

/** Two fit side by side in 80 columns, and one in 40. */
export const STRIP_COLUMNS = 28;
const MOST_LINES = 64;

/** They are stored in recordings and printed by scripts, so they are plain ASCII, with no spaces. */
export const STRIP_MARKS: Record<Mark, string> = {
  idle: "_",
  begins: "=",
  session: "=",
  ends: "=",
  brief: "|",
  briefAgain: "|",
  closed: ".",
  disabled: "x",
  unanswered: "?",
};

/** Each line's whole exercise, a character to a column, by the line's name. */
export type Strips = Record<string, string>;

/** Draws the strips of one run of an exercise. */
export class RunStrips implements Fold {
  private readonly scenario: Scenario;
  private readonly past: RecentPast;
  private readonly faulty = new Set<LineId>();

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.past = new RecentPast(scenario.configuration, scenario.end - scenario.begin);
  }

  apply(event: WorldEvent): void {
    this.past.apply(event);
    if (event.kind === "fault") this.faulty.add(event.line);
  }

  /** Of the lines named, or else of all. On a large site, those that had faults come before the others. */
  strips(names?: readonly string[]): Strips {
    const { configuration, begin, end } = this.scenario;
    const { lines } = configuration;
    const axis = { from: begin, step: (end - begin) / STRIP_COLUMNS, columns: STRIP_COLUMNS };
    const wanted = new Set(names);
    const chosen = names
      ? [...lines.keys()].filter((line) => wanted.has(lines[line]?.name ?? ""))
      : [...new Set([...this.faulty, ...lines.keys()])];
    const draw = (line: LineId): string =>
      stripOf(this.past, line, axis, end)
        .map((mark) => STRIP_MARKS[mark])
        .join("");
    return Object.fromEntries(chosen.slice(0, MOST_LINES).map((line) => [lines[line]?.name, draw(line)]));
  }
}
