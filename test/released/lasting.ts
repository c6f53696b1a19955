import { expect } from "vitest";

const WORDING = new Set(["text", "error", "why"]);

/** Sentences may be reworded, and a trace may tell of other hops. Every other value must stay. */
function lasting(key, value) {
  if (WORDING.has(key) && value) return typeof value;
  if (key !== "trace") return value;
  for (const hop of value)
    expect(hop).toMatchObject({ time: expect.any(Number), module: expect.any(String), text: "string" });
  return { lines: [...new Set(value.map(({ line }) => line))].sort() };
}

export const lastingValues = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line, lasting));
