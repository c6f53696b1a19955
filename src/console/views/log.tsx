import type { ReactNode } from "react";
import { paragraph } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import type { Configuration } from "../../../sim/configuration.ts";
import { memoize } from "../../text/memoize.ts";
import { fitsPattern } from "../../world/directory.ts";
import type { WorldEvent } from "../../world/events.ts";
import { describeEvent } from "../../world/log.ts";
import { distance, type Viewport, viewportAt } from "../state/scroll.ts";
import type { View, ViewProps } from "../state/view.ts";
import { wrappedEventRows } from "./event-rows.ts";

/** The top entry while the log is scrolled back, and the filter under which it was. Null follows new entries. */
type Held = { entry: WorldEvent; filter: string } | null;
type Props = ViewProps<Held>;

export const logView: View<Held> = {
  name: "log",
  title: "Log",
  Component: Log,
  initial: null,
  filter: "an entry of the log",

  position(props) {
    const newer = newerThan(placeOf(props));
    return newer > 0 ? `${newer} newer` : "";
  },

  movement: {
    hint: "scroll",
    does: "Scroll back, which holds the log still, or on",
    move(controller, props, direction, stride) {
      const from = placeOf(props);
      const to = viewportAt(from.top + distance(from, direction, stride), from.page, from.count);
      const entry = entriesOf(props)[to.top];
      controller.setModel(logView, entry && newerThan(to) > 0 ? { entry, filter: props.filter } : null);
    },
  },
};

const matches = memoize((event: WorldEvent, configuration: Configuration, filter: string): boolean => {
  const text = describeEvent(configuration, event).toLowerCase();
  return filter
    .toLowerCase()
    .split(/ +/)
    .every((pattern) => fitsPattern(text, `*${pattern}*`));
});

const matching = memoize((log: readonly WorldEvent[], configuration: Configuration, filter: string) =>
  filter === "" ? log : log.filter((event) => matches(event, configuration, filter)),
);

function entriesOf({ site, filter }: Props): readonly WorldEvent[] {
  return matching(site.log, site.configuration, filter);
}

function placeOf(props: Props): Viewport {
  const { model, filter, height } = props;
  const entries = entriesOf(props);
  const top = model?.filter === filter ? entries.indexOf(model.entry) : entries.length;
  return viewportAt(top, height, entries.length);
}

function newerThan({ top, page, count }: Viewport): number {
  return Math.max(0, count - top - page);
}

function Log(props: Props): ReactNode {
  const { site, width, height } = props;
  const place = placeOf(props);
  const all = entriesOf(props)
    .slice(place.top, place.top + height)
    .flatMap((event) => wrappedEventRows(site.configuration, event, width));
  // Where long entries wrap, the newest stay in sight unless the log is scrolled back.
  const rows = newerThan(place) > 0 ? all : all.slice(-height);
  const empty = paragraph("No entry matches the filter. Esc clears it.", width - 2, { tone: "dim" });
  return <Section title={null} rows={rows.length > 0 ? rows : empty} width={width} height={height} />;
}
