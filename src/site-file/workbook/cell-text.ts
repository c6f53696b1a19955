import type { WorkbookTools } from "../../platform/workbook-tools.ts";
import { UserError } from "../../text/user-error.ts";
import { DAMAGED } from "./archive.ts";
import { type Parts, TOO_BIG } from "./parts.ts";

const MAX_FORMAT_LENGTH = 255;
/** A spreadsheet allows about 250. */
const MAX_FORMATS = 1000;
/** What a number format shows as it is, or does not show: quoted and escaped text, colours and locales. */
const LITERAL = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;
/** Once its literals are gone, a format for ids and names has only places for digits, and marks between them. */
const LABEL = /^[ ()+-]*[0#][0# ()+-]*(;|$)/;

export interface Cell {
  /** As it is stored: a number, some text, or the number of a shared string. */
  value: string;
  type: string;
  style: number;
  isFormula: boolean;
}

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: readonly string[];
  /** For each style, the number format to apply, if any. */
  formats: readonly (string | undefined)[];
  formatNumber: WorkbookTools["formatNumber"];
  /** Counts characters against the limit: a few bytes can repeat a long string, or name a far column. */
  spend(characters: number): void;
}

/** Gathers a string from its runs of text, without the guide to pronunciation that East Asian text may have. */
export class Runs {
  #text = "";
  #isInRun = false;
  #isInGuide = false;

  open(name: string): void {
    if (name === "rPh") this.#isInGuide = true;
    this.#isInRun = (name === "t" || name === "v") && !this.#isInGuide;
  }

  readonly add = (text: string): void => {
    if (this.#isInRun) this.#text += text;
  };

  close(name: string): void {
    if (name === "rPh") this.#isInGuide = false;
    this.#isInRun = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    if (!/[_\r\n\u00a0\u202f]/.test(text)) return text;
    return text
      .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
      .replace(/[\r\n\u00a0\u202f]+/g, " ");
  }
}

export function readStrings(parts: Parts, part: string): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  parts.read(part, {
    open: (name) => runs.open(name),
    text: runs.add,
    close(name) {
      runs.close(name);
      if (name === "si") strings.push(runs.take());
    },
  });
  return strings;
}

/**
 * Only formats that make a label of a whole number are kept, such as `0000000` or `"tty"000`. One that groups
 * thousands, adds decimals or rounds would turn the line type 1050 into `1,050.00`, and an id into `1.2E+11`.
 */
export function readFormats(parts: Parts, part: string): (string | undefined)[] {
  const labels = new Map<string, string>();
  const formats: (string | undefined)[] = [];
  let isForCells = false;
  parts.read(part, {
    open(name, { numFmtId = "", formatCode = "" }) {
      if (name === "cellXfs") isForCells = true;
      else if (name === "xf" && isForCells) formats.push(labels.get(numFmtId));
      else if (name === "numFmt" && formats.length === 0 && formatCode.length <= MAX_FORMAT_LENGTH) {
        // Beside fixed text, General shows a whole number as 0 does.
        const code = formatCode.replace(/(["\\].*)General$/, (_, text: string) => `${text}0`);
        if (LABEL.test(code.replace(LITERAL, ""))) labels.set(numFmtId, code);
        if (labels.size > MAX_FORMATS) throw new UserError(TOO_BIG);
      }
    },
    close(name) {
      if (name === "cellXfs") isForCells = false;
    },
  });
  return formats;
}

export function cellText({ value, type, style, isFormula }: Cell, shared: Shared): string {
  // A program that writes a formula may leave it for a spreadsheet to work out. That is not an empty cell.
  if (value === "") return isFormula && type === "n" ? "#N/A" : "";
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  if (type === "s") {
    const text = shared.strings[Number(value)];
    if (text === undefined) throw new UserError(DAMAGED);
    return text;
  }
  if (type !== "n" || Number.isNaN(Number(value))) return value;
  // A spreadsheet stores 17 digits and shows 15.
  const number = Number(Number(value).toPrecision(15));
  const format = shared.formats[style];
  if (format === undefined || !Number.isSafeInteger(number) || number < 0) return String(number);
  shared.spend(format.length);
  return shared.formatNumber(format, number).trim();
}
