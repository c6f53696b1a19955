// The build keeps this file apart, under this name, so that it is loaded only when a workbook is read.
export { format } from "numfmt";
export { SaxesParser } from "saxes";
