import type { WorkbookTools, XmlHandler } from "../../platform/workbook-tools.ts";
import { UserError } from "../../text/user-error.ts";
import { DAMAGED, partName, unpack } from "./archive.ts";

export const TOO_BIG = "this workbook holds too much; remove the sheets and columns that are not needed";

const MAX_TAGS = 3_000_000;
const MAX_DEPTH = 100;
const MAX_RELATIONSHIPS = 10_000;
/** The parser is given this many bytes at a time, so that the limits are checked often. */
const STEP = 64 * 1024;
const OPEN = 0x3c;
const CLOSE = 0x3e;
const SLASH = 0x2f;

export interface Relationship {
  id: string;
  /** The last word of its type, such as `worksheet`. The rest differs between editions of the standard. */
  kind: string;
  part: string;
}

/** The XML parts of a workbook's archive, and the relationships by which they name each other. */
export class Parts {
  readonly #bytes: Uint8Array;
  readonly #tools: WorkbookTools;
  readonly #unpacked: Map<string, Uint8Array[]>;
  #tags = 0;

  constructor(bytes: Uint8Array, tools: WorkbookTools) {
    this.#bytes = bytes;
    this.#tools = tools;
    this.#unpacked = unpack(bytes, (name) => name.endsWith(".rels"));
  }

  /** Makes these parts ready to be read, in place of those before. Pictures and the like stay packed. */
  load(names: readonly string[]): void {
    const wanted = new Set(names);
    this.#unpacked.clear();
    for (const [name, pieces] of unpack(this.#bytes, (name) => wanted.has(name))) {
      this.#unpacked.set(name, pieces);
    }
  }

  /** Those of a part, or with "", of the archive itself. They must be asked for before `load`. */
  relationshipsOf(part: string): Relationship[] {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    const found: Relationship[] = [];
    this.read(`${folder}_rels/${part.slice(folder.length)}.rels`, {
      open(name, { Id = "", Type = "", Target = "" }) {
        if (name !== "Relationship") return;
        if (found.length === MAX_RELATIONSHIPS) throw new UserError(TOO_BIG);
        const path = /^[\\/]/.test(Target) ? Target : folder + Target;
        found.push({ id: Id, kind: Type.slice(Type.lastIndexOf("/") + 1), part: partName(path) });
      },
    });
    return found;
  }

  /** A part can be read once. False if there is none by that name. */
  read(part: string, handler: XmlHandler): boolean {
    const pieces = this.#unpacked.get(part);
    if (pieces === undefined) return false;
    this.#unpacked.delete(part);
    this.#tags += countTags(pieces);
    if (this.#tags > MAX_TAGS) throw new UserError(TOO_BIG);
    let depth = 0;
    const isWellFormed = this.#tools.parseXml(decode(pieces), {
      open(name, attributes) {
        if (++depth > MAX_DEPTH) throw new UserError(DAMAGED);
        handler.open(name, attributes);
      },
      text: handler.text,
      close(name) {
        depth--;
        handler.close?.(name);
      },
    });
    if (!isWellFormed) throw new UserError(DAMAGED);
    return true;
  }
}

/** An empty element counts as two. Counting is much quicker than parsing, so too many are refused at once. */
function countTags(pieces: readonly Uint8Array[]): number {
  let count = 0;
  let previous = 0;
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at] as number;
      if (byte === OPEN || (byte === CLOSE && previous === SLASH)) count++;
      // UTF-16 has zeros between these marks.
      if (byte !== 0) previous = byte;
    }
  }
  return count;
}

function* decode(pieces: readonly Uint8Array[]): Iterable<string> {
  const decoder = new TextDecoder(encodingOf(pieces));
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += STEP) {
      yield decoder.decode(piece.subarray(at, at + STEP), { stream: true });
    }
  }
}

function encodingOf(pieces: readonly Uint8Array[]): string {
  const firstByte = pieces.find((piece) => piece.length > 0)?.[0];
  if (firstByte === 0xff) return "utf-16le";
  return firstByte === 0xfe ? "utf-16be" : "utf-8";
}
