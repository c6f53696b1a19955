import type { ReactNode } from "react";
import { heading, type Row, Rows, type Span } from "./rows.tsx";
import type { Tone } from "./screen-state.ts";
import type { Size } from "./sizes.ts";
import { useGlyphs } from "./theme.ts";

export interface SectionProps extends Size {
  /** Null for a view's own body, which has the tabs above it. */
  title: string | null;
  tone?: Tone;
  note?: string;
  onNoteClick?(): void;
  rows: readonly Row[];
  /** Draws a bar down the left and no rule, for a section that has a neighbour there. */
  beside?: boolean;
}

/** Rows of text under a rule: replies, the log, complaints, a line's details, an exercise's briefing. */
export function Section(props: SectionProps): ReactNode {
  const { title, tone, note = "", onNoteClick, rows, beside, width, height } = props;
  const glyphs = useGlyphs();
  const margin: Span = beside ? { text: `${glyphs.bar} `, tone: "dim" } : { text: " " };
  const body = Array.from(
    { length: beside ? height : rows.length },
    (_, i): Row => [margin, ...(rows[i] ?? [])],
  );
  const top = (text: string): Row =>
    beside ? [margin, { text, bold: true }] : heading({ text, tone }, note, width, glyphs, onNoteClick);
  const all = title === null ? body : [top(title), ...body];
  return <Rows rows={all} width={width} height={height} />;
}
