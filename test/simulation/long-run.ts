// npm run simulate [-- --seed N --events N]
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { simulate } from "./simulate.ts";

const { values } = parseArgs({ options: { seed: { type: "string" }, events: { type: "string" } } });
const [first, events] = [Number(values.seed ?? randomInt(1e9)), Number(values.events ?? 10_000_000)];
if (![first, events].every(Number.isSafeInteger)) {
  console.error("--seed and --events take whole numbers");
  process.exit(2);
}

console.log(`Simulating from seed ${first} until ${events.toLocaleString("en")} events are checked.`);
const { tally, seeds, failure } = simulate(first, events);
if (failure) {
  console.log(failure.report);
  process.exitCode = 1;
} else {
  for (const [what, count] of [...tally].sort()) console.log(count.toLocaleString("en").padStart(12), what);
  console.log(`Every invariant held on seeds ${first} to ${first + seeds - 1}.`);
}
