const NOTHING = "export default () => () => {};";

/** What Ink asks of Node, and of packages that need Node. Little of it is ever called on a page. */
const STAND_INS = {
  "node:process": `
    export const env = {};
    export const cwd = () => "/";
    export default { env, cwd, once() {}, off() {} };`,
  "node:stream": "export class Stream {}",
  "node:util": `
    export const types = { isNativeError: (value) => value instanceof Error };
    export const stripVTControlCharacters = (text) => text.replace(/\\x1b\\[[0-?]*[ -/]*[@-~]/g, "");`,
  "node:os": "export default {};",
  "node:fs": "export const existsSync = () => false, readFileSync = () => '';",
  "node:path": "export const relative = (_, path) => path;",
  "node:url": "export const fileURLToPath = String;",
  "cli-cursor": `export default {
    show: (stream) => stream.write("\\x1b[?25h"),
    hide: (stream) => stream.write("\\x1b[?25l"),
  };`,
  "stack-utils": "export default class { static nodeInternals = () => []; parseLine() {} }",
  "terminal-size": "export default () => ({ columns: 80, rows: 24 });",
  "patch-console": NOTHING,
  "signal-exit": `${NOTHING} export const onExit = () => () => {};`,
  "./devtools.js": "",
};
const PREFIX = "\0stand-in:";

/**
 * A bundler plug-in that lets Ink run in a browser. It serves packages alone, so that a use of Node in
 * gioc's own code fails the build.
 * @returns {import("rolldown").Plugin}
 */
export function standIns() {
  return {
    name: "stand-ins",
    resolveId(name, importer) {
      if (!importer?.includes("node_modules")) {
        return name.startsWith("node:")
          ? this.error(`${importer} is in the page, and imports ${name}`)
          : null;
      }
      if (name === "node:events") return this.resolve("events/events.js", importer);
      return Object.hasOwn(STAND_INS, name) ? PREFIX + name : null;
    },
    load: (id) => (id.startsWith(PREFIX) ? STAND_INS[id.slice(PREFIX.length)] : null),
    transform: {
      // Not for all: React would take it for the real thing, and be slowed.
      filter: { id: /[\\/]ink[\\/]build[\\/]ink\.js$/ },
      handler: (code) => `const setImmediate = (action) => setTimeout(action);\n${code}`,
    },
  };
}
