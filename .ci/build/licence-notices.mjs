import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^(?!\0).*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/**
 * A bundler plug-in that writes out the licence of every package whose code is in the bundle.
 * @returns {import("rolldown").Plugin}
 */
export function licenceNotices() {
  return {
    name: "licence-notices",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((output) => output.moduleIds ?? []);
      const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
      const notices = [...new Set([...folders].map(notice))].sort();
      const source = ["gioc is bundled with the packages below.", ...notices].join(`\n\n${"-".repeat(72)}\n`);
      this.emitFile({ type: "asset", fileName: "THIRD-PARTY-NOTICES.txt", source: `${source}\n` });
    },
  };
}

/** @param {string} folder @returns {string} */
function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  // A package that leaves its licence out of what it publishes has the terms from its repository kept here.
  const kept = `.ci/build/licences/${name}.txt`;
  if (existsSync(kept)) texts.push(readFileSync(kept, "utf8").trim());
  if (texts.length === 0 && (license !== "MIT" || !author)) {
    throw new Error(`${name} ships no licence text; find its terms before bundling it`);
  }
  const fallback = `Copyright (c) ${author?.name ?? author}. The MIT licence's terms, as given in full above, apply.`;
  return `${name} ${version} (${license ?? "see below"})\n\n${texts.join("\n\n") || fallback}`;
}
