import type { ReactNode } from "react";
import { plural } from "../src/text/printable.ts";
import { alarm } from "./header.tsx";
import { clipRow, heading, type Row, Rows, rowWidth, type Span, spread } from "./rows.tsx";
import { isNarrow, type Size } from "./sizes.ts";
import { useGlyphs } from "./theme.ts";

export interface TextPageProps extends Size {
  title: string;
  /** Only those on the screen. */
  rows: readonly Row[];
  /** How many rows are out of sight. */
  above: number;
  below: number;
  /** What the header would have said of the clock. */
  clock: string;
  unacknowledged: number;
  /** The screen is touched, and may have no keys to name. */
  byTouch?: boolean;
  onTurn?(direction: 1 | -1): void;
}

/** How many of `count` rows show at once. A text that does not fit needs a row at the foot to say so. */
export function rowsOnPage(count: number, height: number): number {
  return height - (count < height ? 1 : 2);
}

/** A briefing, a debrief or help, on the whole screen. */
export function TextPage(props: TextPageProps): ReactNode {
  const glyphs = useGlyphs();
  const { title, rows, above, below, clock, unacknowledged, byTouch, onTurn, width, height } = props;
  const dash: Span = { text: glyphs.rule, tone: "dim" };
  const time: Span = { text: ` ${clock} `, tone: "dim" };
  // On a narrow screen the clock gives way to the title.
  const right = [...(isNarrow(width) ? [] : [time]), ...alarm(unacknowledged, width), dash];
  const name = clipRow(
    [{ text: ` ${title} `, tone: "accent", bold: true }],
    width - rowWidth(right) - 1,
    glyphs.ellipsis,
  );
  const all = [
    spread([dash, ...name], right, width, glyphs, glyphs.rule),
    ...rows.map((row): Row => [{ text: " " }, ...row]),
  ];
  if (above + below > 0) {
    const more = isNarrow(width) ? "More: press Space" : `More below: ${plural(below, "row")}. Press Space.`;
    const end = byTouch ? "The end" : "The end. Up scrolls back.";
    const sign: Span =
      below > 0
        ? {
            text: byTouch ? "More: swipe up" : more,
            tone: "warning",
            inverse: true,
            onClick: () => onTurn?.(1),
          }
        : { text: end, onClick: () => onTurn?.(-1) };
    const position = `${above + 1}-${above + rows.length}/${above + rows.length + below}`;
    all.push(heading(sign, position, width, glyphs));
  }
  return <Rows rows={all} width={width} height={height} />;
}
