import type { Pad, PadListener, PadState } from "../../console/touch/pad.ts";
import type { Dispose } from "../../platform/timers.ts";
import { characterKey, namedKey } from "../../text/keys/key.ts";
import { printable } from "../../text/printable.ts";
import { element } from "../elements.ts";
import { takePastedLines } from "../terminal/pasted-lines.ts";
import { ButtonGroup } from "./button-group.ts";
import { consoleKey } from "./field-keys.ts";

export const EMPTY_PAD: PadState = { label: "", text: null, buttons: [], views: [], keys: [] };

/** A phone's keyboard composes and corrects text in ways that only a real text field gets right. */
export class PagePad implements Pad {
  readonly field = element<HTMLInputElement>("pad-field");
  private readonly form = element("pad");
  private readonly groups = {
    buttons: new ButtonGroup("pad-buttons"),
    views: new ButtonGroup("pad-views"),
    keys: new ButtonGroup("pad-keys"),
  };
  private listener: PadListener | null = null;

  constructor() {
    const { field, form } = this;
    field.addEventListener("input", () => this.edited(field.value));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.listener?.pressed(namedKey("enter"));
    });
    takePastedLines(field, (lines, rest) => {
      for (const line of lines) {
        this.edited(line);
        this.listener?.pressed({ ...namedKey("enter"), pasted: true });
      }
      this.edited(rest);
    });
    element("pad-erase").onclick = () => this.edited(field.value.replace(/\S*\s*$/, ""));
    element("pad-more").onclick = () => this.showMore(!document.body.classList.contains("more"));
    document.addEventListener(
      "click",
      ({ target }) => target !== element("pad-more") && this.showMore(false),
    );
    document.addEventListener("keydown", (event) => this.keyDown(event));
  }

  open(listener: PadListener): Dispose {
    this.listener = listener;
    return () => {
      if (this.listener === listener) this.listener = null;
    };
  }

  show(state: PadState): void {
    const { field, form, groups } = this;
    const text = state.text ?? "";
    // Setting the same text would still break off a word that the keyboard is composing.
    if (field.value !== text) {
      field.value = text;
      field.scrollLeft = field.scrollWidth;
    }
    field.hidden = state.text === null;
    field.disabled = field.hidden || state.isLocked === true;
    form.classList.toggle("closed", field.disabled);
    form.classList.toggle("typed", !field.disabled && text !== "");
    element("pad-label").textContent = printable(state.label);
    for (const name of ["buttons", "views", "keys"] as const) groups[name].show(state[name]);
  }

  showMore(isOpen: boolean): void {
    document.body.classList.toggle("more", isOpen);
    element("pad-more").setAttribute("aria-expanded", String(isOpen));
  }

  private edited(text: string): void {
    this.listener?.edited(text.replace(/\p{Cc}/gu, " "));
  }

  /** A real keyboard works wherever the focus is, except on a button that has been reached with it. */
  private keyDown(event: KeyboardEvent): void {
    const { field, listener } = this;
    const { key, ctrlKey, altKey, metaKey, defaultPrevented } = event;
    if (listener === null || defaultPrevented || document.activeElement instanceof HTMLButtonElement) return;
    const isPlain = !ctrlKey && !altKey && !metaKey;
    let pressed = consoleKey(event, field.value === "");
    if (isPlain && key === "Enter" && document.activeElement !== field) pressed = namedKey("enter");
    if (isPlain && key.length === 1 && field.disabled) pressed = characterKey(key);
    if (pressed === null) {
      field.focus();
      return;
    }
    event.preventDefault();
    listener.pressed(pressed);
  }
}
