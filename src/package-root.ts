import { fileURLToPath } from "node:url";

/** A file shipped with the package. This module is one folder deep both as source and as bundled. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}
