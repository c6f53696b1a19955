import { fileURLToPath } from "node:url";

const SHORT_CUTS = [
  { name: "string-width", importer: /./, file: "./quick-width.mjs" },
  { name: "./output.js", importer: /[\\/]ink[\\/]build[\\/]renderer\.js$/, file: "./quick-output.mjs" },
];

/**
 * A bundler plug-in that puts a quick path in front of the two parts in which Ink spends most of a frame. Each
 * gives the same screen as the original, and calls the original for any text but the plainest.
 * @returns {import("rolldown").Plugin}
 */
export function shortCuts() {
  return {
    name: "short-cuts",
    resolveId(name, importer = "") {
      const shortCut = SHORT_CUTS.find((one) => one.name === name && one.importer.test(importer));
      const path = shortCut && fileURLToPath(new URL(shortCut.file, import.meta.url));
      return path && path !== importer ? path : null;
    },
  };
}
