import type { ReactNode } from "react";
import { padTo, widthOf, wrap } from "../src/text/measure.ts";
import { clickable, type Row } from "./rows.tsx";
import type { Tone } from "./screen-state.ts";
import { Section } from "./section.tsx";
import { isNarrow, type Size } from "./sizes.ts";
import { useGlyphs } from "./theme.ts";

export interface AlertItem {
  /** `earlier` cleared before anyone saw it, and its line is disabled again. */
  state: "unacknowledged" | "acknowledged" | "cleared-unacknowledged" | "earlier" | "cleared";
  time: string;
  /** One name, or a flood's count and ranges. */
  lines: string;
  reason: string;
  /** What has become of it, or what to do next. */
  next: string;
  selected: boolean;
  onClick?(): void;
}

export interface AlertListProps extends Size {
  title: string | null;
  alerts: readonly AlertItem[];
  /** Groups of open alerts for which there is no room. */
  more: number;
  onMoreClick?(): void;
  /** Rows to fill what is left, such as complaints. */
  after: readonly Row[];
}

const FEWEST_FOR_NAMES = 12;
/** The margins, the pointer, and the space after the label. */
const MARGINS = 4;

const STATES: Record<AlertItem["state"], [string, Tone]> = {
  unacknowledged: ["! NEW    ", "bad"],
  "cleared-unacknowledged": ["! CLEARED", "warning"],
  earlier: ["! EARLIER", "warning"],
  acknowledged: ["  seen   ", "warning"],
  cleared: ["  closed ", "dim"],
};

/** On a narrow screen the label has no column of its own. */
function labelOf({ state }: AlertItem, width: number): string {
  const [label] = STATES[state];
  return isNarrow(width) ? label.trim() : label;
}

/** The whole of an alert after its label, on as many rows as it takes. */
export function spellOut(alert: AlertItem, width: number): string[] {
  const { time, lines, reason, next } = alert;
  const text = `${time} ${lines} disabled: ${reason}. ${next}`.trim();
  const { length } = labelOf(alert, width);
  const [first = "", ...rest] = wrap(text, width - length - MARGINS);
  if (!isNarrow(width) || rest.length === 0) return [first, ...rest];
  return [first, ...wrap(text.slice(first.length).trimStart(), width - MARGINS - 1)];
}

/** What to do next outranks the end of the reason, and the reason outranks the end of a flood's names. */
function onOneRow({ time, lines, reason, next }: AlertItem, width: number, ellipsis: string): string {
  const roomBefore = (tail: string): number => width - widthOf(time) - widthOf(tail) - 2;
  const tails = next ? [`${reason.split(";")[0]}. ${next}`, next] : [`disabled: ${reason}.`];
  const tail = tails.find((one) => roomBefore(one) >= FEWEST_FOR_NAMES) ?? tails.at(-1) ?? "";
  const room = Math.max(FEWEST_FOR_NAMES * (next ? 1 : 2), roomBefore(tail));
  return `${time} ${padTo(lines, room, ellipsis).trimEnd()} ${tail}`;
}

/** Alerts, those that wait to be acknowledged first. Spare rows go to spelling out long ones. */
export function AlertList(props: AlertListProps): ReactNode {
  const { title, alerts, more, onMoreClick, after, width, height } = props;
  const glyphs = useGlyphs();
  let spare = height - (title === null ? 0 : 1) - alerts.length - Math.min(1, after.length);
  const rows = alerts.flatMap((alert): Row[] => {
    const { state, selected } = alert;
    const [, tone] = STATES[state];
    const label = labelOf(alert, width);
    const indent = " ".repeat(isNarrow(width) ? 1 : label.length);
    const waits = label.startsWith("!");
    const wrapped = spellOut(alert, width);
    const parts =
      wrapped.length - 1 <= spare ? wrapped : [onOneRow(alert, width - label.length - 3, glyphs.ellipsis)];
    spare -= parts.length - 1;
    return parts.map(
      (part, i): Row =>
        clickable(
          [
            { text: title === null ? (selected && i === 0 && glyphs.pointer) || " " : "" },
            i === 0 ? { text: label, tone, bold: waits, inverse: waits } : { text: indent },
            {
              text: ` ${part}`,
              tone: state === "unacknowledged" || state === "cleared" ? tone : "plain",
              bold: selected,
            },
          ],
          alert.onClick,
        ),
    );
  });
  if (rows.length + after.length === 0) rows.push([{ text: "No alerts.", tone: "dim" }]);
  const note = more > 0 ? `${more} more${isNarrow(width) ? "" : " in the Alerts view"}` : "";
  return (
    <Section
      title={title}
      note={note}
      onNoteClick={onMoreClick}
      rows={[...rows, ...after]}
      width={width}
      height={height}
    />
  );
}
