// Runs the built console as far as its first frame, on a terminal that is not there, and keeps the code that V8
// has compiled by then for src/node/start.js.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { fileURLToPath } from "node:url";

const keyboard = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
const screen = Object.assign(new PassThrough(), { isTTY: true, columns: 120, rows: 40 });
screen.on("data", (bytes) => bytes.includes("gioc>") && setImmediate(() => process.exit()));
Object.defineProperties(process, { stdin: { value: keyboard }, stdout: { value: screen } });

const stateFolder = mkdtempSync(join(tmpdir(), "gioc-"));
Object.assign(process.env, { XDG_STATE_HOME: stateFolder, TERM: "xterm-256color" });

const { script, CACHE } = await import("../../dist/gioc.js");

process.on("exit", () => {
  rmSync(stateFolder, { recursive: true });
  // Another launch must never read half of it.
  const draft = `${fileURLToPath(CACHE)}.${process.pid}`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, CACHE);
});
