import { encode } from "uqr";
import type { Row, Span } from "../../../components/rows.tsx";
import type { Tone } from "../../../components/screen-state.ts";
import type { Size } from "../../../components/sizes.ts";

/** A picture in square dots, row by row. */
export type Dots = readonly (readonly boolean[])[];

const QUIET_ZONE = 2;

/** Three dots by five, a group of three for each row. */
const DIGITS = [
  "### #.# #.# #.# ###",
  ".#. ##. .#. .#. ###",
  "### ..# ### #.. ###",
  "### ..# ### ..# ###",
  "#.# #.# ### ..# ..#",
  "### #.. ### ..# ###",
  "### #.. ### #.# ###",
  "### ..# ..# ..# ..#",
  "### #.# ### #.# ###",
  "### #.# ### ..# ###",
];

export function qrDots(text: string): Dots {
  return encode(text, { border: QUIET_ZONE }).data;
}

/** Any other character is a gap. A blank row above makes the figures end at the foot of a cell. */
export function digitDots(digits: string): Dots {
  const rows = [0, 1, 2, 3, 4].map((row) => {
    const shapes = [...digits].map((digit) =>
      /\d/.test(digit) ? DIGITS[Number(digit)]?.split(" ")[row] : ".",
    );
    return [...shapes.join(".")].map((dot) => dot === "#");
  });
  return [rows[0]?.map(() => false) ?? [], ...rows];
}

/**
 * The largest that fits, or none. A character is twice as high as it is wide, so it holds two dots. The upper
 * one is always the cell's background: some terminals leave a gap between rows that no block character fills,
 * and the stripes would make a QR code unreadable.
 */
export function inBlocks(dots: Dots, { width, height }: Size, tone: Tone): Row[] {
  const across = dots[0]?.length ?? 0;
  const scale = Math.floor(Math.min(width / across, (2 * height) / dots.length));
  const at = (x: number, y: number): boolean => dots[Math.floor(y / scale)]?.[Math.floor(x / scale)] ?? false;
  const cell = (upper: boolean, lower: boolean): Span => ({
    text: upper === lower ? " " : "▄",
    tone,
    inverse: upper,
  });
  return Array.from({ length: Math.ceil((dots.length * scale) / 2) }, (_, row) =>
    Array.from({ length: across * scale }, (_, x) => cell(at(x, 2 * row), at(x, 2 * row + 1))),
  );
}
