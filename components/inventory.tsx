import { Box } from "ink";
import type { ReactNode } from "react";
import type { PendingStatus, Status } from "../sim/vocabulary.ts";
import { padTo } from "../src/text/measure.ts";
import { type Cells, type Contents, cellsFor } from "./inventory-columns.ts";
import { type OutOfSight, outOfSightRow } from "./out-of-sight.ts";
import { clickable, clipRow, paragraph, type Row, Rows, rowWidth } from "./rows.tsx";
import type { Size } from "./sizes.ts";
import { type Mark, stripLegend, stripRow } from "./strip.ts";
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
  /** Where the PBX comes to it; null for a dedicated line. */
  hunt?: { hunt: "linear" | "rotary"; place: number } | null;
  strip?: readonly Mark[];
  selected: boolean;
  onClick?(): void;
}

export interface InventoryProps extends Size, Contents {
  /** Only those on the screen. They run down each column in turn. */
  lines: readonly InventoryLine[];
  columns: number;
  /** The times above the strips; null if there are no strips. */
  axis?: string | null;
  /** Shown in place of the lines when there are none. */
  empty: string;
  /** Takes the last row. */
  outOfSight?: OutOfSight | null;
}

/** In a narrower cell, a user goes without the project. */
const WHOLE_USER = 16;

/** Without brackets, or the user's project. */
function shorten(note: string): string {
  return note.replace(/[()]|\.\S+$/g, "");
}

const middleWidth = ({ status, gap, pending, user }: Cells): number => status + gap + pending + user;
const rightCell = (text: string, width: number): string => (width > 0 ? ` ${text.padStart(width)}` : "");

/** The status, the pending status and the user. Where they share their cells, a pending status comes first. */
function middle(line: InventoryLine, cells: Cells, glyphs: Glyphs): Row {
  const { status, pending, live, note } = line;
  const merged = pending !== null && cells.pending === 0;
  const lamp = glyphs[merged ? "pending" : status];
  const style = { tone: STATUS_TONES[status], bold: status === "disabled" };
  if (cells.user === 0) return [{ text: padTo(lamp, middleWidth(cells)), ...style }];
  const spans = clipRow(
    [
      {
        text: merged ? `${lamp} ${status} ` : padTo(`${lamp} ${status}`, cells.status + cells.gap),
        ...style,
      },
      {
        text: merged ? `${glyphs.arrow} ${pending} ` : padTo(pending ?? "", cells.pending),
        tone: pending ? "warning" : undefined,
      },
      { text: live ? "(live) " : "", tone: "accent" },
      { text: cells.user < WHOLE_USER ? shorten(note) : note },
    ],
    middleWidth(cells),
    glyphs.ellipsis,
  );
  return [...spans, { text: " ".repeat(middleWidth(cells) - rowWidth(spans)) }];
}

function lineRow(line: InventoryLine, cells: Cells, glyphs: Glyphs): Row {
  const { selected, timeInState, hunt, strip = [] } = line;
  const { gap } = cells;
  const cell = (text: string, width: number): string =>
    width > 0 ? padTo(text, width, glyphs.ellipsis) + " ".repeat(gap) : "";
  // Of 1h20m, a narrow cell keeps 1h.
  const time = timeInState.length > cells.time ? timeInState.replace(/(\D)\d.*/, "$1") : timeInState;
  const words: Row = [
    {
      text:
        padTo(selected ? glyphs.pointer : "", gap) +
        cell(line.name, cells.name) +
        cell(line.type, cells.type),
    },
    ...middle(line, cells, glyphs),
    { text: rightCell(time, cells.time) },
    { text: rightCell(hunt ? `${hunt.place}${glyphs[hunt.hunt]}` : "", cells.hunt), tone: "dim" },
  ];
  const picture: Row = cells.strip > 0 ? [{ text: " " }, ...stripRow(strip, glyphs)] : [];
  const shown = selected ? words.map(({ text }) => ({ text, inverse: true })) : words;
  return clickable([...shown, ...picture], line.onClick);
}

/** A title ends where its cell does, and takes any more room that it needs from the left. */
function endingIn(titles: string, title: string, cell: number): string {
  return cell > 0 ? `${padTo(titles, titles.length + cell - title.length)} ${title}` : titles;
}

function headRow(cells: Cells, axis: string): Row {
  const { gap, name, type, status, pending, user, time, hunt, strip } = cells;
  const titles = [
    padTo("", gap),
    padTo("NAME", name + gap),
    padTo("TYPE", type && type + gap),
    padTo(user > 0 ? "STATUS" : "", status + gap),
    padTo("PENDING", pending),
    padTo(pending === 0 && user >= WHOLE_USER ? "PENDING, USER" : "USER", user),
  ].join("");
  return [
    { text: endingIn(endingIn(titles, "TIME", time), "HUNT", hunt), bold: true },
    { text: strip > 0 ? ` ${axis}` : "", tone: "dim" },
  ];
}

/** The live table of lines. A row that it has to spare explains the strips. */
export function Inventory(props: InventoryProps): ReactNode {
  const glyphs = useGlyphs();
  const { lines, columns, axis = null, empty, outOfSight } = props;
  const width = Math.floor(props.width / columns);
  const rowsForLines = props.height - (outOfSight ? 2 : 1);
  const perColumn = Math.min(rowsForLines, Math.ceil(lines.length / columns));
  const cells = cellsFor(props, width, columns === 1, axis !== null);
  const head = headRow(cells, axis ?? "");
  const blocks = Array.from({ length: columns }, (_, i): Row[] => {
    const rows = lines.slice(i * perColumn, (i + 1) * perColumn).map((line) => lineRow(line, cells, glyphs));
    if (rows.length === 0) return i > 0 ? [] : [head, ...paragraph(`  ${empty}`, width, { tone: "dim" })];
    const edge: Row = (i + 1) * perColumn < lines.length ? [{ text: glyphs.bar, tone: "dim" }] : [];
    return [head, ...rows].map((row) => [...row, ...edge]);
  });
  const foot: Row[] = [];
  if (axis !== null && perColumn > 0 && perColumn < rowsForLines) foot.push(stripLegend(props.width, glyphs));
  if (outOfSight) foot.push(outOfSightRow(outOfSight, props.width, glyphs));
  return (
    <Box flexDirection="column" width={props.width} flexShrink={0}>
      <Box>
        {blocks.map((rows, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: columns never change places
          <Rows key={i} rows={rows} width={width} height={props.height - foot.length} />
        ))}
      </Box>
      <Rows rows={foot} width={props.width} height={foot.length} />
    </Box>
  );
}
