import type { ReactNode } from "react";
import { chartWidth, Traffic, type TrafficProps, type TypeTraffic } from "../../../components/traffic.tsx";
import type { LineType } from "../../../sim/configuration.ts";
import { SLOW } from "../../../sim/hardware/processor.ts";
import type { Millis } from "../../../sim/vocabulary.ts";
import { formatDuration } from "../../text/duration.ts";
import { plural } from "../../text/printable.ts";
import { BUSY_SHARE, type LineAdvice, PERIOD, type TypeHistory } from "../../world/traffic.ts";
import { type Viewport, viewportAt, visible } from "../state/scroll.ts";
import type { View, ViewProps } from "../state/view.ts";
import { responseLabel } from "./response.ts";

interface Model {
  /** Only those that show. */
  types: readonly TypeTraffic[];
  worstResponses: readonly Millis[];
}
type Props = ViewProps<Model>;

const BUSY = `${100 * BUSY_SHARE}% busy`;
const LEGEND = `Lines in use, then calls refused, ${formatDuration(PERIOD)} a column. Advice is for ${BUSY} signals.`;

export const trafficView: View<Model> = {
  name: "traffic",
  title: "Traffic",
  Component: Charts,
  initial: { types: [], worstResponses: [] },
  viewport,
  position: (props) => `last ${formatDuration(plan(props).columns * PERIOD)}`,

  read(props, { engine, siteReader }) {
    const { traffic, responses } = siteReader.folds;
    const { columns } = plan(props);
    const types = visible(engine.configuration.lineTypes, viewport(props)).map((type) =>
      figures(type, traffic.types.get(type.name) as TypeHistory, engine.now, columns),
    );
    return { types, worstResponses: responses.periods(engine.now, columns) };
  },
};

function plan({ site, width, height }: Props) {
  const { lineTypes, lines } = site.configuration;
  const typeWidth = Math.max(3, Math.min(12, site.typeWidth));
  const noteWidth = Math.min(width - 20, 36 + 3 * Math.max(2, String(lines.length).length));
  const belowLegend = height - (site.response ? 2 : 1);
  const chartHeight = Math.max(1, Math.floor(belowLegend / lineTypes.length) - 2);
  return { typeWidth, noteWidth, belowLegend, chartHeight, columns: chartWidth(width, typeWidth, noteWidth) };
}

function viewport(props: Props): Viewport {
  const { belowLegend, chartHeight } = plan(props);
  const page = Math.floor(belowLegend / (chartHeight > 1 ? chartHeight + 2 : 2));
  return viewportAt(props.top, page, props.site.configuration.lineTypes.length);
}

function advise({ lines, fewest, most }: LineAdvice): string {
  const count = plural(lines, "line");
  return fewest === most ? `${count} for ${BUSY}` : `about ${count}, unsure: ${fewest}-${most}`;
}

function figures(
  { name, number }: LineType,
  history: TypeHistory,
  now: Millis,
  columns: number,
): TypeTraffic {
  const { offered, refused } = history.lastHour(now);
  const advice = history.advice(now);
  const load = advice?.load ?? null;
  const { active, inService, lineCount } = history;
  const periods = history.periods.slice(-columns - 1, -1);
  // Erlang B is for callers who can take any line, which a dedicated terminal cannot.
  const needed = number === null ? null : advice;
  const share = offered > 0 ? Math.round((100 * refused) / offered) : 0;
  const need = needed === null ? "" : `; ${advise(needed)}`;
  return {
    type: name,
    occupancy: periods.map(({ held }) => held / PERIOD / lineCount),
    refused: periods.map((period) => (period.offered > 0 ? period.refused / period.offered : 0)),
    occupancyNote: `in use ${active}, open ${inService}; ${load === null ? "measuring load" : `${load.toFixed(load < 100 ? 1 : 0)} erlangs`}`,
    refusedNote: `refused ${share}%${need}`,
    short: needed !== null && needed.fewest > inService,
  };
}

/** The chart is half full where users start to complain. */
function responseChart({ site: { response }, model }: Props): TrafficProps["response"] {
  if (!response) return null;
  const { text, tone } = responseLabel(response.response);
  const speed = response.speed === 1 ? "" : `; speed ${response.speed}`;
  return {
    values: model.worstResponses.map((worst) => worst / (2 * SLOW)),
    note: { text: `${text}, ${plural(response.users, "user")}${speed}`, tone },
  };
}

function Charts(props: Props): ReactNode {
  const { model, width, height } = props;
  return (
    <Traffic
      legend={LEGEND}
      types={model.types}
      response={responseChart(props)}
      {...plan(props)}
      width={width}
      height={height}
    />
  );
}
