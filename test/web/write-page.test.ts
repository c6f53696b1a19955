import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makePage } from "../../src/node/page.ts";
import { writePage } from "./pages.ts";

const dataOf = (html) =>
  JSON.parse(/<script type="application\/json" id="data">(.*?)<\/script>/s.exec(html)[1]);

test("the page is one file of at most 1.5 MB, in ASCII, with the licences of what it holds", () => {
  const html = readFileSync(writePage().path("gioc.html"), "latin1");
  expect(html.length).toBeLessThanOrEqual(1_500_000);
  expect(/[^\t\n -~]/.exec(html)).toBeNull();
  const licences = html.slice(html.lastIndexOf('<template id="licences">'));
  for (const name of ["@xterm/xterm", "ink", "react", "yoga-layout"])
    expect(licences).toContain(`\n${name} `);
});

test("the policy admits the page's own scripts alone, and a socket only on request", () => {
  const { html, policy } = makePage({});
  const hashes = [...html.matchAll(/<script(?: type="module")?>(.*?)<\/script>/gs)].map(
    ([, script]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  expect(policy).toContain(`script-src ${hashes.join(" ")} 'wasm-unsafe-eval';`);
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toContain("connect-src");
  expect(html).toContain(`content="${policy}"`);
  expect(makePage({}, { socket: true }).policy).toContain("connect-src 'self'");
});

test("embedded text cannot end its element", () => {
  const data = { sites: ["</script><!--<script>\u2028é😀"] };
  expect(dataOf(makePage(data).html)).toEqual(data);
});

test("it embeds what the files name, and none of the instructor's folders", () => {
  const { path, gioc } = writePage();
  for (const folder of ["private", "tables"]) mkdirSync(path(folder));
  writeFileSync(path("private/lab.yaml"), "lines: ../tables/lines.csv");
  writeFileSync(path("tables/lines.csv"), "name,type\nt1,1050\n");
  expect(gioc("--site", "classroom", "page", "lab.html", "--site", path("private/lab.yaml")).status).toBe(0);
  const { sites, files } = dataOf(readFileSync(path("lab.html"), "utf8"));
  expect(sites).toEqual(["classroom", "embedded/site 2/lab.yaml"]);
  expect(Object.keys(files)).toEqual(["embedded/site 2/lab.yaml", "embedded/tables/lines.csv"]);
});

test("a bad file gets the errors of gioc check, and no page is written or replaced", () => {
  const { path, gioc } = writePage([], { "bad.yaml": "lines: [{ names: t1, tpye: 1050 }]" });
  const refusal = { status: 2, stderr: gioc("check", "bad.yaml").stderr };
  expect(refusal.stderr).toContain("bad.yaml:1");
  expect(gioc("page", "new.html", "--site", "bad.yaml")).toMatchObject(refusal);
  expect(existsSync(path("new.html"))).toBe(false);
  expect(gioc("page").stderr).toContain("add --force");
  expect(gioc("page", "--force").status).toBe(0);
  expect(gioc("page", "--force", "--scenario", "1", "bad.yaml").stderr).toContain(
    "this names the page to write",
  );
  expect(gioc("page", "--force", "--scenario", "3", "--scenario", "failed-line").stderr).toContain(
    "same name",
  );
});
