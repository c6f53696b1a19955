// These are apart, so that they are loaded only when a workbook is read.
export { format } from "numfmt";
export { SaxesParser } from "saxes";
