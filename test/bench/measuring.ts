import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { GIOC, NODE } from "../terminal/pty.ts";

export const WITH_PROBE = `--import=${new URL("probe.mjs", import.meta.url)}`;

/** A process's CPU seconds on all its threads, and its live and peak resident megabytes. */
export async function probe(pid, folder) {
  const file = join(folder, "probe.json");
  rmSync(file, { force: true });
  process.kill(pid, "SIGUSR2");
  for (const deadline = Date.now() + 60_000; !existsSync(file); await sleep(2)) {
    if (Date.now() > deadline) throw new Error("The program did not give its figures");
  }
  return JSON.parse(readFileSync(file, "utf8"));
}

/** Holds a conversation with `gioc run --json` on a site, given as a file's text or a built-in name. */
export async function converse(site, talk, { nodeOptions = [], program = GIOC } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gioc-bench-"));
  const named = /^\w+$/.test(site);
  if (!named) writeFileSync(join(folder, "site.yaml"), site);
  const args = [WITH_PROBE, ...nodeOptions, program, "run", "--json", "--site", named ? site : "site.yaml"];
  const child = spawn(NODE, args, { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(child, "exit");
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const type = async (command) => {
    child.stdin.write(`${command}\n`);
    const reply = JSON.parse((await replies.next()).value ?? '{ "error": "the program ended" }');
    if (!reply.ok) throw new Error(`${command}: ${reply.error}`);
    return reply;
  };
  try {
    return await talk(type, () => probe(child.pid, folder));
  } finally {
    child.stdin.end();
    await ended;
    rmSync(folder, { recursive: true });
  }
}

/** Takes each measurement in turn, `rounds` times over, so that a busy spell on the machine touches them alike. */
export async function inTurn(rounds, ...measurements) {
  const results = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measurements.entries()) results[i].push(await measure());
  }
  return results;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => percentile(values, 0.5);

export const figure = (value, unit = "") =>
  `${Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 })}${unit}`;

/** A row of the table whose target is a greatest ratio to its baseline. */
export function atMost(most, what, measured, baseline, unit, against) {
  return {
    what,
    measured: figure(measured, unit),
    baseline: `${figure(baseline, unit)} ${against}`,
    result: figure(measured / baseline, "×"),
    target: `at most ${most}×`,
    met: measured / baseline <= most,
  };
}

/** A row whose target is a fixed limit. */
export function under(limit, what, measured, unit) {
  return { what, measured: figure(measured, unit), target: `under ${limit}${unit}`, met: measured < limit };
}
