import type { Tone } from "../../../components/screen-state.ts";
import type { Dispose } from "../../platform/timers.ts";
import type { Key } from "../../text/keys/key.ts";
import { printable } from "../../text/printable.ts";
import { element } from "../elements.ts";
import { EMPTY_PAD, type PagePad } from "../touch/page-pad.ts";
import { type Choice, type Dialogue, LONGEST_ANSWER, labelOf, matching, rowsOf } from "./screen.ts";

/** A list that is longer than this gets a field to find a choice by. */
const SHORT_LIST = 8;
const STEPS: Record<string, number> = { up: -1, down: 1, "shift-tab": -1, tab: 1 };
/** What a phone's keyboard offers for each kind of answer. */
const KEYBOARDS = {
  command: { inputMode: "text", autocapitalize: "off", placeholder: "gioc>" },
  digits: { inputMode: "numeric", autocapitalize: "off" },
  name: { inputMode: "text", autocapitalize: "words" },
};

function part(tag: string, text: string, tone: Tone = "plain"): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: printable(text), className: tone });
}

/** A dialogue for a finger: the browser's own text, with a tall button for each choice. */
export class TouchDialogue {
  private readonly box = element("dialogue");
  private readonly list = document.createElement("div");
  private readonly dialogue: Dialogue;
  private readonly pad: PagePad;
  private readonly stopListening: Dispose;
  private text: string;
  private selected: number;

  constructor(dialogue: Dialogue, pad: PagePad) {
    const { title, label, value = "", selected = 0, keyboard = "command" } = dialogue;
    this.dialogue = dialogue;
    this.pad = pad;
    this.text = value;
    this.selected = selected;
    this.stopListening = pad.open({ pressed: (key) => this.press(key), edited: (text) => this.edit(text) });
    const rows = rowsOf(dialogue).map(({ text, tone }) => part("p", text, tone));
    this.box.replaceChildren(part("h2", title, "accent"), ...rows, this.list);
    this.box.hidden = false;
    Object.assign(pad.field, KEYBOARDS[keyboard], { placeholder: label ?? "find>" });
    this.draw();
    if (label !== undefined) pad.field.focus();
    else pad.field.blur();
  }

  close(): void {
    this.stopListening();
    this.box.hidden = true;
    this.box.replaceChildren();
    Object.assign(this.pad.field, KEYBOARDS.command);
  }

  private get choices(): Choice<unknown>[] {
    return matching(this.dialogue.choices ?? [], this.text);
  }

  private edit(text: string): void {
    this.text = text.slice(0, LONGEST_ANSWER);
    this.selected = 0;
    this.draw();
  }

  private press({ name, text }: Key): void {
    const { dialogue, choices } = this;
    const chosen = choices[this.selected];
    const step = STEPS[name];
    if (name === "enter" && chosen) dialogue.answer(chosen.value);
    else if (name === "enter" && dialogue.label !== undefined) dialogue.answer(this.text.trim());
    else if (name === "escape" && dialogue.escape) dialogue.answer(null);
    else if (text !== "" && !this.pad.field.disabled) this.edit(this.text + text);
    else if (step) {
      this.selected = Math.max(0, Math.min(choices.length - 1, this.selected + step));
      this.draw();
    }
  }

  private draw(): void {
    const { dialogue, choices, list } = this;
    const canType = dialogue.label !== undefined || (dialogue.choices ?? []).length > SHORT_LIST;
    list.replaceChildren(...choices.flatMap((choice, i) => this.rowsFor(choice, i, choices[i - 1])));
    if (dialogue.choices && choices.length === 0) list.append(part("p", "Nothing matches that.", "dim"));
    // A question that can be answered with no needs no second way out.
    const hasNo = dialogue.choices?.some(({ value }) => value === false);
    if (dialogue.escape && !hasNo)
      list.append(this.button(part("span", `◀ ${dialogue.escape}`, "accent"), null));
    if (this.selected > 0) list.querySelector(".selected")?.scrollIntoView({ block: "nearest" });
    else this.box.scrollTo(0, 0);
    this.pad.show({ ...EMPTY_PAD, text: canType ? this.text : null });
  }

  private rowsFor(choice: Choice<unknown>, index: number, before?: Choice<unknown>): HTMLElement[] {
    const { note, tone = "dim", group, value } = choice;
    const button = this.button(part("span", labelOf(choice).trim()), value);
    if (note) button.append(part("small", note.replace(/ {2,}/g, ", "), tone));
    button.classList.toggle("selected", index === this.selected);
    return group && group !== before?.group && this.text === "" ? [part("h3", group), button] : [button];
  }

  private button(label: HTMLElement, value: unknown): HTMLElement {
    const button = document.createElement("button");
    button.append(label);
    button.onclick = () => this.dialogue.answer(value);
    return button;
  }
}
