import type { ReactNode } from "react";
import { padTo, widthOf, wrap } from "../src/text/measure.ts";
import { type Row, Rows, type Span, spread } from "./rows.tsx";
import type { Panel } from "./screen-state.ts";
import { isNarrow, type Size } from "./sizes.ts";
import { useGlyphs } from "./theme.ts";

/** It always has this many rows of text, so that the screen does not jump from one caption to the next. */
const TEXT_ROWS = 2;
/** Longer rows are hard to read from the back of a room. */
const WIDEST_TEXT = 100;
/** From this height of screen, it has a blank row above its text and another below. */
const PADDED_FROM = 30;

function textRows({ rows }: Panel, width: number): string[] {
  const text = rows.flatMap((row) => wrap(row.text, Math.min(WIDEST_TEXT, width - 2)));
  while (text.length < TEXT_ROWS) text.push("");
  return text;
}

export function captionHeight(panel: Panel, { width, height }: Size): number {
  return 1 + textRows(panel, width).length + (height >= PADDED_FROM && !isNarrow(width) ? 2 : 0);
}

/** The tour's voice: a solid band across the screen, under a rule with its title. `tail` is where it points. */
export function Caption({
  panel,
  tail,
  width,
  height,
}: { panel: Panel; tail: number | null } & Size): ReactNode {
  const glyphs = useGlyphs();
  const tone = panel.caption?.isQuestion ? "warning" : "accent";
  const text = textRows(panel, width);
  const padding = height > text.length + 1 ? [""] : [];
  const margin = " ".repeat(Math.max(1, Math.floor((width - WIDEST_TEXT) / 2)));
  const band = [...padding, ...text, ...padding].map(
    (row): Row => [{ text: padTo(margin + row, width), tone, bold: true, inverse: true }],
  );

  const title: Span = { text: ` ${panel.title} `, tone, bold: true };
  const dashes = (count: number): Span => ({ text: glyphs.rule.repeat(Math.max(0, count)), tone: "dim" });
  const head = glyphs.arrowheads.charAt(3);
  const arrow: Span = { text: ` ${head.repeat(3)} `, tone: "warning", bold: true };
  const before = (tail ?? 0) - 2;
  // The title stands on whichever side of the tail has room for it.
  const isTitleFirst = tail === null || before > widthOf(title.text);
  const left = isTitleFirst ? [dashes(1), title, dashes(before - widthOf(title.text) - 1)] : [dashes(before)];
  const rest = isTitleFirst ? [] : [dashes(1), title];
  const rule = spread([...left, ...(tail === null ? [] : [arrow]), ...rest], [], width, glyphs, glyphs.rule);
  return <Rows rows={[rule, ...band]} width={width} height={height} />;
}
