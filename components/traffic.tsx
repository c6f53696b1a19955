import type { ReactNode } from "react";
import { padTo, widthOf } from "../src/text/measure.ts";
import { clickable, type Row, Rows, rowWidth, type Span } from "./rows.tsx";
import type { Tone, TonedText } from "./screen-state.ts";
import type { Size } from "./sizes.ts";
import { type Glyphs, useGlyphs } from "./theme.ts";

/** One column of a chart. */
export interface Sample {
  value: number;
  /** It is shaded from the bar up to this. */
  capacity: number;
  /** The share of calls that were refused, from 0 to 1. */
  refused: number;
  mark: "acted" | "failed" | null;
}

export interface Chart {
  title: string;
  /** The figures beside the title, the most important first. */
  notes: readonly TonedText[];
  /** The value at the top of the scale, and its unit. */
  top: number;
  unit: string;
  tone: Tone;
  /** Whether it has a row for refused calls. */
  refusals: boolean;
  /** Oldest first. The last is at the right edge. */
  samples: readonly Sample[];
  onClick?(): void;
}

/** The columns at the left of a chart for its scale, and at the right for a margin. */
export const CHART_MARGINS = 10;
const SCALE_WIDTH = CHART_MARGINS - 2;
/** From this height a chart gives its times a row of their own, and its refused calls two. */
const TALL_CHART = 11;
const SPARKLINE = { least: 6, most: 40 };

/** One row of a bar, counted from the bottom. Anything above nothing shows. */
function barCell(share: number, row: number, rows: number, { levels }: Glyphs): string {
  const steps = levels.length - 1;
  return levels.charAt(Math.max(0, Math.min(steps, Math.ceil(share * rows * steps) - row * steps)));
}

function rightAligned(cells: Row, columns: number): Row {
  return [{ text: " ".repeat(Math.max(0, columns - cells.length)) }, ...cells.slice(-columns)];
}

function scale(label: string, glyphs: Glyphs): Span {
  return { text: label.padStart(SCALE_WIDTH) + (label === "" ? glyphs.bar : glyphs.tick), tone: "dim" };
}

function plot({ samples, top, unit, tone }: Chart, columns: number, rows: number, glyphs: Glyphs): Row[] {
  return Array.from({ length: rows }, (_, y): Row => {
    const row = rows - 1 - y;
    const cells = samples.map(({ value, capacity }): Span => {
      const bar = barCell(value / top, row, rows, glyphs);
      const isSpare = bar === " " && (capacity / top) * rows >= row + 0.5;
      return isSpare ? { text: glyphs.spare, tone: "dim" } : { text: bar, tone };
    });
    // A label gives the value at the top of its row, and only where that is a whole number.
    const value = (top * (row + 1)) / rows;
    const isLabelled = y === 0 || (rows >= 4 && Number.isInteger(value) && y % 2 === 0);
    return [scale(isLabelled ? `${value}${unit}` : "", glyphs), ...rightAligned(cells, columns)];
  });
}

function refusals({ samples }: Chart, columns: number, rows: number, glyphs: Glyphs): Row[] {
  return Array.from({ length: rows }, (_, y): Row => {
    const cells = samples.map(
      ({ refused }): Span => ({ text: barCell(refused, rows - 1 - y, rows, glyphs), tone: "bad" }),
    );
    return [scale(y === rows - 1 ? "refused" : "100%", glyphs), ...rightAligned(cells, columns)];
  });
}

function markSpan(mark: Sample["mark"], glyphs: Glyphs): Span | null {
  if (mark === null) return null;
  return mark === "failed"
    ? { text: glyphs.disabled, tone: "bad", bold: true }
    : { text: glyphs.acted, tone: "accent" };
}

/** The time axis with its marks. A time that a mark would break into is left out. */
function timeAxis({ samples }: Chart, times: string, glyphs: Glyphs): Row {
  const offset = times.length - samples.length;
  const markAt = (column: number): Sample["mark"] => samples[column - offset]?.mark ?? null;
  const clear = times.replace(/\S+/g, (label, at: number) =>
    [...label].some((_, i) => markAt(at + i)) ? " ".repeat(label.length) : label,
  );
  const cells = [...clear].map(
    (character, column): Span =>
      markSpan(markAt(column), glyphs) ?? { text: character === " " ? glyphs.rule : character, tone: "dim" },
  );
  return [{ text: glyphs.origin.padStart(SCALE_WIDTH + 1), tone: "dim" }, ...cells];
}

/** The title and the figures, on as many rows as they take. */
function heading({ title, notes }: Chart, width: number): Row[] {
  const rows: Span[][] = [[{ text: ` ${title} `, bold: true }]];
  for (const note of notes) {
    const span = { ...note, text: ` ${note.text} ` };
    if (rowWidth([...(rows.at(-1) ?? []), span]) > width + 1) rows.push([]);
    rows.at(-1)?.push(span);
  }
  return rows;
}

/** One type's lines in use against its lines open, or the response time. `times` labels the columns. */
export function TrafficChart({
  chart,
  times,
  width,
  height,
}: { chart: Chart; times: string } & Size): ReactNode {
  const glyphs = useGlyphs();
  const columns = times.length;
  const isTall = height >= TALL_CHART;
  const axis: Row[] = isTall
    ? [
        timeAxis(chart, " ".repeat(columns), glyphs),
        [{ text: " ".repeat(SCALE_WIDTH + 1) + times, tone: "dim" }],
      ]
    : [timeAxis(chart, times, glyphs)];
  const below = [...refusals(chart, columns, Number(chart.refusals) * (isTall ? 2 : 1), glyphs), ...axis];
  const head = heading(chart, width - 1).slice(0, Math.max(1, height - below.length - 1));
  const rows = [
    ...head,
    ...plot(chart, columns, Math.max(1, height - head.length - below.length), glyphs),
    ...below,
  ];
  return <Rows rows={rows} width={width} height={height} />;
}

/** A row for each chart: its figures, and as much of a sparkline as there is room for. */
export function TrafficTable(props: {
  charts: readonly Chart[];
  selected: number;
  width: number;
}): ReactNode {
  const glyphs = useGlyphs();
  const { charts, selected, width } = props;
  const widest = (of: (chart: Chart) => string): number =>
    Math.max(...charts.map((chart) => widthOf(of(chart))));
  const titleWidth = Math.min(
    12,
    widest(({ title }) => title),
  );
  const notesWidth = widest(({ notes }) => notes.map(({ text }) => text).join("  "));
  const room = Math.min(SPARKLINE.most, width - titleWidth - notesWidth - 5);
  const rows = charts.map(({ title, notes, samples, top, tone, onClick }, i): Row => {
    const cells = samples.map(
      ({ value, refused }): Span => ({
        text: barCell(value / top, 0, 1, glyphs),
        tone: refused > 0.25 ? "bad" : tone,
      }),
    );
    const row: Row = [
      { text: i === selected ? glyphs.pointer : " " },
      { text: padTo(title, titleWidth, glyphs.ellipsis), bold: true, inverse: i === selected || undefined },
      ...(room >= SPARKLINE.least ? [{ text: " " }, ...rightAligned(cells, room)] : []),
      ...notes.map((note, n) => ({ ...note, text: `${n === 0 ? " " : "  "}${note.text}` })),
    ];
    return clickable(row, onClick);
  });
  return <Rows rows={rows} width={width} height={rows.length} />;
}

export function TrafficLegend({ note, width }: { note: string; width: number }): ReactNode {
  const glyphs = useGlyphs();
  const full = glyphs.levels.at(-1) ?? "";
  const entries: [Span | null, string][] = [
    [{ text: full, tone: "good" }, "in use"],
    [{ text: glyphs.spare, tone: "dim" }, "open and idle"],
    [markSpan("acted", glyphs), "the operator acted"],
    [markSpan("failed", glyphs), "a line failed"],
  ];
  const row = entries.flatMap(
    ([mark, text]): Row => [{ text: " " }, mark ?? { text: "" }, { text: ` ${text} `, tone: "dim" }],
  );
  const rest: Row = [{ text: ` ${note}`, tone: "dim" }];
  return (
    <Rows rows={[rowWidth([...row, ...rest]) <= width ? [...row, ...rest] : row]} width={width} height={1} />
  );
}
