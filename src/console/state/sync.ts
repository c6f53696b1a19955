import { isEqual } from "es-toolkit";
import { labelRows } from "../../../components/field.tsx";
import { layOutPrompt, type PromptText, ROWS_UNDER_PROMPT } from "../../../components/prompt.tsx";
import { type Size, SMALLEST, STANDARD } from "../../../components/sizes.ts";
import { type EditedLine, textOf } from "../../text/line-editor.ts";
import { memoize } from "../../text/memoize.ts";
import type { Controller } from "./controller.ts";
import { layOut } from "./layout.ts";
import { newField, setField } from "./prompt.ts";
import { type Guidance, openView, type QueueState, type State } from "./state.ts";
import { unlessSame } from "./store.ts";
import { openViewport, viewProps } from "./view.ts";

// A command that is over sooner than this, in real milliseconds, never shows its progress.
const PROGRESS_AFTER = 150;
/** The syntax goes by the start of a command, so a long one is not read whole at every key. */
const READ_FOR_SYNTAX = 200;

/** A window that is too small is laid out as the smallest, so that no part has a size below nothing. */
export function usableSize({ window }: State): Size {
  return { width: Math.max(window.width, SMALLEST.width), height: Math.max(window.height, SMALLEST.height) };
}

const textAt = memoize((line: EditedLine, width: number, height: number) =>
  layOutPrompt(line, width, height < STANDARD.height ? 3 : 4),
);

export function promptText(state: State): PromptText {
  const { width, height } = usableSize(state);
  return textAt(state.prompt.line, width, height);
}

function queueState({ queue, timers }: Controller): QueueState {
  const { busy, running, question, leaving } = queue;
  const isLong = running !== null && timers.now() - running.startedAt > PROGRESS_AFTER;
  return {
    busy,
    running: running && {
      command: running.command,
      percent: isLong ? Math.floor(running.progress * 100) : null,
    },
    behind: question === null ? 0 : queue.behind,
    leaving,
  };
}

/** Opens the question's field when a command starts to wait for an answer, and closes it afterwards. */
function syncQuestion(controller: Controller): void {
  const { question } = controller.queue;
  const { field, line } = controller.state.prompt;
  const isOpen = field?.kind === "question";
  if (question === null && isOpen) setField(controller, null);
  if (question === null || isOpen) return;
  // An answer that was typed ahead has landed in the prompt.
  const ahead = /^(y|ye|yes|n|no)$/i.test(textOf(line)) ? textOf(line) : "";
  if (ahead) controller.setPrompt("");
  setField(controller, newField("question", `${question} (yes/no)`, ahead));
}

/** Brings the prompt up to date with the commands that are running, and gives the screen the rows that it leaves. */
export function syncPrompt(controller: Controller): void {
  syncQuestion(controller);
  const { state } = controller;
  const { line, field, syntax, queue } = state.prompt;
  const { width, height } = usableSize(state);
  const rows = field ? labelRows(field.label, width) : promptText(state).rows;
  controller.update(({ prompt, screen }) => {
    prompt.queue = unlessSame(queue, queueState(controller));
    prompt.syntax = unlessSame(syntax, controller.assist(textOf(line).slice(0, READ_FOR_SYNTAX)).syntax);
    screen.size.width = width;
    screen.size.height = height - (state.screen.hasPad ? 1 : rows.length) - ROWS_UNDER_PROMPT;
  });
}

function guidanceOf({ features }: Controller): Guidance {
  return {
    badges: features.flatMap((feature) => feature.badge?.() || []),
    panel: features.map((feature) => feature.panel?.()).find(Boolean) ?? null,
    keys: features.flatMap((feature) => feature.keys?.() ?? []).map(({ run, ...key }) => key),
    holdsKeyboard: features.some((feature) => feature.holdsKeyboard?.()),
  };
}

/** The clock is halted, and neither the site nor a feature has anything new for the screen. */
export function isAtRest(controller: Controller): boolean {
  const { screen } = controller.state;
  const { read, readsSiteAlone } = openView(screen);
  if (read && !readsSiteAlone) return false;
  return controller.siteReader.isStill && isEqual(guidanceOf(controller), screen.guidance);
}

function syncLayout(controller: Controller): void {
  const layout = layOut(controller.state.screen);
  controller.update(({ screen }) => Object.assign(screen.layout, layout));
}

/** Copies the site, the features and the open view's own data into the store, and lays them out. */
export function syncScreen(controller: Controller): void {
  const { siteReader } = controller;
  const { guidance, details, selectedLine } = controller.state.screen;
  controller.update(({ screen }) => {
    screen.site = siteReader.read();
    screen.guidance = unlessSame(guidance, guidanceOf(controller));
    // Under a caption, a line is selected only to be pointed at.
    const isDetailed = selectedLine !== null && !screen.guidance.panel?.caption;
    screen.details = unlessSame(details, isDetailed ? siteReader.readDetails(selectedLine) : null);
  });

  // What a view reads goes by its size, and may in turn change what it needs.
  syncLayout(controller);
  const view = openView(controller.state.screen);
  const props = viewProps(controller.state.screen);
  if (view.read) {
    controller.setModel(view, unlessSame(props.model, view.read(props, controller)));
    syncLayout(controller);
  }

  // The viewport may have followed the selection, and stays there when that is cleared.
  const viewport = openViewport(controller.state.screen);
  // A view with nothing to select stays where it starts, at any width, until it is scrolled.
  if (viewport && (view.movement || props.top !== null)) controller.setPlace(view, { top: viewport.top });
}
