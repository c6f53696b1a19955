// Colour is the theme's business. Left to itself, Ink's colour library turns off even inverse video when CI is set.
const COLOUR_TEST = "#supports-color";
const ALL_COLOURS = "export default { stdout: { level: 3 }, stderr: { level: 3 } };";

const PATCHES = [
  {
    // Given fetch, Ink's layout engine loads all of Node's HTTP client to read its own built-in code.
    file: /[\\/]yoga-wasm-base64-esm\.js$/,
    from: "typeof fetch",
    to: '"undefined"',
  },
  {
    // The first segmenter loads the tables of every locale, and plain text needs none.
    file: /[\\/](line-update|wrap-ansi[\\/]index|tokenize-ansi|build[\\/]tokenize)\.js$/,
    from: "= new Intl.Segmenter(",
    to: "= ((...options) => { let it; return { segment: (text) => (it ??= new Intl.Segmenter(...options)).segment(text) }; })(",
  },
];

/**
 * A bundler plug-in that changes a little of some libraries. It fails the build if an update has moved them.
 * @returns {import("rolldown").Plugin}
 */
export function patches() {
  return {
    name: "patches",
    resolveId: { filter: { id: /^#supports-color$/ }, handler: () => `\0${COLOUR_TEST}` },
    load: { filter: { id: /#supports-color$/ }, handler: () => ALL_COLOURS },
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
