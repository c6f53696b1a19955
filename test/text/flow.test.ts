import fc from "fast-check";
import { expect, test } from "vitest";
import { columns } from "../../src/text/columns.ts";
import { flow } from "../../src/text/flow.ts";
import { widthOf } from "../../src/text/measure.ts";

test("a table that is too wide is given in parts, each beside its first column", () => {
  const table = columns([
    ["TYPE", "OFFERED", "CONNECTED", "BUSY", "NO ANSWER", "IGNORED"],
    ["1050", 120, 100, 15, 5, 0],
  ]);
  expect(flow(table, 32)).toEqual([
    "TYPE  OFFERED  CONNECTED  BUSY",
    "1050      120        100    15",
    "",
    "TYPE  NO ANSWER  IGNORED",
    "1050          5        0",
  ]);
});

test("the last cell of a row wraps within its column, or under the others where that is narrow", () => {
  const row = "  Ctrl-U, Ctrl-K            Cut to the start or to the end of the line being typed";
  expect(flow([row], 60)).toEqual([row.slice(0, 58), `${" ".repeat(28)}of the line being typed`]);
  expect(flow([row], 38)).toEqual([
    "  Ctrl-U, Ctrl-K",
    "    Cut to the start or to the end of",
    "    the line being typed",
  ]);
});

test("no row is too long, and no word is lost", () => {
  const cell = fc.stringMatching(/^[a-z0-9]{1,9}( [a-z界]{1,9}){0,6}$/);
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 5 }), { maxLength: 4 }).map(columns);
  fc.assert(
    fc.property(table, fc.integer({ min: 38, max: 120 }), (rows, width) => {
      const flowed = flow(rows, width, "  ");
      expect(flowed.filter((row) => widthOf(row) > width)).toEqual([]);
      const words = new Set(flowed.flatMap((row) => row.split(" ")));
      expect(rows.flatMap((row) => row.split(" ")).filter((word) => word !== "" && !words.has(word))).toEqual(
        [],
      );
    }),
    { seed: 17 },
  );
});
