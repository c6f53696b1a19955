import type { PadButton } from "../../console/touch/pad.ts";
import { printable } from "../../text/printable.ts";
import { element } from "../elements.ts";

/** Some buttons of the pad. They are made anew only when they differ, so a frame never takes one from under a finger. */
export class ButtonGroup {
  private readonly box: HTMLElement;
  private buttons: readonly PadButton[] = [];

  constructor(id: string) {
    this.box = element(id);
  }

  show(buttons: readonly PadButton[]): void {
    const { box, buttons: before } = this;
    this.buttons = buttons;
    if (buttons.length !== before.length || buttons.some(({ label }, i) => label !== before[i]?.label)) {
      const keepsPlace = buttons[0]?.label === before[0]?.label && buttons[0]?.kind === "word";
      box.replaceChildren(...buttons.map(({ label }, i) => this.make(label, i)));
      if (!keepsPlace) box.scrollTo(0, 0);
    }
    for (const [i, { kind }] of buttons.entries()) (box.children[i] as HTMLElement).className = kind;
  }

  private make(label: string, index: number): HTMLButtonElement {
    const onclick = (): void => this.buttons[index]?.press();
    return Object.assign(document.createElement("button"), {
      type: "button",
      textContent: printable(label),
      onclick,
    });
  }
}
