import type { Row, Span } from "./rows.tsx";
import type { Tone } from "./screen-state.ts";
import type { Glyphs } from "./theme.ts";

/** What one column of a line's recent past shows. */
export type Mark = keyof Glyphs["strip"];

// Sessions are the ordinary state of things, so colour is kept for what is not.
const TONES: Record<Mark, Tone> = {
  idle: "good",
  session: "good",
  begins: "good",
  ends: "good",
  brief: "good",
  briefAgain: "warning",
  closed: "dim",
  disabled: "bad",
  unanswered: "bad",
};

export function stripRow(marks: readonly Mark[], glyphs: Glyphs): Row {
  return marks.map(
    (mark): Span => ({
      text: glyphs.strip[mark],
      tone: TONES[mark],
      bold: mark === "unanswered" || undefined,
    }),
  );
}

const LEGEND: readonly (readonly [readonly Mark[], long: string, short: string])[] = [
  [["begins", "session", "ends"], "a session", "user"],
  [["brief"], "a brief one", "brief"],
  [["unanswered"], "no answer, probably here", "no answer"],
  [["closed", "closed"], "closed", "closed"],
  [["disabled", "disabled"], "disabled", "disabled"],
];
/** The legend in its long words needs this many columns. */
const LONG_LEGEND = 84;

export function stripLegend(width: number, glyphs: Glyphs): Row {
  return LEGEND.flatMap(
    ([marks, long, short]): Row => [
      { text: " " },
      ...stripRow(marks, glyphs),
      { text: ` ${width >= LONG_LEGEND ? long : short} `, tone: "dim" },
    ],
  );
}
