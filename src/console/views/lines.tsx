import { Box } from "ink";
import type { ReactNode } from "react";
import { Inventory, type InventoryLine } from "../../../components/inventory.tsx";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import { formatDuration, MINUTE } from "../../text/duration.ts";
import { memoize } from "../../text/memoize.ts";
import { huntPlace } from "../../world/hunt-order.ts";
import type { RecentPast } from "../../world/recent-past.ts";
import type { Controller } from "../state/controller.ts";
import { scroll } from "../state/navigation.ts";
import { isLeap, movedSelection } from "../state/scroll.ts";
import type { SiteState } from "../state/site.ts";
import { lineAt } from "../state/site.ts";
import { isPromptEmpty } from "../state/state.ts";
import { type View, viewProps } from "../state/view.ts";
import { SORTS, type Sort } from "./line-order.ts";
import { clickLine, LINE_SELECTION, noteOf } from "./line-selection.ts";
import {
  FEWEST_FOR_DETAILS,
  hasStrips,
  type LinesModel,
  type LinesProps,
  orderOf,
  plan,
  rowsBelow,
  selectedRow,
  shownLines,
  viewport,
} from "./lines-layout.ts";
import { outOfSight, unseenLines } from "./out-of-sight.ts";
import { SIDE_WIDTH, SidePane } from "./side-pane.tsx";
import { stripAxis, stripOf, zoomed } from "./strips.ts";
import { axisLabels } from "./time-axis.ts";
import { useController } from "./use-controller.ts";

/** Within the names of the lines. */
const NAME_COLUMN = 4;

/** Remembered for each state of the site, so that a paused console does not draw them up again and again. */
const stripsOf = memoize(
  (
    { configuration }: SiteState,
    past: RecentPast,
    now: Millis,
    columns: number,
    span: LinesModel["span"],
    lines: string,
  ) => {
    const axis = stripAxis({ start: configuration.start, now }, columns, span, past.kept);
    const strips = (lines.match(/\d+/g) ?? []).map((line) => [line, stripOf(past, Number(line), axis, now)]);
    return { axis, strips: Object.fromEntries(strips) };
  },
);

export const linesView: View<LinesModel> = {
  name: "lines",
  title: "Lines",
  Component: Lines,
  initial: { sort: "table", wantsStrips: null, span: null, past: null },
  showsLines: true,
  filter: "a line's name, type, status or user",
  selection: LINE_SELECTION,
  viewport,
  position: (props) => `${orderOf(props).length}/${props.site.lines.length}`,
  columnOf: ({ pointer }) => (pointer === "line" ? NAME_COLUMN : null),
  badges: ({ model }) => (model.sort === "table" ? [] : [`by ${model.sort}`]),

  readsSiteAlone: true,
  read(props, { engine }) {
    const { model, site } = props;
    if (!hasStrips(props)) return { ...model, past: null };
    const shown = shownLines(props).join();
    return {
      ...model,
      past: stripsOf(site, engine.recentPast(), engine.now, plan(props).cells.strip, model.span, shown),
    };
  },

  needs(props) {
    const { side, least, whole } = plan(props);
    const details = side || props.details === null ? 0 : FEWEST_FOR_DETAILS;
    const legend = Number(hasStrips(props));
    return { least: least + details, whole: whole + Math.max(details, legend) };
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
      run: (controller) =>
        change(controller, ({ model }) => ({
          sort: SORTS[(SORTS.indexOf(model.sort) + 1) % SORTS.length] as Sort,
        })),
    },
    {
      keys: ["ctrl-k"],
      shown: "Ctrl-K",
      does: "With the prompt empty: show or hide each line's recent past",
      when: isPromptEmpty,
      hint: ({ screen }) => (hasStrips(viewProps(screen, linesView)) ? [7, "hide past"] : [1, "past"]),
      run: (controller) => change(controller, (props) => ({ wantsStrips: !hasStrips(props) })),
    },
    {
      keys: ["<", ">"],
      shown: "<, >",
      does: "With the prompt empty: zoom the recent past out or in",
      pair: true,
      when: (state) => isPromptEmpty(state) && hasStrips(viewProps(state.screen, linesView)),
      hint: () => [3, "zoom"],
      run: (controller, which) =>
        change(controller, ({ model: { past } }) => ({
          span: past && zoomed(past.axis, which === 0 ? 1 : -1),
        })),
    },
  ],
};

function change(controller: Controller, how: (props: LinesProps) => Partial<LinesModel>): void {
  const props = viewProps(controller.state.screen, linesView);
  controller.setModel(linesView, { ...props.model, ...how(props) });
}

// Whole minutes: seconds would change every row in every frame.
function age(length: Millis): string {
  if (length < MINUTE) return "<1m";
  const text = formatDuration(length - (length % MINUTE));
  return text.length > 6 ? text.replace(/\d+\D$/, "") : text;
}

function Lines(props: LinesProps): ReactNode {
  const controller = useController();
  const { site, model, details, selectedLine, filter, width, height } = props;
  const { columns, side, contents } = plan(props);
  const below = rowsBelow(props);
  const shown = shownLines(props);
  const row = (line: LineId): InventoryLine => {
    const { name = "", type = "" } = site.configuration.lines[line] ?? {};
    const state = lineAt(site, line);
    return {
      ...state,
      name,
      type,
      note: noteOf(state),
      timeInState: age(site.now - state.since),
      hunt: huntPlace(site.configuration, line),
      strip: model.past?.strips[line],
      selected: line === selectedLine,
      onClick: () => clickLine(controller, line),
    };
  };
  return (
    <Box flexDirection={side ? "row" : "column"}>
      <Inventory
        lines={shown.map(row)}
        columns={columns}
        {...contents}
        axis={model.past && axisLabels(site.configuration.start, model.past.axis)}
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
