import { cpSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { scratch } from "../site-file/scratch.ts";

const TOOLING = [
  ".ci",
  "src/cli/launch.mjs",
  "src/cli/catch-crashes.ts",
  "src/node/crash.ts",
  "src/node/start.js",
  "package.json",
  "package-lock.json",
  "rolldown.config.mjs",
];

/** What a checkout needs besides its tooling to build the real program. */
export const SOURCES = ["src", "sim", "components", "fixtures", "tsconfig.json"];

function copyOf(files) {
  const path = scratch();
  for (const file of files) cpSync(file, path(file), { recursive: true });
  return path;
}

/** A checkout that has not been built, with the real tooling, these other files, and this checkout's packages. */
export function newCheckout(files = []) {
  const path = copyOf([...TOOLING, ...files]);
  symlinkSync(realpathSync("node_modules"), path("node_modules"), "junction");
  return path;
}

/** The files that the package ships, and no others. Gives the path of its command. */
export function installedCommand() {
  const { files, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  return copyOf(["package.json", ...files.filter((name) => !name.startsWith("!"))])(bin.gioc);
}
