import {
  closeSync,
  fsync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { ClassFolder } from "../classroom/host/class-folder.ts";
import { LOG_FILE } from "../classroom/host/log-entries.ts";
import { SystemError } from "../platform/files.ts";
import { FileError } from "../text/user-error.ts";
import { Appender } from "./append-file.ts";
import { lockFolder } from "./folder-lock.ts";
import { systemCall } from "./system-error.ts";

/** Makes the folder if need be, and claims it for this process. It throws a FileError if it cannot. */
export async function openClassFolder(path: string): Promise<ClassFolder> {
  const refuse = (message: string): never => {
    throw new FileError([{ file: path, line: null, message }]);
  };
  const at = (file: string): string => join(path, file);
  try {
    systemCall(() => mkdirSync(path, { recursive: true }));
    // The log holds the seats' keys.
    systemCall(() => closeSync(openSync(at(LOG_FILE), "a", 0o600)));
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    refuse(
      error.code === "EEXIST"
        ? "this is a file; name a folder for the class"
        : `the class cannot be kept here (${error.message})`,
    );
  }
  if (!(await lockFolder(path)))
    refuse("another gioc class is using this folder; stop that one, or name another folder");
  syncFolder(path);
  const has = (file: string): boolean =>
    systemCall(() => lstatSync(at(file), { throwIfNoEntry: false }) !== undefined);
  const appender = new Appender();
  return {
    path,
    has,
    read: (file) => (has(file) ? systemCall(() => readFileSync(at(file), "utf8")) : null),
    append: (file, text) => systemCall(() => appender.append(at(file), text)),
    replace(file, text) {
      systemCall(() => replace(at(file), at("class.part"), text, file === LOG_FILE));
      appender.forget(at(file));
    },
    sync: (file, done) => sync(at(file), done),
  };
}

/** A recording is not synced here: until the log says that it is, it is made again from the log. */
function replace(file: string, draft: string, text: string, isLog: boolean): void {
  try {
    // One that a killed host left would keep its own permissions.
    rmSync(draft, { force: true });
    writeFileSync(draft, text, isLog ? { mode: 0o600, flush: true } : {});
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function sync(file: string, done: (error: SystemError | null) => void): void {
  const finish = (error: NodeJS.ErrnoException | null): void =>
    done(error && new SystemError(error.code ?? "", error.message));
  try {
    const descriptor = openSync(file, "r+");
    fsync(descriptor, (error) => {
      closeSync(descriptor);
      finish(error);
    });
  } catch (error) {
    setImmediate(finish, error as NodeJS.ErrnoException);
  }
}

/** So that the log's own name survives a power cut. */
function syncFolder(path: string): void {
  try {
    const descriptor = openSync(path, "r");
    fsyncSync(descriptor);
    closeSync(descriptor);
  } catch {
    // Windows cannot, and does not need to.
  }
}
