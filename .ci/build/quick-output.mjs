import InkOutput from "../../node_modules/ink/build/output.js";
import { NARROW } from "../../src/text/narrow.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const STYLES = /\x1b\[[\d;]*m/g;
/** A few screens' worth. */
const ROWS_KEPT = 300;

/** @type {Map<string, string>} The rows that Ink has had to put together, the oldest first. */
const slowRows = new Map();

/** Ink makes an object for every cell of every frame. Texts that lie side by side need only be joined. */
export default class Output extends InkOutput {
  /** @returns {{ output: string, height: number }} */
  get() {
    if (!this.operations.every(({ type, text }) => type === "write" && !text.includes("\n")))
      return super.get();
    const rows = Array.from({ length: this.height }, () => []);
    for (const { x, y, text, transformers } of this.operations)
      rows[y]?.push({ x, text: transformers.reduce((sofar, transform) => transform(sofar, 0), text) });
    const output = rows.map((texts) => joined(texts) ?? byInk(texts, this.width)).join("\n");
    return { output, height: rows.length };
  }
}

/** Null unless the texts are plain, and in order with no overlap. @param {{ x: number, text: string }[]} texts */
function joined(texts) {
  let [row, end] = ["", 0];
  for (const { x, text } of texts) {
    const bare = text.replace(STYLES, "");
    if (x < end || !NARROW.test(bare)) return null;
    row += " ".repeat(x - end) + text;
    end = x + bare.length;
  }
  return row.trimEnd();
}

/** @param {{ x: number, text: string }[]} texts @param {number} width @returns {string} */
function byInk(texts, width) {
  const key = JSON.stringify([width, texts]);
  if (!slowRows.has(key)) {
    const row = new InkOutput({ width, height: 1 });
    for (const { x, text } of texts) row.write(x, 0, text, { transformers: [] });
    if (slowRows.size === ROWS_KEPT) slowRows.delete(slowRows.keys().next().value);
    slowRows.set(key, row.get().output);
  }
  return slowRows.get(key);
}
