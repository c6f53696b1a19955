import type { ReactNode } from "react";
import { paragraph, Rows } from "./rows.tsx";
import { type Size, SMALLEST } from "./sizes.ts";

/** In place of the console, while the window cannot hold it. */
export function TooSmall(props: Size & { unacknowledged: number; browser?: boolean }): ReactNode {
  const { width, height, unacknowledged, browser } = props;
  const text = [
    `The window is too small: ${width}x${height}. gioc needs ${SMALLEST.width}x${SMALLEST.height}.`,
    `Enlarge it to carry on, or ${browser ? "zoom out" : "press Ctrl-C to leave"}. ${unacknowledged} unacknowledged.`,
  ];
  return <Rows rows={text.flatMap((row) => paragraph(row, width))} width={width} height={height} />;
}
