import { spawnSync } from "node:child_process";
import {
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { describe, expect, it } from "vitest";
import { scratch } from "../site-file/scratch.ts";
import { newCheckout } from "./checkout.ts";

/** The real set-up script and bundler settings around a program of one line, with this checkout's packages. */
function checkout(program = 'console.log("one");') {
  const path = newCheckout();
  const write = (text) => writeFileSync(path("src/cli/main.ts"), text);
  const node = (file) => spawnSync(process.execPath, [path(file)], { encoding: "utf8" });
  write(program);
  return { path, write, setUp: () => node(".ci/build/set-up.mjs"), run: () => node("dist/gioc.js").stdout };
}

describe("setting up a checkout", () => {
  it("builds a missing bundle without a word", () => {
    const { setUp, run } = checkout();
    expect(setUp()).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(run()).toBe("one\n");
  });

  it("leaves a fresh bundle alone, and rebuilds when a source changes", () => {
    const { path, write, setUp, run } = checkout();
    setUp();
    const built = statSync(path("dist/gioc.js")).mtimeMs;
    setUp();
    expect(statSync(path("dist/gioc.js")).mtimeMs).toBe(built);
    write('console.log("two");');
    setUp();
    expect(run()).toBe("two\n");
  });

  it("goes by a file's content, whatever its times say", () => {
    const { path, write, setUp, run } = checkout();
    const longAgo = () => utimesSync(path("src/cli/main.ts"), 1000, 1000);
    longAgo();
    setUp();
    const built = statSync(path("dist/gioc.js")).mtimeMs;
    write('console.log("one");');
    longAgo();
    setUp();
    expect(statSync(path("dist/gioc.js")).mtimeMs).toBe(built);
    write('console.log("two");');
    longAgo();
    setUp();
    expect(run()).toBe("two\n");
  });

  it("leaves compiled code that V8 takes, and runs as well if that is cut short or missing", () => {
    const { path, setUp, run } = checkout();
    setUp();
    const asking =
      'const { script } = await import("./dist/gioc.js"); console.log(script.cachedDataRejected)';
    const isRejected = () =>
      spawnSync(process.execPath, ["--input-type=module", "-e", asking], { cwd: path(), encoding: "utf8" })
        .stdout;
    expect(isRejected()).toBe("one\nfalse\n");
    const cache = path(`dist/program-${process.version}-${process.arch}.cache`);
    truncateSync(cache, 100);
    expect(isRejected()).toBe("one\ntrue\n");
    rmSync(cache);
    expect(run()).toBe("one\n");
  });

  it("shows why a build failed, and does not take it for done", () => {
    const { setUp } = checkout("const = ;");
    expect(setUp()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("main.ts") });
    expect(setUp().status).toBe(2);
  });

  it("makes a bundle that needs no packages, with the licences of just those that it holds", () => {
    const { path, setUp, run } = checkout(
      'import { distance } from "fastest-levenshtein"; console.log(distance("a", "abc"));',
    );
    setUp();
    rmSync(path("node_modules"));
    expect(run()).toContain("2");
    const notices = readFileSync(path("dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    expect(notices).toContain(readFileSync("node_modules/fastest-levenshtein/LICENSE.md", "utf8").trim());
    expect(notices).not.toContain("commander");
  });
});

describe("the gioc command", () => {
  it("builds a checkout first, and runs the program in the user's folder with the user's words", () => {
    const { path } = checkout("console.log(JSON.stringify([process.cwd(), ...process.argv.slice(2)]));");
    const cwd = realpathSync(scratch()());
    const { stdout } = spawnSync(process.execPath, [path(), "--listen", "2323"], { cwd, encoding: "utf8" });
    expect(JSON.parse(stdout)).toEqual([cwd, "--listen", "2323"]);
  });

  it.each([
    ["18.20.8", 2],
    ["20.18.3", 2],
    ["20.19.0", 0],
    ["21.7.3", 2],
    ["22.11.0", 2],
    ["22.12.0", 0],
    ["26.0.0", 0],
  ])("on Node %s exits with %i", (version, status) => {
    const { path } = checkout();
    const pretend = `data:text/javascript,Object.defineProperty(process.versions, "node", { value: "${version}" })`;
    const result = spawnSync(process.execPath, ["--import", pretend, path()], { encoding: "utf8" });
    const refusal = { stdout: "", stderr: expect.stringContaining(`this is Node ${version}`) };
    expect(result).toMatchObject({ status, ...(status === 0 ? { stdout: "one\n" } : refusal) });
  });
});

it("the lock file names no registry, so that npm uses the user's own", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
});
