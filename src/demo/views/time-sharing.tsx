import type { ReactNode } from "react";
import { below, Canvas, middleOf, type Rect, rightOf, type Style } from "../../../components/canvas.ts";
import { Rows } from "../../../components/rows.tsx";
import { isNarrow, type Size } from "../../../components/sizes.ts";
import { type Glyphs, useGlyphs } from "../../../components/theme.ts";
import type { View, ViewProps } from "../../console/state/view.ts";

/** How many turns the computer has given. */
type Props = ViewProps<number>;

/** Real milliseconds for each turn. The computer's own were far too short to see. */
const TURN = 500;
/** They are illustrative. */
const PEOPLE = ["Ada", "Brill", "Corvin", "Dunmore", "Ellery", "Fenwick", "Galt", "Hale"];
const DESK = { width: 13, height: 4 };
const SMALL_DESK = { width: 9, height: 2 };
const SHEET = 7;
const LARGEST: Size = { width: 130, height: 30 };

/** The opening picture of the tour: one computer, and the typewriters that it serves in turn. */
export function timeSharingView(played: () => number): View<number> {
  return {
    name: "time-sharing",
    title: "Time-sharing",
    fullScreen: true,
    initial: 0,
    read: () => Math.floor(played() / TURN),
    Component: TimeSharing,
    columnOf(props) {
      const { computer, desks } = arrange(props);
      const [first = computer] = desks;
      if (props.pointer === "lines") return Math.floor((rightOf(first) + computer.x) / 2);
      return middleOf(props.pointer === "computer" ? computer : first).x;
    },
  };
}

/** The desks stand down both sides of the computer, as many as there is room for, each with a free row under it. */
function arrange({ width, height }: Size): { computer: Rect; desks: Rect[] } {
  const used = { width: Math.min(width - 2, LARGEST.width), height: Math.min(height - 1, LARGEST.height) };
  const desk = isNarrow(width) || used.height < 2 * (DESK.height + 1) ? SMALL_DESK : DESK;
  const perSide = Math.max(1, Math.min(PEOPLE.length / 2, Math.floor(used.height / (desk.height + 1))));
  const pitch = Math.floor(used.height / perSide);
  const span = (perSide - 1) * pitch + desk.height + 1;
  const left = Math.floor((width - used.width) / 2);
  const y = Math.ceil((height - span) / 2);
  const side = (x: number): Rect[] =>
    Array.from({ length: perSide }, (_, i) => ({ ...desk, x, y: y + i * pitch }));
  const across = Math.max(12, Math.floor(used.width / 3));
  return {
    computer: { x: Math.floor((width - across) / 2), y, width: across, height: span },
    desks: [...side(left), ...side(left + used.width - desk.width)],
  };
}

const keysRow = ({ y, height }: Rect): number => y + height / 2;

/** A typewriter, with its user's name on the sheet of paper. */
function drawDesk(canvas: Canvas, desk: Rect, name: string, style: Style, glyphs: Glyphs): void {
  const keys = { ...desk, y: keysRow(desk) };
  canvas.centre(desk, name.padStart((SHEET + name.length) / 2).padEnd(SHEET), { tone: "paper" });
  if (desk.height === SMALL_DESK.height) {
    canvas.centre(keys, "[o o o o]", style);
    return;
  }
  canvas.box({ ...desk, y: desk.y + 1, height: desk.height - 1 }, glyphs.light, style);
  canvas.centre(keys, "o o o o o", style);
}

function drawComputer(canvas: Canvas, rect: Rect, serving: string, style: Style, glyphs: Glyphs): void {
  const { x, width } = rect;
  const { y } = middleOf(rect);
  canvas.box(rect, glyphs.heavy, style);
  const isRoomy = rect.height >= 11 && width >= 18;
  canvas.centre({ x, y: y - (isRoomy ? 2 : 1), width }, width < 16 ? "COMPUTER" : "ONE COMPUTER", {
    ...style,
    bold: true,
  });
  canvas.centre({ x, y, width }, "serving", { tone: "dim" });
  canvas.centre({ x, y: y + 1, width }, serving, { tone: "accent", bold: true });
  if (!isRoomy) return;
  canvas.centre({ x, y: rect.y + 1, width }, "(o)(o)  (o)(o)", { tone: "dim" });
  canvas.centre({ x, y: below(rect) - 2, width }, "Multics, 1967", { tone: "dim" });
}

function TimeSharing(props: Props): ReactNode {
  const glyphs = useGlyphs();
  const { model: turn, pointer, width, height } = props;
  const canvas = new Canvas(props);
  const { computer, desks } = arrange(props);
  const served = turn % desks.length;
  const styleOf = (subject: string): Style => (pointer === subject ? { tone: "warning", bold: true } : {});
  drawComputer(canvas, computer, PEOPLE[served] ?? "", styleOf("computer"), glyphs);
  for (const [i, desk] of desks.entries()) {
    const look = (subject: string): Style =>
      i === served ? { tone: "accent", bold: true } : styleOf(subject);
    const y = keysRow(desk);
    const [from, to] =
      desk.x < computer.x ? [rightOf(desk), computer.x - 1] : [rightOf(computer), desk.x - 1];
    drawDesk(canvas, desk, PEOPLE[i] ?? "", look("typewriters"), glyphs);
    canvas.line({ x: from, y }, { x: to, y }, glyphs.wires.charAt(i === served ? 2 : 0), look("lines"));
    if (i !== desks.length / 2 - 1 || desk.height === SMALL_DESK.height) continue;
    canvas.centre({ x: from, y: y - 1, width: to - from + 1 }, "a line", {
      tone: "dim",
      ...styleOf("lines"),
    });
    canvas.centre({ ...desk, y: below(desk) }, "a typewriter", { tone: "dim", ...styleOf("typewriters") });
  }
  return <Rows rows={canvas.rows} width={width} height={height} />;
}
