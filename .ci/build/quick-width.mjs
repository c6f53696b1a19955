import { NARROW } from "../../src/text/narrow.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const STYLES = /\x1b\[[\d;]*m/g;

/** @param {string} text @param {import("string-width").Options} [options] @returns {number} */
export default function stringWidth(text, options) {
  const bare = options === undefined ? text.replace(STYLES, "") : null;
  if (bare !== null && NARROW.test(bare)) return bare.length;
  // Loaded only now, because its tables of emoji take a tenth of the time to the first frame.
  return require("string-width").default(text, options);
}
