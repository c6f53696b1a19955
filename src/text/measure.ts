import stringWidth from "string-width";
import { NARROW } from "./narrow.ts";
import { printable } from "./printable.ts";

let segmenter: Intl.Segmenter | undefined;

/** The columns that text takes on the screen, where a control character is spelt out. */
export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(printable(text));
}

/** What a reader takes for single characters. */
export function graphemes(text: string): string[] {
  if (NARROW.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The longest start of `text` that fits in `width` columns. */
export function clip(text: string, width: number): string {
  // No character of a row is as long as this, so the rest need not be looked at.
  const head = text.slice(0, Math.max(0, width) * 8);
  if (NARROW.test(head)) return head.slice(0, Math.max(0, width));
  let kept = "";
  let room = width;
  for (const character of graphemes(head)) {
    room -= widthOf(character);
    if (room < 0) break;
    kept += character;
  }
  return kept;
}

/** Exactly `width` columns: padded, or cut short with the ellipsis. */
export function padTo(text: string, width: number, ellipsis = ""): string {
  const shown = widthOf(text) > width ? clip(text, width - ellipsis.length) + ellipsis : text;
  return shown + " ".repeat(Math.max(0, width - widthOf(shown)));
}

/** Breaks at spaces where it can. Rows after the first start with `indent`. */
export function wrap(text: string, width: number, indent = ""): string[] {
  const rows: string[] = [];
  let rest = text;
  do {
    const lead = rows.length > 0 ? indent : "";
    let row = clip(rest, width - lead.length) || rest.slice(0, 1);
    const space = rest.lastIndexOf(" ", row.length);
    if (row.length < rest.length && space > row.length / 3) row = row.slice(0, space);
    rows.push(lead + row);
    rest = rest.slice(row.length).trimStart();
  } while (rest !== "");
  return rows;
}

/** The first of several wordings that fits, or else the last. */
export function firstToFit(wordings: readonly string[], width: number): string {
  return wordings.find((text) => widthOf(text) <= width) ?? wordings.at(-1) ?? "";
}
