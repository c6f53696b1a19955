import { runBundled } from "../run-bundled.mjs";

/** As many events as the simulation test of `npm test` checks. */
export const SHORT_RUN = 150_000;

const SERVICE = "sim/answering-service";

/** Rules to break on purpose: what goes wrong, the file, and its text before and after. */
export const SABOTAGE = [
  [
    "5: the service answers an off-hook direct line",
    `${SERVICE}/procedure.ts`,
    'entry.status !== "on-hook"',
    'entry.status === "active"',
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
    "if (group.returnChannel) this",
    "if (false) this",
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
  ["19: the screen keeps its old counts", "src/console/store.ts", "draft.counts = { ...board.counts };", ""],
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
