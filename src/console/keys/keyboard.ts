import { emitKeypressEvents, type Interface, type Key as NodeKey } from "node:readline";
import type { Readable } from "node:stream";

export interface Key {
  /** `ctrl-a`, `alt-b`, `shift-tab`, `enter`, `space`, `up`, `f1`, or the character itself. */
  name: string;
  /** What it types, if anything. */
  text: string;
  /** Pasted keys are text or Enter, and never act. */
  pasted: boolean;
}

const ESCAPE: Key = { name: "escape", text: "", pasted: false };

export function keyName({ name, ctrl, meta, shift, sequence = "" }: NodeKey): string {
  if (name === "escape") return name;
  if (sequence === "\r" || sequence === "\n") return "enter";
  // Node gives no name to a Ctrl key that follows Esc.
  if (!name && sequence.length === 1 && sequence < "\x1b")
    return `ctrl-${String.fromCharCode(sequence.charCodeAt(0) + 96)}`;
  if (!ctrl && !meta && name !== "space" && /^\P{Cc}+$/u.test(sequence)) return sequence;
  return `${ctrl ? "ctrl-" : ""}${meta ? "alt-" : ""}${shift ? "shift-" : ""}${name ?? sequence.slice(1)}`;
}

/** Turns a terminal's bytes into keys, however they are cut into chunks. `bound` says which Alt keys mean something. */
export function readKeys(input: Readable, bound: (name: string) => boolean, onKey: (key: Key) => void): void {
  let pasted = false;
  let previous = "";
  // Node waits half a second by default to tell Esc from the start of a sequence.
  emitKeypressEvents(input, { escapeCodeTimeout: 50 } as unknown as Interface);
  input.on("keypress", (_: unknown, key: NodeKey) => {
    const { sequence = "" } = key;
    const afterReturn = previous === "\r";
    previous = sequence;
    if (key.name === "paste-start" || key.name === "paste-end") {
      pasted = key.name === "paste-start";
      return;
    }
    if (sequence === "\n" && afterReturn) return;
    const name = keyName(key);
    // Ctrl-C gets through a paste, in case its end never comes.
    if (pasted && name !== "enter" && name !== "ctrl-c") {
      onKey({ name: "", text: sequence === "\t" ? " " : sequence, pasted });
      return;
    }
    const second = afterEscape(key, bound(name));
    if (second) onKey(ESCAPE);
    const { sequence: typed = "" } = second ?? key;
    const last = keyName(second ?? key);
    onKey({ name: last, text: last === "space" || last === typed ? typed : "", pasted });
  });
}

/** Esc with another key hard on its heels looks like an Alt key. This is that other key, if so. */
function afterEscape(key: NodeKey, bound: boolean): NodeKey | null {
  const { sequence = "" } = key;
  const doubled = sequence.startsWith("\x1b\x1b");
  const single = sequence.startsWith("\x1b") && sequence.length === 2 && !bound;
  return doubled || single ? { ...key, meta: false, sequence: sequence.slice(1) } : null;
}
