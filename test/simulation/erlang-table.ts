// npm run simulate:erlang
import { measure, POINTS, T, theory } from "./erlang-b.ts";

const percent = (share) => `${(100 * share).toFixed(3)}%`;

console.log(
  "| lines | erlangs | Erlang B | measured | 95% interval | standard errors off |\n|--:|--:|--:|--:|--:|--:|",
);
for (const [lines, load] of POINTS) {
  const { share, error } = measure(lines, load, 100_000);
  const off = (share - theory(lines, load)) / error;
  const cells = [
    lines,
    load,
    percent(theory(lines, load)),
    percent(share),
    `±${percent(T[95] * error)}`,
    off.toFixed(1),
  ];
  console.log(`| ${cells.join(" | ")} |`);
  if (!(Math.abs(off) < T[99.9])) process.exitCode = 1;
}
