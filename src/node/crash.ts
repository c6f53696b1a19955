/** The exit status of a fault in the program: EX_SOFTWARE in sysexits.h. */
const INTERNAL_ERROR = 70;
const PLACE_IN_BUNDLE = /gioc\/dist\/program\.js:(\d+):(\d+)/g;

/** Reports a fault in the program, with its stack in terms of the source files, and exits. */
export function exitOnCrash(error: unknown, heading = "internal error"): never {
  const { inspect } = process.getBuiltinModule("node:util");
  const report = inspect(error).replace(
    PLACE_IN_BUNDLE,
    (place, line, column) => placeInSource(Number(line), Number(column)) ?? place,
  );
  process.stderr.write(`gioc: ${heading}:\n${report}\n`);
  process.exit(INTERNAL_ERROR);
}

/** Node's own `--enable-source-maps` would read the map at every launch. This reads it only when it is needed. */
function placeInSource(line: number, column: number): string | null {
  const { readFileSync } = process.getBuiltinModule("node:fs");
  const { SourceMap } = process.getBuiltinModule("node:module");
  try {
    const map = new SourceMap(JSON.parse(readFileSync(new URL(`${import.meta.url}.map`), "utf8")));
    // A stack counts lines and columns from 1, and a map counts them from 0.
    const entry = map.findEntry(line - 1, column - 1);
    if (!("originalSource" in entry)) return null;
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  } catch {
    // A missing or damaged map must not hide the crash.
    return null;
  }
}
