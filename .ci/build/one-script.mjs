import { chmodSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";

const PREFIX = "\0builtin:";

/**
 * A bundler plug-in that makes the program one script, and puts src/node/start.js beside it to run it.
 * A script can have no imports and no top-level await, so it is an async function that is given `require`.
 * @returns {import("rolldown").Plugin}
 */
export function oneScript() {
  return {
    name: "one-script",
    resolveId(name, importer) {
      if (importer?.startsWith(PREFIX)) return { id: name, external: true };
      // Ink loads its developer tools only when asked to, and they are not installed.
      if (name === "./devtools.js") return PREFIX;
      return isBuiltin(name) ? { id: PREFIX + name, moduleSideEffects: false } : null;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      return id === PREFIX ? "" : `module.exports = require("${id.slice(PREFIX.length)}");`;
    },
    outputOptions: (options) => ({
      ...options,
      entryFileNames: "program.js",
      codeSplitting: false,
      polyfillRequire: false,
      // Less to read. Names stay, for the report of a crash.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: true, asciiOnly: true } },
      comments: false,
      postBanner: '(async (require, importMeta) => { "use strict";',
      postFooter: "})",
    }),
    generateBundle(_, { "program.js": program }) {
      // The bundler ends every module with this.
      program.code = program.code.replace(/export\{\};(?=\s*\}\)\s*$)/, "");
      this.emitFile({ type: "asset", fileName: "gioc.js", source: readFileSync("src/node/start.js") });
    },
    writeBundle: ({ dir }) => chmodSync(`${dir}/gioc.js`, 0o755),
  };
}
