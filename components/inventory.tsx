import { Box } from "ink";
import type { ReactNode } from "react";
import type { PendingStatus, Status } from "../sim/vocabulary.ts";
import { padTo } from "./measure.ts";
import { type Row, Rows } from "./rows.tsx";
import type { Size } from "./screen-state.ts";
import { type Glyphs, STATUS_TONES, useGlyphs } from "./theme.ts";

export interface InventoryLine {
  name: string;
  type: string;
  status: Status;
  pending: PendingStatus | null;
  /** The user, or what field service is doing. */
  note: string;
  live: boolean;
  timeInState: string;
  selected: boolean;
}

export interface InventoryProps extends Size {
  /** Only those on the screen. They run down each column in turn. */
  lines: readonly InventoryLine[];
  columns: number;
  nameWidth: number;
  typeWidth: number;
  /** Shown in place of the lines when there are none. */
  empty: string;
}

// The pointer, status, pending status and time, with the gaps between all the columns.
const FIXED = 2 + 2 + 2 + 12 + 10 + 7;
const USER = 24;

/** How wide one column of the inventory likes to be. */
export function inventoryWidth(nameWidth: number, typeWidth: number): number {
  return FIXED + Math.max(4, nameWidth) + Math.max(4, typeWidth) + USER;
}

function widths(props: InventoryProps, width: number): [number, number, number] {
  let [name, type] = [Math.max(4, props.nameWidth), Math.max(4, props.typeWidth)];
  const short = Math.max(0, FIXED + name + type + 16 - width);
  const fromType = Math.min(short, Math.max(0, type - 7));
  type -= fromType;
  name = Math.max(4, name - (short - fromType));
  return [name, type, Math.min(USER + 16, width - FIXED - name - type)];
}

function lineRow(line: InventoryLine, [name, type, user]: [number, number, number], glyphs: Glyphs): Row {
  const { status, selected, live } = line;
  const { ellipsis } = glyphs;
  const row: Row = [
    {
      text: `${selected ? glyphs.pointer : " "} ${padTo(line.name, name, ellipsis)}  ${padTo(line.type, type, ellipsis)}  `,
    },
    {
      text: padTo(`${glyphs[status]} ${status}`, 12),
      tone: STATUS_TONES[status],
      bold: status === "disabled",
    },
    { text: padTo(line.pending ?? "", 10), tone: line.pending ? "warning" : undefined },
    { text: live ? "(live) " : "", tone: "accent" },
    { text: padTo(line.note, user - (live ? 7 : 0), ellipsis) },
    { text: `${line.timeInState.padStart(6)} ` },
  ];
  return selected ? row.map(({ text }) => ({ text, inverse: true })) : row;
}

/** The live table of lines. */
export function Inventory(props: InventoryProps): ReactNode {
  const glyphs = useGlyphs();
  const { lines, columns, height, empty } = props;
  const width = Math.floor(props.width / columns);
  const sizes = widths(props, width);
  const [name, type, user] = sizes;
  const head = `  ${padTo("NAME", name)}  ${padTo("TYPE", type)}  ${padTo("STATUS", 12)}${padTo("PENDING", 10)}${padTo("USER", user)}  TIME`;
  const blocks = Array.from({ length: columns }, (_, i) =>
    lines.slice(i * (height - 1), (i + 1) * (height - 1)),
  );
  return (
    <Box width={props.width} height={height} flexShrink={0}>
      {blocks.map((block, i) => {
        const rows: Row[] = [
          [{ text: head, bold: true }],
          ...block.map((line) => lineRow(line, sizes, glyphs)),
        ];
        if (lines.length === 0) rows.push([{ text: `  ${empty}`, tone: "dim" }]);
        // biome-ignore lint/suspicious/noArrayIndexKey: columns never change places
        return (block.length > 0 || i === 0) && <Rows key={i} rows={rows} width={width} height={height} />;
      })}
    </Box>
  );
}
