import { characterKey, type Key, namedKey } from "../../text/keys/key.ts";
import { type Field, ignoresTyping, type State } from "../state/state.ts";
import { FIELDS } from "./fields.ts";
import { bindingFor, type Keymap } from "./keymap.ts";
import { activeKeys } from "./press.ts";

export interface Hint {
  key: string;
  label: string;
  /** What a click presses, for each of the keys that the hint names. */
  presses: readonly (readonly Key[])[];
  /** The lowest is the most pressing. */
  rank: number;
  keyboardOnly?: boolean;
}

const SPELLINGS: Record<string, string> = {
  escape: "Esc",
  pageup: "PgUp",
  pagedown: "PgDn",
  "shift-up": "Shift-↑",
  "shift-down": "Shift-↓",
  "shift-left": "Shift-←",
  "shift-right": "Shift-→",
};

function spell(key: string): string {
  if (key.startsWith("ctrl-")) return `^${key.slice(5).toUpperCase()}`;
  return SPELLINGS[key] ?? key.replace(/^.(?=.)/, (first) => first.toUpperCase());
}

function hint(keys: readonly string[], label: string): Hint {
  return {
    key: keys.map(spell).join("/").replace("/Shift-", "/"),
    label,
    presses: keys.map((key) => [namedKey(key)]),
    rank: 0,
  };
}

function fieldHints({ kind }: Field): Hint[] {
  const hints = Object.entries(FIELDS[kind].hints).map(([key, label]) => hint([key], label));
  if (kind !== "question") return hints;
  const agree = [namedKey("end"), namedKey("ctrl-u"), characterKey("y"), namedKey("enter")];
  return [{ key: "y Enter", label: "yes", presses: [agree], rank: 0 }, ...hints.slice(1)];
}

/** The keys that would act now, the most useful first. */
export function hintsFor(state: State, { all, always }: Keymap): Hint[] {
  if (state.prompt.field) return fieldHints(state.prompt.field);
  const borrowed = activeKeys(state.screen.guidance.keys, state);
  const usable = ignoresTyping(state) ? always : all;
  const own = usable.flatMap((binding) => {
    const [first = ""] = binding.keys;
    if (bindingFor(state, first, usable) !== binding || borrowed.some(({ key }) => key === first)) return [];
    const offered = binding.hint?.(state);
    if (!offered) return [];
    const [rank, label] = offered;
    return {
      ...hint(binding.keys.slice(0, binding.pair ? 2 : 1), label),
      rank,
      keyboardOnly: binding.keyboardOnly,
    };
  });
  return [
    ...borrowed.filter(({ label }) => label !== "").map(({ key, label }) => hint([key], label)),
    ...own.sort((a, b) => a.rank - b.rank),
  ];
}
