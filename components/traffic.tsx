import type { ReactNode } from "react";
import { padTo } from "../src/text/measure.ts";
import { type Row, Rows } from "./rows.tsx";
import type { TonedText } from "./screen-state.ts";
import type { Size } from "./sizes.ts";
import { useGlyphs } from "./theme.ts";

export interface TypeTraffic {
  type: string;
  /** Oldest first, each from 0 to 1. */
  occupancy: readonly number[];
  refused: readonly number[];
  /** Beside the two charts. */
  occupancyNote: string;
  refusedNote: string;
  /** Whether there are fewer lines in service than the load needs. */
  short: boolean;
}

export interface TrafficProps extends Size {
  legend: string;
  types: readonly TypeTraffic[];
  typeWidth: number;
  noteWidth?: number;
  /** Rows for each occupancy chart. */
  chartHeight: number;
  /** On a site with a processor: the response time, with 1 for the top of its chart. */
  response?: { values: readonly number[]; note: TonedText } | null;
}

/** How many columns the charts get. */
export function chartWidth(width: number, typeWidth: number, noteWidth: number): number {
  return Math.max(4, width - typeWidth - noteWidth - 5);
}

/** One row of a bar chart, counted from the bottom. Anything above nothing shows. */
function bars(values: readonly number[], levels: string, row: number, rows: number): string {
  const steps = levels.length - 1;
  return values
    .map((value) =>
      levels.charAt(Math.max(0, Math.min(steps, Math.ceil(value * rows * steps) - row * steps))),
    )
    .join("");
}

/** Each type's occupancy and refused calls over time, the present at the right. */
export function Traffic(props: TrafficProps): ReactNode {
  const { legend, types, typeWidth, noteWidth = 41, chartHeight, response, width, height } = props;
  const { levels, bar, ellipsis } = useGlyphs();
  const columns = chartWidth(width, typeWidth, noteWidth);
  const edge = { text: bar, tone: "dim" } as const;
  const rows = types.flatMap(({ type, occupancy, refused, occupancyNote, refusedNote, short }): Row[] => [
    ...Array.from(
      { length: chartHeight },
      (_, i): Row => [
        { text: ` ${padTo(i === 0 ? type : "", typeWidth, ellipsis)} `, bold: true },
        edge,
        { text: bars(occupancy, levels, chartHeight - 1 - i, chartHeight).padStart(columns), tone: "good" },
        edge,
        { text: i === 0 ? ` ${occupancyNote}` : "" },
      ],
    ),
    [
      { text: " ".repeat(typeWidth + 2) },
      edge,
      { text: bars(refused, levels, 0, 1).padStart(columns), tone: "bad" },
      edge,
      { text: ` ${refusedNote}`, tone: short ? "warning" : "plain" },
    ],
    ...(chartHeight > 1 ? [[]] : []),
  ]);
  if (response)
    rows.unshift([
      { text: ` ${padTo("CPU", typeWidth)} `, bold: true },
      edge,
      { text: bars(response.values, levels, 0, 1).padStart(columns), tone: "warning" },
      edge,
      { ...response.note, text: ` ${response.note.text}` },
    ]);
  return <Rows rows={[[{ text: ` ${legend}`, tone: "dim" }], ...rows]} width={width} height={height} />;
}
