import { printable } from "../text/printable.ts";
import { element } from "./elements.ts";
import type { StorageFailure } from "./platform/storage.ts";

type Button = "menu" | "recording" | "debrief" | "smaller" | "larger" | "plain";

const MENTION_LASTS = 15_000;
const WARNINGS: Record<StorageFailure, string> = {
  refused: "This browser refuses storage, so your work lasts only until this tab is closed or reloaded.",
  full: "This browser's storage is full, so new work lasts only until this tab is closed or reloaded. Forgetting earlier sessions, in the menu, makes room.",
};
const warnings = { lms: "", storage: "" };

/** Shows a button above the console, or with null hides it. */
export function setButton(name: Button, action: (() => void) | null): void {
  const button = element(name);
  button.hidden = action === null;
  button.onclick = action;
}

/** A row under the buttons, until the next. */
export function setNotice(text: string): void {
  element("notice").textContent = printable(text);
}

/** A notice that gives its row back to the console after a while. */
export function mention(text: string): void {
  setNotice(text);
  const shown = element("notice").firstChild;
  setTimeout(() => shown?.remove(), MENTION_LASTS);
}

/** A row that stays above the console. An empty text takes it away. */
export function setWarning(about: keyof typeof warnings, text: string): void {
  warnings[about] = text;
  element("warning").textContent = printable(Object.values(warnings).join(" ").trim());
}

export function warnOfStorage(failure: StorageFailure | null): void {
  setWarning("storage", failure ? `${WARNINGS[failure]} sim save downloads it.` : "");
}
