// biome-ignore lint/style/noRestrictedImports: all text is drawn here, where it is made printable
import { Box, Text } from "ink";
import { memo, type ReactNode, useContext } from "react";
import { clip, widthOf, wrap } from "../src/text/measure.ts";
import { printable } from "../src/text/printable.ts";
import { useClicks } from "./clicks.ts";
import type { TonedText } from "./screen-state.ts";
import type { Size } from "./sizes.ts";
import { type Glyphs, ThemeContext } from "./theme.ts";

export interface Span extends TonedText {
  bold?: boolean;
  inverse?: boolean;
  onClick?(): void;
}

export type Row = readonly Span[];

export function rowWidth(row: Row): number {
  return row.reduce((sum, { text }) => sum + widthOf(text), 0);
}

/** Text wrapped to a width, in one style. Each row keeps the first one's indent. */
export function paragraph(text: string, width: number, style: Omit<Span, "text"> = {}): Row[] {
  const indent = " ".repeat(text.length - text.trimStart().length);
  return wrap(text, width, indent).map((part) => [{ ...style, text: part }]);
}

/** The same row, to be clicked anywhere. */
export function clickable(row: Row, onClick: (() => void) | undefined): Row {
  return row.map((span) => ({ ...span, onClick }));
}

function sameStyle(a: Span, b: Span): boolean {
  return a.tone === b.tone && a.bold === b.bold && a.inverse === b.inverse;
}

/** Cut to `width`, with neighbours of one style joined, since Ink's work goes by the span. */
export function clipRow(row: Row, width: number, ellipsis: string): Span[] {
  if (width < ellipsis.length) return [];
  const cut = rowWidth(row) > width;
  let room = cut ? width - ellipsis.length : width;
  const spans: Span[] = [];
  for (const span of row) {
    const ends = cut && widthOf(span.text) > room;
    const text = ends ? clip(span.text, room) + ellipsis : span.text;
    const last = spans.at(-1);
    if (last && sameStyle(last, span) && last.onClick === span.onClick) last.text += text;
    else if (text !== "") spans.push({ ...span, text });
    room -= widthOf(text);
    if (ends) break;
  }
  return spans;
}

/** `left`, and `right` at the far edge. If they do not fit, `left` gives way. */
export function spread(left: Row, right: Row, width: number, { ellipsis }: Glyphs, filler = " "): Row {
  const room = Math.max(0, width - rowWidth(right));
  const kept = clipRow(left, room, ellipsis);
  const gap = filler.repeat(Math.max(0, room - rowWidth(kept)));
  return [...kept, { text: gap, tone: filler === " " ? undefined : "dim" }, ...right];
}

/** A rule across the top of a section, with its title and perhaps a note at the right. */
export function heading(
  title: Span,
  note: string,
  width: number,
  glyphs: Glyphs,
  onNoteClick?: () => void,
): Row {
  const dash: Span = { text: glyphs.rule, tone: "dim" };
  const right = note ? [{ text: ` ${note} `, tone: "dim" as const, onClick: onNoteClick }, dash] : [];
  return spread([dash, { bold: true, ...title, text: ` ${title.text} ` }], right, width, glyphs, glyphs.rule);
}

const Line = memo(
  function Line({ spans }: { spans: Row }): ReactNode {
    const { colours, paper } = useContext(ThemeContext);
    return (
      <Text wrap="truncate">
        {spans.length === 0 && " "}
        {spans.map(({ text, tone = "plain", bold, inverse }, i) => (
          <Text
            // biome-ignore lint/suspicious/noArrayIndexKey: a span is nothing but its place in the row
            key={i}
            color={colours[tone]}
            backgroundColor={tone === "paper" ? paper : undefined}
            dimColor={tone === "dim"}
            bold={bold}
            inverse={inverse}
          >
            {printable(text)}
          </Text>
        ))}
      </Text>
    );
  },
  ({ spans: a }, { spans: b }) =>
    a.length === b.length && a.every((span, i) => span.text === b[i]?.text && sameStyle(span, b[i])),
);

/**
 * A block of exactly this size. No row ever wraps, so nothing can push the screen out of shape. Control
 * characters are spelt out here, and the linter keeps other components from drawing text themselves.
 */
export function Rows({ rows, width, height }: { rows: readonly Row[] } & Size): ReactNode {
  const { glyphs } = useContext(ThemeContext);
  const box = useClicks(rows);
  return (
    <Box ref={box} flexDirection="column" flexShrink={0} width={width} height={height}>
      {rows.slice(0, Math.max(0, height)).map((row, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is nothing but its place on the screen
        <Line key={i} spans={clipRow(row, width, glyphs.ellipsis)} />
      ))}
    </Box>
  );
}
