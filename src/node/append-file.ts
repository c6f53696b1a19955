import { closeSync, fstatSync, openSync, truncateSync, writeFileSync } from "node:fs";

/** Adds to files so that a write which fails, as on a full disk, leaves none of its text behind. */
export class Appender {
  /** The true size of each file that ends in a failed write which could not yet be cut off. */
  private readonly torn = new Map<string, number>();

  /** The file is opened each time, since a large class has more files than a process may hold open. */
  append(file: string, text: string, mode?: number): void {
    this.mend(file);
    const descriptor = openSync(file, "a", mode);
    let size: number | null = null;
    try {
      try {
        size = fstatSync(descriptor).size;
        writeFileSync(descriptor, text);
      } finally {
        // A network disk may say only now that it is full.
        closeSync(descriptor);
      }
    } catch (error) {
      if (size !== null) this.undo(file, size);
      throw error;
    }
  }

  /** Call it when a file has been replaced whole. */
  forget(file: string): void {
    this.torn.delete(file);
  }

  private undo(file: string, size: number): void {
    this.torn.set(file, size);
    try {
      this.mend(file);
    } catch {
      // The write's own error is the one to report, and the next append tries again.
    }
  }

  /** It goes by the file's name, because Windows cannot truncate through a descriptor that was opened to append. */
  private mend(file: string): void {
    const size = this.torn.get(file);
    if (size === undefined) return;
    truncateSync(file, size);
    this.torn.delete(file);
  }
}
