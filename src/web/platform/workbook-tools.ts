import type { WorkbookTools, XmlHandler } from "../../platform/workbook-tools.ts";

/** Text in quotes, a colour or locale in brackets, a character after its mark, or one character. */
const FORMAT_TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|./g;

/** The page has no room for the libraries that Node uses. */
export const pageWorkbookTools: WorkbookTools = {
  parseXml(pieces, handler) {
    const xml = [...pieces].join("");
    // A workbook may not define entities, and the browser would expand them.
    if (xml.includes("<!ENTITY")) return false;
    const tree = new DOMParser().parseFromString(xml, "application/xml");
    if (tree.querySelector("parsererror")) return false;
    walk(tree.documentElement, handler);
    return true;
  },

  /** Fills the format's places with digits from the right. The first place takes those that are left. */
  formatNumber(format, value) {
    const all: string[] = format.match(FORMAT_TOKEN) ?? [];
    const tokens = all.includes(";") ? all.slice(0, all.indexOf(";")) : all;
    const isPlace = (token: string): boolean => token === "0" || token === "#";
    const firstPlace = tokens.findIndex(isPlace);
    const digits = value === 0 ? [] : [...String(value)];
    return tokens.reduceRight((shown, token, i) => {
      if (!isPlace(token)) return literalText(token) + shown;
      const taken = digits.splice(i === firstPlace ? 0 : -1).join("");
      return (taken || token.replace("#", "")) + shown;
    }, "");
  },
};

function literalText(token: string): string {
  if (token.startsWith("_")) return " ";
  if (/^[[*]/.test(token)) return "";
  return token.replace(/^"|"$|^\\/g, "");
}

function walk(element: Element, handler: XmlHandler): void {
  const attributes = [...element.attributes].map(({ name, value }) => [name, value]);
  handler.open(element.localName, Object.fromEntries(attributes));
  for (const child of element.childNodes) {
    if (child instanceof Element) walk(child, handler);
    else if (child instanceof Text) handler.text?.(child.data);
  }
  handler.close?.(element.localName);
}
