import { MAX_COMMAND_LENGTH } from "../../commands/words.ts";
import { type Key, namedKey } from "../../text/keys/key.ts";
import { edit } from "../../text/line-editor.ts";
import type { Binding } from "../state/binding.ts";
import type { Controller } from "../state/controller.ts";
import { abandonLine, complete, recall, runLine, setLine } from "../state/prompt.ts";
import { isPromptEmpty } from "../state/state.ts";
import { openSearch } from "./fields.ts";

export function editPrompt(controller: Controller, key: Key): void {
  setLine(controller, edit(controller.state.prompt.line, key, MAX_COMMAND_LENGTH));
}

/** Keys that the line editor knows. */
function editing(keys: string[], shown: string, does: string, inBrowser?: Binding["inBrowser"]): Binding {
  return { keys, shown, does, inBrowser, run: (controller, _, key) => editPrompt(controller, namedKey(key)) };
}

export const TYPING: readonly Binding[] = [
  {
    keys: ["enter"],
    shown: "Enter",
    does: "Run the command",
    keyboardOnly: true,
    hint: (state) => !isPromptEmpty(state) && [0, "run"],
    run: runLine,
  },
  {
    keys: ["tab", "shift-tab"],
    shown: "Tab",
    does: "Complete the word; again to go through the choices, and Shift-Tab to go back",
    keyboardOnly: true,
    hint: (state) => [isPromptEmpty(state) ? 9 : 0, "complete"],
    run: (controller, which) => complete(controller, which === 0 ? 1 : -1),
  },
  {
    keys: ["up", "down"],
    shown: "Up, Down",
    does: "An older or newer command",
    hint: (state) => [isPromptEmpty(state) ? 10 : 1, "history"],
    run: (controller, which) => recall(controller, which === 0 ? 1 : -1),
  },
  {
    keys: ["ctrl-r"],
    shown: "Ctrl-R",
    does: "Search the history; again for an older match",
    keyboardOnly: true,
    hint: () => [11, "search"],
    run: openSearch,
  },
  editing(["left", "right", "ctrl-b", "ctrl-f"], "Left, Right, Ctrl-B/F", "Move by a character"),
  editing(
    ["alt-b", "alt-f", "ctrl-left", "ctrl-right", "alt-left", "alt-right"],
    "Alt-B/F, Ctrl-Left/Right",
    "Move by a word",
    {
      keys: [
        "shift-left",
        "shift-right",
        "ctrl-left",
        "ctrl-right",
        "alt-left",
        "alt-right",
        "alt-b",
        "alt-f",
      ],
      shown: "Shift-Left/Right",
    },
  ),
  editing(["home", "end", "ctrl-a", "ctrl-e"], "Home, End, Ctrl-A/E", "Move to the start or end", {
    shown: "Ctrl-A, Ctrl-E",
  }),
  editing(["backspace", "delete", "ctrl-d"], "Backspace, Delete", "Delete before or under the cursor", {
    shown: "Backspace, Ctrl-D",
  }),
  editing(["ctrl-u", "ctrl-k"], "Ctrl-U, Ctrl-K", "Cut to the start or end"),
  editing(["ctrl-w", "alt-d", "alt-backspace"], "Ctrl-W, Alt-D", "Cut the word before or after the cursor", {
    keys: ["ctrl-backspace", "ctrl-delete", "alt-backspace"],
    shown: "Ctrl-Backspace",
    does: "Cut the word before the cursor",
  }),
  editing(["ctrl-y"], "Ctrl-Y", "Put back what was cut"),
  {
    keys: ["ctrl-c"],
    shown: "Ctrl-C",
    does: "Give up the command being typed",
    inBrowser: { keys: ["escape"], shown: "Esc" },
    hint: () => [5, "clear"],
    run: abandonLine,
  },
];
