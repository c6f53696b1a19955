import { relative } from "node:path";

const SCRIPT = /\.(tsx?|mjs)$/;
/** Code can reach the built program, a browser or a terminal only by one of these names. */
const HEAVY_NEEDS =
  /(?<=["'`])(?:(?:node:)?child_process|@lydell\/node-pty|playwright-core|puppeteer-core|(?:\.\.?\/)*dist)(?=["'`/])/;

/**
 * A Vite plug-in that fails a quick test if it loads a file with such a name in it. Without this, the test would pass
 * wherever an old build is lying, and fail in a fresh clone.
 * @returns {import("vitest/config").Plugin}
 */
export function keepQuick() {
  return {
    name: "keep-quick",
    transform(code, id) {
      const need = HEAVY_NEEDS.exec(code);
      if (need === null || !SCRIPT.test(id) || id.includes("node_modules")) return;
      throw new Error(
        `A quick test loads ${relative(".", id)}, which uses ${need[0]}. ` +
          "A test that needs the build, a browser or a terminal goes in a file named *.program.test.ts.",
      );
    },
  };
}
