import { clickable, heading, type Row } from "../../../components/rows.tsx";
import type { Glyphs } from "../../../components/theme.ts";
import { padTo, widthOf, wrap } from "../../text/measure.ts";
import { type Choice, labelOf, rowsOf, type Screen } from "./screen.ts";

/** Longer lines are hard to read. */
const TEXT_WIDTH = 100;

export function textRows(screen: Screen, width: number): Row[] {
  return rowsOf(screen).flatMap(({ text, tone }) =>
    wrap(text, Math.min(TEXT_WIDTH, width - 2)).map((part): Row => [{ text: ` ${part}`, tone }]),
  );
}

export interface ListLook {
  selected: number;
  grouped: boolean;
  /** Whether there is room for a blank row before each group. */
  airy: boolean;
  width: number;
  glyphs: Glyphs;
  pick(choice: Choice<unknown>): void;
}

/** A row for each choice, under the groups' headings, and which row is the selected one. */
export function listRows(choices: readonly Choice<unknown>[], look: ListLook): { rows: Row[]; at: number } {
  const { selected, grouped, airy, width, glyphs, pick } = look;
  const noted = choices.flatMap((choice) => (choice.note ? widthOf(labelOf(choice)) : []));
  const column = Math.min(Math.max(0, ...noted), Math.floor(width / 2));
  const rows: Row[] = [];
  let at = 0;
  choices.forEach((choice, i) => {
    const { note, tone = "dim", group } = choice;
    if (grouped && group && group !== choices[i - 1]?.group) {
      if (airy && i > 0) rows.push([]);
      rows.push(heading({ text: group }, "", width, glyphs));
    }
    const isSelected = i === selected;
    const name = note ? padTo(labelOf(choice), column, glyphs.ellipsis) : labelOf(choice);
    if (isSelected) at = rows.length;
    const row: Row = [
      { text: ` ${isSelected ? glyphs.pointer : " "}`, tone: "accent" },
      { text: ` ${name} `, ...(isSelected && { tone: "accent", bold: true, inverse: true }) },
      { text: ` ${note ?? ""}`, tone },
    ];
    rows.push(clickable(row, () => pick(choice)));
  });
  return { rows, at };
}
