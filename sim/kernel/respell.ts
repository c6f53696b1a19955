/** The joins at which the two halves of an invented surname put a letter three times running. */
const THIRD_LETTER = /d(?=ddell\b)|l(?=llow\b)|n(?=nney\b)|r(?=rrick\b)|s(?=sstow\b)|t(?=tthorp\b)/g;

/**
 * A user's name as people are shown it: `Quilllow` is `Quillow`. Events and JSON fields keep the first
 * spelling, because recordings and programs know users by it.
 */
export function respell(name: string): string {
  return name.replace(THIRD_LETTER, "");
}
