import { widthOf, wrap } from "./measure.ts";

/** The cells of a table are at least this far apart. */
const GUTTER = "  ";
/** The last cell of a row wraps within its column if that starts in this share of the width. */
const HANGS_WITHIN = 0.6;
/** In fewer columns than this, a cell would have a word or two on each row. */
const NARROWEST_CELL = 24;
/** Tables are written for 80 columns, less a margin. */
const TABLE_WIDTH = 78;

const hasCells = (row: string): boolean => /\S {2,}\S/.test(row);
const indentOf = (row: string): string => row.slice(0, row.length - row.trimStart().length);

/**
 * Fits the rows of a reply to a width. Sentences wrap, with `hang` before each further row. A table that is
 * too wide is given in parts, each beside its first column.
 */
export function flow(rows: readonly string[], width: number, hang = ""): string[] {
  const fitted = width < TABLE_WIDTH ? blocksOf(rows).flatMap((block) => inParts(block, width)) : rows;
  return fitted.flatMap((row) => flowRow(row, width, hang));
}

function flowRow(row: string, width: number, hang: string): string[] {
  if (widthOf(row) <= width) return [row];
  const gutter = row.slice(0, width * HANGS_WITHIN).lastIndexOf(GUTTER);
  const column = gutter < 0 ? hang.length : gutter + GUTTER.length;
  if (width - column >= NARROWEST_CELL && (width >= TABLE_WIDTH || !hasCells(row.slice(column))))
    return wrap(row, width, " ".repeat(column));
  // The last cell goes under the others.
  const [, head, last] = /^(.*\S) {2,}(\S.*)$/.exec(row) ?? [];
  const margin = indentOf(row).slice(0, 2);
  if (!head || !last) return wrap(margin + row.trimStart(), width, margin + GUTTER);
  const under = margin + GUTTER;
  return [...wrap(head, width, under), ...wrap(under + last, width, under)];
}

/** Each run of rows with cells, and each other row by itself. */
function blocksOf(rows: readonly string[]): string[][] {
  const blocks: string[][] = [];
  for (const row of rows) {
    const last = blocks.at(-1);
    if (last && hasCells(row) && hasCells(last[0] ?? "")) last.push(row);
    else blocks.push([row]);
  }
  return blocks;
}

/** Where each column after the first starts: after a gutter that all the rows share. */
function columnStarts(table: readonly string[]): number[] {
  const longest = table.reduce((most, row) => Math.max(most, row.length), 0);
  const used = Array.from({ length: longest }, (_, x) => (table.some((row) => row[x]?.trim()) ? "x" : " "));
  return [...used.join("").matchAll(/x {2,}/g)].map(({ index, 0: gap }) => index + gap.length);
}

function inParts(table: readonly string[], width: number): readonly string[] {
  if (table.length < 2 || table.every((row) => widthOf(row) <= width)) return table;
  const [second, ...later] = columnStarts(table);
  if (second === undefined || later.length === 0) return table;
  const part = (from: number, to?: number): string[] =>
    table.map((row) => (row.slice(0, second).padEnd(second) + row.slice(from, to)).trimEnd());
  const parts: string[] = [];
  let from = second;
  for (const [i, start] of later.entries()) {
    if (part(from, later[i + 1]).every((row) => widthOf(row) <= width)) continue;
    parts.push(...part(from, start), "");
    from = start;
  }
  return [...parts, ...part(from)];
}
