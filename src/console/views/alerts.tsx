import { memo, type ReactNode } from "react";
import { type AlertItem, AlertList } from "../../../components/alert-list.tsx";
import { clickable } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import type { Size } from "../../../components/sizes.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { MINUTE } from "../../text/duration.ts";
import { alertItem, recentNotices } from "../state/alert-items.ts";
import type { Controller } from "../state/controller.ts";
import { offerFor } from "../state/line-commands.ts";
import { offerCommand } from "../state/prompt.ts";
import { distance, type Viewport, viewportAt, visible } from "../state/scroll.ts";
import type { AlertGroup, SiteState } from "../state/site.ts";
import type { View, ViewProps } from "../state/view.ts";
import { eventRow, wrappedEventRows } from "./event-rows.ts";
import { useController } from "./use-controller.ts";

/** An alert of the selected group. Groups part and join as their alerts are dealt with, and the selection follows it. */
type Chosen = { line: LineId; minute: number; reason: string } | null;
type Props = ViewProps<Chosen>;

export const alertsView: View<Chosen> = {
  name: "alerts",
  title: "Alerts",
  Component: Alerts,
  initial: null,
  strips: () => "replies",
  viewport,
  offer: (props) => offerFor(props.site, groupsOf(props.site)[Math.max(0, selectedRow(props))]?.lines),

  movement: {
    hint: "select",
    does: "Select the previous or next alert",
    move(controller, props, direction, stride) {
      const groups = groupsOf(props.site);
      const to = selectedRow(props) + distance(viewport(props), direction, stride);
      const group = groups[Math.max(0, Math.min(groups.length - 1, to))];
      if (group) choose(controller, group);
    },
  },
};

function groupsOf({ openAlerts, closedAlerts }: SiteState): AlertGroup[] {
  return [...openAlerts, ...closedAlerts];
}

const minuteOf = ({ raisedAt }: AlertGroup): number => Math.floor(raisedAt / MINUTE);

function choose(controller: Controller, group: AlertGroup): void {
  controller.setModel(alertsView, {
    line: group.lines[0] as LineId,
    minute: minuteOf(group),
    reason: group.reason,
  });
}

function selectedRow({ site, model }: Props): number {
  if (model === null) return -1;
  return groupsOf(site).findIndex(
    (group) =>
      minuteOf(group) === model.minute && group.reason === model.reason && group.lines.includes(model.line),
  );
}

/** Complaints get a third of the rows, and any more that the alerts would not use on two rows each. */
function rowsForNotices({ site, height }: Props): number {
  if (site.notices.length === 0) return 0;
  return Math.max(Math.floor(height / 3), height - 2 * groupsOf(site).length - 2);
}

function viewport(props: Props): Viewport {
  const { site, top, height } = props;
  return viewportAt(top, height - rowsForNotices(props), groupsOf(site).length, selectedRow(props));
}

/** The first click selects an alert in the Alerts view, and the next ones offer its commands. */
function clickableItem(
  site: SiteState,
  group: AlertGroup,
  selected: boolean,
  controller: Controller,
): AlertItem {
  const onClick = (): void => {
    choose(controller, group);
    if (selected) offerCommand(controller);
    else controller.show(alertsView.name);
  };
  return { ...alertItem(site, group), selected, onClick };
}

function Alerts(props: Props): ReactNode {
  const controller = useController();
  const { site, width, height } = props;
  const groups = groupsOf(site);
  const selected = groups[selectedRow(props)];
  const alerts = visible(groups, viewport(props)).map((group) =>
    clickableItem(site, group, group === selected, controller),
  );
  const notices = site.notices
    .toReversed()
    .flatMap((event) => wrappedEventRows(site.configuration, event, width));
  const below = Math.min(rowsForNotices(props), notices.length + 1);
  return (
    <>
      <AlertList title={null} alerts={alerts} more={0} after={[]} width={width} height={height - below} />
      {below > 0 && (
        <Section title="Complaints and field service" rows={notices} width={width} height={below} />
      )}
    </>
  );
}

/** The open alerts and recent complaints, under the other views. */
export const AlertStrip = memo(function AlertStrip({ site, ...size }: { site: SiteState } & Size): ReactNode {
  const controller = useController();
  const showAll = (): void => controller.show(alertsView.name);
  const notices = recentNotices(site);
  const rows = size.height - 1;
  const shown = site.openAlerts.slice(0, notices.length > 0 && rows > 1 ? rows - 1 : rows);
  return (
    <AlertList
      title="Alerts and complaints"
      alerts={shown.map((group) => clickableItem(site, group, false, controller))}
      // Older notices drop off unmarked, but not the only ones.
      more={site.openAlerts.length - shown.length + (shown.length === rows ? notices.length : 0)}
      onMoreClick={showAll}
      after={notices.slice(0, rows).map((event) => clickable(eventRow(site.configuration, event), showAll))}
      {...size}
    />
  );
});
