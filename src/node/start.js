#!/usr/bin/env node
// The build copies this file to dist/gioc.js. It runs the program as a script, because only for a script can
// every supported Node take compiled code from a cache, and compiling is most of a launch.
const { readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

const PROGRAM = new URL("program.js", import.meta.url);
export const CACHE = new URL(`program-${process.version}-${process.arch}.cache`, import.meta.url);

/** @returns {Buffer | undefined} */
function readCache() {
  try {
    return readFileSync(CACHE);
  } catch {
    // Without a cache, or with one that V8 rejects, the launch is only slower.
    return undefined;
  }
}

export const script = new Script(readFileSync(PROGRAM, "latin1"), {
  // The cache keeps this name, so it must hold wherever the package is moved to.
  filename: "gioc/dist/program.js",
  cachedData: readCache(),
});

script.runInThisContext()(createRequire(PROGRAM), { url: PROGRAM.href });
