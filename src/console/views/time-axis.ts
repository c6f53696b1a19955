import type { Millis } from "../../../sim/vocabulary.ts";
import { formatTimeOfDay, HOUR, MINUTE } from "../../text/duration.ts";

/** Columns of equal length in time. The last holds the present. */
export interface Axis {
  /** When the first column begins. It is before boot on a young site. */
  readonly from: Millis;
  readonly step: Millis;
  readonly columns: number;
}

const ROUND_TIMES: readonly Millis[] = [
  5 * MINUTE,
  10 * MINUTE,
  20 * MINUTE,
  30 * MINUTE,
  HOUR,
  2 * HOUR,
  4 * HOUR,
];
/** A label and the room after it. */
const LABEL_PITCH = 10;
const NOW = "now";

/** Columns begin at round times by the site's clock, so a picture moves a whole column at a time. */
export function axisEndingAt(start: number, now: Millis, step: Millis, columns: number): Axis {
  const intoColumn = (((start + now) % step) + step) % step;
  return { from: now - intoColumn - (columns - 1) * step, step, columns };
}

/** Round times of day, each starting at its own column, and `now` at the end. It is as long as the axis. */
export function axisLabels(start: number, { from, step, columns }: Axis): string {
  const every = ROUND_TIMES.find((time) => time >= LABEL_PITCH * step) ?? (ROUND_TIMES.at(-1) as Millis);
  const roundsBy = (time: Millis): number => Math.ceil((start + time) / every);
  let labels = "";
  for (let column = 0; column < columns; column++) {
    const time = from + column * step;
    if (roundsBy(time) === roundsBy(time + step)) continue;
    const label = formatTimeOfDay(start, roundsBy(time) * every - start).slice(0, 5);
    if (column + label.length < columns - NOW.length) labels = labels.padEnd(column) + label;
  }
  return (labels.padEnd(columns - NOW.length) + NOW).slice(-columns);
}
