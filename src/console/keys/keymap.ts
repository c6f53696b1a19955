import type { Binding } from "../state/binding.ts";
import type { State, ViewEntry } from "../state/state.ts";
import { ALWAYS, GENERAL } from "./general.ts";
import { TYPING } from "./typing.ts";
import { WATCHING } from "./watching.ts";

/** The keys of one console, in a terminal or in a browser. */
export interface Keymap {
  /** Every key, in order of precedence. */
  all: readonly Binding[];
  /** Those that act even in a field, and while typing is ignored. */
  always: readonly Binding[];
}

export function inBrowser(bindings: readonly Binding[]): Binding[] {
  return bindings.flatMap((binding) =>
    binding.inBrowser === false ? [] : { ...binding, ...binding.inBrowser },
  );
}

/** The keys that open a view, if it has any. */
export function openingKeys({ view, number }: ViewEntry): Binding[] {
  if (number === null) return [];
  return [
    {
      keys: [`f${number}`, `alt-${number}`],
      shown: `F${number}, Alt-${number}`,
      does: "Open it",
      inBrowser: false,
      run: (controller) => controller.show(view.name),
    },
  ];
}

export function makeKeymap(views: readonly ViewEntry[], browser: boolean): Keymap {
  const here = (bindings: readonly Binding[]): readonly Binding[] =>
    browser ? inBrowser(bindings) : bindings;
  const ofViews = views.flatMap(({ view }) =>
    here(view.keys ?? []).map((binding) => ({
      ...binding,
      when: (state: State) => state.screen.view === view.name && (binding.when?.(state) ?? true),
    })),
  );
  const others = here([...views.flatMap(openingKeys), ...WATCHING, ...TYPING]);
  return { all: [...here(GENERAL), ...ofViews, ...others], always: here(ALWAYS) };
}

export function bindingFor(state: State, key: string, among: readonly Binding[]): Binding | undefined {
  return among.find(({ keys, when }) => keys.includes(key) && (when?.(state) ?? true));
}

export function isBound({ all }: Keymap, key: string): boolean {
  return all.some(({ keys }) => keys.includes(key));
}
