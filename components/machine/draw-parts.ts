import { widthOf, wrap } from "../../src/text/measure.ts";
import type { Canvas, Rect, Style } from "../canvas.ts";
import type { Span } from "../rows.tsx";
import type { Glyphs } from "../theme.ts";
import type { Part } from "./picture.ts";

export interface Standing {
  isAtWork: boolean;
  isMarked: boolean;
}

/** Colour, weight and the border all mark a module, so that any one of them is enough. */
function frameStyle({ isAtWork, isMarked }: Standing): Style {
  if (isMarked) return { tone: "warning", bold: true };
  return isAtWork ? { tone: "accent", bold: true } : { tone: "dim" };
}

export function titleStyle(part: Part, standing: Standing): Style {
  if (standing.isAtWork || standing.isMarked) return { ...frameStyle(standing), inverse: true };
  return part.ghost ? { tone: "dim" } : { bold: true };
}

function borderOf(part: Part, { isAtWork, isMarked }: Standing, glyphs: Glyphs): string {
  if (isMarked) return glyphs.thick;
  if (isAtWork) return glyphs.heavy;
  return part.ghost ? glyphs.dashed : glyphs.light;
}

/** A module's border and title. One of a single row is its title between brackets. */
export function drawFrame(canvas: Canvas, rect: Rect, part: Part, standing: Standing, glyphs: Glyphs): void {
  const { onClick, title } = part;
  const style = { ...titleStyle(part, standing), onClick };
  if (rect.height === 1) {
    const [open, close] = standing.isAtWork || standing.isMarked ? "[]" : "()";
    const room = rect.width - 2;
    canvas.write(
      rect,
      open + title.padStart((room + title.length) / 2).padEnd(room) + close,
      style,
      rect.width,
    );
    return;
  }
  canvas.box(rect, borderOf(part, standing, glyphs), { ...frameStyle(standing), onClick });
  const padded = widthOf(title) + 4 <= rect.width ? ` ${title} ` : title;
  canvas.write({ x: rect.x + 1, y: rect.y }, padded, style, rect.width - 2);
}

/** Its lines in the middle, and its role under them if all of that fits. */
export function drawContents(canvas: Canvas, rect: Rect, { lines, role, onClick }: Part): void {
  const width = rect.width - 2;
  const height = rect.height - 2;
  const wrapped = (span: Span): Span[] => wrap(span.text, width).map((text) => ({ ...span, text }));
  const held = lines.flatMap(wrapped);
  const longestWord = Math.max(...role.split(" ").map(widthOf));
  const explained = wrap(role, Math.max(longestWord, width - 2)).map((text): Span => ({ text, tone: "dim" }));
  const hasRoom = longestWord <= width && held.length + explained.length <= height;
  const gap = held.length > 0 && held.length + explained.length < height ? [{ text: "" }] : [];
  const rows = (hasRoom ? [...held, ...gap, ...explained] : held).slice(0, Math.max(0, height));
  const top = rect.y + 1 + Math.floor((height - rows.length) / 2);
  for (const [i, { text, ...style }] of rows.entries())
    canvas.centre({ x: rect.x + 1, y: top + i, width }, text, { ...style, onClick });
}
