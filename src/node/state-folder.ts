import { existsSync, lstatSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { SystemError } from "../platform/files.ts";
import type { StateFolder } from "../platform/state-folder.ts";
import { writeWhole } from "../site-file/write-whole.ts";
import { fileLabel } from "../text/file-names.ts";
import { Appender } from "./append-file.ts";
import { nodeFiles } from "./files.ts";
import { homeFolder } from "./home-folder.ts";
import { systemCall } from "./system-error.ts";

export const nodeStateFolder: StateFolder = {
  read(name) {
    try {
      return readFileSync(statePath(name), "utf8");
    } catch {
      return null;
    }
  },
  write: (name, text) => succeeds(name, (file) => writeWhole(nodeFiles, file, text, { overwrite: true })),
  // Other consoles add to these files too, so a size that was noted earlier must not be gone back to.
  append: (name, text) => succeeds(name, (file) => new Appender().append(file, text, 0o600)),

  newRecording(label) {
    const folder = statePath("recordings");
    const stem = join(folder, `${new Date().toISOString().replace(/[-:]|\..*/g, "")}Z-${fileLabel(label)}`);
    const isTaken = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;
    for (let copy = 1; ; copy++) {
      const file = `${stem}${copy > 1 ? `-${copy}` : ""}.jsonl`;
      try {
        systemCall(() => mkdirSync(folder, { recursive: true }));
        // A pipe or a device of that name would be written to, not refused.
        if (!systemCall(() => isTaken(file))) return nodeFiles.create(file, false);
      } catch (error) {
        if (!(error instanceof SystemError)) throw error;
        // Another trainee may have taken the name just now.
        if (nodeFiles.kindOf(file) === null) throw new SystemError(error.code, `${folder}: ${error.message}`);
      }
    }
  },
};

/** The folder may not exist yet. */
function statePath(name: string): string {
  const { XDG_STATE_HOME: chosen = "", LOCALAPPDATA: windows = "" } = process.env;
  if (isAbsolute(chosen)) return join(chosen, "gioc", name);
  const home = homeFolder();
  const usual = home && join(home, ".local", "state", "gioc");
  // Version 0.1 used that folder on Windows too, and whoever has one keeps it.
  if (process.platform === "win32" && isAbsolute(windows) && !(usual && existsSync(usual))) {
    return join(windows, "gioc", name);
  }
  if (!usual) throw new SystemError("ENOENT", "there is no home folder");
  return join(usual, name);
}

function succeeds(name: string, write: (file: string) => void): boolean {
  try {
    const file = statePath(name);
    mkdirSync(dirname(file), { recursive: true });
    write(file);
    return true;
  } catch {
    return false;
  }
}
