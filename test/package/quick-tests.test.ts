import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newCheckout } from "./checkout.ts";

const PASSES = 'import { test } from "vitest"; test("passes", () => {});';

test("npm run test:quick builds nothing, leaves out heavy tests, and fails one that is misnamed", () => {
  const path = newCheckout([
    "vitest.config.mjs",
    "test/between-files.ts",
    "test/terminal/pty.ts",
    "test/web/browsers.ts",
    "src/node/page.ts",
  ]);
  const misnamed = {
    terminal: 'import "./terminal/pty.ts";',
    browser: 'import "./web/browsers.ts";',
    page: 'import "../src/node/page.ts";',
    process: 'import "node:child_process";',
    bundle: 'export const program = "dist/gioc.js";',
  };
  const tests = { ...misnamed, plain: "", "named.program": misnamed.terminal };
  for (const [name, text] of Object.entries(tests))
    writeFileSync(path(`test/${name}.test.ts`), text + PASSES);

  const options = { cwd: path(), shell: true, env: { ...process.env, npm_config_update_notifier: "false" } };
  spawnSync("npm run test:quick -- --no-cache --reporter json --outputFile results.json", options);

  const { testResults } = JSON.parse(readFileSync(path("results.json"), "utf8"));
  const outcomes = testResults.map(({ name, status, message }) => [
    /([^/]+)\.test\.ts$/.exec(name)[1],
    message || status,
  ]);
  const refusals = Object.keys(misnamed).map((name) => [name, expect.stringContaining("*.program.test.ts")]);
  expect(Object.fromEntries(outcomes)).toEqual({ ...Object.fromEntries(refusals), plain: "passed" });
  expect(existsSync(path("dist"))).toBe(false);
});
