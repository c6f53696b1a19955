import * as library from "@alcalzone/ansi-tokenize";
import { NARROW } from "../../src/text/narrow.ts";

export { styledCharsToString } from "@alcalzone/ansi-tokenize";

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds escape sequences
const STYLE = /(\x1b\[[\d;]*m)/;
// A few screens' worth. Ink takes every row apart in every frame, though few have changed.
const ROWS_KEPT = 300;

/** @type {Map<string, library.Token[]>} The least recently used comes first. */
const tokensOfRow = new Map();
/** @type {WeakMap<library.Token[], library.StyledChar[]>} */
const charsOfTokens = new WeakMap();

/** @param {string} row @returns {library.Token[]} */
function split(row) {
  const parts = row.split(STYLE);
  if (!parts.every((part, i) => i % 2 === 1 || NARROW.test(part))) return library.tokenize(row);
  return parts.flatMap((part, i) =>
    i % 2 === 1
      ? library.tokenize(part)
      : Array.from(part, (value) => ({ type: "char", value, fullWidth: false })),
  );
}

/** @param {string} row @returns {library.Token[]} */
export function tokenize(row) {
  const tokens = tokensOfRow.get(row) ?? split(row);
  tokensOfRow.delete(row);
  tokensOfRow.set(row, tokens);
  if (tokensOfRow.size > ROWS_KEPT) tokensOfRow.delete(tokensOfRow.keys().next().value);
  return tokens;
}

/** @param {library.Token[]} tokens @returns {library.StyledChar[]} */
export function styledCharsFromTokens(tokens) {
  const chars = charsOfTokens.get(tokens) ?? library.styledCharsFromTokens(tokens);
  charsOfTokens.set(tokens, chars);
  return chars;
}
