import { expect, test } from "vitest";
import { measure, POINTS, T, theory } from "./erlang-b.ts";

test("the formula gives the values that can be worked by hand", () => {
  expect([theory(1, 1), theory(2, 1), theory(3, 2)]).toEqual(
    [1 / 2, 1 / 5, 4 / 19].map((share) => expect.closeTo(share, 12)),
  );
});

test.each(POINTS)("%i lines offered %f erlangs give Erlang B's share of busy signals", (lines, load) => {
  // A batch has to last many sessions for batches to be independent.
  const { share, error } = measure(lines, load, Math.max(2000, 25 * load));
  expect(Math.abs(share - theory(lines, load))).toBeLessThan(T[99.9] * error);
  expect(error).toBeLessThan(theory(lines, load) / 3);
});
