import { closeSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Draft, type Files, SystemError } from "../platform/files.ts";
import { UserError } from "../text/user-error.ts";
import { homeFolder } from "./home-folder.ts";
import { systemCall } from "./system-error.ts";
import { draftFile } from "./whole-file.ts";
import { loadWorkbookTools } from "./workbook-tools.ts";

const CHUNK = 1024 * 1024;
const HOME = process.platform === "win32" ? /^~(?=[\\/])/ : /^~(?=\/)/;

export const nodeFiles: Files = {
  kindOf(file) {
    try {
      const stats = statSync(file);
      return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "stream";
    } catch {
      // What is wrong with the name is for whoever opens it to say.
      return null;
    }
  },

  isSame(one, other) {
    try {
      // Windows numbers its files beyond what a float can tell apart.
      const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
      return a.dev === b.dev && a.ino === b.ino;
    } catch {
      return false;
    }
  },

  locate(name, from) {
    // No shell stands between the prompt and the file system.
    if (from === null) return name.replace(HOME, () => homeFolder() ?? "~");
    return isAbsolute(name) ? name : join(dirname(from), name.replaceAll("\\", "/"));
  },

  *read(file) {
    const buffer = Buffer.allocUnsafe(CHUNK);
    const descriptor = systemCall(() => openSync(file, "r"));
    try {
      for (;;) {
        const count = systemCall(() => readSync(descriptor, buffer));
        if (count === 0) return;
        yield buffer.subarray(0, count);
        if (count === CHUNK) checkMemory();
      }
    } finally {
      closeSync(descriptor);
    }
  },

  create: createFile,
  workbookTools: loadWorkbookTools,

  draft(file, overwrite) {
    if ((nodeFiles.kindOf(file) ?? "file") === "file") return draftFile(file, overwrite);
    // A device or a pipe must not be replaced by a file.
    return { ...createFile(file, overwrite), discard() {} };
  },
};

function checkMemory(): void {
  const { used_heap_size, heap_size_limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  if (used_heap_size < 0.6 * heap_size_limit) return;
  throw new UserError(
    "the file is too big for Node's memory; to give it more, set the environment variable NODE_OPTIONS to --max-old-space-size=8192",
  );
}

/** A full disk shows at the first write, whether or not the file could be made. */
function createFile(file: string, overwrite: boolean): Omit<Draft, "discard"> {
  // Writing to a device or a pipe overwrites nothing, and a folder is best refused by the system.
  const flags = overwrite || (nodeFiles.kindOf(file) ?? "file") !== "file" ? "w" : "wx";
  try {
    const descriptor = systemCall(() => openSync(file, flags));
    return {
      file,
      write: (text) => systemCall(() => writeFileSync(descriptor, text)),
      close: () => systemCall(() => closeSync(descriptor)),
    };
  } catch (error) {
    if (!(error instanceof SystemError && /^(ENOSPC|EDQUOT)$/.test(error.code))) throw error;
    const write = (): never => {
      throw error;
    };
    return { file, write, close() {} };
  }
}
