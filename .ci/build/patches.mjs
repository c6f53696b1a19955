const PATCHES = [
  {
    // Ink erases every full-height frame on Windows, whose console scrolls when its last cell is written.
    // The console turns wrapping off and never writes that cell.
    file: /[\\/]ink[\\/]build[\\/]ink\.js$/,
    from: "const isWindowsConsole = process.platform === 'win32';",
    to: "const isWindowsConsole = false;",
  },
  {
    // Given fetch, Ink's layout engine loads all of Node's HTTP client to read its own built-in code.
    file: /[\\/]yoga-wasm-base64-esm\.js$/,
    from: "typeof fetch",
    to: '"undefined"',
  },
];

/**
 * A bundler plug-in that changes a few words of two libraries. It fails the build if an update has moved them.
 * @returns {import("rolldown").Plugin}
 */
export function patches() {
  return {
    name: "patches",
    transform: {
      filter: { id: PATCHES.map(({ file }) => file) },
      handler(code, id) {
        const { from, to } = PATCHES.find(({ file }) => file.test(id));
        if (!code.includes(from)) throw new Error(`${id} no longer has the words to patch: ${from}`);
        // No line moves, so the source map can stay as it is.
        return { code: code.replaceAll(from, to), map: null };
      },
    },
  };
}
