import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { Pty } from "../terminal/pty.ts";
import { newCheckout, SOURCES } from "./checkout.ts";

const MAIN = "src/cli/main.ts";
const WAITING = "Waiting for a change";

/** `npm run dev` in a checkout. The shell prints the terminal's settings before and after it. */
function dev(path, args = []) {
  const temporary = scratch();
  const script = `trap : INT; stty -g; npm run --silent dev -- "$@"; echo "status $?."; stty -g; echo end; read _`;
  const env = { TMPDIR: temporary(), NODE_DISABLE_COMPILE_CACHE: "1", npm_config_update_notifier: "false" };
  const options = { program: "sh", folder: path(), columns: 200, rows: 60, env };
  const pty = new Pty(["-c", script, "-", ...args], options);
  onTestFinished(() => pty.dispose());
  return Object.assign(pty, {
    async endsCleanly(status) {
      await pty.shows(`status ${status}.`, /^end$/m);
      const settings = pty.output.match(/[\da-f]+(:[\da-f]+){8,}/g);
      expect(settings).toEqual([settings[0], settings[0]]);
      expect(pty.terminal.buffer.active.type).toBe("normal");
      expect(readdirSync(temporary())).toEqual([]);
      expect(existsSync(path("dist"))).toBe(false);
    },
  });
}

/** Saves as many editors do, by putting a new file in the old one's place. */
function save(file, text) {
  writeFileSync(`${file}.new`, text);
  renameSync(`${file}.new`, file);
}

test("the console restarts on a change, outlasts a build error and a crash, and ends on quit", async () => {
  const path = newCheckout(SOURCES);
  const site = path("fixtures/sites/default.yaml");
  const main = readFileSync(MAIN, "utf8");
  const gioc = dev(path, ["--speed", "77"]);
  await gioc.shows("Tech Square", "77x", "gioc>");

  save(site, readFileSync(site, "utf8").replace("name: Tech Square", "name: Elsewhere"));
  await gioc.shows("Elsewhere", "77x", "gioc>");

  save(path(MAIN), "const = ;");
  await gioc.shows(`${MAIN}:1:`, `the build failed. ${WAITING}`);
  expect(gioc.terminal.buffer.active.type).toBe("normal");

  save(path(MAIN), '\nthrow new Error("on purpose");');
  await gioc.shows("on purpose", `${MAIN}:2:`, `status 70. ${WAITING}`);

  save(path(MAIN), main);
  await gioc.shows("Elsewhere", "gioc>");
  gioc.type("quit");
  await gioc.endsCleanly(0);
});

test("a program that hangs is killed on a change, and its terminal is restored", async () => {
  const path = newCheckout();
  const hang = `process.on("SIGTERM", () => {});
    process.stdin.setRawMode(true);
    console.log("\\x1b[?1049hhanging");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);`;
  writeFileSync(path(MAIN), hang);
  const gioc = dev(path);
  await gioc.shows("hanging");
  save(path(MAIN), 'console.log("mended");');
  await gioc.shows("mended");
  await gioc.endsCleanly(0);
});

test("a first build that fails is mended by a new file, and Ctrl-C leaves", async () => {
  const path = newCheckout();
  writeFileSync(path(MAIN), 'import "../node/new.ts";');
  const gioc = dev(path);
  await gioc.shows(`the build failed. ${WAITING}`);
  save(path("src/node/new.ts"), "process.exit(3);");
  await gioc.shows(`status 3. ${WAITING}`);
  gioc.press("ctrl-c");
  await gioc.endsCleanly(130);
});

test("the page is built for a subcommand that needs it, and its source is watched too", async () => {
  const path = newCheckout(SOURCES);
  const main = readFileSync("src/web/main.ts", "utf8");
  save(path("src/web/main.ts"), "const = ;");
  const gioc = dev(path, ["page"]);
  await gioc.shows("src/web/main.ts:1:", WAITING);
  save(path("src/web/main.ts"), `${main}\ndocument.title = "Mended";`);
  await gioc.endsCleanly(0);
  expect(readFileSync(path("gioc.html"), "utf8")).toContain("Mended");
});
