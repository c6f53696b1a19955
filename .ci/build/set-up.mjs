// Gets a checkout ready to run: installs from the lock file if need be, and builds if the bundle is stale.
// It runs before anything is installed, so it is plain JavaScript and imports only Node's own modules.
// It has no syntax newer than Node 12's, so that an old Node gets as far as being told so.
// It leaves standard input and output alone, because they belong to the program that runs next.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCES = [
  "src",
  "sim",
  "components",
  "fixtures/sites",
  "fixtures/scenarios",
  "fixtures/templates",
  ".ci/build",
  "package.json",
  "package-lock.json",
  "rolldown.config.mjs",
  "tsconfig.json",
];
const STAMP = "dist/.built-from";

/** @param {string} file @returns {any} empty if the file is missing or cut short */
function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return {};
  }
}

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`gioc: ${message}`);
  process.exit(2);
}

/** The bundler's own range. On any other Node, npm leaves out its binary without a word. @returns {void} */
function requireNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  const needed = "Node 20.19 or a later 20, or Node 22.12 or later";
  fail(`this is Node ${process.versions.node}, and gioc needs ${needed}. Change Node, and try again.`);
}

/** Shows the step's output only if it fails. @param {string} step @param {string[]} command @returns {void} */
function runQuietly(step, [program, ...args]) {
  const options = { stdio: ["ignore", "pipe", "pipe"], encoding: "utf8" };
  // On Windows npm is a batch file, which only a shell can start.
  const { status, error, stdout, stderr } =
    program === "npm" && process.platform === "win32"
      ? spawnSync([program, ...args].join(" "), { ...options, shell: true })
      : spawnSync(program, args, options);
  if (status !== 0) fail(`the ${step} failed\n${error || stdout + stderr}`);
}

/**
 * npm writes its record of node_modules last, so an install that was cut short has none. A tool's binary
 * is an optional package, which is missing if the install was made on another Node or another system.
 * @returns {boolean}
 */
function isInstalled() {
  const { packages: installed = {} } = readJson("node_modules/.package-lock.json");
  const { packages: locked = {} } = readJson("package-lock.json");
  const has = (/** @type {string} */ path) =>
    path in installed && installed[path].version === locked[path].version;
  const isForHere = (/** @type {string} */ path) => {
    const { os = [], cpu = [] } = locked[path] || {};
    return os.includes(process.platform) && cpu.includes(process.arch);
  };
  return Object.entries(locked).every(([path, { optional, optionalDependencies = {} }]) => {
    if (path === "" || optional) return true;
    const binaries = Object.keys(optionalDependencies)
      .map((name) => `node_modules/${name}`)
      .filter(isForHere);
    return has(path) && (binaries.length === 0 || binaries.some(has));
  });
}

/** @returns {void} */
function install() {
  // A link leads to packages that other checkouts use too, and `npm ci` would empty it.
  if (isLink("node_modules")) return;
  console.error("gioc: installing packages (needed only once)");
  // The npm that called us hands down its own flags, such as --global from `npm install -g git+...`.
  const here = ["--global=false", "--location=project", "--prefix=.", "--dry-run=false"];
  const whole = ["--include=dev", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund"];
  // Ink asks for Node 22, but runs on 20 once it is bundled.
  runQuietly("install", ["npm", "ci", ...here, ...whole, "--engine-strict=false", "--loglevel=error"]);
}

/** By content, because checking out and copying leave misleading times. @returns {string} */
function fingerprint() {
  const hash = createHash("sha256");
  const visit = (/** @type {string} */ path) => {
    if (!existsSync(path)) return;
    const stats = statSync(path);
    if (stats.isDirectory()) for (const name of readdirSync(path).sort()) visit(`${path}/${name}`);
    else if (stats.isFile()) hash.update(`${path}\0`).update(readFileSync(path));
  };
  SOURCES.forEach(visit);
  return hash.digest("hex");
}

/** @param {boolean} always @returns {void} */
function build(always) {
  const sources = fingerprint();
  const isFresh = existsSync("dist/gioc.js") && existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources;
  if (isFresh && !always) return;
  const bundler = join("node_modules/rolldown", readJson("node_modules/rolldown/package.json").bin.rolldown);
  runQuietly("build", [process.execPath, bundler, "-c"]);
  writeFileSync(STAMP, sources);
}

/**
 * To prepare `npm install -g git+...`, npm runs a second install in a temporary clone. That one inherits
 * --global, and so puts a link to the clone where the package is about to be unpacked. The clone is then
 * deleted, and the package with it, unless the link is first turned back into the empty folder that it was.
 * @returns {void}
 */
function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: preparingGitClone, npm_config_global_prefix: prefix } = process.env;
  if (!preparingGitClone || !prefix) return;
  const link = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/gioc");
  if (!isLink(link) || realpathSync(link) !== realpathSync(".")) return;
  unlinkSync(link);
  mkdirSync(link);
}

/** @param {string} path @returns {boolean} */
function isLink(path) {
  return existsSync(path) && lstatSync(path).isSymbolicLink();
}

requireNode();
const usersFolder = process.cwd();
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
if (!isInstalled()) install();
if (process.argv[2] !== "--no-build") build(process.argv[2] === "--rebuild");
undoLinkToTemporaryClone();
process.chdir(usersFolder);
