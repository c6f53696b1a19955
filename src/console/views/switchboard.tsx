import { Box } from "ink";
import type { ReactNode } from "react";
import { isNarrow, isWide, type Size } from "../../../components/sizes.ts";
import {
  DENSITIES,
  type Density,
  heightOfRow,
  lampsPerRow,
  Switchboard,
  type SwitchboardCell,
} from "../../../components/switchboard.tsx";
import type { Configuration } from "../../../sim/configuration.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { groupBy } from "../../text/group-by.ts";
import { lineName } from "../../text/line-names.ts";
import { memoize } from "../../text/memoize.ts";
import { move, scroll } from "../state/navigation.ts";
import {
  type Direction,
  isLeap,
  movedSelection,
  type Stride,
  type Viewport,
  viewportAt,
  visible,
} from "../state/scroll.ts";
import { lineAt } from "../state/site.ts";
import type { View, ViewProps } from "../state/view.ts";
import { clickLine, LINE_SELECTION, noteOf } from "./line-selection.ts";
import { outOfSight, unseenLines } from "./out-of-sight.ts";
import { rowsForDetails, SIDE_WIDTH, SidePane } from "./side-pane.tsx";
import { useController } from "./use-controller.ts";

/** One row of lamps, all of one type. */
interface Shelf {
  type: string;
  first: boolean;
  lines: readonly LineId[];
}

interface Plan extends Size {
  density: Density;
  typeWidth: number;
  nameWidth: number;
  shelves: readonly Shelf[];
}

export const switchboardView: View = {
  name: "switchboard",
  title: "Switchboard",
  Component: Board,
  showsLines: true,
  selection: LINE_SELECTION,
  viewport,
  goTo: (controller, line) => controller.selectLine(line),

  movement: {
    hint: "select",
    does: "Select the previous or next line",
    move(controller, props, direction, stride) {
      controller.selectLine(movedLine(props, direction, stride));
      if (isLeap(stride)) scroll(controller, viewport(props), direction, stride);
    },
  },

  keys: [
    {
      keys: ["left", "right"],
      shown: "Left, Right",
      does: "While browsing: the previous or next line",
      when: ({ prompt }) => prompt.browsing,
      run: (controller, which) => move(controller, which === 0 ? -1 : 1, "item"),
    },
  ],
};

const byType = memoize(({ lines }: Configuration) =>
  groupBy(lines.keys(), (line) => lines[line]?.type ?? ""),
);

const shelvesOf = memoize((configuration: Configuration, perRow: number): Shelf[] =>
  byType(configuration).flatMap((group) =>
    Array.from({ length: Math.ceil(group.length / perRow) }, (_, i) => ({
      type: configuration.lines[group[0]]?.type ?? "",
      first: i === 0,
      lines: group.slice(i * perRow, (i + 1) * perRow),
    })),
  ),
);

/** The board's size, and the most room for each line at which all of them fit. */
function plan({ site, selectedLine, ...view }: ViewProps): Plan {
  const side = isWide(view.width);
  const width = side ? view.width - SIDE_WIDTH : view.width;
  const height = side || selectedLine === null ? view.height : view.height - rowsForDetails(view.height);
  const longest = isNarrow(view.width) ? 7 : 12;
  const typeWidth = Math.min(longest, site.typeWidth);
  const nameWidth = Math.min(longest, site.nameWidth);
  const perRow = (density: Density): number => lampsPerRow(width, typeWidth, nameWidth, density);
  const shelfCount = (density: Density): number =>
    byType(site.configuration).reduce((sum, { length }) => sum + Math.ceil(length / perRow(density)), 0);
  const density = DENSITIES.find((one) => shelfCount(one) * heightOfRow(one) < height) ?? "packed";
  return {
    width,
    height,
    density,
    typeWidth,
    nameWidth,
    shelves: shelvesOf(site.configuration, perRow(density)),
  };
}

function shelfOf(shelves: readonly Shelf[], line: LineId | null): number {
  return line === null ? -1 : shelves.findIndex(({ lines }) => lines.includes(line));
}

function viewport(props: ViewProps): Viewport {
  const { shelves, height, density } = plan(props);
  const rows = Math.floor((height - 1) / heightOfRow(density));
  return viewportAt(props.top, rows, shelves.length, shelfOf(shelves, props.selectedLine));
}

/** A step goes along the lamps, and any other move keeps to the same place on another shelf. */
function movedLine(props: ViewProps, direction: Direction, stride: Stride): LineId | null {
  const { site, selectedLine } = props;
  if (selectedLine !== null && (stride === "item" || stride === "end")) {
    const all = byType(site.configuration).flat();
    return (
      all[movedSelection(viewportAt(0, 1, all.length), all.indexOf(selectedLine), direction, stride)] ?? null
    );
  }
  const { shelves } = plan(props);
  const from = shelfOf(shelves, selectedLine);
  const place = selectedLine === null ? 0 : (shelves[from]?.lines.indexOf(selectedLine) ?? 0);
  const { lines = [] } = shelves[movedSelection(viewport(props), from, direction, stride)] ?? {};
  return lines[place] ?? lines.at(-1) ?? null;
}

function Board(props: ViewProps): ReactNode {
  const controller = useController();
  const { site, details, selectedLine, width, height } = props;
  const { shelves, ...board } = plan(props);
  const side = isWide(width);
  const shown = visible(shelves, viewport(props));
  const cell = (line: LineId): SwitchboardCell => {
    const state = lineAt(site, line);
    return {
      name: lineName(site.configuration, line),
      lamp: state.pending ? "pending" : state.status,
      note: noteOf(state),
      selected: line === selectedLine,
      onClick: () => clickLine(controller, line),
    };
  };
  const rows = shown.map(({ type, first, lines }, i) => ({
    type: first || i === 0 ? type : "",
    cells: lines.map(cell),
  }));
  const unseen = unseenLines(
    site,
    shown.flatMap(({ lines }) => lines),
  );
  return (
    <Box flexDirection={side ? "row" : "column"}>
      <Switchboard rows={rows} outOfSight={outOfSight(site, unseen, controller)} {...board} />
      <SidePane
        site={site}
        details={details}
        beside={side}
        width={side ? SIDE_WIDTH : width}
        height={side ? height : height - board.height}
      />
    </Box>
  );
}
