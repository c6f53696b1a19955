// Gets a checkout ready to run: installs from the lock file if need be, and builds if the bundle is stale.
// It runs before anything is installed, so it is plain JavaScript and imports only Node's own modules.
// It has no syntax newer than Node 12's, so that an old Node gets as far as being told so.
// It leaves standard input and output alone, because they belong to the program that runs next.
import { createRequire } from "node:module";

// Every launch comes through here, and `import` would load more of Node than it needs.
// Node 12's `require` does not know the prefix "node:", so the version is checked first.
requireNode();
const require = createRequire(import.meta.url);
const {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} = require("node:fs");
const { join } = require("node:path");
const { fileURLToPath } = require("node:url");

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
const INSTALLED = "node_modules/.package-lock.json";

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
  const { spawnSync } = require("node:child_process");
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
  const { packages: installed = {} } = readJson(INSTALLED);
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

/** @param {string} path @returns {{ path: string, stats: import("node:fs").Stats }[]} */
function filesAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return stats.isFile() ? [{ path, stats }] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(`${path}/${name}`));
}

/** @param {{ path: string }[]} files @returns {string} */
function contentOf(files) {
  const hash = require("node:crypto").createHash("sha256");
  for (const { path } of files) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest("hex");
}

/** Any change to a file changes this, by a time that no program can set back. @returns {string} */
function lastTouches() {
  const files = [...SOURCES, INSTALLED].flatMap(filesAt);
  return files.map(({ path, stats }) => `${path} ${stats.size} ${stats.ctimeMs}`).join();
}

/** @returns {{ content?: string, touches?: string, node?: string }} */
function lastBuild() {
  return existsSync("dist/gioc.js") ? readJson(STAMP) : {};
}

/** Most launches need no more than this, which reads no source. @returns {boolean} */
function isUntouched() {
  const { touches, node } = lastBuild();
  return node === process.version && touches === lastTouches();
}

/**
 * It goes by content, because checking out and copying change a file's times.
 * @param {boolean} always @returns {void}
 */
function build(always) {
  const before = always ? {} : lastBuild();
  const touches = lastTouches();
  const content = contentOf(SOURCES.flatMap(filesAt));
  if (before.content !== content) {
    const { bin } = readJson("node_modules/rolldown/package.json");
    runQuietly("build", [process.execPath, join("node_modules/rolldown", bin.rolldown), "-c"]);
  }
  try {
    writeFileSync(STAMP, JSON.stringify({ content, touches, node: process.version }));
  } catch {
    // Someone else's checkout can be run without being written to.
    return;
  }
  // Whatever goes wrong here, the launch is only slower.
  if (before.content !== content || before.node !== process.version)
    require("node:child_process").spawnSync(process.execPath, [".ci/build/cache-code.mjs"], {
      stdio: "ignore",
      timeout: 20000,
    });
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

const usersFolder = process.cwd();
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
if (process.argv[2] === "--rebuild" || !isUntouched()) {
  if (!isInstalled()) install();
  if (process.argv[2] !== "--no-build") build(process.argv[2] === "--rebuild");
}
undoLinkToTemporaryClone();
process.chdir(usersFolder);
