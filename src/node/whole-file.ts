// A draft grows in a file with no name, which the system takes back however the program ends. Node cannot name
// such a file, so a finished draft is moved into a .part file, and that takes the real name in one step.
// Signals wait for the move. It goes from the end to the start, so what kill -9 leaves of it begins with zeros
// and passes for nothing, and the draft shrinks as the .part file grows.
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Draft, SystemError } from "../platform/files.ts";
import { holdSignals } from "./held-signals.ts";
import { systemCall } from "./system-error.ts";

const CHUNK = 1024 * 1024;
/** Where an open file cannot lose its name, this keeps the draft from passing for anything. */
const LEAD_IN = Buffer.from([0]);

/** For a regular file, or a name that is free. */
export function draftFile(file: string, overwrite: boolean): Draft {
  if (!overwrite) systemCall(() => refuseIfTaken(file));
  const target = systemCall(() => followLinks(file));
  const name = partBeside(target);
  let descriptor: number | null = systemCall(() => fs.openSync(name, "wx+", 0o600));
  let size = 0;
  ifPossible(() => fs.unlinkSync(name));

  const opened = (): number => {
    if (descriptor === null) throw new Error(`the draft of ${file} is closed`);
    return descriptor;
  };
  const discard = (): void => {
    ifPossible(() => fs.closeSync(opened()));
    ifPossible(() => fs.unlinkSync(name));
    descriptor = null;
  };
  return {
    file,
    write(contents) {
      if (contents.length === 0) return;
      const bytes = Buffer.from(contents);
      systemCall(() => fs.writeFileSync(opened(), size === 0 ? Buffer.concat([LEAD_IN, bytes]) : bytes));
      size += bytes.length;
    },
    close() {
      holdSignals();
      const part = partBeside(target);
      try {
        systemCall(() => {
          fill(part, opened(), size, fs.statSync(target, { throwIfNoEntry: false })?.mode);
          if (overwrite) fs.renameSync(part, target);
          else nameIfFree(part, target);
        });
      } finally {
        ifPossible(() => fs.unlinkSync(part));
        discard();
      }
    },
    discard,
  };
}

function fill(part: string, draft: number, size: number, mode: number | undefined): void {
  const descriptor = fs.openSync(part, "wx", mode);
  try {
    if (mode !== undefined) ifPossible(() => fs.fchmodSync(descriptor, mode));
    const buffer = Buffer.allocUnsafe(Math.min(size, CHUNK));
    for (let end = size; end > 0; end -= CHUNK) {
      const start = Math.max(0, end - CHUNK);
      const piece = buffer.subarray(0, end - start);
      transfer(fs.readSync, draft, piece, LEAD_IN.length + start);
      ifPossible(() => fs.ftruncateSync(draft, start && LEAD_IN.length + start));
      transfer(fs.writeSync, descriptor, piece, start);
    }
    sync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

type Transfer = (
  descriptor: number,
  bytes: Buffer,
  offset: number,
  length: number,
  position: number,
) => number;

/** One call may do only some of the bytes, as on a disk that is nearly full. */
function transfer(call: Transfer, descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length; ) {
    const count = call(descriptor, bytes, done, bytes.length - done, position + done);
    if (count === 0) throw new SystemError("EIO", "i/o error");
    done += count;
  }
}

/** Or a power cut could leave the name without the bytes. A network disk may say only now that it is full. */
function sync(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!/^(EINVAL|ENOTSUP|ENOSYS)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

/** Unlike a rename, a link cannot replace a file that was made meanwhile. Memory sticks have no links. */
function nameIfFree(part: string, target: string): void {
  try {
    fs.linkSync(part, target);
  } catch {
    refuseIfTaken(target);
    fs.renameSync(part, target);
  }
}

function refuseIfTaken(file: string): void {
  if (fs.lstatSync(file, { throwIfNoEntry: false })) throw new SystemError("EEXIST", "file already exists");
}

/** A link stays, and the file that it leads to is written, even if there is none yet. */
function followLinks(file: string): string {
  if (fs.statSync(file, { throwIfNoEntry: false })) return fs.realpathSync(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  return followLinks(resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file)));
}

/** Not made from the file's own name, which may be as long as a name can be. */
function partBeside(target: string): string {
  return join(dirname(target), `.gioc-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
}

function ifPossible(operation: () => void): void {
  try {
    operation();
  } catch {
    // Some file systems cannot, and the file is whole without it.
  }
}
