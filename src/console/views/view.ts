import type { Pane } from "../../../components/screen.tsx";
import type { Size } from "../../../components/screen-state.ts";

/** How far a key moves: to the next thing, the next row of things, the next page, or the very end. */
export type Stride = "item" | "row" | "page" | "end";

export interface Drawing {
  bands: Pane[][];
  /** For the right of the tabs. */
  position: string;
}

/** One of the console's views: keeps its place, and turns what is visible into props. */
export interface View {
  move(direction: 1 | -1, stride: Stride): void;
  draw(size: Size): Drawing;
}

/** A window onto a list of rows. */
export class Scroll {
  top = 0;
  page = 1;

  distance(direction: 1 | -1, stride: Stride): number {
    return direction * { item: 1, row: 1, page: this.page, end: 1e9 }[stride];
  }

  /** Keeps the window inside the list, with `selected` in view if it is not negative. */
  settle(count: number, page: number, selected = -1): void {
    this.page = Math.max(1, page);
    if (selected >= 0) this.top = Math.min(selected, Math.max(this.top, selected - this.page + 1));
    this.top = Math.max(0, Math.min(this.top, count - this.page));
  }

  /** Empty if the whole list shows. */
  position(count: number): string {
    return count > this.page ? `${this.top + 1}-${Math.min(count, this.top + this.page)}/${count}` : "";
  }
}
