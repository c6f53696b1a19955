// Headings and labels are compared by their letters alone, in lower case and without accents.

/** Longer text is a sentence, and no heading or label that we know. */
const LONGEST = 80;

/** Digits stay, so that `Student 1` is a name. A remark in brackets does not: `Name (last, first)`. */
export function letters(text: string): string {
  return text.length > LONGEST ? "" : folded(text.replace(/[(（].*[)）]/, ""));
}

export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The words of `FAMILY_NAME`, `familyName` or `Family name`. */
export function wordsOf(text: string): string[] {
  if (text.length > LONGEST) return [];
  return text
    .split(/[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(folded)
    .filter((word) => word !== "");
}

export function wordSet(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/).map(folded));
}

export function hasWord(text: string, words: ReadonlySet<string>): boolean {
  return wordsOf(text).some((word) => words.has(word));
}
