import { readFileSync } from "node:fs";
import { rolldown } from "rolldown";
import { licenceNotices } from "./licence-notices.mjs";
import { deflatedFixtures, deflatedLayoutEngine } from "./page-deflated.mjs";
import { standIns } from "./page-stand-ins.mjs";
import { patches } from "./patches.mjs";
import { shortCuts } from "./short-cuts.mjs";

const READER = /[\\/]src[\\/]node[\\/]page\.ts$/;
const OLDEST_BROWSERS = ["safari16", "chrome111", "firefox125"];
const STYLES = [
  "node_modules/@xterm/xterm/css/xterm.css",
  "src/web/page.css",
  "src/web/touch/touch.css",
  "src/web/screens/touch-dialogue.css",
];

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
        style: STYLES.map((file) => read(file).replace(/\/\*.*?\*\/\s*|^\s+/gms, "")).join(""),
        body: read("src/web/page.html"),
        startCheck: read("src/web/start-check.js").replace(/^\s*\/\/.*\n/gm, ""),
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
    transform: { target: OLDEST_BROWSERS, define: { "process.env.NODE_ENV": '"production"' } },
    plugins: [
      standIns(),
      shortCuts(),
      patches(),
      withoutVFlag(),
      deflatedLayoutEngine(),
      deflatedFixtures(),
      licenceNotices(),
    ],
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
 * Safari 16 and Chrome 111 lack the `v` flag of patterns. Only string-width's pattern for emoji needs more than `u`.
 * @returns {import("rolldown").Plugin}
 */
function withoutVFlag() {
  const exact = String.raw`/^\p{RGI_Emoji}$/v`;
  const either = String.raw`"unicodeSets" in RegExp.prototype ? new RegExp("^\\p{RGI_Emoji}$", "v")
    : /^(?:\p{Emoji_Presentation}|\p{Emoji}\uFE0F)/u`;
  return {
    name: "without-v-flag",
    transform: {
      filter: { id: /[\\/](string-width|slice-ansi|ansi-styles)[\\/]/ },
      handler: (code) => code.replace(exact, () => either).replace(/([\]}$]\/i?)v\b/g, "$1u"),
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
