// Controls, line and paragraph separators, lone surrogates, and the marks that reorder text.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}]/gu;

/** One row of someone's text with everything that could steer a terminal spelt out: ESC is `^[`. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20 || code === 0x7f) return `^${String.fromCharCode(code ^ 0x40)}`;
    return `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

/** A word to name in a message: in quotes, harmless, and cut short if it is absurdly long. */
export function quoted(word: string): string {
  return `"${printable(word.length > 60 ? `${word.slice(0, 57)}...` : word)}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
