import { statSync } from "node:fs";

/** When a file was last written, by the real clock; 0 if it is not there. */
export function writtenAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
