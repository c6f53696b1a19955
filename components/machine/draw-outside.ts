import { padTo, widthOf } from "../../src/text/measure.ts";
import { below, middleOf, type Point, rightOf, type Style } from "../canvas.ts";
import { across, drawDownward, drawRun, type Pen } from "./draw-wires.ts";
import type { DataSetRow, Wire } from "./picture.ts";

const NOISE: Style = { tone: "bad", bold: true };
const HUNT_WIRES: Record<DataSetRow["hunt"], Wire> = {
  untried: "idle",
  passed: "blocked",
  trying: "blocked",
  rung: "live",
};

function drawNoise({ canvas, glyphs, picture }: Pen, from: Point, to: Point): void {
  if (picture.isNoisy) canvas.line(from, to, glyphs.noise, NOISE);
}

/** Many lines behind one number, each with a wire from the PBX and one on to the GIOC. */
function drawRack(pen: Pen): void {
  const { canvas, picture, places } = pen;
  const { dataSets, outerWire, innerWire, parts } = picture;
  const rack = places["data-set"];
  const room = rack.height - 2;
  const pitch = Math.min(3, Math.max(1, Math.floor(room / dataSets.length)));
  const focus = dataSets.findLastIndex(({ hunt, isOurs }) => isOurs || hunt !== "untried");
  const first = Math.max(0, Math.min(dataSets.length - room, focus + 2 - room));
  const shown = dataSets.slice(first, first + room);
  const top = rack.y + 1 + Math.floor((room - (shown.length - 1) * pitch - 1) / 2);
  const longest = Math.max(...shown.map(({ name }) => widthOf(name)));
  const nameWidth = Math.min(longest, rack.width - 10);
  const x = rack.x + 1 + Math.min(2, Math.floor((rack.width - 10 - nameWidth) / 3));
  drawDownward(pen, "terminal", "pbx", outerWire === "idle" ? "idle" : "live");
  for (const [i, { name, state, hunt, isOurs }] of shown.entries()) {
    const y = top + i * pitch;
    const { onClick } = parts["data-set"] ?? {};
    const emphasis = { bold: isOurs, inverse: hunt === "trying" || undefined, onClick };
    canvas.write({ x, y }, padTo(name, nameWidth, pen.glyphs.ellipsis), emphasis);
    canvas.write(
      { x: x + nameWidth + 1, y },
      state.text,
      { ...state, onClick },
      rightOf(rack) - x - nameWidth - 2,
    );
    // The trail is that of our line alone.
    const own = isOurs ? pen : { ...pen, picture: { ...picture, trail: [] } };
    const fromExchange = across(pen, "pbx", "data-set", y);
    drawRun(own, fromExchange, isOurs ? outerWire : HUNT_WIRES[hunt]);
    drawRun(own, across(pen, "data-set", "gioc", y), isOurs ? innerWire : "idle");
    if (isOurs) drawNoise(pen, fromExchange.from, fromExchange.to);
  }
}

/** One wire down from the terminal and across to its own data set, or all the way to the GIOC. */
function drawPrivateWire(pen: Pen, end: "data-set" | "gioc", label: readonly string[]): void {
  const { canvas, glyphs, picture, places } = pen;
  const { outerWire } = picture;
  const { y } = middleOf(places["data-set"]);
  const x = places.terminal.x + 1;
  const isLive = outerWire !== "idle";
  const style: Style = isLive ? { tone: "accent", bold: true } : { tone: "dim" };
  const run = { from: { x: x + 1, y }, to: { x: places[end].x - 1, y }, ends: ["terminal", end] as const };
  canvas.line({ x, y: below(places.terminal) }, { x, y }, glyphs.wires.charAt(isLive ? 3 : 1), style);
  canvas.write({ x, y }, glyphs.elbows.charAt(Number(isLive)), style);
  drawRun(pen, run, outerWire);
  drawNoise(pen, { x: x + 3, y }, { x: run.to.x - 2, y });
  for (const [i, text] of label.entries())
    canvas.centre({ x: x + 1, y: y + 1 + i, width: run.to.x - x }, text, { tone: "dim" });
}

/** The wiring between the terminal and the GIOC, which is what tells the three connections apart. */
export function drawOutsideWires(pen: Pen): void {
  const { picture, places } = pen;
  if (picture.connection === "switched") {
    drawRack(pen);
  } else if (picture.connection === "direct") {
    drawPrivateWire(pen, "gioc", ["a plain cable:", "no exchange, no data set"]);
  } else {
    drawPrivateWire(pen, "data-set", ["its own", "wire"]);
    drawRun(pen, across(pen, "data-set", "gioc", middleOf(places["data-set"]).y), picture.innerWire);
  }
}
