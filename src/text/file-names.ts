/** A path without its folders, whichever system wrote it. */
export function baseName(path: string): string {
  return path.replace(/^.*[/\\]/s, "");
}

/** The same without its ending. */
export function fileStem(path: string): string {
  return baseName(path).replace(/(.)\.[^.]*$/s, "$1");
}

/** Someone's text as part of a file's name: only its letters and digits get in. */
export function fileLabel(text: string): string {
  return [...(text.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "")].slice(0, 50).join("");
}
