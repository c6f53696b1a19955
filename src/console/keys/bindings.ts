import { type Binding, empty } from "./binding.ts";
import { TYPING } from "./typing.ts";
import { WATCHING } from "./watching.ts";

/** These act even in a field, and while the desk is deaf to other keys. */
export const ALWAYS: readonly Binding[] = [
  {
    keys: ["escape", "ctrl-c"],
    shown: "Esc, Ctrl-C",
    does: "Stop a long sim advance or sim rewind",
    when: ({ queue }) => queue.running !== null,
    run: ({ queue }) => queue.interrupt(),
  },
  {
    keys: ["ctrl-c"],
    shown: "Ctrl-C",
    does: "With the prompt empty: leave, as quit does",
    when: (desk) => desk.deaf || (empty(desk) && !desk.line.field),
    hint: () => [12, "^C", "quit"],
    run: (desk) => desk.quit(),
  },
  {
    keys: ["ctrl-l"],
    shown: "Ctrl-L",
    does: "Draw the screen again",
    run: ({ surroundings }) => surroundings.redraw(),
  },
  {
    keys: ["ctrl-z"],
    shown: "Ctrl-Z",
    does: "Suspend; fg brings it back",
    run: ({ surroundings }) => surroundings.suspend(),
  },
];

const GENERAL: readonly Binding[] = [
  ...ALWAYS,
  {
    keys: ["ctrl-t"],
    shown: "Ctrl-T",
    does: "Pause or resume the clock",
    hint: ({ engine: { pace } }) => (pace.paused ? [2, "^T", "resume"] : [5, "^T", "pause"]),
    run({ engine: { pace } }) {
      pace.paused = !pace.paused;
    },
  },
];

/** Every key, in order of precedence. The hints and the key table come from here. */
export const BINDINGS: readonly Binding[] = [...GENERAL, ...WATCHING, ...TYPING];

export const KEY_GROUPS: Record<string, readonly Binding[]> = {
  Typing: TYPING,
  Watching: WATCHING,
  "The console": GENERAL,
};
