import { runBundled } from "../run-bundled.mjs";

/** As many events as the simulation test of `npm test` checks. */
export const SHORT_RUN = 150_000;

const SERVICE = "sim/answering-service";

/** Rules to break on purpose: what goes wrong, the file, and its text before and after. */
export const SABOTAGE = [
  [
    "5: the service answers an off-hook direct line",
    `${SERVICE}/procedure.ts`,
    'status !== "on-hook"',
    'status === "active"',
  ],
  [
    "11: the Reserver gives a line to whoever asks",
    "sim/supervisor/reserver.ts",
    "claim === NOBODY || claim === process",
    "true",
  ],
  [
    "13: a group's return channel is never destroyed",
    `${SERVICE}/procedure.ts`,
    "this.supervisor.ipc.destroyChannel(group.returnChannel);",
    "",
  ],
  [
    "15: a pending status is forgotten when the user leaves",
    `${SERVICE}/line-management.ts`,
    'entry.pending ?? "on-hook"',
    '"on-hook"',
  ],
  [
    "16: a pattern or all returns a disabled line",
    `${SERVICE}/set-configuration.ts`,
    '!exact && status !== "disabled"',
    "false",
  ],
  [
    "20: disabling does not busy the line out",
    `${SERVICE}/line-management.ts`,
    '= entry;\n    this.command(entry, "off-hook");',
    "= entry;",
  ],
  [
    "20: a new alert overwrites one not yet read",
    `${SERVICE}/procedure.ts`,
    "segment.alerts.push(alert)",
    "segment.alerts[0] = alert",
  ],
  [
    "22: the hold is never placed",
    "sim/supervisor/reserver.ts",
    "holding ? kernel.clock.now + hold : 0",
    "0",
  ],
  [
    "22: a lost line opens when it comes back, though it was closed",
    `${SERVICE}/line-management.ts`,
    "entry.lost ?? entry.pending",
    "entry.pending",
  ],
  [
    "23: a dedicated line is never told to listen",
    `${SERVICE}/interfaces/dedicated-data-set.ts`,
    '"listen", ',
    "",
  ],
  [
    "24: the device manager passes any terminal",
    "sim/supervisor/device-manager.ts",
    "!sameTerminal(far.model, far.meantFor)",
    "false",
  ],
  ["25: user-in takes any name", "sim/supervisor/user-identification.ts", "this.findOperator(name)", "name"],
  [
    "26: a direct line is said to have carrier",
    "sim/hardware/gioc.ts",
    'line.dataSet ? "carrier" : "power"',
    '"carrier"',
  ],
  ["27: the loop test is left out", "sim/supervisor/diagnostics.ts", ', "loop-test"]', "]"],
  [
    "28: a user who leaves still loads the processor",
    "sim/supervisor/user-process-group.ts",
    "processor?.userLeft(line)",
    "{}",
  ],
  [
    "19: the screen keeps its old counts",
    "src/console/state/site-reader.ts",
    "Object.assign(draft.counts, board.counts);",
    "",
  ],
].map(([rule, file, from, to]) => ({ rule, file, from, to }));

/** Runs the short simulation on a bundle with one rule broken. The sources are not touched. */
export async function simulateBroken({ rule, file, from, to }) {
  let edits = 0;
  const edit = (source, id) => {
    if (!id.replaceAll("\\", "/").endsWith(file)) return source;
    edits += source.split(from).length - 1;
    return source.replace(from, to);
  };
  const args = ["--seed", "1", "--events", String(SHORT_RUN)];
  const { stdout, stderr } = await runBundled("test/simulation/long-run.ts", args, { edit, stdio: "pipe" });
  if (edits !== 1) throw new Error(`To break rule ${rule}, ${file} must have this text once: ${from}`);
  if (stderr) throw new Error(stderr);
  return stdout;
}
