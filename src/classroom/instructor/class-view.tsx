import type { ReactNode } from "react";
import { Section } from "../../../components/section.tsx";
import { useGlyphs } from "../../../components/theme.ts";
import type { Controller } from "../../console/state/controller.ts";
import { scroll } from "../../console/state/navigation.ts";
import { isLeap, movedSelection, type Viewport, viewportAt, visible } from "../../console/state/scroll.ts";
import type { Offer, View, ViewProps } from "../../console/state/view.ts";
import { useController } from "../../console/views/use-controller.ts";
import { plural } from "../../text/printable.ts";
import type { Host } from "../host/host.ts";
import { admitAdvice } from "./admit-command.ts";
import { countsOf, overviewOfAll } from "./overview.ts";
import { countRow, lampRowCount, lampRows, type SeatRow, seatRow, seatTable } from "./seat-rows.ts";
import { typedName } from "./who.ts";

interface Model {
  /** Those who need help first. */
  seats: readonly SeatRow[];
  /** How many others have a seat, but have not come today. */
  absent: number;
  /** The id of the selected seat. */
  selected: number | null;
  /** The exercise, and whether the class is paused or locked. */
  state: string;
  /** Null while the class is locked. */
  joinAt: string | null;
  hasBegun: boolean;
  hasQuestions: boolean;
  /** What commands call the selected seat, or else the one that most needs help. */
  subject: string | null;
  /** Someone asks for the subject's seat. */
  isReturning: boolean;
  admitAdvice: string | null;
}
type Props = ViewProps<Model>;

export const BEGIN = "To begin, type: class start 1";
export const START: Offer = { commands: () => ["class start "], word: "" };

const NAME = "class";
/** The summary, the counts and the table's headings. */
const ROWS_ABOVE = 3;

/** A row for each seat. Where not all fit, the whole class is a lamp each beneath. */
export function classView(host: Host, url: () => string): View<Model> {
  return {
    name: NAME,
    title: "Class",
    Component: Seats,
    initial: {
      seats: [],
      absent: 0,
      selected: null,
      state: "",
      joinAt: null,
      hasBegun: false,
      hasQuestions: false,
      subject: null,
      isReturning: false,
      admitAdvice: null,
    },
    strips: () => "replies",
    viewport,

    read({ model: { selected } }) {
      const { settings, scenarios, hasBegun } = host.register;
      const all = overviewOfAll(host);
      const seats = all.filter(({ present, returning }) => present || returning);
      const lesson = scenarios[settings.lesson ?? -1]?.name;
      const chosen = seats.find(({ seat }) => seat.id === selected)?.seat;
      const neediest = seats[0]?.attempt || seats[0]?.returning ? seats[0].seat : undefined;
      const subject = chosen ?? neediest;
      return {
        seats: seats.map(seatRow),
        absent: all.length - seats.length,
        selected,
        state: [lesson, settings.paused && "paused", settings.locked && "locked"].filter(Boolean).join(", "),
        joinAt: settings.locked ? null : url(),
        hasBegun,
        hasQuestions: seats.some(({ progress }) => progress?.answers.length),
        subject: subject ? typedName(host, subject) : null,
        isReturning: subject !== undefined && host.claims.on(subject).length > 0,
        admitAdvice: admitAdvice(host),
      };
    },

    tip({ model }) {
      if (model.admitAdvice !== null) return model.admitAdvice;
      if (model.seats.some(({ need }) => need === "asking"))
        return "To answer a hand: class watch NAME, or class say NAME TEXT";
      if (model.hasQuestions) return "class answers tallies the answers as they come, with no names.";
      return model.hasBegun ? "help class lists your commands." : BEGIN;
    },

    offer({ model: { subject, isReturning } }) {
      if (subject === null) return START;
      const commands = [
        ...(isReturning ? [`class admit ${subject}`] : []),
        `class watch ${subject}`,
        `class say ${subject} `,
        `class do ${subject} sim `,
        `class rename ${subject} `,
        `class remove ${subject}`,
      ];
      return { commands: () => commands, word: "" };
    },

    movement: {
      hint: "select",
      does: "Select the previous or next seat",
      move(controller, props, direction, stride) {
        const { model } = props;
        const to = movedSelection(viewport(props), selectedRow(props), direction, stride);
        select(controller, model, model.seats[to]?.id ?? null);
        if (isLeap(stride)) scroll(controller, viewport(props), direction, stride);
      },
    },
  };
}

function select(controller: Controller, model: Model, selected: number | null): void {
  controller.setPlace({ name: NAME }, { model: { ...model, selected } });
}

function selectedRow({ model }: Props): number {
  return model.seats.findIndex(({ id }) => id === model.selected);
}

function rowsForLamps({ model: { seats }, width, height }: Props): number {
  const room = height - ROWS_ABOVE;
  return seats.length > room ? Math.min(Math.floor(room / 2), lampRowCount(seats.length, width - 2)) : 0;
}

function viewport(props: Props): Viewport {
  const { model, top, height } = props;
  return viewportAt(top, height - ROWS_ABOVE - rowsForLamps(props), model.seats.length, selectedRow(props));
}

function Seats(props: Props): ReactNode {
  const controller = useController();
  const glyphs = useGlyphs();
  const { model, width, height } = props;
  const { seats, absent, selected, state, joinAt } = model;
  const onClick = (id: number): void => select(controller, model, id === selected ? null : id);
  const rows = [
    [
      { text: `${plural(seats.length, "seat")}${state && `: ${state}`}`, bold: true },
      { text: joinAt === null ? "" : `   Join at ${joinAt}`, tone: "dim" as const },
    ],
    [
      ...countRow(countsOf(seats), glyphs),
      { text: absent > 0 ? `${absent} not here today` : "", tone: "dim" as const },
    ],
    ...seatTable(seats, visible(seats, viewport(props)), { selected, width, glyphs, onClick }),
    ...lampRows(seats, glyphs, width - 2, rowsForLamps(props)),
  ];
  return <Section title={null} rows={rows} width={width} height={height} />;
}
