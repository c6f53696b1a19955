import type { ReactNode } from "react";
import { Inside } from "../../../components/inside.tsx";
import type { Hop } from "../../../sim/kernel/events.ts";
import { formatTimeOfDay } from "../../text/duration.ts";
import { lineName } from "../../text/line-names.ts";
import { plural } from "../../text/printable.ts";
import { MODULE_NAMES } from "../../world/trace.ts";
import type { Target } from "../state/hop-cursor.ts";
import { lineAt, type SiteState } from "../state/site.ts";
import type { View, ViewProps } from "../state/view.ts";

interface Model {
  target: Target;
  /** Those that have been shown, oldest first. */
  hops: readonly Hop[];
  waiting: number;
  remark: string;
}

const HOPS_A_STRIDE = { item: 1, row: 1, notch: 1, page: 10, end: Number.POSITIVE_INFINITY };

export const insideView: View<Model> = {
  name: "inside",
  title: "Inside",
  Component: Paths,
  initial: { target: 0, hops: [], waiting: 0, remark: "" },
  keepsRows: true,
  goTo: (controller, line) => controller.follow(line),
  onTurn: ({ hops }, isOpen) => hops.update(isOpen),

  read({ height }, { hops }) {
    const { target, waiting, remark } = hops;
    return { target, waiting, remark, hops: hops.recent(height) };
  },

  onOpen({ hops, state }) {
    const { selectedLine } = state.screen;
    if (selectedLine !== null && selectedLine !== hops.target) hops.follow(selectedLine);
  },

  onCommand(controller) {
    const { hops } = controller;
    hops.followCommand();
    controller.selectLine(hops.target === "next call" ? null : hops.target);
  },

  onReply(controller, { effect }) {
    if (effect?.kind !== "follow") return;
    controller.follow(effect.line);
    controller.show(insideView.name);
  },

  movement: {
    hint: "step",
    does: "Pause, and step one hop back or on",
    move(controller, _, direction, stride) {
      const { engine, hops } = controller;
      engine.pace.pause();
      if (direction === 1 && (stride === "item" || stride === "row")) hops.step();
      else hops.move(direction * HOPS_A_STRIDE[stride]);
      controller.refresh();
    },
  },

  keys: [
    {
      keys: ["ctrl-o"],
      shown: "Ctrl-O",
      does: "Follow the next call that is dialled",
      hint: () => [2, "next call"],
      run: (controller) => controller.follow("next call"),
    },
  ],
};

function describeTarget(site: SiteState, target: Target): string {
  if (target === "next call") return "one call";
  const { status, progress } = lineAt(site, target);
  return `${lineName(site.configuration, target)}, now ${progress === "lost" ? "lost to another process" : status}`;
}

function Paths({ site, model, width, height }: ViewProps<Model>): ReactNode {
  const { target, waiting, remark } = model;
  const hops = model.hops.map(({ time, module, text }) => ({
    time: formatTimeOfDay(site.configuration.start, time),
    module,
    moduleName: MODULE_NAMES[module],
    text,
  }));
  const more = waiting > 0 ? `; ${plural(waiting, "more hop")} to show` : "";
  const idle = hops.length === 0 && waiting === 0 ? "Waiting for something to happen." : "";
  const subject = `Following ${describeTarget(site, target)}${more}`;
  return <Inside subject={subject} hops={hops} remark={remark || idle} width={width} height={height} />;
}
