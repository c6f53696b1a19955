import { styledCharsFromTokens, tokenize } from "@alcalzone/ansi-tokenize";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import QuickOutput from "../../.ci/build/quick-output.mjs";
import quickWidth from "../../.ci/build/quick-width.mjs";
import InkOutput from "../../node_modules/ink/build/output.js";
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

test("the quick path gives the cells that Ink does, the first time and again", () => {
  const write = fc.record({
    x: fc.integer({ min: -1, max: 60 }),
    y: fc.integer({ min: -1, max: 4 }),
    text: fc.oneof(
      { weight: 8, arbitrary: rows([narrow, narrow, styles]) },
      { weight: 1, arbitrary: rows([narrow, styles, ["界", "😀", "\u0301", "\ufe0f", "\n"]]) },
    ),
    // As Ink's own do, these end every style that they begin.
    transformers: fc.subarray([(text) => `\x1b[4m${text}\x1b[24m`]),
  });
  const cells = (Output, writes) => {
    const frame = new Output({ width: 70, height: 4 });
    for (const { x, y, text, transformers } of writes)
      frame.write(x, y, `${text}\x1b[22m\x1b[27m\x1b[39m`, { transformers });
    const { output, height } = frame.get();
    const cellsOf = (row) =>
      styledCharsFromTokens(tokenize(row))
        .map(({ value, styles }) => `${value}${styles.map(({ code }) => code).sort()}`)
        .join("|")
        .replace(/(^ |\| )+$/, "");
    return [height, ...output.split("\n").map(cellsOf)];
  };
  const property = fc.property(fc.array(write, { maxLength: 6 }), (writes) => {
    const expected = cells(InkOutput, writes);
    expect([cells(QuickOutput, writes), cells(QuickOutput, writes)]).toEqual([expected, expected]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
