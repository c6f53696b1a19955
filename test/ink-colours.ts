import { createRequire } from "node:module";
import { onTestFinished } from "vitest";

/** Ink draws no colour where there is no terminal. This has it draw every colour until the test ends. */
export async function useInkColours() {
  const ink = createRequire(import.meta.url).resolve("ink");
  const { default: chalk } = await import(createRequire(ink).resolve("chalk"));
  const { level } = chalk;
  chalk.level = 3;
  onTestFinished(() => {
    chalk.level = level;
  });
}
