#!/usr/bin/env node
// What `gioc`, `npm start` and `node .` run. npm makes a command only of a file that exists, and may be set to
// run no install scripts, so this file is not built: in a checkout it has the rest built first.
// It has no syntax newer than Node 12's, so that an old Node gets as far as being told so.
import { createRequire } from "node:module";

// `import` would load more of Node than a launch needs. Node 12's `require` does not know the prefix "node:".
const { existsSync } = createRequire(import.meta.url)("fs");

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
  // npm only warns when it installs on too old a Node. This is the newest part of Node that the program uses.
  if (!process.getBuiltinModule) {
    const needed = "Node 20.19 or a later 20, or Node 22.12 or later";
    fail(`this is Node ${process.versions.node}, and gioc needs ${needed}. Change Node, and try again.`);
  }
  if (!existsSync(PROGRAM)) {
    fail(
      "npm installed this copy without building it. Clone the repository, and there run: npm install -g .",
    );
  }
  await import(PROGRAM.href);
}

launch();
