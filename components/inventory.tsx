import { Box } from "ink";
import type { ReactNode } from "react";
import type { PendingStatus, Status } from "../sim/vocabulary.ts";
import { padTo } from "../src/text/measure.ts";
import { type OutOfSight, outOfSightRow } from "./out-of-sight.ts";
import { clickable, clipRow, paragraph, type Row, Rows, rowWidth, type Span } from "./rows.tsx";
import { isNarrow, type Size } from "./sizes.ts";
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
  onClick?(): void;
}

export interface InventoryProps extends Size {
  /** Only those on the screen. They run down each column in turn. */
  lines: readonly InventoryLine[];
  columns: number;
  nameWidth: number;
  typeWidth: number;
  /** Shown in place of the lines when there are none. */
  empty: string;
  /** Takes the last row. */
  outOfSight?: OutOfSight | null;
}

/** The widths of a row's cells. A cell of 0 is left out, and a pending status then shares the user's. */
interface Cells {
  gap: number;
  name: number;
  type: number;
  pending: number;
  user: number;
  time: number;
}

const STATUS = "X disabled".length;

/** From the most room for a line to the least. `user` is the least that its cell may have. */
const FORMS = {
  full: { gap: 2, type: 32, pending: 10, user: 16, time: 6 },
  compact: { gap: 1, type: 12, pending: 0, user: 16, time: 6 },
  tight: { gap: 1, type: 6, pending: 0, user: 9, time: 3 },
  untyped: { gap: 1, type: 0, pending: 0, user: 9, time: 3 },
  bare: { gap: 1, type: 0, pending: 0, user: 9, time: 0 },
};

type Form = keyof typeof FORMS;

function leastCells(form: Form, nameWidth: number, typeWidth: number): Cells {
  const cells = FORMS[form];
  return { ...cells, name: Math.max(4, nameWidth), type: Math.min(cells.type, Math.max(4, typeWidth)) };
}

function total({ gap, name, type, pending, user, time }: Cells): number {
  return gap + name + gap + (type && type + gap) + STATUS + gap + pending + user + (time && 1 + time) + 1;
}

/** The least width of one column of the inventory. */
export function inventoryWidth(nameWidth: number, typeWidth: number, form: Form = "full"): number {
  return total(leastCells(form, nameWidth, typeWidth));
}

function cellsFor({ columns, nameWidth, typeWidth }: InventoryProps, width: number): Cells {
  const fits = (form: Form): boolean => inventoryWidth(nameWidth, typeWidth, form) <= width;
  const hasRoomForAll = columns === 1 && !isNarrow(width);
  const form = hasRoomForAll ? "full" : ((Object.keys(FORMS) as Form[]).find(fits) ?? "bare");
  const cells = leastCells(form, nameWidth, typeWidth);
  // Where names are very long, the type gives way first and then the name.
  const short = (): number => Math.max(0, total(cells) - width);
  cells.type -= Math.min(short(), Math.max(0, cells.type - 7));
  cells.name = Math.max(4, cells.name - short());
  cells.user = Math.min(40, cells.user + width - total(cells));
  return cells;
}

/** Without brackets, or the user's project. */
function shorten(note: string): string {
  return note.replace(/[()]|\.\S+$/g, "");
}

function lineRow(line: InventoryLine, cells: Cells, glyphs: Glyphs): Row {
  const { status, pending, selected, live, timeInState } = line;
  const { gap } = cells;
  const cell = (text: string, width: number): string => padTo(text, width, glyphs.ellipsis) + " ".repeat(gap);
  const merged = pending !== null && cells.pending === 0;
  const middleWidth = STATUS + gap + cells.pending + cells.user;
  const middle = clipRow(
    [
      {
        text: merged ? `${glyphs.pending} ${status} ` : cell(`${glyphs[status]} ${status}`, STATUS),
        tone: STATUS_TONES[status],
        bold: status === "disabled",
      },
      {
        text: merged ? `${glyphs.arrow} ${pending} ` : padTo(pending ?? "", cells.pending),
        tone: pending ? "warning" : undefined,
      },
      { text: live ? "(live) " : "", tone: "accent" },
      { text: cells.user < FORMS.compact.user ? shorten(line.note) : line.note },
    ],
    middleWidth,
    glyphs.ellipsis,
  );
  // Of 1h20m, a narrow cell keeps 1h.
  const time = timeInState.length > cells.time ? timeInState.replace(/(?<=\D)\d.*/, "") : timeInState;
  const row: Row = [
    {
      text:
        padTo(selected ? glyphs.pointer : "", gap) +
        cell(line.name, cells.name) +
        (cells.type > 0 ? cell(line.type, cells.type) : ""),
    },
    ...middle,
    { text: " ".repeat(middleWidth - rowWidth(middle)) },
    { text: cells.time > 0 ? time.padStart(1 + cells.time) : "" },
  ];
  return clickable(selected ? row.map(({ text }) => ({ text, inverse: true })) : row, line.onClick);
}

function headRow({ gap, name, type, pending, user, time }: Cells): Span {
  const titles = [
    padTo("", gap),
    padTo("NAME", name + gap),
    padTo("TYPE", type && type + gap),
    padTo("STATUS", STATUS + gap),
    padTo("PENDING", pending),
    padTo(pending === 0 && user >= 16 ? "PENDING, USER" : "USER", user),
    time > 0 ? "TIME".padStart(1 + time) : "",
  ];
  return { text: titles.join(""), bold: true };
}

/** The live table of lines. */
export function Inventory(props: InventoryProps): ReactNode {
  const glyphs = useGlyphs();
  const { lines, columns, empty, outOfSight } = props;
  const width = Math.floor(props.width / columns);
  const height = props.height - (outOfSight ? 1 : 0);
  const cells = cellsFor(props, width);
  const perColumn = Math.min(height - 1, Math.ceil(lines.length / columns));
  const blocks = Array.from({ length: columns }, (_, i): Row[] => {
    const rows = lines.slice(i * perColumn, (i + 1) * perColumn).map((line) => lineRow(line, cells, glyphs));
    if (rows.length === 0)
      return i > 0 ? [] : [[headRow(cells)], ...paragraph(`  ${empty}`, width, { tone: "dim" })];
    const edge: Row = (i + 1) * perColumn < lines.length ? [{ text: glyphs.bar, tone: "dim" }] : [];
    return [[headRow(cells)], ...rows].map((row) => [...row, ...edge]);
  });
  return (
    <Box flexDirection="column" width={props.width} flexShrink={0}>
      <Box>
        {blocks.map((rows, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: columns never change places
          <Rows key={i} rows={rows} width={width} height={height} />
        ))}
      </Box>
      {outOfSight && (
        <Rows rows={[outOfSightRow(outOfSight, props.width, glyphs)]} width={props.width} height={1} />
      )}
    </Box>
  );
}
