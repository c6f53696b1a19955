import type { TonedText } from "../../../components/screen-state.ts";
import type { Chart, Sample } from "../../../components/traffic.tsx";
import type { Configuration, LineType } from "../../../sim/configuration.ts";
import { SLOW, usersCarried } from "../../../sim/hardware/processor.ts";
import type { Millis } from "../../../sim/vocabulary.ts";
import { SECOND } from "../../text/duration.ts";
import { plural } from "../../text/printable.ts";
import type { ResponseHistory } from "../../world/response-history.ts";
import {
  BUSY_SHARE,
  type LineAdvice,
  PERIOD,
  type Period,
  type TrafficHistory,
  type TypeHistory,
} from "../../world/traffic.ts";
import { responseLabel } from "./response.ts";

export const BUSY = `${100 * BUSY_SHARE}% busy`;

function advise({ lines, fewest, most }: LineAdvice): string {
  const count = plural(lines, "line");
  return fewest === most ? `${count} for ${BUSY}` : `about ${count} (${fewest}-${most})`;
}

function markOf({ failed, acted }: Period): Sample["mark"] {
  if (failed) return "failed";
  return acted ? "acted" : null;
}

/**
 * The share of the users who want to be on that the processor can carry. Null if it can carry them all, and then
 * only the busy signals bear on the advice.
 */
export function shareCarried(
  { processor }: Configuration,
  traffic: TrafficHistory,
  { latest }: ResponseHistory,
  now: Millis,
): number | null {
  if (!processor || !latest) return null;
  let wanted = 0;
  for (const history of traffic.types.values()) wanted += history.advice(now)?.load ?? 0;
  const carried = usersCarried(processor, latest.speed, Math.ceil(wanted));
  return carried < wanted ? carried / wanted : null;
}

/** `share` is from `shareCarried`. */
export function typeChart(
  { name, number }: LineType,
  history: TypeHistory,
  now: Millis,
  columns: number,
  share: number | null,
): Chart {
  const { offered, refused } = history.lastHour(now);
  const advice = history.advice(now);
  const { active, inService, lineCount } = history;
  const notes: TonedText[] = [
    { text: `in use ${active}/${inService}` },
    { text: `refused ${offered > 0 ? Math.round((100 * refused) / offered) : 0}%` },
    { text: advice ? `${advice.load.toFixed(advice.load < 100 ? 1 : 0)} erlangs` : "measuring load" },
  ];
  // Erlang B is for callers who can take any line, which a dedicated terminal cannot.
  if (advice && number !== null && share === null) {
    notes.push({ text: advise(advice), tone: advice.fewest > inService ? "warning" : "plain" });
  } else if (advice && number !== null && share !== null) {
    const most = Math.round(advice.load * share);
    notes.push({ text: `CPU carries ${plural(most, "line")}`, tone: most < inService ? "warning" : "plain" });
  }
  const samples = history.periods.slice(-columns).map(
    (period, i, all): Sample => ({
      // The last period is still running, so its column shows the lines in use now.
      value: i === all.length - 1 ? active : period.held / PERIOD,
      capacity: period.open,
      refused: period.offered > 0 ? period.refused / period.offered : 0,
      mark: markOf(period),
    }),
  );
  return { title: name, notes, top: lineCount, unit: "", tone: "good", refusals: true, samples };
}

/** The chart is half full where users start to complain. Null on a site with no processor. */
export function responseChart(history: ResponseHistory, now: Millis, columns: number): Chart | null {
  const { latest } = history;
  if (!latest) return null;
  const { text, tone } = responseLabel(latest.response);
  const speed = latest.speed === 1 ? "" : `; speed ${latest.speed}`;
  const samples = history
    .periods(now, columns)
    .map((worst): Sample => ({ value: worst / SECOND, capacity: 0, refused: 0, mark: null }));
  const notes = [{ text: `${text}, ${plural(latest.users, "user")}${speed}`, tone }];
  return {
    title: "CPU",
    notes,
    top: (2 * SLOW) / SECOND,
    unit: "s",
    tone: "warning",
    refusals: false,
    samples,
  };
}
