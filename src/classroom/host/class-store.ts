import { SystemError } from "../../platform/files.ts";
import type { Dispose, Timers } from "../../platform/timers.ts";
import { FileError } from "../../text/user-error.ts";
import type { ClassFolder } from "./class-folder.ts";
import { LOG_FILE, LOG_VERSION, type LogEntry, readLog } from "./log-entries.ts";
import { Register } from "./register.ts";

const GATHER_FOR = 25;
const RETRY_AFTER = 1000;

/**
 * Keeps a class on the disk. The log is the truth, and the recordings are made from it, so that one sync
 * covers every seat however many there are. Writes are gathered for a moment and go out together. Whatever
 * cannot be written waits in memory, and so does whoever asked to hear that it was stored.
 */
export class ClassStore {
  readonly register = new Register();
  readonly folder: ClassFolder;
  private readonly timers: Timers;
  private readonly onRecovery: () => void;
  private readonly recordings = new Map<string, { text: string; whole: boolean }>();
  private logText = "";
  /** Those who wait for the next sync. Null if all that was logged is synced, or being synced. */
  private waiting: (() => void)[] | null = null;
  private syncing: (() => void)[] | null = null;
  private cancelCommit: Dispose | null = null;
  private failure: string | null = null;
  private closed = false;

  /** Opens the class that is in the folder, or starts one. It throws a FileError if it can do neither. */
  constructor(folder: ClassFolder, timers: Timers, newCode: () => string, onRecovery: () => void) {
    this.folder = folder;
    this.timers = timers;
    this.onRecovery = onRecovery;
    const file = `${folder.path}/${LOG_FILE}`;
    try {
      const text = folder.read(LOG_FILE) ?? "";
      readLog(text, file, (entry) => this.register.apply(entry));
      // A line that a crash cut short was never called stored.
      if (text !== "" && !text.endsWith("\n"))
        folder.replace(LOG_FILE, text.slice(0, text.lastIndexOf("\n") + 1));
      const { version, code } = this.register;
      if (version < LOG_VERSION) this.log({ kind: "class", version: LOG_VERSION, code: code || newCode() });
      this.writeAll();
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      throw new FileError([
        { file, line: null, message: `the class cannot be kept here (${error.message})` },
      ]);
    }
    // What a killed host wrote last may not have reached the disk yet.
    this.waiting ??= [];
    this.commitAfter(GATHER_FOR);
  }

  /** Why nothing can be stored for now; null if all is well. */
  get trouble(): string | null {
    return this.failure;
  }

  log(entry: LogEntry): void {
    this.register.apply(entry);
    this.logText += `${JSON.stringify(entry)}\n`;
    this.waiting ??= [];
    this.commitAfter(GATHER_FOR);
  }

  /** Adds to a recording, or with `whole` makes it anew. */
  record(file: string, text: string, whole: boolean): void {
    const earlier = whole ? undefined : this.recordings.get(file);
    this.recordings.set(
      file,
      earlier ? { text: earlier.text + text, whole: earlier.whole } : { text, whole },
    );
    this.commitAfter(GATHER_FOR);
  }

  /** Calls back once all that has been logged so far is on the disk, in the order of asking. */
  whenStored(action: () => void): void {
    const queue = this.waiting ?? this.syncing;
    if (queue) queue.push(action);
    else action();
  }

  /** Writes what waits, so that it survives the end of this process. False if it could not. */
  flush(): boolean {
    try {
      this.writeAll();
      return true;
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      this.failure = error.message;
      return false;
    }
  }

  close(): void {
    this.flush();
    this.closed = true;
    this.cancelCommit?.();
  }

  private writeAll(): void {
    const { folder } = this;
    for (const [file, { text, whole }] of this.recordings) {
      if (whole) folder.replace(file, text);
      else folder.append(file, text);
      this.recordings.delete(file);
    }
    if (this.logText !== "") folder.append(LOG_FILE, this.logText);
    this.logText = "";
  }

  private commitAfter(delay: number): void {
    if (!this.closed) this.cancelCommit ??= this.timers.after(delay, () => this.commit());
  }

  private commit(): void {
    this.cancelCommit = null;
    if (this.syncing) this.commitAfter(GATHER_FOR);
    else if (!this.flush()) this.commitAfter(RETRY_AFTER);
    else if (this.waiting === null) this.succeeded([]);
    else {
      const actions = this.waiting;
      [this.syncing, this.waiting] = [actions, null];
      this.folder.sync(LOG_FILE, (error) => {
        this.syncing = null;
        if (this.closed) return;
        if (error === null) return this.succeeded(actions);
        this.failure = error.message;
        this.waiting = [...actions, ...(this.waiting ?? [])];
        this.commitAfter(RETRY_AFTER);
      });
    }
  }

  private succeeded(actions: readonly (() => void)[]): void {
    const hadFailed = this.failure !== null;
    this.failure = null;
    for (const action of actions) action();
    if (hadFailed) this.onRecovery();
  }
}
