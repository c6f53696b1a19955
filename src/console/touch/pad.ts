import type { Dispose } from "../../platform/timers.ts";
import type { Key } from "../../text/keys/key.ts";

/** The pad stands for the prompt's row and the row of hints, so the terminal above it needs two fewer. */
export const ROWS_ON_PAD = 2;

export interface PadButton {
  label: string;
  /** `main` is the likely next step. A `word` goes into the field, and a `key` acts at once. */
  kind: "main" | "word" | "key";
  press(): void;
}

export interface PadState {
  /** What the field is for, when that is not a command. */
  label: string;
  /** Null where there is no use for a field. */
  text: string | null;
  /** It only shows what the tour is typing. */
  isLocked?: boolean;
  /** Above the field, the likeliest first. */
  buttons: readonly PadButton[];
  /** Behind the More button. */
  views: readonly PadButton[];
  keys: readonly PadButton[];
}

export interface PadListener {
  /** Enter, or a key of a real keyboard that the field has no use for. */
  pressed(key: Key): void;
  /** The field now holds this. */
  edited(text: string): void;
}

/** On a touch screen, a text field and buttons of the device's own take the place of the prompt and its hints. */
export interface Pad {
  open(listener: PadListener): Dispose;
  show(state: PadState): void;
}
