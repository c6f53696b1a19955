export interface Size {
  width: number;
  height: number;
}

/** A phone above its keyboard, or a small pane. In less, the console asks for more room. */
export const SMALLEST: Size = { width: 40, height: 16 };

/** What a terminal opens at. Replies and tables are written for it. */
export const STANDARD: Size = { width: 80, height: 24 };

/** Narrower than any table that has all its columns. Here columns are dropped and labels shortened. */
export function isNarrow(width: number): boolean {
  return width < 68;
}

/** Wide enough for a side pane beside the lines. */
export function isWide(width: number): boolean {
  return width >= 116;
}
