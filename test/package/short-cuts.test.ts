import * as library from "@alcalzone/ansi-tokenize";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { styledCharsFromTokens, tokenize } from "../../.ci/build/quick-tokenize.mjs";
import quickWidth from "../../.ci/build/quick-width.mjs";
import { NARROW } from "../../src/text/narrow.ts";

const narrow = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code)).filter((c) =>
  NARROW.test(c),
);
const styles = ["\x1b[1m", "\x1b[22m", "\x1b[7m", "\x1b[38;5;32m", "\x1b[1;38;2;0;160;64m", "\x1b[39m"];
const rows = (pieces) =>
  fc.array(fc.oneof(...pieces.map((some) => fc.constantFrom(...some)))).map((parts) => parts.join(""));

test("the quick path measures plain rows as the library does", () => {
  expect(narrow.filter((character) => stringWidth(character) !== 1)).toEqual([]);
  fc.assert(
    fc.property(rows([narrow, styles]), (row) => quickWidth(row) === stringWidth(row)),
    { seed: 1 },
  );
});

test("the quick path takes any row apart as the library does, the first time and again", () => {
  const property = fc.property(
    rows([narrow, narrow, styles, ["界", "😀", "\u0301", "\ufe0f", "\n"]]),
    (row) => {
      const expected = library.styledCharsFromTokens(library.tokenize(row));
      expect([row, row].map((text) => styledCharsFromTokens(tokenize(text)))).toEqual([expected, expected]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
