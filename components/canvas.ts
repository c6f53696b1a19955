import { clip, graphemes, widthOf } from "../src/text/measure.ts";
import type { Row, Span } from "./rows.tsx";
import type { Size } from "./sizes.ts";

export interface Point {
  x: number;
  y: number;
}

export type Rect = Point & Size;
export type Style = Omit<Span, "text">;

export const rightOf = ({ x, width }: Rect): number => x + width;
export const below = ({ y, height }: Rect): number => y + height;
export const middleOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + Math.floor(width / 2),
  y: y + Math.floor((height - 1) / 2),
});

/** A grid of cells to draw a picture on. Whatever falls outside it is left out. */
export class Canvas {
  private readonly cells: Span[][];

  constructor({ width, height }: Size) {
    this.cells = Array.from({ length: height }, () => Array.from({ length: width }, () => ({ text: " " })));
  }

  /** At most `room` columns of the text. */
  write({ x, y }: Point, text: string, style: Style = {}, room = Number.POSITIVE_INFINITY): void {
    const row = this.cells[y];
    if (!row || x < 0) return;
    let column = x;
    for (const character of graphemes(clip(text, Math.min(room, row.length - x)))) {
      // A wide character leaves the further cells that it covers empty.
      for (let i = 0; i < widthOf(character); i++)
        row[column++] = { ...style, text: i === 0 ? character : "" };
    }
  }

  /** In the middle of a stretch of one row. */
  centre({ x, y, width }: Omit<Rect, "height">, text: string, style: Style = {}): void {
    this.write({ x: x + Math.max(0, Math.floor((width - widthOf(text)) / 2)), y }, text, style, width);
  }

  /** `border` is as in the theme: four corners, the top and the side. */
  box(rect: Rect, border: string, style: Style = {}): void {
    const [nw, ne, sw, se, across = "", down = ""] = border;
    const { x, y, width, height } = rect;
    const inner = Math.max(0, width - 2);
    this.write(rect, nw + across.repeat(inner) + ne, style);
    for (let row = 1; row < height - 1; row++)
      this.write({ x, y: y + row }, down + " ".repeat(inner) + down, style);
    this.write({ x, y: y + height - 1 }, sw + across.repeat(inner) + se, style);
  }

  /** The cells from one point to another on the same row or column, both included. */
  line(from: Point, to: Point, character: string, style: Style = {}): void {
    for (let y = Math.min(from.y, to.y); y <= Math.max(from.y, to.y); y++)
      this.write({ x: Math.min(from.x, to.x), y }, character.repeat(Math.abs(to.x - from.x) + 1), style);
  }

  get rows(): Row[] {
    return this.cells;
  }
}
