import type { ReactNode } from "react";
import type { Status } from "../sim/vocabulary.ts";
import { padTo } from "./measure.ts";
import { type Row, Rows, type Span } from "./rows.tsx";
import type { Size } from "./screen-state.ts";
import { STATUS_TONES, useGlyphs } from "./theme.ts";

export type Lamp = Status | "pending";

export interface SwitchboardRow {
  /** Given on a type's first row, and on the top row of the screen. */
  type: string;
  firstLine: string;
  lamps: readonly Lamp[];
  /** The place of the selected line among the lamps, or -1. */
  selected: number;
}

export interface SwitchboardProps extends Size {
  rows: readonly SwitchboardRow[];
  labelWidths: readonly [number, number];
  /** A space after every lamp, and a blank row between types. */
  roomy: boolean;
}

const LAMPS: readonly Lamp[] = ["active", "pending", "on-hook", "off-hook", "disabled"];

/** How many lamps fit on a row: whole tens, so that a line can be found by counting. */
export function lampsPerRow(width: number, [type, name]: readonly [number, number], roomy: boolean): number {
  return 10 * Math.max(1, Math.floor((width - type - name - 4) / (roomy ? 21 : 11)));
}

/** One lamp for each line, grouped by type. */
export function Switchboard({ rows, labelWidths, roomy, width, height }: SwitchboardProps): ReactNode {
  const glyphs = useGlyphs();
  const board = rows.map(({ type, firstLine, lamps, selected }): Row => {
    const cells = lamps.flatMap((lamp, i): Span[] => {
      const tone = STATUS_TONES[lamp];
      const gap = `${roomy ? " " : ""}${i % 10 === 9 ? " " : ""}`;
      return [
        { text: glyphs[lamp], tone, inverse: i === selected || undefined },
        { text: gap, tone },
      ];
    });
    return [
      {
        text: `${selected >= 0 ? glyphs.pointer : " "}${padTo(type, labelWidths[0], glyphs.ellipsis)} `,
        bold: true,
      },
      { text: `${padTo(firstLine, labelWidths[1], glyphs.ellipsis)}  `, tone: "dim" },
      ...cells,
    ];
  });
  const legend = LAMPS.flatMap(
    (lamp): Row => [
      { text: ` ${glyphs[lamp]}`, tone: STATUS_TONES[lamp] },
      { text: ` ${lamp === "pending" ? "active, with a pending state" : lamp} `, tone: "dim" },
    ],
  );
  return <Rows rows={[legend, ...board]} width={width} height={height} />;
}
