import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { deflateRawSync } from "node:zlib";
import { globSync } from "tinyglobby";

const IMPORTS = 'import { inflateSync, strFromU8, strToU8 } from "fflate";';
const FIXTURES = "\0fixtures";

/** Code that gives these bytes back. @param {Buffer} bytes @returns {string} */
function inflating(bytes) {
  return `inflateSync(strToU8(atob("${deflateRawSync(bytes, { level: 9 }).toString("base64")}"), true))`;
}

/**
 * Ink's layout engine carries its WebAssembly as base64, which deflates to two fifths of its size.
 * @returns {import("rolldown").Plugin}
 */
export function deflatedLayoutEngine() {
  return {
    name: "deflated-layout-engine",
    transform: {
      filter: { id: /[\\/]yoga-wasm-base64-esm\.js$/ },
      handler(code, id) {
        const [whole, base64] =
          /base64,([\w+/=]{1000,})"/.exec(code) ?? this.error(`${id} has no base64 to deflate`);
        const inflated = `btoa(strFromU8(${inflating(Buffer.from(base64, "base64"))}, true))`;
        return IMPORTS + code.replace(whole, `base64,"+${inflated}`);
      },
    },
  };
}

/**
 * The built-in sites and scenarios have much in common, so they are deflated together.
 * @returns {import("rolldown").Plugin}
 */
export function deflatedFixtures() {
  const files = globSync("fixtures/{sites,scenarios}/*.yaml").sort();
  return {
    name: "deflated-fixtures",
    resolveId: (name) => (name === FIXTURES ? name : null),
    load(id) {
      if (id === FIXTURES) {
        const texts = Buffer.from(JSON.stringify(files.map((file) => readFileSync(file, "utf8"))));
        return `${IMPORTS}export default JSON.parse(strFromU8(${inflating(texts)}));`;
      }
      if (!id.endsWith(".yaml")) return null;
      const index = files.indexOf(relative(".", id).replaceAll("\\", "/"));
      if (index < 0) this.error(`${id} is not among the built-in sites and scenarios`);
      const code = `import texts from ${JSON.stringify(FIXTURES)};export default texts[${index}];`;
      return { code, moduleType: "js" };
    },
  };
}
