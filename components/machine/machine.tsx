import type { ReactNode } from "react";
import { Canvas, middleOf, rightOf } from "../canvas.ts";
import { Rows } from "../rows.tsx";
import type { Size } from "../sizes.ts";
import { useGlyphs } from "../theme.ts";
import { drawOutsideWires } from "./draw-outside.ts";
import { drawContents, drawFrame } from "./draw-parts.ts";
import { drawInsideWires, type Pen } from "./draw-wires.ts";
import { geometryOf } from "./geometry.ts";
import { INSIDE, OUTSIDE, type Picture } from "./picture.ts";

function drawHeadings({ canvas, glyphs, places }: Pen): void {
  const { terminal, gioc } = places;
  const wall = middleOf(gioc).x;
  canvas.write({ x: terminal.x, y: 0 }, "OUTSIDE THE COMPUTER", { tone: "dim", bold: true });
  canvas.write({ x: wall, y: 0 }, glyphs.dashed.charAt(5), { tone: "dim" });
  canvas.write({ x: rightOf(gioc) + 2, y: 0 }, "INSIDE THE COMPUTER", { tone: "dim", bold: true });
}

/** The machine as a place: the caller's world at the left, the GIOC as its wall, and the software at the right. */
export function Machine({ picture, ...size }: { picture: Picture } & Size): ReactNode {
  const glyphs = useGlyphs();
  const canvas = new Canvas(size);
  const pen: Pen = { canvas, glyphs, picture, places: geometryOf(size, picture) };
  drawHeadings(pen);
  for (const place of [...OUTSIDE, ...INSIDE[picture.path]]) {
    const part = picture.parts[place];
    if (!part) continue;
    const standing = { isAtWork: place === picture.trail.at(-1), isMarked: place === picture.marked };
    drawFrame(canvas, pen.places[place], part, standing, glyphs);
    const isRack = place === "data-set" && picture.connection === "switched";
    if (!isRack) drawContents(canvas, pen.places[place], part);
  }
  drawOutsideWires(pen);
  drawInsideWires(pen);
  return <Rows rows={canvas.rows} {...size} />;
}
