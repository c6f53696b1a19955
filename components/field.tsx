// biome-ignore lint/style/noRestrictedImports: ink-text-input needs a Text around it, and is given printable text
import { Box, Text } from "ink";
import TextInput from "ink-text-input";
import type { ReactNode } from "react";
import type { EditedLine } from "../src/text/line-editor.ts";
import { graphemes, widthOf, wrap } from "../src/text/measure.ts";
import { printable } from "../src/text/printable.ts";
import { type Row, Rows, type Span } from "./rows.tsx";

export interface FieldProps {
  label: string;
  labelTone?: Span["tone"];
  line: EditedLine;
  width: number;
}

/** The columns that are kept for the text, however long the label. */
const LEAST_INPUT = 8;

/** A long label, such as a question, wraps. The text is typed after its last row. */
export function labelRows(label: string, width: number): string[] {
  const rows = wrap(label, width);
  return [...rows.slice(0, -1), ...wrap(rows.at(-1) ?? "", width - LEAST_INPUT - 1)];
}

/** As much of the end of the text as fits. */
function tail(text: string, width: number): string {
  const characters = graphemes(printable(text));
  while (characters.length > 0 && widthOf(characters.join("")) > width) characters.shift();
  return characters.join("");
}

/**
 * A label and a line of text, which scrolls to keep its cursor in sight. It only draws: keys reach the line
 * through the one editor, in the order in which they came.
 */
export function Field({ label, labelTone, line, width }: FieldProps): ReactNode {
  const rows = labelRows(label, width).map((text): Row => [{ text, tone: labelTone, bold: true }]);
  const lead = widthOf(rows.at(-1)?.[0]?.text ?? "") + 1;
  const before = tail(line.before, width - lead - 2);
  const [under = "", ...after] = graphemes(line.after);
  return (
    <Box flexDirection="column" flexShrink={0} width={width}>
      <Rows rows={rows} width={width} height={rows.length - 1} />
      <Box height={1}>
        <Rows rows={rows.slice(-1)} width={lead} height={1} />
        <Box flexShrink={0}>
          <Text>
            {/* It keeps a cursor of its own, so a new key makes it start again at the end of the text. */}
            <TextInput key={before} value={before} showCursor={under === ""} onChange={() => {}} />
          </Text>
        </Box>
        {under !== "" && (
          <Rows
            rows={[[{ text: under, inverse: true }, { text: after.join("") }]]}
            width={width - lead - widthOf(before)}
            height={1}
          />
        )}
      </Box>
    </Box>
  );
}
