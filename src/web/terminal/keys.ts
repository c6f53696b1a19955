import type { Terminal as Xterm } from "@xterm/xterm";

/** The letters that the console uses with Ctrl, all of which a browser lets a page have. */
export const CONSOLE_LETTERS = /^[abdefgkoprsuxy]$/i;
const CTRL_BACKSPACE = "\x1b[127;5u";

/** Leaves the browser its own keys: copy and paste, zoom, the address bar, tabs and the function keys. */
export function shareKeys(xterm: Xterm): void {
  xterm.attachCustomKeyEventHandler((event) => {
    const { type, key, ctrlKey, altKey, shiftKey, metaKey } = event;
    // AltGr, which types a character, comes as Ctrl and Alt.
    if (type !== "keydown" || (ctrlKey && altKey)) return true;
    if (metaKey || altKey || /^(F\d+|Insert)$/.test(key)) return false;
    if (!ctrlKey) return true;
    if (key === "Backspace") {
      event.preventDefault();
      xterm.input(CTRL_BACKSPACE);
      return false;
    }
    return /^(Arrow|Home|End)/.test(key) || (!shiftKey && CONSOLE_LETTERS.test(letterOf(event)));
  });
}

/** On a keyboard with another alphabet, the Latin letter in the same place. */
export function letterOf({ key, code }: KeyboardEvent): string {
  return /^[ -~]+$/.test(key) ? key.toLowerCase() : code.replace("Key", "").toLowerCase();
}
