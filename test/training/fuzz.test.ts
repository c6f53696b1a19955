import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError } from "../../src/text/user-error.ts";
import { loadScenario } from "../on-node.ts";
import { check as checkFile } from "./trainee.ts";

test("any damage to a scenario gives a result or a clear error", () => {
  const rows = loadScenario("demonstration").scenario.source.split("\n");
  const values = fc.constantFrom(
    "",
    "[]",
    "{}",
    "[[a]]",
    "{a: b}",
    "[{}]",
    "end",
    "0",
    "-1",
    "null",
    "1m",
    "tty*",
    "'#'",
  );
  const damage = fc.tuple(fc.nat(rows.length - 1), fc.nat(5), values);
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (edits) => {
    const damaged = [...rows];
    for (const [row, which, value] of edits) {
      let seen = 0;
      const count = rows[row].split(": ").length - 1;
      damaged[row] = rows[row].replace(/: [^,{}]*/g, (old) =>
        seen++ === which % count ? `: ${value}` : old,
      );
    }
    try {
      expect(checkFile(damaged.join("\n"), 0).summary).toMatch(/solution passes/);
    } catch (error) {
      expect(error).toBeInstanceOf(FileError);
    }
  });
  fc.assert(property, { seed: 1967, numRuns: 400 });
});
