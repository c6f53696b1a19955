import { loadSite } from "../site-file/load-site.ts";
import { plural, printable } from "../text/printable.ts";

/** `gioc check`: reads a file as the program would, and says what it holds. */
export function check(file: string): void {
  const { name, lines, lineTypes } = loadSite(file);
  const holds = `${plural(lines.length, "line")} of ${plural(lineTypes.length, "type")}`;
  console.log(printable(`${file}: ok. The site ${name} has ${holds}.`));
}
