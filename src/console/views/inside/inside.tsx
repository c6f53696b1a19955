import type { ReactNode } from "react";
import { middleOf } from "../../../../components/canvas.ts";
import { geometryOf, machineHeight, SMALLEST_MACHINE } from "../../../../components/machine/geometry.ts";
import { LADDER_ROWS, Ladder } from "../../../../components/machine/ladder.tsx";
import { Machine } from "../../../../components/machine/machine.tsx";
import type { Place } from "../../../../components/machine/picture.ts";
import { paragraph } from "../../../../components/rows.tsx";
import { Section } from "../../../../components/section.tsx";
import { useGlyphs } from "../../../../components/theme.ts";
import { listLines } from "../../../text/line-names.ts";
import { EMPTY_SCENE, type Frame, type Scene, sceneAtRest } from "../../../world/story.ts";
import type { Controller } from "../../state/controller.ts";
import type { Target } from "../../state/hop-cursor.ts";
import type { Direction } from "../../state/scroll.ts";
import { isPromptEmpty } from "../../state/state.ts";
import { type View, type ViewProps, viewProps } from "../../state/view.ts";
import { useController } from "../use-controller.ts";
import { PLACES } from "./modules.ts";
import { connectionIn } from "./outside-parts.ts";
import { pictureOf, placeAtWork } from "./picture-of.ts";
import { EARLIER_ROWS, explanation, narration } from "./words.ts";

interface Model {
  target: Target;
  /** Those that have been shown, oldest first. The picture is of the last. */
  frames: readonly Frame[];
  /** How the followed line stands, for when there is no frame. */
  atRest: Scene;
  waiting: number;
  /** A command's reply is held back until its story has been told. */
  holdsReply: boolean;
  /** Why there is nothing to see, if there is not. */
  refusal: string | null;
  remark: string;
  selected: Place | null;
}
type Props = ViewProps<Model>;

const FRAMES_A_STRIDE = { item: 1, row: 1, notch: 1, page: 10, end: Number.POSITIVE_INFINITY };
/** The rows under the picture that the latest sentence can need. */
const SENTENCE_ROWS = 2;
/** A ladder needs this many to show a module between its neighbours. */
const SHORTEST_LADDER = 3;

export const insideView: View<Model> = {
  name: "inside",
  title: "Inside",
  Component: Inside,
  initial: {
    target: "calls",
    frames: [],
    atRest: EMPTY_SCENE,
    waiting: 0,
    holdsReply: false,
    refusal: null,
    remark: "",
    selected: null,
  },
  keepsRows: true,
  isStage: true,
  strips: ({ model }) => (model.holdsReply ? "none" : "both"),
  needs: ({ model }) => ({
    least: model.refusal ? 0 : SMALLEST_MACHINE.height + SENTENCE_ROWS,
    whole: Number.POSITIVE_INFINITY,
  }),
  position: ({ model }) => (model.waiting > 0 ? `${model.waiting} to come` : ""),
  tip: ({ model, pointer }) =>
    model.holdsReply && pointer === undefined ? "The reply comes after the last step." : null,
  selection: { has: ({ model }) => model.selected !== null, clear: (controller) => select(controller, null) },
  goTo: (controller, line) => follow(controller, [line]),
  onTurn: ({ hops, state }, isOpen) => hops.update(isOpen, !state.screen.guidance.holdsKeyboard),

  badges({ model: { target, refusal }, site }) {
    if (refusal) return [];
    return [
      `following ${typeof target === "string" ? { calls: "calls", "next call": "one call" }[target] : listLines(site.configuration, target)}`,
    ];
  },

  columnOf(props) {
    const place = props.pointer === "work" ? placeAtWork(props.model.frames.at(-1)) : markedIn(props);
    const { isMachine, height } = plan(props);
    const connection = connectionIn(props.site.configuration, sceneOf(props.model));
    return place && isMachine ? middleOf(geometryOf({ ...props, height }, { connection })[place]).x : null;
  },

  read({ model, height }, { hops, engine }) {
    const { target, waiting, holdsReply, refusal, remark } = hops;
    const line = typeof target === "string" ? 0 : (target[0] ?? 0);
    const state = refusal ? null : (engine.inspect?.(line).state ?? null);
    const atRest = sceneAtRest(line, state);
    return { ...model, target, waiting, holdsReply, refusal, remark, atRest, frames: hops.recent(height) };
  },

  onOpen({ hops, state, features }) {
    const { selectedLine } = state.screen;
    if (selectedLine !== null && features.some((feature) => feature.holdsKeyboard?.()))
      hops.followFromNow(selectedLine);
    else if (selectedLine !== null && !hops.follows(selectedLine)) hops.follow([selectedLine]);
    else if (hops.target === "calls") hops.follow("calls");
  },

  onCommand(controller) {
    const { hops } = controller;
    if (!hops.followCommand()) return;
    hops.reveal();
    controller.selectLine(typeof hops.target === "string" ? null : (hops.target[0] ?? null));
  },

  onReply(controller, { effect }) {
    if (effect?.kind !== "follow") return;
    follow(controller, [effect.line]);
    controller.show(insideView.name);
  },

  movement: {
    hint: "step",
    does: "Pause, and step back or on",
    move(controller, _, direction, stride) {
      const { engine, hops } = controller;
      engine.pace.pause();
      if (direction === 1 && (stride === "item" || stride === "row")) hops.step();
      else hops.move(direction * FRAMES_A_STRIDE[stride]);
      controller.refresh();
    },
  },

  keys: [
    {
      keys: ["ctrl-k"],
      shown: "Ctrl-K",
      does: "With the prompt empty: explain a module; again for the next",
      when: isPromptEmpty,
      hint: () => [2, "explain"],
      run: (controller) => selectNeighbour(controller, 1),
    },
    {
      keys: ["left", "right"],
      shown: "Left, Right",
      does: "While one is explained: the previous or next module",
      pair: true,
      when: (state) => isPromptEmpty(state) && viewProps(state.screen, insideView).model.selected !== null,
      hint: () => [0, "module"],
      run: (controller, which) => selectNeighbour(controller, which === 0 ? -1 : 1),
    },
    {
      keys: ["ctrl-o"],
      shown: "Ctrl-O",
      does: "Follow the next call that is dialled; again to follow one call after another",
      hint: () => [3, "next call"],
      run: (controller) =>
        follow(
          controller,
          controller.hops.target === "next call" && controller.hops.isEmpty ? "calls" : "next call",
        ),
    },
  ],
};

function follow(controller: Controller, target: Target): void {
  controller.selectLine(typeof target === "string" ? null : (target[0] ?? null));
  controller.hops.follow(target);
  controller.refresh();
}

function select(controller: Controller, selected: Place | null): void {
  controller.setModel(insideView, { ...viewProps(controller.state.screen, insideView).model, selected });
}

/** A dedicated line has no PBX to select, and a direct one no data set. */
function selectNeighbour(controller: Controller, by: Direction): void {
  const { model, site } = viewProps(controller.state.screen, insideView);
  const connection = connectionIn(site.configuration, sceneOf(model));
  const missing = { switched: [], "dedicated-data-set": ["pbx"], direct: ["pbx", "data-set"] }[
    connection
  ] as Place[];
  const places = PLACES.filter((place) => !missing.includes(place));
  const from = model.selected === null ? -1 : places.indexOf(model.selected);
  select(controller, places.at((from + by) % places.length) ?? null);
}

function sceneOf({ frames, atRest }: Model): Scene {
  return frames.at(-1) ?? atRest;
}

function markedIn({ model, pointer }: Props): Place | null {
  return model.selected ?? PLACES.find((place) => place === pointer) ?? null;
}

/** The picture goes by the usual height, so that it keeps its shape as replies and alerts come and go. */
function plan({ width, height, usualHeight, model, pointer }: Props): { isMachine: boolean; height: number } {
  const fits = (room: number): boolean => width >= SMALLEST_MACHINE.width && room >= SMALLEST_MACHINE.height;
  // Under a caption, the picture needs no words of its own.
  if (pointer !== undefined)
    return { isMachine: fits(height), height: fits(height) ? machineHeight(height) : height };
  const room = height - SENTENCE_ROWS;
  if (fits(room))
    return { isMachine: true, height: machineHeight(Math.min(room, usualHeight - EARLIER_ROWS)) };
  const forWords = model.selected ? 2 * SHORTEST_LADDER : SHORTEST_LADDER;
  return {
    isMachine: false,
    height: Math.min(LADDER_ROWS, Math.max(Math.min(SHORTEST_LADDER, height - 1), height - forWords)),
  };
}

function Inside(props: Props): ReactNode {
  const controller = useController();
  const glyphs = useGlyphs();
  const { site, model, width } = props;
  const { configuration } = site;
  if (model.refusal)
    return (
      <Section
        title={null}
        rows={paragraph(model.refusal, width - 2, { tone: "warning" })}
        width={width}
        height={props.height}
      />
    );

  const { isMachine, height } = plan(props);
  const moment = { configuration, scene: sceneOf(model), hop: model.frames.at(-1)?.hop ?? null, glyphs };
  const picture = pictureOf(moment, markedIn(props), (place) =>
    select(controller, place === model.selected ? null : place),
  );
  const Drawing = isMachine ? Machine : Ladder;
  const below = props.height - height;
  const words = model.selected
    ? explanation(model.selected, picture, width - 2)
    : narration(configuration, model, width - 2, below, glyphs);
  return (
    <>
      <Drawing picture={picture} width={width} height={height} />
      <Section title={null} rows={words} width={width} height={below} />
    </>
  );
}
