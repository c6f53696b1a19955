import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { keepQuick } from "./.ci/test/keep-quick.mjs";

/** A test is heavy if it needs the build, a browser or a terminal, or runs a long search. Every other test is quick. */
const HEAVY = [
  "test/{cli,node,package,released,simulation,terminal,web}/**/*.test.{ts,tsx}",
  "test/**/*{program,fuzz,simulation}.test.{ts,tsx}",
];

// Given this, Node reads all its certificates at every start. Tests start it hundreds of times, and use no TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

/** As in the build, the built-in sites and exercises come in as text. @type {import("vitest/config").Plugin} */
const filesAsText = {
  name: "files-as-text",
  transform: (text, id) => (/\.(yaml|html)$/.test(id) ? `export default ${JSON.stringify(text)};` : null),
};

const shared = {
  // Generous, because tests wait for conditions and share the cores, and a loaded machine is only slower.
  testTimeout: 120_000,
  // A worker loads and compiles the source once for all its files, so `vi.mock` cannot be used.
  isolate: false,
  setupFiles: ["test/between-files.ts"],
};

export default defineConfig({
  test: {
    // A test of the built program spends much of its time waiting, so one more worker keeps the cores busy.
    maxWorkers: availableParallelism() + 1,
    // Projects start in the order of their names, so the short files come last and the workers end together.
    projects: [
      { plugins: [filesAsText], test: { ...shared, name: "heavy", include: HEAVY } },
      {
        plugins: [filesAsText, keepQuick()],
        test: { ...shared, name: "quick", include: ["test/**/*.test.{ts,tsx}"], exclude: HEAVY },
      },
    ],
  },
});
