import type { KeyHint } from "../../../components/prompt.tsx";
import { MAX_COMMAND_LENGTH } from "../../commands/words.ts";
import type { CompanionKey } from "../companion.ts";
import type { Desk } from "../desk.ts";
import type { Binding } from "./binding.ts";
import { ALWAYS, BINDINGS } from "./bindings.ts";
import { FIELD_HINTS, pressInField, syncQuestion } from "./fields.ts";
import type { Key } from "./keyboard.ts";

function bindingFor(desk: Desk, name: string, among: readonly Binding[]): Binding | undefined {
  return among.find(({ keys, when }) => keys.includes(name) && (when?.(desk) ?? true));
}

function companionKeys({ companions }: Desk): CompanionKey[] {
  return companions.flatMap((companion) => companion.keys?.() ?? []);
}

export function isBound(name: string): boolean {
  return BINDINGS.some(({ keys }) => keys.includes(name));
}

/** Does what one key means, at once, so that keys act in the order in which they came. */
export function press(desk: Desk, key: Key): void {
  const { line } = desk;
  const { name, text, pasted } = key;
  // Commands typed ahead of a key that acts go first. Plain typing does not wait, so a paste stays whole.
  if ((text === "" && name !== "enter" && !pasted) || (name === "/" && line.editor.text === ""))
    desk.queue.work();
  syncQuestion(desk);
  const always = bindingFor(desk, name, ALWAYS);
  if (always) {
    always.run(desk, 0);
    return;
  }
  if (desk.hidden) return;
  if (line.field && pressInField(desk, line.field, key)) return;
  const borrowed = pasted ? undefined : companionKeys(desk).find((candidate) => candidate.key === name);
  if (borrowed || desk.deaf) {
    borrowed?.run();
    return;
  }
  if (name !== "tab" && name !== "shift-tab") line.menu = null;
  if (pasted) desk.browsing = false;
  const binding = bindingFor(desk, name, BINDINGS);
  if (binding) binding.run(desk, binding.keys.indexOf(name));
  else if (line.editor.text.length <= MAX_COMMAND_LENGTH) line.editor.insert(text);
  if (text !== "" && !binding) desk.browsing = false;
}

function spell(key: string): string {
  return key.startsWith("ctrl-")
    ? `^${key.slice(5).toUpperCase()}`
    : key.replace(/^.(?=.)/, (first) => first.toUpperCase());
}

/** The keys that would act now, the most useful first. */
export function hintsFor(desk: Desk): KeyHint[] {
  if (desk.line.field) return FIELD_HINTS[desk.line.field.kind];
  const borrowed = companionKeys(desk);
  const own = (desk.deaf ? ALWAYS : BINDINGS)
    .filter((binding) => bindingFor(desk, binding.keys[0] ?? "", BINDINGS) === binding)
    .filter(({ keys }) => !borrowed.some(({ key }) => key === keys[0]))
    .map((binding) => binding.hint?.(desk) || null)
    .filter((hint) => hint !== null)
    .sort(([a], [b]) => a - b);
  return [
    ...borrowed.filter(({ label }) => label !== "").map(({ key, label }) => ({ key: spell(key), label })),
    ...own.map(([, key, label]) => ({ key, label })),
  ];
}
