import type { Size } from "../../../components/screen-state.ts";
import { eventRow } from "./event-rows.ts";
import type { Sources } from "./sources.ts";
import { type Drawing, Scroll, type Stride, type View } from "./view.ts";

/** The log follows new entries until it is scrolled back, and then holds still. */
export class LogView implements View {
  private readonly sources: Sources;
  private readonly scroll = new Scroll();
  /** The top entry counted from boot, or null to follow. */
  private held: number | null = null;

  constructor(sources: Sources) {
    this.sources = sources;
  }

  move(direction: 1 | -1, stride: Stride): void {
    this.held =
      (this.held ?? this.sources.store.log.dropped + this.scroll.top) +
      this.scroll.distance(direction, stride);
  }

  draw(size: Size): Drawing {
    const { entries, dropped } = this.sources.store.log;
    const { scroll } = this;
    scroll.top = this.held === null ? entries.length : this.held - dropped;
    scroll.settle(entries.length, size.height);
    const newer = entries.length - scroll.top - size.height;
    this.held = newer > 0 ? dropped + scroll.top : null;
    const rows = entries
      .slice(scroll.top, scroll.top + size.height)
      .map((event) => eventRow(this.sources.engine.configuration, event));
    return {
      bands: [[{ kind: "section", title: null, rows, ...size }]],
      position: newer > 0 ? `${newer} newer` : "",
    };
  }
}
