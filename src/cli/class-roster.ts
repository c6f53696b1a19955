import { statSync } from "node:fs";
import { nodeFiles } from "../node/files.ts";
import { readRoster } from "../reports/roster.ts";

/** Null while there is no such file, as in the moment when a spreadsheet saves it. A pipe can be read only once. */
function stampOf(file: string): string | null {
  try {
    const stats = statSync(file);
    return stats.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : null;
  } catch {
    return null;
  }
}

/** Reads a roster now, and again whenever it is asked for after a change. It throws once for each change that is wrong. */
export function followRoster(file: string): () => readonly string[] {
  const read = (): string[] => readRoster(nodeFiles, file).map(({ name }) => name);
  let stamp = stampOf(file);
  let names = read();
  return () => {
    const latest = stampOf(file);
    if (latest === null || latest === stamp) return names;
    stamp = latest;
    names = read();
    return names;
  };
}
