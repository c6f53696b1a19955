// npm run bench [ROW ...]
import { cpus } from "node:os";
import * as callRows from "./call-rows.ts";
import * as classRows from "./class-rows.ts";
import * as consoleRows from "./console-rows.ts";
import * as pageRows from "./page-rows.ts";
import * as simulatorRows from "./simulator-rows.ts";

/** Each function that these files export is a row, and gives one or more lines of the table. */
const ROWS = { ...callRows, ...simulatorRows, ...consoleRows, ...pageRows, ...classRows };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(ROWS, name));
if (unknown) {
  console.error(`There is no row ${unknown}; the rows are ${Object.keys(ROWS).join(", ")}.`);
  process.exit(2);
}

// What is printed is the Results section of docs/performance.md.
console.log(
  `Node ${process.version} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}.\n`,
);
console.log("| row | what | measured | baseline | ratio | target | met |\n|---|---|--:|---|--:|---|---|");
for (const name of asked.length > 0 ? asked : Object.keys(ROWS)) {
  const rows = await ROWS[name]().catch((error) => [
    { what: `not measured: ${error.message.split("\n")[0]}`, met: false },
  ]);
  for (const { what, measured = "", baseline = "", result = "", target = "", met } of rows) {
    console.log(
      `| ${[name, what, measured, baseline, result, target, met ? "yes" : "**no**"].join(" | ")} |`,
    );
    if (!met) process.exitCode = 1;
  }
}
