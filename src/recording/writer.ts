import { closeSync, openSync, statSync, writeFileSync } from "node:fs";
import { systemReason } from "../site-file/read-text.ts";

const BATCH = 64 * 1024;

/** Lines of JSON on their way to a file. After a failure it writes no more, so only the last line can be torn. */
export class Writer {
  /** The system's reason, once a write has failed. */
  failure: string | null = null;
  private descriptor: number | null = null;
  private batch = "";

  /** Throws the system's error if the file cannot be made. A full disk is only a `failure`. */
  constructor(file: string, overwrite: boolean) {
    // Writing to a device or a pipe overwrites nothing.
    const found = statSync(file, { throwIfNoEntry: false });
    const isStream = found?.isCharacterDevice() || found?.isFIFO();
    try {
      this.descriptor = openSync(file, overwrite || isStream || found?.isDirectory() ? "w" : "wx");
    } catch (error) {
      if (!/^(ENOSPC|EDQUOT)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      this.failure = systemReason(error);
    }
  }

  add(value: object): void {
    if (this.descriptor === null) return;
    // With the replacement character escaped, a reader that meets one knows that bytes were spoilt.
    this.batch += `${JSON.stringify(value).replaceAll("\ufffd", "\\ufffd")}\n`;
    if (this.batch.length > BATCH) this.flush();
  }

  /** When this returns the lines are the kernel's, and survive the death of this process. */
  flush(): void {
    const { batch, descriptor } = this;
    this.batch = "";
    if (descriptor !== null && batch !== "") this.attempt(() => writeFileSync(descriptor, batch));
  }

  close(): void {
    this.flush();
    const { descriptor } = this;
    this.descriptor = null;
    if (descriptor !== null) this.attempt(() => closeSync(descriptor));
  }

  private attempt(operation: () => void): void {
    try {
      operation();
    } catch (error) {
      this.failure ??= systemReason(error);
      this.close();
    }
  }
}

/** Why a Writer could not be made. `force` is how the user would ask to overwrite. */
export function whyNotWritable(error: unknown, force: string): string {
  return (error as NodeJS.ErrnoException).code === "EEXIST"
    ? `the file already exists and was left as it is; give another name, or add ${force}`
    : `the file cannot be written (${systemReason(error)}); check the name and the folder`;
}
