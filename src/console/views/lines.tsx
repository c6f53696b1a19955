import { Box } from "ink";
import type { ReactNode } from "react";
import { Inventory, type InventoryLine, inventoryWidth } from "../../../components/inventory.tsx";
import { isWide } from "../../../components/sizes.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { formatDuration, MINUTE } from "../../text/duration.ts";
import { scroll } from "../state/navigation.ts";
import { isLeap, movedSelection, type Viewport, viewportAt, visible } from "../state/scroll.ts";
import { lineAt } from "../state/site.ts";
import { type Needs, type View, type ViewProps, viewProps } from "../state/view.ts";
import { lineOrder, SORTS, type Sort } from "./line-order.ts";
import { clickLine, LINE_SELECTION, noteOf } from "./line-selection.ts";
import { outOfSight, unseenLines } from "./out-of-sight.ts";
import { rowsForDetails, SIDE_WIDTH, SidePane } from "./side-pane.tsx";
import { useController } from "./use-controller.ts";

type Model = { sort: Sort };
type Props = ViewProps<Model>;

/** An exercise shows at least this many lines, where the screen has the rows. */
const FEWEST_IN_EXERCISE = 10;
/** So few lines are never split into narrow columns. */
const FEW = 6;
/** The headings, two lines and the row of those out of sight. */
const FEWEST_ROWS = 4;
/** A rule and the selected line's figures. */
const FEWEST_FOR_DETAILS = 2;

export const linesView: View<Model> = {
  name: "lines",
  title: "Lines",
  Component: Lines,
  initial: { sort: "table" },
  showsLines: true,
  filter: "a line's name, type, status or user",
  selection: LINE_SELECTION,
  viewport,
  position: (props) => `${orderOf(props).length}/${props.site.lines.length}`,
  badges: ({ model }) => (model.sort === "table" ? [] : [`by ${model.sort}`]),

  needs(props) {
    const { side, least, whole } = plan(props);
    const details = side || props.selectedLine === null ? 0 : FEWEST_FOR_DETAILS;
    return { least: least + details, whole: whole + details };
  },

  movement: {
    hint: "select",
    does: "Select the previous or next line",
    move(controller, props, direction, stride) {
      const shown = viewport(props);
      const to = movedSelection(shown, selectedRow(props), direction, stride);
      controller.selectLine(orderOf(props)[to] ?? props.selectedLine);
      if (isLeap(stride)) scroll(controller, shown, direction, stride);
    },
  },

  goTo(controller, line) {
    const isListed = orderOf(viewProps(controller.state.screen, linesView)).includes(line);
    if (!isListed) controller.setPlace(linesView, { filter: "" });
    controller.selectLine(line);
  },

  keys: [
    {
      keys: ["ctrl-o"],
      shown: "Ctrl-O",
      does: "Order by name, status, user, time in state, or as in the line table",
      hint: () => [6, "sort"],
      run(controller) {
        const { model } = viewProps(controller.state.screen, linesView);
        const sort = SORTS[(SORTS.indexOf(model.sort) + 1) % SORTS.length] as Sort;
        controller.setModel(linesView, { ...model, sort });
      },
    },
  ],
};

function orderOf({ site, model, filter }: Props): readonly LineId[] {
  return lineOrder(site, model.sort, filter);
}

function selectedRow(props: Props): number {
  return props.selectedLine === null ? -1 : orderOf(props).indexOf(props.selectedLine);
}

/** The columns go by the usual height, so that they do not come and go with each alert and reply. */
function plan(props: Props): Needs & { columns: number; side: boolean } {
  const { site, width, usualHeight, inExercise } = props;
  const count = Math.max(1, orderOf(props).length);
  const usualRows = Math.max(1, usualHeight - 1);
  const wanted = Math.ceil(count / usualRows);
  const fitting = (room: number, form: "compact" | "tight"): number =>
    Math.max(1, Math.floor(room / inventoryWidth(site.nameWidth, site.typeWidth, form)));
  const beside = fitting(width - SIDE_WIDTH, "compact");
  const alone = fitting(width, "compact");
  const side = isWide(width) && beside >= Math.min(wanted, alone, 2);
  const fewest = Math.min(count, FEWEST_IN_EXERCISE);
  let columns = Math.min(wanted, side ? beside : alone);
  if (inExercise && !side && count > FEW && columns * usualRows < fewest)
    columns = Math.max(columns, Math.min(2, fitting(width, "tight")));

  const rowsFor = (lines: number): number =>
    1 + Math.ceil(lines / columns) + Number(lines < site.lines.length);
  // Where a single column is all that fits, ten lines would leave the objectives no room.
  const showsTen = inExercise && rowsFor(fewest) <= usualHeight + FEWEST_ROWS;
  return { columns, side, least: showsTen ? rowsFor(fewest) : FEWEST_ROWS, whole: rowsFor(count) };
}

/** The rows under the inventory: any that it has to spare, or those that the selected line's details take. */
function rowsBelow(props: Props): number {
  const { height, selectedLine } = props;
  const { side, least, whole } = plan(props);
  const spare = height - whole;
  if (side) return 0;
  if (selectedLine === null) return spare > FEWEST_FOR_DETAILS ? spare : 0;
  const rows = spare >= 0 ? spare : Math.min(rowsForDetails(height), height - least);
  return height - FEWEST_FOR_DETAILS < Math.min(least, whole) ? 0 : Math.max(FEWEST_FOR_DETAILS, rows);
}

function viewport(props: Props): Viewport {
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

// Whole minutes: seconds would change every row in every frame.
function age(length: Millis): string {
  if (length < MINUTE) return "<1m";
  const text = formatDuration(length - (length % MINUTE));
  return text.length > 6 ? text.replace(/\d+\D$/, "") : text;
}

function Lines(props: Props): ReactNode {
  const controller = useController();
  const { site, details, selectedLine, filter, width, height } = props;
  const { columns, side } = plan(props);
  const below = rowsBelow(props);
  const shown = visible(orderOf(props), viewport(props));
  const row = (line: LineId): InventoryLine => {
    const { name = "", type = "" } = site.configuration.lines[line] ?? {};
    const state = lineAt(site, line);
    return {
      ...state,
      name,
      type,
      note: noteOf(state),
      timeInState: age(site.now - state.since),
      selected: line === selectedLine,
      onClick: () => clickLine(controller, line),
    };
  };
  return (
    <Box flexDirection={side ? "row" : "column"}>
      <Inventory
        lines={shown.map(row)}
        columns={columns}
        nameWidth={site.nameWidth}
        typeWidth={site.typeWidth}
        empty={`No line matches the filter "${filter}". Esc clears it.`}
        outOfSight={outOfSight(site, unseenLines(site, shown), controller)}
        width={side ? width - SIDE_WIDTH : width}
        height={height - below}
      />
      <SidePane
        site={site}
        details={details}
        beside={side}
        width={side ? SIDE_WIDTH : width}
        height={side ? height : below}
      />
    </Box>
  );
}
