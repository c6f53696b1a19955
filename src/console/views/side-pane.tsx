import type { ReactNode } from "react";
import type { Row } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import { isNarrow, type Size } from "../../../components/sizes.ts";
import { formatDuration, formatTimeOfDay } from "../../text/duration.ts";
import { plural } from "../../text/printable.ts";
import { describeEvent } from "../../world/log.ts";
import type { LineDetails, SiteState } from "../state/site.ts";
import { eventRow } from "./event-rows.ts";

export const SIDE_WIDTH = 46;
const BRIEF_HISTORY = 6;

interface PaneProps extends Size {
  site: SiteState;
  /** At the right of the lines, rather than under them. */
  beside: boolean;
}

/** How many of a view's rows go to the details below it, at the cost of lines. */
export function rowsForDetails(height: number): number {
  if (height >= 16) return 7;
  return height >= 7 ? 3 : 0;
}

/** What goes beside or below a view of lines: the selected line's details, or else the latest logins. */
export function SidePane({ details, ...pane }: PaneProps & { details: LineDetails | null }): ReactNode {
  if (pane.height <= 0) return null;
  return details ? <Details details={details} {...pane} /> : <Activity {...pane} />;
}

function Details({ site, details, beside, ...size }: PaneProps & { details: LineDetails }): ReactNode {
  const { configuration } = site;
  const { line, calls, meanSession, inside, history } = details;
  const { name = "", type } = configuration.lines[line] ?? {};
  const lineType = configuration.lineTypes.find((candidate) => candidate.name === type);
  const kind = `${lineType?.terminal}, ${lineType?.connection}, ${lineType?.baud} baud`;
  const facts = [
    `${plural(calls, "call")}, mean session ${meanSession === null ? "-" : formatDuration(meanSession)}`,
    ...(inside ? [`device index ${inside.device}`, `owner ${inside.owner}`] : []),
  ];
  const rows: Row[] = beside
    ? [...[kind, ...facts].map((text) => [{ text }]), [{ text: "History, newest first", bold: true }]]
    : [[{ text: facts.join(", ") }]];
  if (size.height - rows.length > 2) {
    rows.push(...history.slice(0, size.height).map((event) => eventRow(configuration, event)));
  } else {
    const brief = history.slice(0, BRIEF_HISTORY).map((event) => {
      const time = formatTimeOfDay(configuration.start, event.time).slice(0, 5);
      return `${time} ${describeEvent(configuration, event).replace(`${name} `, "")}`;
    });
    rows.push([{ text: `History: ${brief.join("; ")}` }]);
  }
  const note = isNarrow(size.width) ? lineType?.terminal : kind;
  return <Section title={`Line ${name}`} note={note} rows={rows} beside={beside} {...size} />;
}

function Activity({ site, beside, ...size }: PaneProps): ReactNode {
  const shown = site.log.slice(Math.max(0, site.log.length - (size.height - 1)));
  const rows = shown.map((event) => eventRow(site.configuration, event));
  return <Section title="Activity" rows={rows} beside={beside} {...size} />;
}
