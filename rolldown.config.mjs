import { dirname, relative, resolve, sep } from "node:path";
import { defineConfig } from "rolldown";
import { licenceNotices } from "./.ci/build/licence-notices.mjs";
import { oneScript } from "./.ci/build/one-script.mjs";
import { pageParts } from "./.ci/build/page.mjs";
import { patches } from "./.ci/build/patches.mjs";
import { shortCuts } from "./.ci/build/short-cuts.mjs";

// One bundle with production React starts in about half the time of the loose modules.
export default defineConfig({
  input: "src/cli/catch-crashes.ts",
  platform: "node",
  moduleTypes: { ".yaml": "text", ".html": "text" },
  transform: {
    target: "node20",
    define: { "process.env.NODE_ENV": '"production"', "import.meta": "importMeta" },
  },
  plugins: [shortCuts(), patches(), licenceNotices(), pageParts(), oneScript()],
  output: {
    dir: "dist",
    format: "esm",
    cleanDir: true,
    // Only src/node/crash.ts reads the map. It needs no source text, and names files as the repository does.
    sourcemap: "hidden",
    sourcemapExcludeSources: true,
    sourcemapPathTransform: (source, map) =>
      relative(".", resolve(dirname(map), source)).replaceAll(sep, "/"),
  },
});
