import { isNarrow } from "./sizes.ts";

/** The widths of a row's cells. A cell of 0 is left out, and a pending status then shares the user's. */
export interface Cells {
  gap: number;
  name: number;
  type: number;
  status: number;
  pending: number;
  user: number;
  time: number;
  hunt: number;
  strip: number;
}

/** The longest texts that the cells have to hold. */
export interface Contents {
  nameWidth: number;
  typeWidth: number;
  /** Of a place in the hunt; 0 on a site that has no hunt. */
  huntWidth?: number;
}

const WORD = "X disabled".length;
const LAMP = 1;
const WIDEST_USER = 40;
/** A user's name is whole in this many columns, so a wider cell can spare some for the hunt. */
const ROOMY_USER = 22;
/** Another column is shown only if it leaves the strip this wide. */
const ROOMY_STRIP = 30;
const NARROWEST_STRIP = 19;

/** From the most room for a line to the least. `user` is the least that its cell may have. */
const FORMS = {
  full: { gap: 2, type: 32, status: WORD, pending: 10, user: 16, time: 6 },
  compact: { gap: 1, type: 12, status: WORD, pending: 0, user: 16, time: 6 },
  tight: { gap: 1, type: 6, status: WORD, pending: 0, user: 9, time: 3 },
  untimed: { gap: 1, type: 6, status: WORD, pending: 0, user: 9, time: 0 },
  bare: { gap: 1, type: 0, status: WORD, pending: 0, user: 9, time: 0 },
  lamp: { gap: 1, type: 0, status: LAMP, pending: 0, user: 0, time: 0 },
};

export type Form = keyof typeof FORMS;

function leastCells(form: Form, { nameWidth, typeWidth }: Contents): Cells {
  const cells = FORMS[form];
  const type = Math.min(cells.type, Math.max(4, typeWidth));
  return { ...cells, name: Math.max(4, nameWidth), type, hunt: 0, strip: 0 };
}

/** With the pointer's margin, and a column for the bar between two lists. */
function total({ gap, name, type, status, pending, user, time, hunt, strip }: Cells): number {
  const spaced = (cell: number, space: number): number => (cell > 0 ? cell + space : 0);
  const ends = spaced(time, 1) + spaced(hunt, 1) + spaced(strip, 1);
  return gap + name + gap + spaced(type, gap) + status + gap + pending + user + ends + 1;
}

/** Beside the time, the hunt's title has no spare columns to lean into. */
function titledHunt({ huntWidth }: Contents): number {
  return huntWidth ? Math.max(huntWidth, "HUNT".length) : 0;
}

function withStrip(form: Form, contents: Contents): Cells {
  const cells = leastCells(form, contents);
  return {
    ...cells,
    hunt: cells.time > 0 ? titledHunt(contents) : (contents.huntWidth ?? 0),
    strip: NARROWEST_STRIP,
  };
}

/** The least width of one list of lines. */
export function inventoryWidth(contents: Contents, form: Form, strips = false): number {
  return total(strips ? withStrip(form, contents) : leastCells(form, contents));
}

/** Where names are very long, the type gives way first and then the name. */
function squeezed(cells: Cells, width: number): Cells {
  const type = cells.type - Math.min(Math.max(0, total(cells) - width), Math.max(0, cells.type - 7));
  const name = Math.max(4, cells.name - Math.max(0, total({ ...cells, type }) - width));
  return { ...cells, type, name };
}

/** The cells of a list of this width. Columns are dropped in the order of `FORMS`. */
export function cellsFor(contents: Contents, width: number, isAlone: boolean, strips: boolean): Cells {
  const first = (forms: readonly Form[], spare: number): Form | undefined =>
    forms.find((form) => inventoryWidth(contents, form, strips) + spare <= width);
  if (strips) {
    const form = first(["full", "compact", "tight"], ROOMY_STRIP - NARROWEST_STRIP) ?? first(["untimed"], 0);
    const cells = squeezed(withStrip(form ?? "lamp", contents), width);
    return { ...cells, strip: cells.strip + width - total(cells) };
  }
  const form = isAlone && !isNarrow(width) ? "full" : first(["full", "compact", "tight", "untimed"], 0);
  const cells = squeezed(leastCells(form ?? "bare", contents), width);
  const user = cells.user + width - total(cells);
  const hunt = titledHunt(contents);
  if (hunt === 0 || user - hunt - 1 < ROOMY_USER) return { ...cells, user: Math.min(WIDEST_USER, user) };
  return { ...cells, hunt, user: Math.min(WIDEST_USER, user - hunt - 1) };
}
