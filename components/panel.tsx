import { memo, type ReactNode } from "react";
import { wrap } from "../src/text/measure.ts";
import { captionHeight } from "./caption.tsx";
import type { Panel, TonedText } from "./screen-state.ts";
import { Section } from "./section.tsx";
import type { Size } from "./sizes.ts";

function panelRows({ rows }: Panel, width: number): TonedText[] {
  return rows.flatMap(({ text, tone }) => wrap(text, width - 2).map((part) => ({ text: part, tone })));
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
