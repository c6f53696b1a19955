import type { AlertItem } from "../../../components/alert-list.tsx";
import type { Configuration } from "../../../sim/configuration.ts";
import { formatDateTime, MINUTE } from "../../text/duration.ts";
import { lineName } from "../../text/line-names.ts";
import { memoize } from "../../text/memoize.ts";
import { listRanges } from "../../text/ranges.ts";
import type { WorldEvent } from "../../world/events.ts";
import { type AlertGroup, lineAt, type SiteState } from "./site.ts";

const NOTICES_SHOW_FOR = 30 * MINUTE;
const MOST_RANGES = 6;

const namesOf = memoize(({ lines }: AlertGroup, configuration: Configuration): string => {
  const names = listRanges(
    lines.map((line) => lineName(configuration, line)),
    MOST_RANGES,
  );
  return lines.length > 1 ? `${lines.length} lines, ${names},` : names;
});

/** A group of alerts in words. */
export function alertItem(site: SiteState, group: AlertGroup): AlertItem {
  const { configuration, now } = site;
  const { state, lines, reason, raisedAt, clearedAt } = group;
  const today = formatDateTime(configuration.start, now).slice(0, 10);
  const clock = (time: number): string =>
    formatDateTime(configuration.start, time).slice(0, -3).replace(`${today} `, "");
  const item = {
    state,
    reason,
    time: clock(raisedAt),
    lines: namesOf(group, configuration),
    selected: false,
  };
  if (clearedAt === null) return { ...item, next: group.progress };
  const again = lines.filter((line) => lineAt(site, line).status === "disabled").length;
  if (again === 0) return { ...item, next: `Cleared ${clock(clearedAt)}.` };
  return {
    ...item,
    state: state === "cleared-unacknowledged" ? "earlier" : state,
    next: lines.length > 1 ? `Returned, but ${again} disabled again.` : "Returned, but disabled again.",
  };
}

/** The complaints and reports that show under the open alerts, newest first. */
export function recentNotices({ notices, now }: SiteState): WorldEvent[] {
  return notices.filter(({ time }) => now - time <= NOTICES_SHOW_FOR).reverse();
}
