import type { ReactNode } from "react";
import { paragraph, type Row } from "../../../components/rows.tsx";
import { isNarrow } from "../../../components/sizes.ts";
import { rowsOnPage } from "../../../components/text-page.tsx";
import { type Glyphs, useGlyphs } from "../../../components/theme.ts";
import { move } from "../../console/state/navigation.ts";
import { type Viewport, viewportAt } from "../../console/state/scroll.ts";
import { isPromptEmpty } from "../../console/state/state.ts";
import type { View, ViewProps } from "../../console/state/view.ts";
import { MEASURING_GLYPHS, ScrollingPage } from "../../console/views/scrolling-page.tsx";
import { wrap } from "../../text/measure.ts";
import type { Host } from "../host/host.ts";
import { CLASS_ANSWERS } from "./answers-command.ts";
import { attemptsAt, exerciseCalled } from "./class-exercise.ts";
import { type Tally, tallyOf } from "./tally.ts";
import { leftOut } from "./who.ts";

interface Model {
  scenario: string;
  tallies: readonly Tally[];
  /** Says whose answers may be missing. */
  remarks: readonly string[];
}
type Props = ViewProps<Model>;

const NAME = "answers";
const BAR = { wide: 20, narrow: 6 };

/** The tally as it grows. It has the whole screen, so no name is on it. */
export function answersView(host: Host): View<Model> {
  return {
    name: NAME,
    title: "The class's answers",
    Component: Answers,
    initial: { scenario: "", tallies: [], remarks: [] },
    fullScreen: true,
    viewport,
    read: ({ model }) => read(host, model.scenario),
    onReply(controller, { ok, command, data: { scenario } }) {
      if (!ok || typeof scenario !== "string" || controller.assist(command).command?.name !== CLASS_ANSWERS)
        return;
      controller.setPlace({ name: NAME }, { model: read(host, scenario) });
      controller.showOver(NAME);
    },
    keys: [
      {
        keys: ["space", "up", "down"],
        shown: "Space, Up, Down",
        does: "The next page; a row up or down",
        when: isPromptEmpty,
        hint: () => [0, "more"],
        run: (controller, _, key) =>
          move(controller, key === "up" ? -1 : 1, key === "space" ? "page" : "row"),
      },
    ],
  };
}

function read(host: Host, scenario: string): Model {
  const exercise = exerciseCalled(host, scenario);
  const seats = exercise ? attemptsAt(host, exercise) : [];
  const lagging = seats.flat().filter((record) => host.mirrors.lags(record));
  return { scenario, tallies: tallyOf(host, seats), remarks: leftOut(host, lagging).rows };
}

function choiceRows(
  { text, count, right }: Tally["choices"][number],
  seats: number,
  width: number,
  glyphs: Glyphs,
): Row[] {
  const length = isNarrow(width) ? BAR.narrow : BAR.wide;
  const filled = Math.ceil((length * count) / Math.max(1, seats));
  const number = ` ${String(count).padStart(String(seats).length)} ${right ? glyphs.pointer : " "} `;
  const tone = right ? "good" : "accent";
  const lead: Row = [
    { text: glyphs.levels.slice(-1).repeat(filled), tone },
    { text: glyphs["off-hook"].repeat(length - filled), tone: "dim" },
    { text: number, tone, bold: true },
  ];
  const indent = length + number.length;
  return wrap(text, width - 2 - indent).map((part, i) => [
    ...(i === 0 ? lead : [{ text: " ".repeat(indent) }]),
    { text: part, tone: right ? "good" : undefined },
  ]);
}

function rowsOf({ model, width }: Props, glyphs: Glyphs): Row[] {
  const remarks = model.remarks.flatMap((text) => paragraph(text, width - 2, { tone: "warning" }));
  const questions = model.tallies.flatMap(({ text, answered, seats, choices }, i): Row[] => [
    ...(i > 0 ? [[]] : []),
    [
      { text: `Question ${i + 1}`, tone: "accent", bold: true },
      { text: `  ${answered} of ${seats} answered`, tone: "dim" },
    ],
    ...paragraph(text, width - 2, { bold: true }),
    ...choices.flatMap((choice) => choiceRows(choice, seats, width, glyphs)),
  ]);
  return [...remarks, ...questions];
}

function viewport(props: Props): Viewport {
  const { length } = rowsOf(props, MEASURING_GLYPHS);
  return viewportAt(props.top, rowsOnPage(length, props.height), length);
}

function Answers(props: Props): ReactNode {
  return (
    <ScrollingPage
      title="The class's answers"
      rows={rowsOf(props, useGlyphs())}
      shown={viewport(props)}
      view={props}
    />
  );
}
