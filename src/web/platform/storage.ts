import { SystemError } from "../../platform/files.ts";
import type { StateFolder } from "../../platform/state-folder.ts";

/** Other pages may share the origin, as all files on a disk do in Chromium. */
const PREFIX = "gioc:";

export type StorageFailure = "refused" | "full";

/** A browser's storage, which never throws. What it will not take is held until the page closes. */
export class PageStorage {
  /** Why something could not be stored, until all has been. */
  failure: StorageFailure | null = null;
  private readonly area: Storage | null = null;
  private readonly prefix: string;
  private readonly unkept = new Map<string, string>();
  private readonly onChange: (failure: StorageFailure | null) => void;

  /** Even naming `localStorage` throws where it is refused. Nothing outside `folder` is seen. */
  constructor(
    open: () => Storage | null,
    folder = "",
    onChange: (failure: StorageFailure | null) => void = () => {},
  ) {
    this.prefix = PREFIX + folder;
    this.onChange = onChange;
    try {
      this.area = open();
    } catch {
      this.area = null;
    }
    this.probe();
  }

  read(name: string): string | null {
    return this.unkept.get(name) ?? this.attempt((area) => area.getItem(this.prefix + name)) ?? null;
  }

  write(name: string, text: string): boolean {
    try {
      (this.area as Storage).setItem(this.prefix + name, text);
      this.unkept.delete(name);
      if (this.unkept.size === 0) this.setFailure(null);
      return true;
    } catch (error) {
      this.unkept.set(name, text);
      this.setFailure(error instanceof Error && /quota/i.test(error.name) ? "full" : "refused");
      return false;
    }
  }

  append(name: string, text: string): boolean {
    return this.write(name, (this.read(name) ?? "") + text);
  }

  remove(name: string): void {
    this.unkept.delete(name);
    this.attempt((area) => area.removeItem(this.prefix + name));
  }

  names(start: string): string[] {
    const keys = this.attempt((area) => Object.keys(area)) ?? [];
    const stored = keys.flatMap((key) => (key.startsWith(this.prefix) ? key.slice(this.prefix.length) : []));
    return [...new Set([...stored, ...this.unkept.keys()])].filter((name) => name.startsWith(start));
  }

  /** Tries again to store what is only held, after room has been made. */
  retry(): void {
    for (const [name, text] of [...this.unkept]) if (!this.write(name, text)) return;
    this.probe();
  }

  private probe(): void {
    this.write("probe", "");
    this.remove("probe");
  }

  private setFailure(failure: StorageFailure | null): void {
    if (failure === this.failure) return;
    this.failure = failure;
    this.onChange(failure);
  }

  private attempt<T>(use: (area: Storage) => T): T | null {
    try {
      return this.area && use(this.area);
    } catch {
      return null;
    }
  }
}

export function stateFolderIn(storage: PageStorage, onAppend: (name: string) => void): StateFolder {
  return {
    read: (name) => storage.read(name),
    write: (name, text) => storage.write(name, text),
    append(name, text) {
      const isKept = storage.append(name, text);
      onAppend(name);
      return isKept;
    },
    newRecording() {
      if (storage.failure) throw new SystemError("ENOSPC", `this browser's storage is ${storage.failure}`);
      // Its events would soon fill the storage. The session's Keeper stores what they follow from.
      return { file: "this browser", write() {}, close() {} };
    },
  };
}
