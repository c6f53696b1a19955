import { Unzip, UnzipInflate } from "fflate";
import { UserError } from "../../text/user-error.ts";

const MAX_UNPACKED = 48 * 1024 * 1024;
const MAX_PARTS = 2000;
const MAX_STEPS = 100;
/** Deflate packs at most a thousand to one, so this is what one step can add beyond the limit, in thousands. */
const STEP = 4096;

export const DAMAGED = "this workbook is damaged or cut off; save it again";

/** One spelling for a part's name, in the archive or in a relationship: in lower case, from the root, unescaped. */
export function partName(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[\\/]/, MAX_STEPS)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  const name = steps.join("/");
  try {
    return decodeURIComponent(name).toLowerCase();
  } catch {
    return name.toLowerCase();
  }
}

/**
 * The wanted parts of a zip archive, by their `partName`. The sizes that an archive states may lie, so it
 * is unpacked a little at a time, and what comes out is counted.
 */
export function unpack(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  let count = 0;
  let unfinished = 0;
  let failure: Error | null = null;
  const archive = new Unzip((part) => {
    const name = partName(part.name);
    count++;
    if (!isWanted(name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(name, pieces);
    unfinished++;
    part.ondata = (error, piece, isLast) => {
      failure ??= error;
      if (error) return;
      pieces.push(piece);
      size += piece.length;
      if (isLast) unfinished--;
    };
    part.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) {
    try {
      archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    } catch {
      throw new UserError(DAMAGED);
    }
    if (failure) throw new UserError(DAMAGED);
    if (size > MAX_UNPACKED || count > MAX_PARTS) {
      throw new UserError("this workbook unpacks to too much; the limits are 48 MB and 2,000 parts");
    }
  }
  if (unfinished > 0) throw new UserError(DAMAGED);
  return parts;
}
