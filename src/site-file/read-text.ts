import { type Files, SystemError } from "../platform/files.ts";
import { FileError } from "../text/user-error.ts";
import { plainText } from "./plain-text.ts";

export const MAX_FILE_BYTES = 16 * 1024 * 1024;
/** Most files fit in this. A buffer for the largest, made for every file, would keep the garbage collector busy. */
const SMALL_FILE_BYTES = 64 * 1024;

const FAILURES: Record<string, string> = {
  ENOENT: "there is no such file; check the name and the folder",
  ENOTDIR: "there is no such file; check the name and the folder",
  EISDIR: "this is a folder; name a file in it",
  EACCES: "you may not read this file; check its permissions",
};

const SIGNATURES: readonly (readonly [string, string])[] = [
  ["PK\x03\x04", "this is a spreadsheet, document or archive, not text; save it as CSV or plain text"],
  [
    "\xd0\xcf\x11\xe0",
    "this is an old or password-protected workbook or document; save it as CSV or plain text",
  ],
  ["\x1f\x8b", "this file is compressed; unpack it first"],
  ['{"format":"gioc-recording"', "this is a recording; open it with gioc replay, resume or report"],
  ["%PDF-", "this is a PDF, not text; copy its text into a plain text file"],
  ["{\\rtf", "this is rich text (RTF); save it as plain text"],
  ["\xff\xfe\0\0", "this text is in UTF-32; save it as UTF-8"],
  ["\0\0\xfe\xff", "this text is in UTF-32; save it as UTF-8"],
];

/** Bytes that Windows-1252 leaves undefined, a run of accents that no Western word has, or Shift-JIS kana. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1)[\xa1-\xff]{5}|([‚ƒ][^\s\d]){2}/;

/** Someone's text file, however it was saved. Site files, line tables, scenarios and scripts all come by here. */
export function readText(files: Files, file: string): string {
  return decodeText(readBytes(files, file), file);
}

/** Text with `\n` line ends, plain spaces and no byte-order mark, from UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  for (const [signature, message] of SIGNATURES) if (head.startsWith(signature)) refuse(file, message);
  if (bytes.length > MAX_FILE_BYTES) refuse(file, "the file is too big; the limit is 16 MB");

  const unicode = fromUtf16(bytes, head, file) ?? fromUtf8(bytes, head, file);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose its quotes and dashes.
  const text = unicode ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
  if (text.includes("\0")) refuse(file, "this is a binary file, not text; save it as CSV or plain text");
  const foreign = unicode === null ? text.search(OTHER_CODE_PAGE) : -1;
  if (foreign >= 0) {
    refuse(file, "this is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8", lineAt(text, foreign));
  }
  const clean = plainText(text);
  // DOS programs end a file with Ctrl-Z.
  return clean.endsWith("\x1a") ? clean.slice(0, -1) : clean;
}

/** Reads no further than just past the limit, because a pipe or a device has no size to ask for. */
export function readBytes(files: Files, file: string): Uint8Array {
  let bytes = new Uint8Array(SMALL_FILE_BYTES);
  let length = 0;
  try {
    for (const chunk of files.read(file)) {
      if (bytes.length === SMALL_FILE_BYTES && length + chunk.length >= SMALL_FILE_BYTES)
        bytes = enlarged(bytes);
      const part = chunk.subarray(0, bytes.length - length);
      bytes.set(part, length);
      length += part.length;
      if (length === bytes.length) break;
    }
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    refuse(file, FAILURES[error.code] ?? `the file cannot be read: ${error.message}`);
  }
  return bytes.subarray(0, length);
}

/** Pages that are never written cost no memory. */
function enlarged(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(MAX_FILE_BYTES + 1);
  larger.set(bytes);
  return larger;
}

function fromUtf16(bytes: Uint8Array, head: string, file: string): string | null {
  const order = utf16Order(bytes, head);
  if (order === null) return null;
  if (bytes.length % 2 === 1) refuse(file, "this is binary, or UTF-16 text that was cut off; save it again");
  return new TextDecoder(order).decode(bytes);
}

function fromUtf8(bytes: Uint8Array, head: string, file: string): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Bytes that are UTF-8 in one place and not in another would be garbled whichever we chose.
    const lenient = new TextDecoder().decode(bytes);
    if (!head.startsWith("\xef\xbb\xbf") && !isMostlyUtf8(lenient)) return null;
    const line = lineAt(lenient, lenient.indexOf("\ufffd"));
    return refuse(file, "the file is UTF-8 but this line is not; retype it and save the file as UTF-8", line);
  }
}

/** In Windows-1252, a few pairs such as `É”` happen to be UTF-8 too, for rare letters that do not count here. */
function isMostlyUtf8(lenient: string): boolean {
  let balance = 0;
  for (let i = 0; i < lenient.length; i++) {
    const code = lenient.charCodeAt(i);
    if (code === 0xfffd) balance--;
    else if (code > 0x7f && (code < 0x180 || code >= 0x370)) balance++;
  }
  return balance >= 0;
}

/** With no mark, UTF-16 shows by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array, head: string): string | null {
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const [even = 0, odd = 0] = [0, 1].map(
    (half) => sample.filter((byte, i) => byte === 0 && i % 2 === half).length,
  );
  if (Math.abs(even - odd) * 10 <= sample.length) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function lineAt(text: string, offset: number): number {
  return 1 + countOf("\n", plainText(text.slice(0, offset)));
}

function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function refuse(file: string, message: string, line: number | null = null): never {
  throw new FileError([{ file, line, message }]);
}
