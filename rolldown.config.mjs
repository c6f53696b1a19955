import { chmodSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { defineConfig } from "rolldown";
import { licenceNotices } from "./.ci/build/licence-notices.mjs";
import { pageParts } from "./.ci/build/page.mjs";
import { patches } from "./.ci/build/patches.mjs";
import { shortCuts } from "./.ci/build/short-cuts.mjs";

// One bundle with production React starts in about half the time of the loose modules.
export default defineConfig({
  input: {
    gioc: "src/cli/main.ts",
    "catch-crashes": "src/node/catch-crashes.ts",
    "workbook-libraries": "src/node/workbook-libraries.js",
  },
  platform: "node",
  moduleTypes: { ".yaml": "text", ".html": "text" },
  external: ["react-devtools-core"],
  transform: {
    target: "node20",
    define: { "process.env.NODE_ENV": '"production"' },
  },
  plugins: [
    shortCuts(),
    patches(),
    licenceNotices(),
    pageParts(),
    { name: "executable", writeBundle: ({ dir }) => chmodSync(`${dir}/gioc.js`, 0o755) },
  ],
  output: {
    dir: "dist",
    format: "esm",
    cleanDir: true,
    // Only src/node/crash.ts reads the maps. It needs no source text, and names files as the repository does.
    sourcemap: "hidden",
    sourcemapExcludeSources: true,
    sourcemapPathTransform: (source, map) =>
      relative(".", resolve(dirname(map), source)).replaceAll(sep, "/"),
  },
});
