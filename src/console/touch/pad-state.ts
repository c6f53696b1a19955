import { textOf } from "../../text/line-editor.ts";
import { assistanceFor } from "../assistance.ts";
import { type Hint, hintsFor } from "../keys/hints.ts";
import type { Keymap } from "../keys/keymap.ts";
import { press } from "../keys/press.ts";
import type { Controller } from "../state/controller.ts";
import { ignoresTyping, isPromptEmpty, openView, type State } from "../state/state.ts";
import { viewProps } from "../state/view.ts";
import type { PadButton, PadState } from "./pad.ts";
import { digitButtons, offerButtons, wordButtons, writing } from "./word-buttons.ts";

/** What tells the two buttons of a pair of keys apart. */
const SIGNS: Record<string, string> = { up: "▲", down: "▼", left: "◀", right: "▶", "<": "−", ">": "+" };

function keyButtons(controller: Controller, keymap: Keymap, { label, presses }: Hint): PadButton[] {
  return presses.map((keys) => {
    const name = keys.at(-1)?.name ?? "";
    const sign = presses.length > 1 ? `${SIGNS[name.replace("shift-", "")]} ` : "";
    return {
      label: sign + label,
      kind: name === "enter" ? "main" : "key",
      press() {
        for (const key of keys) press(controller, keymap, key);
      },
    };
  });
}

function viewButtons(controller: Controller): PadButton[] {
  const { views, view: open } = controller.state.screen;
  return views
    .filter(({ view }) => !view.fullScreen)
    .map(({ view }) => ({
      label: view.title,
      kind: view.name === open ? "main" : "key",
      press: () => controller.show(view.name),
    }));
}

function choiceButtons(controller: Controller): PadButton[] {
  const { screen } = controller.state;
  const choices = openView(screen).choices?.(viewProps(screen), controller) ?? [];
  return choices.map(({ label, selected, choose }) => ({
    label,
    kind: selected ? "main" : "word",
    press: choose,
  }));
}

/** The commands that the screen calls for now, and then all the others. */
function commandButtons(controller: Controller): PadButton[] {
  const { state } = controller;
  const { command } = assistanceFor(state);
  const called = state.screen.guidance.panel?.commands ?? (command === undefined ? [] : [command]);
  return [
    ...called.map((text) => writing(controller, text, `${text} `)),
    ...wordButtons(controller).filter(({ label }) => !called.includes(label)),
  ];
}

/** A row is lower than a finger, so a tap may select its neighbour. These keys put that right. */
function selectionHints({ screen }: State, hints: readonly Hint[]): Hint[] {
  if (!openView(screen).selection?.has(viewProps(screen))) return [];
  return hints.filter(
    ({ rank, presses }) => rank > 0 && /^(shift-up|escape)$/.test(presses[0]?.[0]?.name ?? ""),
  );
}

/** What a touch screen's pad shows for the store as it is. */
export function padState(controller: Controller, keymap: Keymap): PadState {
  const { state } = controller;
  const { field, line } = state.prompt;
  const hints = hintsFor(state, keymap).filter(({ keyboardOnly }) => !keyboardOnly);
  const buttonsFor = (some: Hint[]): PadButton[] =>
    some.flatMap((hint) => keyButtons(controller, keymap, hint));
  const bare = { label: "", views: [], keys: [] };
  if (ignoresTyping(state))
    return { ...bare, text: textOf(line), isLocked: true, buttons: buttonsFor(hints) };
  if (field) return { ...bare, label: field.label, text: textOf(field.line), buttons: buttonsFor(hints) };

  const pressing = buttonsFor(hints.filter(({ rank }) => rank === 0));
  const atStart = (): PadButton[] => [
    ...choiceButtons(controller),
    ...pressing,
    ...(openView(state.screen).fullScreen ? [] : offerButtons(controller)),
    ...buttonsFor(selectionHints(state, hints)),
    ...commandButtons(controller),
  ];
  const buttons = isPromptEmpty(state)
    ? atStart()
    : [...pressing, ...wordButtons(controller), ...digitButtons(controller)];
  const keys = buttonsFor(hints.filter(({ rank }) => rank > 0));
  return { label: "", text: textOf(line), buttons, views: viewButtons(controller), keys };
}
