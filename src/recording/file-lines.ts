import { closeSync, openSync, readSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { systemReason } from "../site-file/read-text.ts";
import { UserError } from "../text/user-error.ts";

const CHUNK = 1024 * 1024;
/** Room for a header with the largest site and the largest scenario. */
const MAX_LINE = 64 * 1024 * 1024;

/** A file's lines, read a piece at a time, since a recording can be longer than a string may be. */
export function* fileLines(file: string): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let lineEnd: string | undefined;
  let held = "";
  for (const chunk of chunks(file)) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const text = decoder.decode(chunk, { stream: true });
    lineEnd ??= /\r[^\r\n]/.test(text) ? "\r" : text.includes("\n") ? "\n" : undefined;
    const lines = text.split(lineEnd ?? "\n");
    lines[0] = held + lines[0];
    held = lines.pop() as string;
    yield* lines;
    if (held.length > MAX_LINE) throw new UserError("a line is over 64 MB long, so this is no recording");
    const { used_heap_size, heap_size_limit } = getHeapStatistics();
    if (used_heap_size > 0.6 * heap_size_limit) {
      throw new UserError(
        "the recording is too big for Node's memory; give it more, as with NODE_OPTIONS=--max-old-space-size=8192",
      );
    }
  }
  yield held;
}

/** gioc writes UTF-8, but a copy made by PowerShell's `>` is UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

function* chunks(file: string): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, count);
    }
  } catch (error) {
    throw new UserError(`the file cannot be read (${systemReason(error)}); check the name and the folder`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
