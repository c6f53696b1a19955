export type Direction = 1 | -1;

/** How far to move: to the next thing or row of things, a notch of the wheel, a page, or to the very end. */
export type Stride = "item" | "row" | "notch" | "page" | "end";

/** The part of a list that shows: `page` rows from `top`, of `count` in all. */
export interface Viewport {
  readonly top: number;
  readonly page: number;
  readonly count: number;
}

const ROWS_A_NOTCH = 3;

/** A leap moves the viewport, and selects nothing that was not selected. */
export function isLeap(stride: Stride): boolean {
  return stride !== "item" && stride !== "row";
}

/** The viewport nearest to `top` that is inside the list, with `selected` in sight if it is not negative. */
export function viewportAt(top: number | null, rows: number, count: number, selected = -1): Viewport {
  const page = Math.max(1, rows);
  const wanted = selected < 0 ? (top ?? 0) : Math.min(selected, Math.max(top ?? 0, selected - page + 1));
  return { top: Math.max(0, Math.min(wanted, count - page)), page, count };
}

export function visible<Item>(items: readonly Item[], { top, page }: Viewport): Item[] {
  return items.slice(top, top + page);
}

export function distance({ page, count }: Viewport, direction: Direction, stride: Stride): number {
  return direction * { item: 1, row: 1, notch: Math.min(ROWS_A_NOTCH, page), page, end: count }[stride];
}

/**
 * The row that is selected after a move from row `from`; -1 stands for none. The first step selects the top
 * row that shows, and a leap with nothing selected selects nothing.
 */
export function movedSelection(
  viewport: Viewport,
  from: number,
  direction: Direction,
  stride: Stride,
): number {
  if (from < 0) return isLeap(stride) ? -1 : viewport.top;
  return Math.max(0, Math.min(viewport.count - 1, from + distance(viewport, direction, stride)));
}

/** Empty if the whole list shows. */
export function describePosition({ top, page, count }: Viewport): string {
  return count > page ? `${top + 1}-${Math.min(count, top + page)}/${count}` : "";
}
