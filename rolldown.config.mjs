import { defineConfig } from "rolldown";

// One bundle with production React starts in about half the time of the loose modules.
export default defineConfig({
  input: { gioc: "src/cli/main.ts" },
  platform: "node",
  external: ["react-devtools-core"],
  transform: {
    target: "node20",
    define: { "process.env.NODE_ENV": '"production"' },
  },
  output: { dir: "dist", format: "esm", cleanDir: true },
});
