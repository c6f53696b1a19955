import type { Key } from "../../text/keys/key.ts";
import { type EditedLine, edit, textOf } from "../../text/line-editor.ts";
import type { Controller } from "../state/controller.ts";
import { goToLine } from "../state/navigation.ts";
import { newField, runLine, setField } from "../state/prompt.ts";
import { findLine } from "../state/site.ts";
import { type Field, type FieldKind, homeView, openView } from "../state/state.ts";
import { viewProps } from "../state/view.ts";

const LONGEST_FIELD = 200;

/** What one kind of field does. It has closed by the time that it is accepted or cancelled. */
interface FieldBehaviour {
  /** By the key's name. */
  hints: Record<string, string>;
  changed?(controller: Controller, field: Field): void;
  accept?(controller: Controller, field: Field): void;
  cancel?(controller: Controller): void;
}

function setFilter(controller: Controller, text: string): void {
  controller.setPlace(openView(controller.state.screen), { filter: text.trim() });
}

function search(controller: Controller, field: Field): void {
  setField(controller, { ...field, matches: controller.history.search(textOf(field.line)) });
}

export const FIELDS: Record<FieldKind, FieldBehaviour> = {
  filter: {
    hints: { enter: "keep the filter", escape: "clear it" },
    changed: (controller, { line }) => setFilter(controller, textOf(line)),
    cancel: (controller) => setFilter(controller, ""),
  },
  jump: {
    hints: { enter: "go", escape: "cancel" },
    accept(controller, { line }) {
      const found = findLine(controller.state.screen.site, textOf(line));
      if (found !== null) goToLine(controller, found);
    },
  },
  search: {
    hints: { enter: "run", escape: "cancel", tab: "edit", "ctrl-r": "older" },
    changed: search,
    accept(controller, { matches: [match] }) {
      if (match === undefined) return;
      controller.setPrompt(match);
      runLine(controller);
    },
  },
  question: {
    hints: { enter: "answer", escape: "no" },
    accept: ({ queue }, { line }) => queue.answer(textOf(line)),
    cancel: ({ queue }) => queue.answer("no"),
  },
};

export function openFilter(controller: Controller): void {
  const { screen } = controller.state;
  if (!openView(screen).filter) controller.show(homeView(screen.views).name);
  setField(controller, newField("filter", "Filter:", viewProps(controller.state.screen).filter));
}

export function openSearch(controller: Controller): void {
  search(controller, newField("search", "Search history:"));
}

/** False if the key closed the field and should go on to the prompt. */
export function pressInField(controller: Controller, field: Field, key: Key): boolean {
  const { name } = key;
  const { accept, cancel } = FIELDS[field.kind];
  if (name === "enter" || name === "escape" || name === "ctrl-c") {
    setField(controller, null);
    if (name === "enter") accept?.(controller, field);
    else cancel?.(controller);
    return true;
  }
  if (field.kind === "search" && !editsSearch(key)) return pressInSearch(controller, field, name);
  setFieldLine(controller, field, edit(field.line, key, LONGEST_FIELD));
  return true;
}

export function setFieldLine(controller: Controller, field: Field, line: EditedLine): void {
  const edited = { ...field, line };
  setField(controller, edited);
  if (textOf(line) !== textOf(field.line)) FIELDS[field.kind].changed?.(controller, edited);
}

function editsSearch({ name, text }: Key): boolean {
  return text !== "" || ["backspace", "ctrl-u", "ctrl-w", "ctrl-backspace"].includes(name);
}

function pressInSearch(controller: Controller, field: Field, name: string): boolean {
  const [match, ...older] = field.matches;
  if (name === "ctrl-r") {
    if (older.length > 0) setField(controller, { ...field, matches: older });
    return true;
  }
  // As in a shell, any other key takes the match into the prompt, and acts there.
  if (match !== undefined) controller.setPrompt(match);
  setField(controller, null);
  return name === "tab";
}
