import {
  type Cells,
  type Contents,
  cellsFor,
  type Form,
  inventoryWidth,
} from "../../../components/inventory-columns.ts";
import { isWide } from "../../../components/sizes.ts";
import type { Mark } from "../../../components/strip.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { huntGroups } from "../../world/hunt-order.ts";
import { type Viewport, viewportAt, visible } from "../state/scroll.ts";
import type { SiteState } from "../state/site.ts";
import type { Needs, ViewProps } from "../state/view.ts";
import { lineOrder, type Sort } from "./line-order.ts";
import { unseenLines } from "./out-of-sight.ts";
import { rowsForDetails, SIDE_WIDTH } from "./side-pane.tsx";
import type { Axis } from "./time-axis.ts";

export interface LinesModel {
  sort: Sort;
  /** Whether the strips were asked for, or sent away; null leaves it to the width. */
  wantsStrips: boolean | null;
  /** The least time that they are to span; null for the usual. */
  span: Millis | null;
  /** The strips of the lines that show; null while there are none. */
  past: { axis: Axis; strips: Readonly<Record<LineId, readonly Mark[]>> } | null;
}
export type LinesProps = ViewProps<LinesModel>;

interface Plan extends Needs {
  columns: number;
  /** The side pane is at the right, not below. */
  side: boolean;
  contents: Contents;
  cells: Cells;
}

/** An exercise shows at least this many lines, where the screen has the rows. */
const FEWEST_IN_EXERCISE = 10;
/** So few lines are never split into narrow columns. */
const FEW = 6;
/** The headings, two lines and the row of those out of sight. */
const FEWEST_ROWS = 4;
/** A rule and the selected line's figures. */
export const FEWEST_FOR_DETAILS = 2;

export function orderOf({ site, model, filter }: LinesProps): readonly LineId[] {
  return lineOrder(site, model.sort, filter);
}

export function selectedRow(props: LinesProps): number {
  return props.selectedLine === null ? -1 : orderOf(props).indexOf(props.selectedLine);
}

export function hasStrips({ model, width }: LinesProps): boolean {
  return model.wantsStrips ?? isWide(width);
}

function contentsOf({ configuration, nameWidth, typeWidth }: SiteState): Contents {
  const hunted = configuration.lineTypes.filter(({ number }) => number !== null);
  const longest = Math.max(0, ...hunted.map(({ name }) => huntGroups(configuration).get(name)?.length ?? 0));
  return { nameWidth, typeWidth, huntWidth: longest > 0 ? String(longest).length + 1 : 0 };
}

/** The columns go by the usual height, so that they do not come and go with each alert and reply. */
export function plan(props: LinesProps): Plan {
  const { site, width, usualHeight, inExercise } = props;
  const strips = hasStrips(props);
  const contents = contentsOf(site);
  const count = Math.max(1, orderOf(props).length);
  const usualRows = Math.max(1, usualHeight - 1);
  const wanted = Math.ceil(count / usualRows);
  const fitting = (room: number, form: Form): number =>
    Math.max(1, Math.floor(room / inventoryWidth(contents, form, strips)));
  const beside = fitting(width - SIDE_WIDTH, strips ? "untimed" : "compact");
  const alone = fitting(width, strips ? "untimed" : "compact");
  const side = isWide(width) && beside >= Math.min(wanted, alone, 2);
  const fewest = Math.min(count, FEWEST_IN_EXERCISE);
  let columns = Math.min(wanted, side ? beside : alone);
  if (inExercise && !side && count > FEW && columns * usualRows < fewest)
    columns = Math.max(columns, Math.min(2, fitting(width, strips ? "lamp" : "tight")));

  const rowsFor = (lines: number): number =>
    1 + Math.ceil(lines / columns) + Number(lines < site.lines.length);
  // Where a single column is all that fits, ten lines would leave the objectives no room.
  const showsTen = inExercise && rowsFor(fewest) <= usualHeight + FEWEST_ROWS;
  const listWidth = Math.floor((side ? width - SIDE_WIDTH : width) / columns);
  return {
    columns,
    side,
    contents,
    cells: cellsFor(contents, listWidth, columns === 1, strips),
    least: showsTen ? rowsFor(fewest) : FEWEST_ROWS,
    whole: rowsFor(count),
  };
}

/** The rows under the inventory: any that it has to spare, or those that the selected line's details take. */
export function rowsBelow(props: LinesProps): number {
  const { height, details } = props;
  const { side, least, whole } = plan(props);
  // The first spare row goes to the strips' legend.
  const spare = height - whole - Number(hasStrips(props) && height > whole);
  if (side) return 0;
  if (details === null) return spare > FEWEST_FOR_DETAILS ? spare : 0;
  const rows = spare >= 0 ? spare : Math.min(rowsForDetails(height), height - least);
  return height - FEWEST_FOR_DETAILS < Math.min(least, whole) ? 0 : Math.max(FEWEST_FOR_DETAILS, rows);
}

export function viewport(props: LinesProps): Viewport {
  const order = orderOf(props);
  const { columns } = plan(props);
  const rows = props.height - rowsBelow(props) - 1;
  const filling = (count: number): Viewport =>
    viewportAt(props.top, count * columns, order.length, selectedRow(props));
  // The row that counts the lines out of sight takes the place of the last.
  return unseenLines(props.site, visible(order, filling(rows))).length > 0
    ? filling(rows - 1)
    : filling(rows);
}

export function shownLines(props: LinesProps): LineId[] {
  return visible(orderOf(props), viewport(props));
}
