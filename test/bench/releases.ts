import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const FIRST_RELEASE = "0f74e39";
export const LATEST_RELEASE = "ae25611";

/** What the `gioc` command runs in a checkout. */
export const launcherIn = (checkout = ROOT) => join(checkout, "src/cli/launch.mjs");

/** A checkout of a release, built from this repository's history the first time that it is wanted. */
export function checkoutOf(commit) {
  const folder = join(tmpdir(), `gioc-release-${commit}`);
  if (existsSync(join(folder, "dist/gioc.js"))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  execSync("npm run build", { cwd: folder, stdio: "pipe" });
  return folder;
}
