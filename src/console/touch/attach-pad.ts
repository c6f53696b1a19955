import type { Dispose } from "../../platform/timers.ts";
import { withText } from "../../text/line-editor.ts";
import { setFieldLine } from "../keys/fields.ts";
import type { Keymap } from "../keys/keymap.ts";
import { press } from "../keys/press.ts";
import type { Controller } from "../state/controller.ts";
import { setBrowsing } from "../state/prompt.ts";
import { ignoresTyping, type State } from "../state/state.ts";
import type { Pad, PadButton } from "./pad.ts";
import { padState } from "./pad-state.ts";

/** Keeps a pad showing the store, and hands what is done on it to the controller. */
export class AttachedPad {
  readonly close: Dispose;
  private readonly pad: Pad;
  private readonly controller: Controller;
  private readonly keymap: Keymap;
  private isOpen = true;
  private shown: State | null = null;

  constructor(pad: Pad, controller: Controller, keymap: Keymap) {
    this.pad = pad;
    this.controller = controller;
    this.keymap = keymap;
    const stopListening = pad.open({
      pressed: (key) => this.act(() => press(controller, keymap, key)),
      edited: (text) => this.act(() => this.edit(text)),
    });
    this.close = () => {
      this.isOpen = false;
      stopListening();
    };
  }

  draw(): void {
    const { controller } = this;
    if (!this.isOpen || controller.state === this.shown) return;
    this.shown = controller.state;
    const { buttons, views, keys, ...field } = padState(controller, this.keymap);
    const acting = (all: readonly PadButton[]): PadButton[] =>
      all.map((button) => ({ ...button, press: () => this.act(button.press) }));
    this.pad.show({ ...field, buttons: acting(buttons), views: acting(views), keys: acting(keys) });
  }

  /** The pad is drawn at once. Otherwise a quick next key would be added to text that has already been run. */
  private act(action: () => void): void {
    action();
    if (!this.isOpen) return;
    this.controller.sync();
    this.controller.screen.wake();
    this.shown = null;
    this.draw();
  }

  private edit(text: string): void {
    const { controller } = this;
    const { field } = controller.state.prompt;
    if (ignoresTyping(controller.state)) return;
    if (field) setFieldLine(controller, field, withText(field.line, text));
    else controller.setPrompt(text);
    setBrowsing(controller, false);
    controller.update(({ prompt }) => {
      prompt.menu = null;
    });
  }
}
