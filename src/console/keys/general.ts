import type { Binding } from "../state/binding.ts";
import { ignoresTyping, isPromptEmpty } from "../state/state.ts";

/** These act even in a field, and while typing is ignored. */
export const ALWAYS: readonly Binding[] = [
  {
    keys: ["escape", "ctrl-c"],
    shown: "Esc, Ctrl-C",
    does: "Stop a long sim advance or sim rewind",
    inBrowser: { keys: ["escape"], shown: "Esc" },
    when: ({ prompt }) => prompt.queue.running !== null,
    hint: () => [0, "stop"],
    run: ({ queue }) => queue.interrupt(),
  },
  {
    keys: ["ctrl-c"],
    shown: "Ctrl-C",
    does: "With the prompt empty: leave, as quit does. If that asks first, again to leave",
    inBrowser: false,
    when: (state) =>
      ignoresTyping(state) || state.prompt.queue.leaving || (isPromptEmpty(state) && !state.prompt.field),
    hint: () => [12, "quit"],
    run(controller) {
      if (ignoresTyping(controller.state) || !controller.queue.askToLeave()) controller.quit();
    },
  },
  {
    keys: ["ctrl-l"],
    shown: "Ctrl-L",
    does: "Draw the screen again",
    inBrowser: false,
    run: ({ screen }) => screen.redraw(),
  },
  {
    keys: ["ctrl-z"],
    shown: "Ctrl-Z",
    does: "Suspend; fg brings it back",
    inBrowser: false,
    run: ({ screen }) => screen.suspend(),
  },
];

export const GENERAL: readonly Binding[] = [
  ...ALWAYS,
  {
    keys: ["ctrl-t"],
    shown: "Ctrl-T",
    does: "Pause or resume the clock",
    inBrowser: { keys: ["ctrl-s"], shown: "Ctrl-S" },
    hint: ({ screen }) => (screen.site.halt === "PAUSED" ? [2, "resume"] : [4, "pause"]),
    run(controller) {
      const { pace } = controller.engine;
      if (pace.paused) pace.resume();
      else pace.pause();
      controller.refresh();
    },
  },
];
