/** Takes an XML document in order. Elements are named without their prefixes, and attributes with them. */
export interface XmlHandler {
  open(name: string, attributes: Readonly<Record<string, string>>): void;
  /** One run of text may come in several calls. */
  text?(text: string): void;
  close?(name: string): void;
}

/** What reading a workbook needs. Node has libraries for it, and a page has the browser's own parser. */
export interface WorkbookTools {
  /** False if the document is not well formed. What the handler throws passes through. */
  parseXml(pieces: Iterable<string>, handler: XmlHandler): boolean;
  /** A whole number as a spreadsheet shows it in a format such as `000-0000`. */
  formatNumber(format: string, value: number): string;
}
