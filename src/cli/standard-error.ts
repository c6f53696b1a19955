import type { ConsoleHandle } from "../console/state/feature.ts";
import { printable } from "../text/printable.ts";

export function remark(rows: readonly string[]): void {
  for (const row of rows) process.stderr.write(`${printable(row)}\n`);
}

/** With no console, what features say goes here, which leaves `--json` output clean. */
export const STANDARD_ERROR: Pick<ConsoleHandle, "say"> = { say: (_, rows) => remark(rows) };

export function safeRows(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
