import { below, type Canvas, middleOf, type Point, type Rect, rightOf, type Style } from "../canvas.ts";
import type { Glyphs } from "../theme.ts";
import type { Geometry } from "./geometry.ts";
import type { Picture, Place, Wire } from "./picture.ts";

/** What a wire is drawn with. */
export interface Pen {
  canvas: Canvas;
  glyphs: Glyphs;
  picture: Picture;
  places: Geometry;
}

/** The two ends of a straight wire, and the modules there. The first is at the left, or above. */
interface Run {
  from: Point;
  to: Point;
  ends: readonly [Place, Place];
}

const LIVE: Style = { tone: "accent", bold: true };
const IDLE: Style = { tone: "dim" };
const BLOCKED: Style = { tone: "bad", bold: true };

/** Whether something has passed between the two modules, and which way if it is passing now. */
function traffic(
  trail: readonly Place[],
  [first, second]: Run["ends"],
): "none" | "passed" | "forward" | "back" {
  const hops = trail.filter((place, i) => place !== trail[i - 1]);
  const isNow = (from: Place, to: Place): boolean => hops.at(-2) === from && hops.at(-1) === to;
  if (isNow(first, second)) return "forward";
  if (isNow(second, first)) return "back";
  const hasPassed = hops.some(
    (place, i) => place === first && (hops[i - 1] === second || hops[i + 1] === second),
  );
  return hasPassed ? "passed" : "none";
}

/** A wire is heavy once something has passed along it, and has an arrowhead while something does. */
export function drawRun({ canvas, glyphs, picture }: Pen, run: Run, wire?: Wire): void {
  const { from, to } = run;
  const isAcross = from.y === to.y && from.x !== to.x;
  const flow = traffic(picture.trail, run.ends);
  const isLive =
    wire === "live" || flow === "forward" || flow === "back" || (wire === undefined && flow === "passed");
  const [thinAcross, thinDown, heavyAcross, heavyDown] = glyphs.wires;
  const [right, left, down, up] = glyphs.arrowheads;
  const [thin, heavy] = isAcross ? [thinAcross, heavyAcross] : [thinDown, heavyDown];
  canvas.line(from, to, (isLive ? heavy : thin) ?? "", isLive ? LIVE : IDLE);
  if (wire === "blocked") canvas.write(to, glyphs.disabled, BLOCKED);
  else if (flow === "forward") canvas.write(to, (isAcross ? right : down) ?? "", LIVE);
  else if (flow === "back") canvas.write(from, (isAcross ? left : up) ?? "", LIVE);
}

export function across({ places }: Pen, left: Place, right: Place, y: number): Run {
  return { from: { x: rightOf(places[left]), y }, to: { x: places[right].x - 1, y }, ends: [left, right] };
}

/** Where two boxes touch, the wire is only a mark on the lower one's border, clear of its title. */
function downward({ places }: Pen, upper: Place, lower: Place): Run {
  const to = places[lower];
  const fromY = below(places[upper]);
  if (fromY === to.y) return { from: cornerOf(to), to: cornerOf(to), ends: [upper, lower] };
  const { x } = middleOf(to);
  return { from: { x, y: fromY }, to: { x, y: to.y - 1 }, ends: [upper, lower] };
}

const cornerOf = (rect: Rect): Point => ({ x: rightOf(rect) - 2, y: rect.y });

export function drawDownward(pen: Pen, upper: Place, lower: Place, wire?: Wire): void {
  const run = downward(pen, upper, lower);
  const isOnBorder = run.to.y === pen.places[lower].y;
  const flow = traffic(pen.picture.trail, run.ends);
  if (!isOnBorder || wire !== undefined || flow === "forward" || flow === "back") drawRun(pen, run, wire);
}

function drawCallWires(pen: Pen): void {
  const { places, picture } = pen;
  const { parts, user, refused } = picture;
  const rowOf = (place: Place): number => middleOf(places[place]).y;
  const top = rowOf("ipc");
  const request = (asker: Place, y: number): void => {
    const run = across(pen, asker, "reserver", y);
    drawRun(pen, run, refused === asker ? "blocked" : undefined);
  };
  drawRun(pen, across(pen, "gioc", "interrupt-handler", top));
  drawRun(pen, across(pen, "interrupt-handler", "ipc", top));
  drawDownward(pen, "ipc", "answering-service");
  drawDownward(pen, "answering-service", "reserver");
  if (!parts["process-group"]?.ghost) {
    drawRun(pen, across(pen, "process-group", "answering-service", rowOf("answering-service")));
    request("process-group", places.reserver.y + 1);
  }
  if (parts.rival) request("rival", rowOf("rival"));
  if (user) drawRun(pen, across(pen, "gioc", user, rowOf(user)), "live");
}

function drawCommandWires(pen: Pen): void {
  const rowOf = (place: Place): number => middleOf(pen.places[place]).y;
  drawRun(pen, across(pen, "operator", "shared-segment", rowOf("operator")));
  drawDownward(pen, "shared-segment", "line-management");
  drawDownward(pen, "line-management", "interface-module");
  drawRun(pen, across(pen, "gim", "interface-module", rowOf("interface-module")));
  drawRun(pen, across(pen, "gioc", "gim", rowOf("interface-module")));
}

export function drawInsideWires(pen: Pen): void {
  if (pen.picture.path === "call") drawCallWires(pen);
  else drawCommandWires(pen);
}
