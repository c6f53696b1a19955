import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { rolldown } from "rolldown";
import { licenceNotices } from "./licence-notices.mjs";
import { standIns } from "./page-stand-ins.mjs";
import { patches } from "./patches.mjs";
import { shortCuts } from "./short-cuts.mjs";

const READER = /[\\/]src[\\/]node[\\/]page\.ts$/;
const STYLES = ["node_modules/@xterm/xterm/css/xterm.css", "src/web/page.css"];

/**
 * A bundler plug-in that builds src/web for browsers, and leaves the parts in `page.json` for
 * src/node/page.ts to put together.
 * @returns {import("rolldown").Plugin}
 */
export function pageParts() {
  return {
    name: "page-parts",
    async generateBundle() {
      if (![...this.getModuleIds()].some((id) => READER.test(id))) return;
      const parts = {
        ...(await bundleForBrowsers("src/web/main.ts")),
        style: STYLES.map((file) => read(file).replace(/\/\*.*?\*\/\s*/gs, "")).join(""),
        body: read("src/web/page.html"),
      };
      this.emitFile({ type: "asset", fileName: "page.json", source: JSON.stringify(parts) });
    },
  };
}

/** @param {string} input @returns {Promise<{ script: string, notices: string }>} */
async function bundleForBrowsers(input) {
  const build = await rolldown({
    input,
    platform: "browser",
    moduleTypes: { ".yaml": "text" },
    transform: { target: "es2022", define: { "process.env.NODE_ENV": '"production"' } },
    plugins: [standIns(), shortCuts(), patches(), deflatedLayoutEngine(), licenceNotices()],
  });
  const { output } = await build.generate({
    format: "esm",
    minify: true,
    codeSplitting: false,
    comments: false,
  });
  await build.close();
  const [{ code }, { source }] = output;
  return { script: code, notices: withoutRepeats(source) };
}

/**
 * Ink's layout engine carries its WebAssembly as base64, which deflates to two fifths of its size.
 * @returns {import("rolldown").Plugin}
 */
function deflatedLayoutEngine() {
  return {
    name: "deflated-layout-engine",
    transform: {
      filter: { id: /[\\/]yoga-wasm-base64-esm\.js$/ },
      handler(code, id) {
        const [whole, base64] =
          /base64,([\w+/=]{1000,})"/.exec(code) ?? this.error(`${id} has no base64 to deflate`);
        const deflated = deflateRawSync(Buffer.from(base64, "base64"), { level: 9 }).toString("base64");
        const inflated = `btoa(strFromU8(inflateSync(strToU8(atob("${deflated}"), true)), true))`;
        return `import { inflateSync, strFromU8, strToU8 } from "fflate";${code.replace(whole, `base64,"+${inflated}`)}`;
      },
    },
  };
}

/** Most licences share their terms, which need stand only once. @param {string} notices @returns {string} */
function withoutRepeats(notices) {
  const seen = new Set();
  const shorten = (/** @type {string} */ paragraph) => {
    const words = paragraph.trim().split(/\s+/);
    const isRepeat = words.length > 40 && seen.has(words.join(" "));
    seen.add(words.join(" "));
    return isRepeat ? `${words.slice(0, 6).join(" ")} [and so on, as above]` : paragraph;
  };
  return notices.replaceAll("\r", "").split("\n\n").map(shorten).join("\n\n");
}

/** A checkout on Windows may have other line ends. @param {string} file @returns {string} */
function read(file) {
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n");
}
