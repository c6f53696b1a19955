// `npm run dev`: builds the program and runs it, and does both again whenever its source changes.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { watch } from "rolldown";
import config from "../../rolldown.config.mjs";
import { Program } from "./program.mjs";

/** The page takes most of a build's time, and only these subcommands use it. */
const NEED_THE_PAGE = ["page", "class"];
/** An editor may save a file in several steps, and a formatter may then save it again. */
const SETTLING_MS = 50;
/** Whole folders are watched, so that a new file counts, and so does a file that only the page imports. */
const SOURCES = ["src", "sim", "components"];
/** Editors write swap files and backups beside the source, even before it is saved. */
const EDITORS_FILES = /[\\/][.#][^\\/]*$|~$/;

const args = process.argv.slice(2);
const needsPage = args.some((word) => NEED_THE_PAGE.includes(word));

// The build stays out of dist, which the tests or another console may be using.
const folder = mkdtempSync(join(tmpdir(), "gioc-dev-"));
const dist = join(folder, "dist");
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');

const program = new Program(dist, args, (ending) => {
  if (ending === 0) quit(0);
  else sayWaiting(`gioc ended with ${typeof ending === "number" ? `status ${ending}` : ending}`);
});

const watcher = watch({
  ...config,
  plugins: [
    ...config.plugins.filter(({ name }) => needsPage || name !== "page-parts"),
    {
      name: "watch-sources",
      buildStart() {
        for (const source of SOURCES) this.addWatchFile(resolve(source));
      },
    },
  ],
  output: { ...config.output, dir: dist },
  watch: { buildDelay: SETTLING_MS, exclude: EDITORS_FILES },
});

// The watcher waits for each call, so the program has stopped before its files are replaced.
watcher.on("event", async (event) => {
  if (event.code === "BUNDLE_START") {
    await program.stop();
    console.error("dev: building");
  } else if (event.code === "BUNDLE_END") {
    await event.result.close();
    program.start();
  } else if (event.code === "ERROR") {
    console.error(event.error.message);
    sayWaiting("the build failed");
  }
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => quit(128 + constants.signals[signal]));
}

/** @param {string} reason @returns {void} */
function sayWaiting(reason) {
  console.error(`dev: ${reason}. Waiting for a change; Ctrl-C leaves.`);
}

/** @param {number} status @returns {Promise<never>} */
async function quit(status) {
  await watcher.close();
  await program.stop();
  rmSync(folder, { recursive: true, force: true });
  process.exit(status);
}
