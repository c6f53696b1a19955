import { type EditedLine, EMPTY_LINE, insert, textOf, withText } from "../../text/line-editor.ts";
import type { Controller } from "./controller.ts";
import { currentOffer } from "./line-commands.ts";
import type { Direction } from "./scroll.ts";
import type { Field, FieldKind } from "./state.ts";

export function setLine(controller: Controller, line: EditedLine): void {
  controller.update(({ prompt }) => {
    prompt.line = line;
  });
}

export function setField(controller: Controller, field: Field | null): void {
  controller.update(({ prompt }) => {
    prompt.field = field;
  });
}

export function newField(kind: FieldKind, label: string, text = ""): Field {
  return { kind, label, line: withText(EMPTY_LINE, text), matches: [] };
}

export function setBrowsing(controller: Controller, browsing: boolean): void {
  controller.update(({ prompt }) => {
    prompt.browsing = browsing;
  });
}

/** Empties the prompt, and runs the command that was in it. */
export function runLine(controller: Controller): void {
  const command = textOf(controller.state.prompt.line);
  controller.history.add(command);
  controller.queue.add(command, true);
  controller.setPrompt("");
}

export function abandonLine(controller: Controller): void {
  controller.history.leave();
  controller.setPrompt("");
}

/** One command older (1) or newer (-1). */
export function recall(controller: Controller, by: Direction): void {
  controller.setPrompt(controller.history.step(by, textOf(controller.state.prompt.line)));
}

/** Writes in a command for the selection, or the next one. What the operator has typed is kept, and gets a name. */
export function offerCommand(controller: Controller): void {
  const { screen, prompt } = controller.state;
  const { line, offered } = prompt;
  const offer = currentOffer(screen);
  const commands = offer?.commands() ?? [];
  const text = textOf(line);
  const at = commands.indexOf(text);
  controller.update(({ prompt }) => {
    prompt.browsing = false;
    if (at >= 0 || text === "" || text === offered) {
      prompt.offered = commands[(at + 1) % commands.length] ?? "";
      prompt.line = withText(line, prompt.offered);
    } else if (offer?.word) {
      prompt.line = insert(line, `${/\S$/.test(line.before) ? " " : ""}${offer.word} `);
    }
  });
}

/** Fills in as much as is certain and lists the choices; pressed again, it goes through them. */
export function complete(controller: Controller, by: Direction): void {
  const { line, menu } = controller.state.prompt;
  if (menu) {
    const { length } = menu.candidates;
    const at = (Math.max(menu.at, by < 0 ? 0 : -1) + by + length) % length;
    controller.update(({ prompt }) => {
      prompt.menu = { ...menu, at };
      prompt.line.before = line.before.slice(0, menu.start) + menu.candidates[at];
    });
    return;
  }
  const { start, candidates } = controller.assist(line.before).completions();
  const [first] = candidates;
  if (first === undefined) return;
  const shared = candidates.reduce(sharedStart);
  controller.update(({ prompt }) => {
    if (shared.length >= line.before.length - start)
      prompt.line.before = line.before.slice(0, start) + shared;
    if (candidates.length > 1) prompt.menu = { start, candidates, at: -1 };
    else if (!first.endsWith("=") && !line.after.startsWith(" ")) prompt.line.before += " ";
  });
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length]?.toLowerCase() === b[length]?.toLowerCase()) length++;
  return a.slice(0, length).replace(/\p{Cs}$/u, "");
}
