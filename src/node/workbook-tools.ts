import type { WorkbookTools, XmlHandler } from "../platform/workbook-tools.ts";

type Libraries = Pick<typeof import("numfmt"), "format"> & Pick<typeof import("saxes"), "SaxesParser">;

/** A cell holds at most 32,767 characters, each of which may be spelt out. */
const MAX_BETWEEN_TAGS = 1_000_000;

class MalformedXml extends Error {}

/** Files are read synchronously, so the libraries come by `require` and not by `import()`. */
export function loadWorkbookTools(): WorkbookTools {
  const { format, SaxesParser }: Libraries = require("./workbook-libraries.js");
  return {
    parseXml: (pieces, handler) => parseXml(new SaxesParser(), pieces, handler),
    formatNumber: (code, value) => format(code, value, { throws: false, invalid: String(value) }),
  };
}

/** The parser builds no tree and defines no entities, so a part costs no more than its size. */
function parseXml(
  parser: InstanceType<Libraries["SaxesParser"]>,
  pieces: Iterable<string>,
  handler: XmlHandler,
): boolean {
  const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);
  const takeText = (text: string): void => handler.text?.(text);
  let sinceTag = 0;
  parser.on("opentag", ({ name, attributes }) => {
    sinceTag = 0;
    handler.open(withoutPrefix(name), attributes as Record<string, string>);
  });
  parser.on("closetag", ({ name }) => handler.close?.(withoutPrefix(name)));
  parser.on("text", takeText);
  parser.on("cdata", takeText);
  parser.on("error", () => {
    throw new MalformedXml();
  });
  try {
    for (const piece of pieces) {
      sinceTag += piece.length;
      parser.write(piece);
      if (sinceTag > MAX_BETWEEN_TAGS) return false;
    }
    parser.close();
    return true;
  } catch (error) {
    if (error instanceof MalformedXml) return false;
    throw error;
  }
}
