import { type DOMElement, measureElement } from "ink";
import { createContext, type RefObject, useContext, useLayoutEffect, useRef } from "react";
import { widthOf } from "../src/text/measure.ts";

/** Rows of spans, as far as a click is concerned. */
type Targets = readonly (readonly { text: string; onClick?: () => void }[])[];

/** The blocks of rows on the screen, so that a click finds the span that was drawn under it. */
export class ClickMap {
  private readonly blocks = new Map<DOMElement, Targets>();

  add(element: DOMElement, rows: Targets): () => void {
    this.blocks.set(element, rows);
    return () => this.blocks.delete(element);
  }

  /** The cell is counted from 0. */
  click(column: number, row: number): void {
    for (const [element, rows] of this.blocks) {
      const { x, y, width, height } = measureElement(element);
      if (column < x || column >= x + width || row < y || row >= y + height) continue;
      let end = x;
      const span = rows[row - y]?.find(({ text }) => {
        end += widthOf(text);
        return column < end;
      });
      span?.onClick?.();
      return;
    }
  }
}

export const ClickContext = createContext<ClickMap | null>(null);

/** Gives the ref for the box that holds these rows. */
export function useClicks(rows: Targets): RefObject<DOMElement | null> {
  const clicks = useContext(ClickContext);
  const box = useRef<DOMElement>(null);
  useLayoutEffect(() => (box.current ? clicks?.add(box.current, rows) : undefined), [clicks, rows]);
  return box;
}
