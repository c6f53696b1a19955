import { Box } from "ink";
import type { ReactNode } from "react";
import { isNarrow, type Size } from "../../../components/sizes.ts";
import {
  CHART_MARGINS,
  type Chart,
  TrafficChart,
  TrafficLegend,
  TrafficTable,
} from "../../../components/traffic.tsx";
import { formatDuration } from "../../text/duration.ts";
import { PERIOD, type TypeHistory } from "../../world/traffic.ts";
import type { Controller } from "../state/controller.ts";
import { movedSelection, type Viewport, viewportAt, visible } from "../state/scroll.ts";
import type { SiteState } from "../state/site.ts";
import { type View, type ViewProps, viewProps } from "../state/view.ts";
import { axisEndingAt, axisLabels } from "./time-axis.ts";
import { BUSY, responseChart, shareCarried, typeChart } from "./traffic-charts.ts";
import { useController } from "./use-controller.ts";

interface Model {
  /** The chart that was chosen, where not all fit; null follows the type that is doing worst. */
  chosen: number | null;
  /** Those of the viewport. */
  charts: readonly Chart[];
}
type Props = ViewProps<Model>;

/** Either all the charts in a grid, or a table of them over the chart that is selected. */
interface Plan {
  isGrid: boolean;
  tableRows: number;
  hasLegend: boolean;
  chart: Size;
}

const SMALLEST_IN_GRID: Size = { width: 56, height: 7 };
/** Its figures, two rows of bars, the refused calls and the time axis. */
const SHORTEST_CHART = 5;
/** Bars look odd if they are much taller than this. */
const TALLEST_CHART = 24;
const NOTE = `${formatDuration(PERIOD)} a column. Advice is for ${BUSY} signals.`;

export const trafficView: View<Model> = {
  name: "traffic",
  title: "Traffic",
  Component: Traffic,
  initial: { chosen: null, charts: [] },
  viewport,
  position: (props) => `last ${formatDuration(columnsOf(props) * PERIOD)}`,

  needs: ({ site, width }) => ({
    least: isNarrow(width) ? SHORTEST_CHART + 1 : Math.min(chartCount(site), SHORTEST_CHART) + SHORTEST_CHART,
    whole: Number.POSITIVE_INFINITY,
  }),

  readsSiteAlone: true,
  read(props, { engine, siteReader }) {
    const { traffic, responses } = siteReader.folds;
    const columns = columnsOf(props);
    const share = shareCarried(engine.configuration, traffic, responses, engine.now);
    const charts = visible([...engine.configuration.lineTypes, null], viewport(props)).flatMap((type) =>
      type
        ? typeChart(type, traffic.types.get(type.name) as TypeHistory, engine.now, columns, share)
        : (responseChart(responses, engine.now, columns) ?? []),
    );
    return { ...props.model, charts };
  },

  movement: {
    hint: "select",
    does: "Where not all the charts fit, show the previous or next",
    move: (controller, props, direction, stride) =>
      choose(
        controller,
        movedSelection(viewport(props), selectedRow(props), direction, stride === "notch" ? "row" : stride),
      ),
  },
};

function choose(controller: Controller, chosen: number): void {
  controller.setModel(trafficView, { ...viewProps(controller.state.screen, trafficView).model, chosen });
}

/** One for each type, and last one for the processor. */
function chartCount({ configuration, response }: SiteState): number {
  return configuration.lineTypes.length + Number(response !== null);
}

function selectedRow({ site, model }: Props): number {
  const worst = site.configuration.lineTypes.findIndex(({ name }) => name === site.serviceLevel?.worst?.type);
  return model.chosen ?? Math.max(0, worst);
}

function plan({ site, width, height }: Props): Plan {
  const count = chartCount(site);
  for (let across = 1; width / across >= SMALLEST_IN_GRID.width; across++) {
    const each = Math.floor((height - 1) / Math.ceil(count / across));
    const isLast = width / (across + 1) < SMALLEST_IN_GRID.width || across >= Math.min(2, count);
    const chart = { width: Math.floor(width / across), height: Math.min(each, TALLEST_CHART) };
    // One column of charts shares a time axis, so it is kept for as long as they are tall enough to read.
    if (each >= SMALLEST_IN_GRID.height * (isLast ? 1 : 1.5))
      return { isGrid: true, tableRows: 0, hasLegend: true, chart };
  }
  const spare = height - SHORTEST_CHART;
  const tableRows =
    count === 1 || isNarrow(width) || spare < 2 ? 0 : Math.min(count, spare, Math.floor(height / 2));
  const hasLegend = !isNarrow(width) && spare - tableRows > 2;
  return {
    isGrid: false,
    tableRows,
    hasLegend,
    chart: { width, height: height - tableRows - Number(hasLegend) },
  };
}

function columnsOf(props: Props): number {
  return plan(props).chart.width - CHART_MARGINS;
}

function viewport(props: Props): Viewport {
  const { isGrid, tableRows } = plan(props);
  const count = chartCount(props.site);
  return viewportAt(props.top, isGrid ? count : tableRows, count, selectedRow(props));
}

function Traffic(props: Props): ReactNode {
  const controller = useController();
  const { site, model, width } = props;
  const { isGrid, tableRows, hasLegend, chart: size } = plan(props);
  const { top } = viewport(props);
  const selected = selectedRow(props) - top;
  // Periods are counted from boot, whatever the time of day.
  const times = axisLabels(site.configuration.start, axisEndingAt(0, site.now, PERIOD, columnsOf(props)));
  const listed = model.charts.map((chart, i) => ({ ...chart, onClick: () => choose(controller, top + i) }));
  return (
    <>
      {tableRows > 0 && <TrafficTable charts={listed} selected={selected} width={width} />}
      <Box flexWrap="wrap" flexShrink={0} width={width}>
        {model.charts
          .filter((_, i) => isGrid || i === selected)
          .map((chart) => (
            <TrafficChart key={`${chart.title} ${chart.unit}`} chart={chart} times={times} {...size} />
          ))}
      </Box>
      {hasLegend && <TrafficLegend note={NOTE} width={width} />}
    </>
  );
}
