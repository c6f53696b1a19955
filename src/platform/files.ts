import type { WorkbookTools } from "./workbook-tools.ts";

/** A file operation that failed. The message is the system's reason alone, such as "permission denied". */
export class SystemError extends Error {
  /** As POSIX names it: ENOENT, EEXIST, ENOSPC. */
  readonly code: string;

  constructor(code: string, reason: string) {
    super(reason);
    this.code = code;
  }
}

/** A file that grows as it is written. What `write` has returned from survives the end of the program. */
export interface Output {
  readonly file: string;
  write(text: string): void;
  close(): void;
}

export type Contents = string | Uint8Array<ArrayBuffer>;

/** A file that appears complete when it is closed, and not at all if it is discarded or the program ends first. */
export interface Draft extends Output {
  write(contents: Contents): void;
  /** Does nothing after `close` has succeeded. */
  discard(): void;
}

/** The user's files. Whatever fails throws a SystemError. */
export interface Files {
  /** A stream is a pipe or a device, which can be read only once. Null if there is nothing by that name. */
  kindOf(file: string): "file" | "folder" | "stream" | null;
  isSame(one: string, other: string): boolean;
  /** The file that `name` means when it is written inside the file `from`, or with null, at the prompt. */
  locate(name: string, from: string | null): string;
  /** Each piece is good only until the next is asked for. */
  read(file: string): Iterable<Uint8Array>;
  /** Fails with EEXIST if there is such a file, unless told to overwrite it. So does `draft`. */
  create(file: string, overwrite: boolean): Output;
  draft(file: string, overwrite: boolean): Draft;
  /** Called only when a file turns out to be a workbook, since the tools may take time to load. */
  workbookTools(): WorkbookTools;
}
