import { statSync } from "node:fs";
import { nodeFiles } from "../node/files.ts";
import type { ColumnChoice } from "../reports/roster/roles.ts";
import { type ClassList, readRoster } from "../reports/roster.ts";

/** Null while there is no such file, as in the moment when a spreadsheet saves it. A pipe can be read only once. */
function stampOf(file: string): string | null {
  try {
    const stats = statSync(file);
    return stats.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : null;
  } catch {
    return null;
  }
}

/** The names of a class list, which is read again when it has changed. It throws once for each change that is wrong. */
export function followRoster(
  { file, people }: ClassList,
  columns?: readonly ColumnChoice[],
): () => readonly string[] {
  let stamp = stampOf(file);
  let names = people.map(({ name }) => name);
  return () => {
    const latest = stampOf(file);
    if (latest === null || latest === stamp) return names;
    stamp = latest;
    names = readRoster(nodeFiles, file, columns).map(({ name }) => name);
    return names;
  };
}
