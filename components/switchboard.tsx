import type { ReactNode } from "react";
import type { Status } from "../sim/vocabulary.ts";
import { padTo } from "../src/text/measure.ts";
import { type OutOfSight, outOfSightRow } from "./out-of-sight.ts";
import { clickable, type Row, Rows, type Span } from "./rows.tsx";
import { isNarrow, type Size } from "./sizes.ts";
import { type Glyphs, STATUS_TONES, useGlyphs } from "./theme.ts";

export type Lamp = Status | "pending";

/** From the most room for each line to the least: a card with its user, its name, a space, or nothing. */
export const DENSITIES = ["cards", "named", "spaced", "packed"] as const;
export type Density = (typeof DENSITIES)[number];

export interface SwitchboardCell {
  name: string;
  lamp: Lamp;
  /** The user, or what field service is doing. Only a card shows it. */
  note?: string;
  selected: boolean;
  onClick?(): void;
}

export interface SwitchboardRow {
  /** Given on a type's first row, and on the top row of the screen. */
  type: string;
  cells: readonly SwitchboardCell[];
}

export interface SwitchboardProps extends Size {
  rows: readonly SwitchboardRow[];
  typeWidth: number;
  nameWidth: number;
  density: Density;
  /** Takes the legend's row. */
  outOfSight?: OutOfSight | null;
}

const LAMPS: readonly Lamp[] = ["active", "pending", "on-hook", "off-hook", "disabled"];
const CARD = { width: 17, height: 4 };

/** The rows of the screen that one row of lamps takes. */
export function heightOfRow(density: Density): number {
  return density === "cards" ? CARD.height : 1;
}

/** Lamps without names come in whole tens, so that a line can be found by counting. */
export function lampsPerRow(width: number, typeWidth: number, nameWidth: number, density: Density): number {
  const howMany = (room: number, each: number): number => Math.max(1, Math.floor(room / each));
  if (density === "cards") return howMany(width - typeWidth - 2, CARD.width);
  if (density === "named") return howMany(width - typeWidth - 2, nameWidth + 3);
  return 10 * howMany(width - typeWidth - nameWidth - 4, density === "spaced" ? 21 : 11);
}

function lamps(cells: readonly SwitchboardCell[], density: Density, nameWidth: number, glyphs: Glyphs): Row {
  const named = density === "named";
  const first: Row = [{ text: `${padTo(cells[0]?.name ?? "", nameWidth, glyphs.ellipsis)}  `, tone: "dim" }];
  const all = cells.flatMap(({ name, lamp, selected, onClick }, i): Span[] => {
    const tone = STATUS_TONES[lamp];
    const text = named ? `${glyphs[lamp]} ${padTo(name, nameWidth, glyphs.ellipsis)}` : glyphs[lamp];
    const gap = `${density === "packed" ? "" : " "}${!named && i % 10 === 9 ? " " : ""}`;
    return [
      { text, tone, inverse: selected || undefined, onClick },
      { text: gap, tone, onClick },
    ];
  });
  return named ? all : [...first, ...all];
}

function card({ name, lamp, note = "", selected, onClick }: SwitchboardCell, glyphs: Glyphs): Row[] {
  const inner = CARD.width - 2;
  const [nw, ne, sw, se, across = "", down = ""] = selected ? glyphs.heavy : glyphs.light;
  const frame = (text: string): Span => ({ text, tone: lamp === "disabled" ? "bad" : "dim" });
  const title = padTo(name, inner - 2, glyphs.ellipsis);
  const inside = (text: string, tone?: Span["tone"]): Row => [
    frame(down),
    { text: padTo(` ${text}`, inner, glyphs.ellipsis), tone },
    frame(down),
  ];
  const rows: Row[] = [
    [
      frame(`${nw}`),
      { text: ` ${title.trimEnd()} `, bold: true, inverse: selected || undefined },
      frame(`${across.repeat(title.length - title.trimEnd().length)}${ne}`),
    ],
    inside(`${glyphs[lamp]} ${lamp}`, STATUS_TONES[lamp]),
    inside(note),
    [frame(`${sw}${across.repeat(inner)}${se}`)],
  ];
  return rows.map((row) => clickable(row, onClick));
}

function legend(width: number, glyphs: Glyphs): Row {
  const inFull = (lamp: Lamp): string => ` ${lamp === "pending" ? "active and pending" : lamp} `;
  return LAMPS.flatMap(
    (lamp): Row => [
      { text: ` ${glyphs[lamp]}`, tone: STATUS_TONES[lamp] },
      {
        text: isNarrow(width) ? ` ${lamp.replace("-hook", "").replace("pending", "pend")}` : inFull(lamp),
        tone: "dim",
      },
    ],
  );
}

/** One lamp for each line, grouped by type. */
export function Switchboard(props: SwitchboardProps): ReactNode {
  const glyphs = useGlyphs();
  const { rows, typeWidth, nameWidth, density, outOfSight, width, height } = props;
  const airy = rows.length * heightOfRow(density) + rows.filter(({ type }) => type !== "").length < height;
  const board = rows.flatMap(({ type, cells }): Row[] => {
    const pointer = cells.some(({ selected }) => selected) ? glyphs.pointer : " ";
    const margin = (y: number): Span => ({
      text: `${padTo(y === 0 ? pointer + type : "", typeWidth + 1, glyphs.ellipsis)} `,
      bold: true,
    });
    const cards = density === "cards" ? cells.map((cell) => card(cell, glyphs)) : null;
    const shelf = Array.from(
      { length: heightOfRow(density) },
      (_, y): Row => [
        margin(y),
        ...(cards?.flatMap((one) => one[y] ?? []) ?? lamps(cells, density, nameWidth, glyphs)),
      ],
    );
    return airy && type !== "" ? [[], ...shelf] : shelf;
  });
  const top = outOfSight ? outOfSightRow(outOfSight, width, glyphs) : legend(width, glyphs);
  return <Rows rows={[top, ...board]} width={width} height={height} />;
}
