import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

const anchorsOf = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual leads to a file, and to a heading in it", () => {
  const links = PAGES.flatMap((page) =>
    Array.from(
      readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
      ([, file, anchor]) => ({
        page,
        target: file ? join(dirname(page), file) : page,
        anchor,
      }),
    ),
  );
  expect(links.length).toBeGreaterThan(20);
  const leads = ({ target, anchor }) => existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.filter((link) => !leads(link))).toEqual([]);
});

test("the architecture page names only modules that exist", () => {
  const [site, program] = readFileSync("docs/architecture.md", "utf8").split("## The program");
  const named = [
    ...Array.from(site.matchAll(/`([\w/-]+\.ts)`/g), ([, file]) =>
      /^(src|test)\//.test(file) ? file : `sim/${file}`,
    ),
    ...Array.from(program.matchAll(/`((?:src|test|components|\.ci)\/[\w/.-]+)`/g), ([, path]) => path),
  ];
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((file) => !existsSync(file))).toEqual([]);
});

test("the README's picture moves, needs no script or other file, and is under 300 kB", () => {
  const svg = readFileSync("docs/console.svg");
  expect(svg.length).toBeLessThan(300_000);
  expect(String(svg)).toMatch(/@keyframes.*all on-hook.*channel error/s);
  expect(String(svg)).not.toMatch(/<script|href=|url\(/);
});
