import type { Terminal } from "../platform/terminal.ts";
import { NARROW } from "../text/narrow.ts";

export interface Cell {
  x: number;
  y: number;
}

const CLEAR = "\x1b[H\x1b[2J";
const ERASE_REST_OF_ROW = "\x1b[K";
const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";
// A terminal that knows these shows all that is between them at once.
const BEGIN_FRAME = "\x1b[?2026h";
const END_FRAME = "\x1b[?2026l";
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const STYLE = /\x1b\[[\d;]*m/g;

const moveTo = ({ x, y }: Cell): string => `\x1b[${y + 1};${x + 1}H`;

/** What turns row `y` from `old` into `row`. The start that they share is left alone. */
function rowUpdate(y: number, old: string, row: string): string {
  let shared = 0;
  while (shared < row.length && row[shared] === old[shared]) shared++;
  // The update must not start inside a style's sequence.
  const lastStyle = row.lastIndexOf("\x1b", shared - 1);
  if (lastStyle >= 0 && row.indexOf("m", lastStyle) >= shared) shared = Math.min(shared, lastStyle);
  const whole = moveTo({ x: 0, y }) + ERASE_REST_OF_ROW + row;
  // Terminals disagree about the width of other characters, so a row with any is written from its start.
  if (!NARROW.test((old + row).replace(STYLE, ""))) return whole;
  const kept = row.slice(0, shared);
  const styles = kept.match(STYLE)?.join("") ?? "";
  const rest = moveTo({ x: kept.length - styles.length, y }) + ERASE_REST_OF_ROW + styles + row.slice(shared);
  return rest.length < whole.length ? rest : whole;
}

/** Keeps a terminal showing the latest frame, by writing only the rows that have changed. */
export class Painter {
  private readonly terminal: Terminal;
  private shown: { rows: readonly string[]; cursor: string } | null = null;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
  }

  /** The first frame clears the screen. With no `cursor`, the terminal's is hidden. */
  paint(rows: readonly string[], cursor: Cell | null): void {
    const { shown } = this;
    const updates = rows.map((row, y) => {
      const old = shown?.rows[y] ?? "";
      return row === old ? "" : rowUpdate(y, old, row);
    });
    const changes = (shown ? "" : CLEAR) + updates.join("");
    const placing = cursor ? moveTo(cursor) + SHOW_CURSOR : "";
    this.shown = { rows, cursor: placing };
    if (changes === "" && placing === shown?.cursor) return;
    this.terminal.write(BEGIN_FRAME + HIDE_CURSOR + changes + placing + END_FRAME);
  }
}
