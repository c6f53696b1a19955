import type { Key } from "../../text/keys/key.ts";
import type { Controller } from "../state/controller.ts";
import type { FeatureKey } from "../state/feature.ts";
import { move } from "../state/navigation.ts";
import { setBrowsing, setField } from "../state/prompt.ts";
import { ignoresTyping, isPromptEmpty, isTooSmall, type State } from "../state/state.ts";
import { pressInField } from "./fields.ts";
import { bindingFor, type Keymap } from "./keymap.ts";
import { editPrompt } from "./typing.ts";

/** Those of the features' keys that would act now. */
export function activeKeys<Kind extends Omit<FeatureKey, "run">>(
  keys: readonly Kind[],
  state: State,
): Kind[] {
  const isIdle = isPromptEmpty(state) && !state.prompt.browsing && !state.prompt.queue.busy;
  return keys.filter(({ whenEmpty }) => !whenEmpty || isIdle);
}

/** Does what one key means, at once, so that keys act in the order in which they came. */
export function press(controller: Controller, keymap: Keymap, key: Key): void {
  const { name, text, pasted } = key;
  // Commands typed ahead of a key that acts go first. Plain typing does not wait, so a paste stays whole.
  const acts = text === "" ? name !== "enter" && !pasted : name === "/" && isPromptEmpty(controller.state);
  if (acts) controller.queue.work();
  if (text === "" || isPromptEmpty(controller.state)) controller.sync();

  const always = bindingFor(controller.state, name, keymap.always);
  if (always) {
    always.run(controller, 0, name);
    return;
  }
  if (isTooSmall(controller.state)) return;
  if (controller.features.some((feature) => feature.onKey?.())) {
    controller.refresh();
    return;
  }
  const { field } = controller.state.prompt;
  if (key.mouse) point(controller, name, key.mouse);
  else if (field && pressInField(controller, field, key)) return;
  else if (!pressFeatureKey(controller, key) && !ignoresTyping(controller.state))
    pressAtPrompt(controller, keymap, key);
}

function pressFeatureKey(controller: Controller, { name, pasted }: Key): boolean {
  if (pasted) return false;
  const keys = controller.features.flatMap((feature) => feature.keys?.() ?? []);
  const found = activeKeys(keys, controller.state).find(({ key }) => key === name);
  if (!found) return false;
  found.run();
  controller.refresh();
  return true;
}

function pressAtPrompt(controller: Controller, keymap: Keymap, key: Key): void {
  const { name, text, pasted } = key;
  controller.update(({ prompt }) => {
    if (name !== "tab" && name !== "shift-tab") prompt.menu = null;
    if (pasted) prompt.browsing = false;
  });
  const binding = bindingFor(controller.state, name, keymap.all);
  if (binding) {
    binding.run(controller, binding.keys.indexOf(name), name);
  } else if (text !== "") {
    editPrompt(controller, key);
    setBrowsing(controller, false);
  }
}

/** The hints can always be clicked. The rest of the screen waits while keys would not reach it either. */
function point(controller: Controller, name: string, { column, row }: NonNullable<Key["mouse"]>): void {
  const { state, screen } = controller;
  if (name !== "click") {
    if (!ignoresTyping(state)) move(controller, name === "wheel-up" ? -1 : 1, "notch");
  } else if (row === state.window.height - 1) {
    screen.click(column, row);
  } else if (!ignoresTyping(state) && state.prompt.field?.kind !== "question") {
    setField(controller, null);
    screen.click(column, row);
  }
}
