#!/usr/bin/env node
// What `gioc`, `npm start` and `node .` run. npm makes a command only of a file that exists, and may be set to
// run no install scripts, so this file is not built: in a checkout it has the rest built first.
// It has no syntax newer than Node 12's, so that an old Node gets as far as being told so.
import { createRequire } from "node:module";

// `import` would load more of Node than a launch needs.
const { existsSync } = createRequire(import.meta.url)("node:fs");

const SET_UP = new URL("../../.ci/build/set-up.mjs", import.meta.url);
const PROGRAM = new URL("../../dist/gioc.js", import.meta.url);

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`gioc: ${message}`);
  process.exit(2);
}

/** @returns {Promise<void>} */
async function launch() {
  if (existsSync(SET_UP)) await import(SET_UP.href);
  if (Number.parseInt(process.versions.node, 10) < 20) {
    fail(`this is Node ${process.versions.node}, and gioc needs 20.19 or later. Change Node, and try again.`);
  }
  if (!existsSync(PROGRAM)) {
    fail(
      "npm installed this copy without building it. Clone the repository, and there run: npm install -g .",
    );
  }
  await import(PROGRAM.href);
}

launch();
