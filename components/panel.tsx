import { memo, type ReactNode } from "react";
import { wrap } from "../src/text/measure.ts";
import { captionHeight } from "./caption.tsx";
import type { Panel, TonedText } from "./screen-state.ts";
import { Section } from "./section.tsx";
import { isNarrow, type Size } from "./sizes.ts";

function panelRows({ rows }: Panel, width: number): TonedText[] {
  // A narrow screen has no room for columns, so each row runs on, with what is left of it indented.
  const fit = (text: string): string[] =>
    isNarrow(width) ? wrap(text.replace(/(\S) {3,}/g, "$1  "), width - 2, "  ") : wrap(text, width - 2);
  return rows.flatMap(({ text, tone }) => fit(text).map((part) => ({ text: part, tone })));
}

/** The rows that a panel could use, with its rule. */
export function panelHeight(panel: Panel, size: Size): number {
  return panel.caption ? captionHeight(panel, size) : panelRows(panel, size.width).length + 1;
}

/** Such as an exercise's objectives. Where not all the rows fit, those that say all is well go first. */
export const PanelStrip = memo(function PanelStrip({
  panel,
  width,
  height,
}: { panel: Panel } & Size): ReactNode {
  const rows = panelRows(panel, width);
  const isGood = ({ tone }: TonedText): number => Number(tone === "good");
  const kept = new Set(rows.toSorted((a, b) => isGood(a) - isGood(b)).slice(0, height - 1));
  const hidden = rows.length - kept.size;
  return (
    <Section
      title={panel.title}
      tone="accent"
      note={hidden > 0 ? `${hidden} more` : ""}
      rows={rows.filter((row) => kept.has(row)).map((row) => [row])}
      width={width}
      height={height}
    />
  );
});
