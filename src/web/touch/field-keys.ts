import { CTRL, characterKey, type Key, namedKey, SHIFT } from "../../text/keys/key.ts";
import { CONSOLE_LETTERS, letterOf } from "../terminal/keys.ts";

/** A text field has no use for these. */
const ALWAYS = /^(Escape|Tab|Arrow(Up|Down)|Page(Up|Down))$/;
const WHEN_EMPTY = /^(Arrow(Left|Right)|Home|End)$/;
/** With Ctrl they move and cut, which the field does in its own way. */
const EDITING_LETTERS = /^[abdefkxy]$/;

/** The console's key for a key of a real keyboard, or null if it is the text field's or the browser's. */
export function consoleKey(event: KeyboardEvent, isEmpty: boolean): Key | null {
  const { key, ctrlKey, altKey, metaKey, shiftKey, isComposing } = event;
  if (isComposing || altKey || metaKey) return null;
  if (ctrlKey) {
    const letter = letterOf(event);
    const isOurs = !shiftKey && CONSOLE_LETTERS.test(letter) && (isEmpty || !EDITING_LETTERS.test(letter));
    return isOurs ? namedKey(letter, CTRL) : null;
  }
  if (ALWAYS.test(key) || (isEmpty && WHEN_EMPTY.test(key)))
    return namedKey(key.replace("Arrow", "").toLowerCase(), shiftKey ? SHIFT : 0);
  // Some signs act when the prompt is empty.
  return isEmpty && /^[ /<>]$/.test(key) ? characterKey(key) : null;
}
