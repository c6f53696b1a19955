import { expect, test } from "vitest";
import { Random } from "../../sim/kernel/random.ts";
import { inside } from "./inside.ts";

// The sizes straddle each point at which the tree of bit masks grows a level.
const CASES = ["linear", "rotary"].flatMap((hunt) =>
  [2, 31, 32, 33, 1024, 1025, 5000, 32_769].map((size) => [hunt, size]),
);

test.each(CASES)("a %s hunt over %i lines finds the line that a plain scan finds", (hunt, size) => {
  const { site } = inside(`
line_types: { x: { connection: switched, number: "1", hunt: ${hunt} } }
lines: [{ names: t1-t${size}, type: x }]`);
  const { lines } = site.gioc;
  const random = new Random(size, hunt);
  const free = new Set();
  let last = -1;
  const scan = () => {
    const sorted = [...free].sort((a, b) => a - b);
    return (hunt === "rotary" ? sorted.find((id) => id > last) : undefined) ?? sorted[0] ?? null;
  };
  const [found, expected] = [[], []];
  for (let step = 0; step < 3000; step++) {
    // Few lines are free, so hunts cross long busy stretches and sometimes find nothing.
    const line = random.pick(lines);
    if (random.uniform() < 0.5) {
      line.hangUp();
      line.dataSet.setState("auto-answer");
      free.add(line.id);
      continue;
    }
    expected.push(scan());
    const hear = (_, rung) => found.push(rung?.id ?? null);
    site.pbx.dial("x", { type: "x", live: false, hear, print() {} });
    last = expected.at(-1) ?? last;
    free.delete(expected.at(-1));
  }
  expect(found).toEqual(expected);
  expect(new Set(found).size).toBeGreaterThan(Math.min(size, 500));
});
