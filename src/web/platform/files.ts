import { type Draft, type Files, SystemError } from "../../platform/files.ts";
import { baseName } from "../../text/file-names.ts";
import { mention } from "../toolbar.ts";
import { pageWorkbookTools } from "./workbook-tools.ts";

const PIECE = 1024 * 1024;
/** Long enough for someone to answer the browser's question of where to save it. */
const DOWNLOAD_KEPT = 10 * 60_000;

/** A page reads the files that were embedded in it or handed to it. What it writes is a download. */
export class PageFiles implements Files {
  private readonly contents = new Map<string, Uint8Array>();
  readonly workbookTools: Files["workbookTools"] = () => pageWorkbookTools;

  add(file: string, bytes: Uint8Array): void {
    this.contents.set(file, bytes);
  }

  kindOf(file: string): "file" | null {
    return this.find(file) === undefined ? null : "file";
  }

  /** A download never replaces anything. */
  isSame(): boolean {
    return false;
  }

  locate(name: string, from: string | null): string {
    if (from === null) return baseName(name);
    const beside = folderOf(from) + name.replaceAll("\\", "/");
    // Files that are handed over come without their folders.
    return this.find(beside) ?? this.find(folderOf(from) + baseName(name)) ?? beside;
  }

  *read(file: string): Iterable<Uint8Array> {
    const bytes = this.contents.get(this.find(file) ?? "");
    if (!bytes) throw new SystemError("ENOENT", "no such file");
    for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
  }

  create(file: string): Draft {
    return this.draft(file);
  }

  draft(file: string): Draft {
    // As blobs, which the browser may keep on disk.
    let pieces: Blob[] = [];
    return {
      file,
      write: (text) => void pieces.push(new Blob([text])),
      close: () => download(file, new Blob(pieces, { type: "application/octet-stream" })),
      discard() {
        pieces = [];
      },
    };
  }

  /** The file may come from a system where letter case, and how an accent is stored, make no difference. */
  private find(file: string): string | undefined {
    const path = tidy(file);
    const fold = (name: string): string => name.normalize().toLowerCase();
    return this.contents.has(path)
      ? path
      : [...this.contents.keys()].find((name) => fold(name) === fold(path));
  }
}

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf("/") + 1);
}

function tidy(path: string): string {
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === ".." && (steps.at(-1) ?? "..") !== "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** A page is never told whether a download was kept. Where it may well not be, this says what to press. */
export function downloadDoubt(): string | null {
  if (!isSecureContext)
    return "At an http:// address the browser may hold it back: open its downloads, and press Keep.";
  if (window !== top) return "If it is not among your downloads, the site around this page forbids them.";
  return null;
}

function download(file: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_KEPT);
  const doubt = downloadDoubt();
  // Not at once, since the menu that comes next clears the notice.
  if (doubt !== null) setTimeout(() => mention(doubt));
}
