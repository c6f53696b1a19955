import type { LineId } from "../../../sim/vocabulary.ts";
import { lineName } from "../../text/line-names.ts";
import { toRanges } from "../../text/ranges.ts";
import type { SiteState } from "./site.ts";
import { openView, type ScreenState } from "./state.ts";
import { type Offer, viewProps } from "./view.ts";

/** What Ctrl-X would write: the view's own commands, or those for the selected line, or for the top alert. */
export function currentOffer(screen: ScreenState): Offer | null {
  const { site, selectedLine } = screen;
  const view = openView(screen);
  if (view.offer) return view.offer(viewProps(screen));
  return offerFor(site, selectedLine === null ? site.openAlerts[0]?.lines : [selectedLine]);
}

export function offerFor(site: SiteState, lines: readonly LineId[] = []): Offer | null {
  const [first] = lines;
  if (first === undefined) return null;
  return { commands: () => commandsFor(site, lines), word: lineName(site.configuration, first) };
}

/** The commands worth typing for these lines, the likeliest first. */
function commandsFor(site: SiteState, lines: readonly LineId[]): string[] {
  const states = site.lines;
  const [first = -1] = lines;
  const state = states[first];
  if (!state) return [];
  const names = (some: readonly LineId[]): string[] => some.map((line) => lineName(site.configuration, line));
  const which = toRanges(names(lines)).join(" ");
  const set = (status: string): string => `set_line_config ${which} ${status}`;
  const test = `test_line ${which}`;
  const waiting = site.openAlerts.some(
    (group) => group.state.endsWith("unacknowledged") && group.lines.includes(first),
  );
  const whileDisabled = (): string[] => {
    const at = (repair: string | null): LineId[] => lines.filter((line) => states[line]?.repair === repair);
    // A range passes over disabled lines, so they are named one by one.
    const giveBack = (some: readonly LineId[]): string => `set_line_config ${names(some).join(" ")} on-hook`;
    const broken = at(null);
    const repaired = at("done");
    return [
      ...(broken.length > 0 ? [`repair ${toRanges(names(broken)).join(" ")}`] : []),
      ...(repaired.length > 0 ? [giveBack(repaired), test] : [test, giveBack(lines)]),
    ];
  };
  const byStatus = {
    active: [set(state.pending ? "on-hook" : "off-hook"), `warn ${which} `, `bump ${which}`, set("disabled")],
    "on-hook": [set("off-hook"), test, set("disabled")],
    "off-hook": [set("on-hook"), test, set("disabled")],
    // A line that another process has taken comes back by itself.
    disabled: state.progress === "lost" ? [] : whileDisabled(),
  };
  return [
    ...(waiting ? [`ack ${which}`] : []),
    ...byStatus[state.status],
    `stats ${which}`,
    `trace ${which}`,
  ];
}
