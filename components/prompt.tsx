import { Box } from "ink";
import type { ReactNode } from "react";
import type { EditedLine } from "../src/text/line-editor.ts";
import { graphemes, widthOf } from "../src/text/measure.ts";
import { Field, type FieldProps } from "./field.tsx";
import { type Row, Rows, rowWidth, type Span } from "./rows.tsx";

export interface KeyHint {
  /** One key, or a pair such as `Left/Right`. */
  key: string;
  label: string;
  /** Told which of a pair was clicked. The label stands for the last. */
  onClick?(which: number): void;
}

/** A command broken into the rows that show, and where the cursor is among them. */
export interface PromptText {
  rows: string[];
  x: number;
  y: number;
}

export interface PromptProps {
  text: PromptText;
  /** A filter, a search or a question, which takes the prompt's place while it is open. */
  field: Pick<FieldProps, "label" | "line"> | null;
  /** False while the arrow keys belong to the view. */
  focused: boolean;
  /** Under the prompt: the syntax, the completions, or the progress of a command. */
  assistance: Span;
  hints: readonly KeyHint[];
  width: number;
}

const LABEL = "gioc> ";
/** The assistance and the hints. */
export const ROWS_UNDER_PROMPT = 2;
/** Of a huge paste, no more than this is laid out. */
const MOST_LAID_OUT = 20_000;

/** A long command wraps. If it outgrows `most` rows, those around the cursor show. */
export function layOutPrompt({ before, after }: EditedLine, width: number, most: number): PromptText {
  const room = width - LABEL.length - 1;
  const typed = graphemes(before.slice(-MOST_LAID_OUT));
  const rows = [""];
  let cursor = { x: 0, y: 0 };
  let used = 0;
  for (const [i, character] of [...typed, ...graphemes(after.slice(0, room * most)), ""].entries()) {
    if (used + widthOf(character) > room) {
      rows.push("");
      used = 0;
    }
    if (i === typed.length) cursor = { x: LABEL.length + used, y: rows.length - 1 };
    rows[rows.length - 1] += character;
    used += widthOf(character);
  }
  const first = Math.max(0, cursor.y - most + 1);
  return { rows: rows.slice(first, first + most), x: cursor.x, y: cursor.y - first };
}

/** As many whole hints as fit. */
export function hintRow(hints: readonly KeyHint[], width: number): Row {
  const row: Span[] = [];
  for (const { key, label, onClick } of hints) {
    const keys = ` ${key}`.match(/.*?\S\/|.+/g) ?? [];
    const hint: Row = [
      ...keys.map((text, i): Span => ({ text, tone: "accent", bold: true, onClick: () => onClick?.(i) })),
      { text: ` ${label} `, tone: "dim", onClick: () => onClick?.(keys.length - 1) },
    ];
    // A hint ends in a space, so the screen's last cell stays blank. Writing there scrolls a Windows console.
    if (rowWidth([...row, ...hint]) <= width) row.push(...hint);
  }
  return row;
}

export function assistanceRow(assistance: Span): Row {
  return [{ tone: "dim", ...assistance, text: ` ${assistance.text}` }];
}

/** The command line, the row of help under it, and the keys that act now. */
export function Prompt({ text, field, focused, assistance, hints, width }: PromptProps): ReactNode {
  const rows = text.rows.map(
    (row, i): Row => [
      { text: i === 0 ? LABEL : " ".repeat(LABEL.length), tone: focused ? "accent" : "dim", bold: true },
      { text: row },
    ],
  );
  const under: Row[] = [assistanceRow(assistance), hintRow(hints, width)];
  return (
    <Box flexDirection="column" flexShrink={0}>
      {field ? <Field {...field} width={width} /> : <Rows rows={rows} width={width} height={rows.length} />}
      <Rows rows={under} width={width} height={ROWS_UNDER_PROMPT} />
    </Box>
  );
}
