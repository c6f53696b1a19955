import type { Mark } from "../../../components/strip.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { HOUR, MINUTE, SECOND } from "../../text/duration.ts";
import type { RecentPast, Stretch } from "../../world/recent-past.ts";
import { type Axis, axisEndingAt } from "./time-axis.ts";

/** The time that one column of a strip can stand for. */
const STEPS: readonly Millis[] = [
  15 * SECOND,
  30 * SECOND,
  MINUTE,
  2 * MINUTE,
  5 * MINUTE,
  10 * MINUTE,
  20 * MINUTE,
];
/** Until it is changed, a strip spans at least this. */
const USUAL_SPAN = HOUR / 2;
/** A session shorter than this is a tick whatever the span, so that a run of them stands out. */
const BRIEF = 100 * SECOND;
/** So many brief sessions running are seldom chance. */
const RUN = 3;
/** Where two things share a column, the later of these is drawn. */
const PRECEDENCE: readonly Mark[] = [
  "idle",
  "closed",
  "session",
  "ends",
  "brief",
  "begins",
  "briefAgain",
  "disabled",
  "unanswered",
];

/** The steps at which a strip of this width shows no more than is kept. The first is always among them. */
function stepsFor(columns: number, kept: Millis): Millis[] {
  return STEPS.filter((step, i) => i === 0 || step * columns <= kept);
}

/** The axis of the shortest span that covers `span`, or else of the longest. */
export function stripAxis(
  end: { start: number; now: Millis },
  columns: number,
  span: Millis | null,
  kept: Millis,
): Axis {
  const steps = stepsFor(columns, kept);
  const step = steps.find((one) => one * columns >= (span ?? USUAL_SPAN)) ?? (steps.at(-1) as Millis);
  return axisEndingAt(end.start, end.now, step, columns);
}

/** The next longer span (1), or the next shorter (-1). */
export function zoomed({ step, columns }: Axis, by: 1 | -1): Millis {
  return (STEPS[STEPS.indexOf(step) + by] ?? step) * columns;
}

const isBrief = ({ from, to }: Stretch): boolean => to !== null && to - from < BRIEF;

function runsOfBriefSessions(stretches: readonly Stretch[]): Set<Stretch> {
  const sessions = stretches.filter(({ status }) => status === "active");
  const runs = sessions.map((_, i) => sessions.slice(i, i + RUN));
  return new Set(runs.filter((run) => run.length === RUN && run.every(isBrief)).flat());
}

/** A line's recent past, a mark to each column of the axis. */
export function stripOf(past: RecentPast, line: LineId, axis: Axis, now: Millis): Mark[] {
  const { from, step, columns } = axis;
  const marks: Mark[] = Array(columns).fill("idle");
  const columnOf = (time: Millis): number => Math.floor((time - from) / step);
  const put = (column: number, mark: Mark): void => {
    const there = marks[column];
    if (there && PRECEDENCE.indexOf(mark) > PRECEDENCE.indexOf(there)) marks[column] = mark;
  };
  const stretches = past.stretches(line, from);
  const inRuns = runsOfBriefSessions(stretches);
  const draw = (stretch: Stretch): void => {
    const { status, from: began, to } = stretch;
    // The instant at boot for which a line is closed is not worth a column.
    if (status === "on-hook" || to === began) return;
    const first = columnOf(began);
    const last = columnOf(to === null ? now : to - 1);
    const isSession = status === "active";
    if (isSession && to !== null && (isBrief(stretch) || first === last)) {
      put(first, inRuns.has(stretch) ? "briefAgain" : "brief");
      return;
    }
    const body = { active: "session", "off-hook": "closed", disabled: "disabled" } as const;
    for (let column = Math.max(0, first); column <= last; column++) put(column, body[status]);
    if (isSession) put(first, "begins");
    if (isSession && to !== null) put(last, "ends");
  };
  for (const stretch of stretches) draw(stretch);
  for (const time of past.suspects.unanswered.get(line) ?? []) put(columnOf(time), "unanswered");
  return marks;
}
