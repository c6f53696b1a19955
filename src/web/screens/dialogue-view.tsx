import { Box } from "ink";
import type { ReactNode } from "react";
import { Field, labelRows } from "../../../components/field.tsx";
import { hintRow, type KeyHint } from "../../../components/prompt.tsx";
import { heading, type Row, Rows } from "../../../components/rows.tsx";
import type { Size } from "../../../components/sizes.ts";
import { type Glyphs, useGlyphs } from "../../../components/theme.ts";
import { type Viewport, viewportAt, visible } from "../../console/state/scroll.ts";
import { type Key, namedKey } from "../../text/keys/key.ts";
import { type EditedLine, textOf } from "../../text/line-editor.ts";
import { listRows, textRows } from "./dialogue-rows.ts";
import { type Choice, type Dialogue, matching } from "./screen.ts";

export interface DialogueState {
  readonly size: Size;
  readonly line: EditedLine;
  /** Among the choices that match the line. */
  readonly selected: number;
  /** The first rows that show of the text, and of the choices. */
  readonly textTop: number;
  readonly listTop: number;
}

interface DialogueLayout {
  /** Between the title and the rule. */
  height: number;
  rows: Row[];
  text: Viewport;
  list: Viewport;
}

/** The title above, and the rule and the hints below. */
const FRAME_ROWS = 3;

export function choicesOf({ choices = [] }: Dialogue, { line }: DialogueState): Choice<unknown>[] {
  return matching(choices, textOf(line));
}

/** Null if nothing can be typed. */
export function labelOf({ choices, label }: Dialogue): string | null {
  if (choices) return " find>";
  return label === undefined ? null : ` ${label}`;
}

export function layOutDialogue(dialogue: Dialogue, state: DialogueState, glyphs: Glyphs): DialogueLayout {
  const { size, line, selected, textTop, listTop } = state;
  const { width } = size;
  const height = Math.max(1, size.height - FRAME_ROWS - labelRows(labelOf(dialogue) ?? "", width).length);
  const words = textRows(dialogue, width);
  if (words.length > 0 && dialogue.choices) words.push([]);

  const choices = choicesOf(dialogue, state);
  const pick = ({ value }: Choice<unknown>): void => dialogue.answer(value);
  const look = { selected, width, glyphs, pick, grouped: textOf(line) === "" };
  const airy = listRows(choices, { ...look, airy: true });
  const { rows, at } =
    words.length + airy.rows.length <= height ? airy : listRows(choices, { ...look, airy: false });
  if (dialogue.choices && rows.length === 0) rows.push([{ text: "   Nothing matches that.", tone: "dim" }]);

  const textHeight = Math.min(words.length, height - Math.min(rows.length, Math.ceil(height / 2)));
  const text = viewportAt(textTop, textHeight, words.length);
  // The row above the selected one stays in sight, since it may be its heading.
  const list = viewportAt(Math.min(listTop, at - 1), height - textHeight, rows.length, at);
  return { height, text, list, rows: [...visible(words, text), ...visible(rows, list)] };
}

interface DialogueProps {
  dialogue: Dialogue;
  state: DialogueState;
  /** A click on a hint presses its key. */
  onKey(key: Key): void;
}

function hintsOf({ dialogue, state, onKey }: DialogueProps, scrolls: boolean): KeyHint[] {
  const { choices, label, escape: leave } = dialogue;
  const hint = (key: string, does: string, ...names: string[]): KeyHint => ({
    key,
    label: does,
    onClick: (which) => onKey(namedKey(names[which] ?? "")),
  });
  const back = choices && textOf(state.line) !== "" ? "show all" : leave;
  const hints: KeyHint[] = [];
  if (choices || scrolls) hints.push(hint("Up/Down", choices ? "select" : "scroll", "up", "down"));
  if (choices || label !== undefined) hints.push(hint("Enter", choices ? "choose" : "done", "enter"));
  if (back) hints.push(hint("Esc", back, "escape"));
  if (choices) hints.push({ key: "Click", label: "a row, or type to find one." });
  return hints;
}

export function DialogueView(props: DialogueProps): ReactNode {
  const glyphs = useGlyphs();
  const { dialogue, state } = props;
  const { width } = state.size;
  const { height, rows, text, list } = layOutDialogue(dialogue, state, glyphs);
  const label = labelOf(dialogue);
  const below = ({ top, page, count }: Viewport): number => Math.max(0, count - top - page);
  const more = Object.entries({ above: text.top + list.top, below: below(text) + below(list) })
    .flatMap(([where, count]) => (count > 0 ? `${count} more ${where}` : []))
    .join(", ");
  const title = heading({ text: dialogue.title, tone: "accent" }, "", width, glyphs);
  const rule: Row = [{ text: (more && ` ${more} ${glyphs.rule}`).padStart(width, glyphs.rule), tone: "dim" }];
  return (
    <Box flexDirection="column">
      <Rows rows={[title, ...rows]} width={width} height={height + 1} />
      <Rows rows={[rule]} width={width} height={1} />
      {label === null ? (
        <Box height={1} />
      ) : (
        <Field label={label} labelTone="accent" line={state.line} width={width} />
      )}
      <Rows rows={[hintRow(hintsOf(props, text.count > text.page), width)]} width={width} height={1} />
    </Box>
  );
}
