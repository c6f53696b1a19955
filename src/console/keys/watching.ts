import type { Binding } from "../state/binding.ts";
import type { Controller } from "../state/controller.ts";
import { currentOffer } from "../state/line-commands.ts";
import { move, showNeighbour } from "../state/navigation.ts";
import { newField, offerCommand, setBrowsing, setField } from "../state/prompt.ts";
import type { Stride } from "../state/scroll.ts";
import { isPromptEmpty, openView, type State } from "../state/state.ts";
import { openViewport, viewProps } from "../state/view.ts";
import { openFilter } from "./fields.ts";

const movement = ({ screen }: State): string => openView(screen).movement?.hint ?? "scroll";
const hasOffer = ({ screen }: State): boolean => currentOffer(screen) !== null;
const hasSelection = ({ screen }: State): boolean =>
  openView(screen).selection?.has(viewProps(screen)) ?? false;
const hasFilter = ({ screen }: State): boolean => viewProps(screen).filter !== "";

/** A view that only scrolls has nowhere to go when it is whole. */
function canMove({ screen }: State): boolean {
  if (openView(screen).movement) return true;
  const viewport = openViewport(screen);
  return viewport !== null && viewport.count > viewport.page;
}

/** For pairs of keys: the first goes back and the second forward. */
function moves(stride: Stride): Binding["run"] {
  return (controller, which) => move(controller, which % 2 === 0 ? -1 : 1, stride);
}

function stepBack(controller: Controller): void {
  const { state } = controller;
  const view = openView(state.screen);
  if (state.screen.returnTo) {
    controller.goBack();
  } else if (hasSelection(state)) {
    view.selection?.clear(controller);
    setBrowsing(controller, false);
  } else if (hasFilter(state)) {
    controller.setPlace(view, { filter: "" });
  } else {
    setBrowsing(controller, !state.prompt.browsing);
  }
}

export const MOVE: Binding = {
  keys: ["ctrl-p", "ctrl-n", "shift-up", "shift-down"],
  shown: "Ctrl-P, Ctrl-N",
  does: "Move back or on in the view",
  pair: true,
  inBrowser: { keys: ["shift-up", "shift-down"], shown: "Shift-Up, Shift-Down" },
  hint: (state) => !state.prompt.browsing && canMove(state) && [2, movement(state)],
  run: moves("item"),
};

export const FILTER: Binding = {
  keys: ["/"],
  shown: "/",
  does: "With the prompt empty: filter the view, or else the lines",
  when: isPromptEmpty,
  hint: ({ screen }) => openView(screen).filter !== undefined && [4, "filter"],
  run: openFilter,
};

/** The keys that act on whichever view is open. */
export const WATCHING: readonly Binding[] = [
  {
    keys: ["left", "right"],
    shown: "Left, Right",
    does: "With the prompt empty: the previous or next view",
    keyboardOnly: true,
    when: isPromptEmpty,
    pair: true,
    hint: () => [1, "view"],
    run: (controller, which) => showNeighbour(controller, which === 0 ? -1 : 1),
  },
  {
    keys: ["shift-tab"],
    shown: "Shift-Tab",
    does: "The next view",
    when: ({ prompt }) => !prompt.menu,
    run: (controller) => showNeighbour(controller, 1),
  },
  MOVE,
  {
    keys: ["up", "down"],
    shown: "Up, Down",
    does: "While browsing: as Ctrl-P and Ctrl-N",
    pair: true,
    inBrowser: { does: "While browsing: as Shift-Up and Shift-Down" },
    when: ({ prompt }) => prompt.browsing,
    hint: (state) => [0, movement(state)],
    run: moves("row"),
  },
  {
    keys: ["pageup", "pagedown", "alt-v", "ctrl-v"],
    shown: "PgUp/PgDn, Alt-V/Ctrl-V",
    does: "A page up or down",
    keyboardOnly: true,
    pair: true,
    inBrowser: {
      keys: ["shift-left", "shift-right", "pageup", "pagedown"],
      shown: "Shift-Left, Shift-Right",
      does: "With the prompt empty: a page up or down",
      when: isPromptEmpty,
    },
    hint: (state) => canMove(state) && [movement(state) === "scroll" ? 3 : 8, "page"],
    run: moves("page"),
  },
  {
    keys: ["home", "end"],
    shown: "Home, End",
    does: "With the prompt empty: the top or bottom of the view",
    inBrowser: { keys: ["ctrl-a", "ctrl-e", "home", "end"], shown: "Ctrl-A, Ctrl-E" },
    when: isPromptEmpty,
    run: moves("end"),
  },
  {
    keys: ["ctrl-x"],
    shown: "Ctrl-X",
    does: "Write a command for the selection, or for the top alert, into the prompt; again for the next command",
    keyboardOnly: true,
    hint(state) {
      if (!hasOffer(state) || state.prompt.browsing || openView(state.screen).fullScreen) return false;
      return [isPromptEmpty(state) ? 2 : 1, "command"];
    },
    run: offerCommand,
  },
  {
    keys: ["enter"],
    shown: "Enter",
    does: "While browsing: as Ctrl-X",
    when: (state) =>
      state.prompt.browsing &&
      isPromptEmpty(state) &&
      (movement(state) === "select" || openView(state.screen).offer !== undefined),
    hint: (state) => hasOffer(state) && [3, "command"],
    run: offerCommand,
  },
  FILTER,
  {
    keys: ["ctrl-g"],
    shown: "Ctrl-G",
    does: "Go to a line by its name or user",
    hint: (state) =>
      openView(state.screen).goTo !== undefined && [movement(state) === "step" ? 2 : 7, "go to"],
    run: (controller) => setField(controller, newField("jump", "Go to line:")),
  },
  {
    keys: ["escape"],
    shown: "Esc",
    does: "Close help; clear the selection, then the filter; or start or stop browsing, where arrow keys move in the view",
    inBrowser: { when: isPromptEmpty },
    hint(state) {
      if (state.screen.returnTo) return [0, "back"];
      if (hasSelection(state) || hasFilter(state)) return [3, "clear"];
      return state.prompt.browsing ? [1, "prompt"] : [7, "browse"];
    },
    run: stepBack,
  },
];
