import type { LineType } from "../configuration.ts";
import type { HuntSnapshot } from "../kernel/events.ts";
import type { Line } from "./line.ts";

/** A trace tells of this many of the lines that a hunt passes, and of this many lines in all. */
const PASSED_TOLD = 4;
const LINES_TOLD = 6;

/** The lines behind one number. A tree of bit masks finds the next free one without a scan. */
export class HuntGroup {
  readonly type: LineType;
  private readonly lines: readonly Line[];
  /** A bit of level 0 is a free line; a bit of each higher level is a word below that is not empty. */
  private readonly levels: Int32Array[] = [];
  private last = -1;
  /** Where the latest hunt began. */
  private start = 0;

  constructor(type: LineType, lines: readonly Line[]) {
    this.type = type;
    this.lines = lines;
    let size = lines.length;
    do {
      size = Math.ceil(size / 32);
      this.levels.push(new Int32Array(size));
    } while (size > 1);
    lines.forEach(({ dataSet, free }, place) => {
      if (dataSet) [dataSet.huntGroup, dataSet.place] = [this, place];
      this.mark(place, free);
    });
  }

  hunt(): Line | null {
    this.start = this.type.hunt === "rotary" ? this.last + 1 : 0;
    let place = this.start > 0 ? this.firstFrom(this.start, 0) : -1;
    if (place < 0) place = this.firstFrom(0, 0);
    if (place < 0) return null;
    this.last = place;
    return this.lines[place] as Line;
  }

  /** What the latest hunt has seen, on its way to the line that it found or to none. Call it before that line rings. */
  lastHunt(found: Line | null): HuntSnapshot {
    const { length } = this.lines;
    const passedInAll = found ? (this.last - this.start + length) % length : length;
    const skipped = Math.max(0, passedInAll - PASSED_TOLD);
    const lines = Array.from({ length: Math.min(LINES_TOLD, length - skipped) }, (_, i) => {
      const { id, free, dataSet } = this.lines[(this.start + skipped + i) % length] as Line;
      const whyNot = dataSet?.state === "busy" ? "closed" : "in use";
      return { line: id, state: free ? "free" : whyNot } as const;
    });
    return { lines, passed: passedInAll - skipped, skipped };
  }

  mark(place: number, free: boolean): void {
    let at = place;
    let set = free;
    for (const level of this.levels) {
      const word = level[at >> 5] as number;
      const next = set ? word | (1 << at) : word & ~(1 << at);
      level[at >> 5] = next;
      if ((word === 0) === (next === 0)) return;
      set = next !== 0;
      at >>= 5;
    }
  }

  private firstFrom(start: number, depth: number): number {
    const level = this.levels[depth];
    let index = start >> 5;
    if (level === undefined || index >= level.length) return -1;
    let word = (level[index] as number) & (-1 << start);
    if (word === 0) {
      index = this.firstFrom(index + 1, depth + 1);
      if (index < 0) return -1;
      word = level[index] as number;
    }
    return (index << 5) + 31 - Math.clz32(word & -word);
  }
}
