// npm run simulate:broken
import { SABOTAGE, simulateBroken } from "./sabotage.ts";

console.log("| rule broken | caught by the invariant | seed | shrunk script |\n|---|---|---|---|");
for (const sabotage of SABOTAGE) {
  const output = await simulateBroken(sabotage);
  const [, seed, invariant] = /^Seed (\d+) fails: ([^:]*)/m.exec(output) ?? [];
  const steps = output.split("--- script.txt\n")[1]?.trim().split("\n");
  console.log(
    `| ${sabotage.rule} | ${seed ? `${invariant} | ${seed} | \`${steps.join("; ")}\`` : "NOT CAUGHT | |"} |`,
  );
  if (!seed) process.exitCode = 1;
}
