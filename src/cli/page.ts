import { nodeFiles } from "../node/files.ts";
import { makePage } from "../node/page.ts";
import { embedFiles } from "../node/page-files.ts";
import { writeWhole } from "../site-file/write-whole.ts";
import { printable } from "../text/printable.ts";
import { FileError } from "../text/user-error.ts";
import type { PageOptions } from "./page-options.ts";

/** `gioc page` */
export function page(file: string | undefined = "gioc.html", options: PageOptions = {}): void {
  // As when a second scenario is given without its own --scenario.
  if (/\.(ya?ml|csv|tsv|xlsx|cmf|jsonl)$/i.test(file)) {
    const message = "this names the page to write; put --site or --scenario before each file that goes in it";
    throw new FileError([{ file, line: null, message }]);
  }
  const listed = (given: string[] = []): string[] => [...new Set(given)];
  const { html } = makePage(embedFiles(listed(options.site), listed(options.scenario)));
  writeWhole(nodeFiles, file, html, { overwrite: options.force, force: "--force" });
  const size = `${(html.length / 1e6).toFixed(1)} MB`;
  console.log(
    printable(`Wrote ${file} (${size}). Open it in a browser, mail it, or put it on any web server.`),
  );
}
