import type { ReactNode } from "react";
import { paragraph, type Row, Rows } from "../../../components/rows.tsx";
import { type Glyphs, useGlyphs } from "../../../components/theme.ts";
import type { View, ViewProps } from "../../console/state/view.ts";
import { RECAP } from "../recap.ts";

export const recapView: View = { name: "recap", title: "Recap", fullScreen: true, Component: Recap };

const PROBLEM_WIDTH = Math.max(...RECAP.map(([problem]) => problem.length));
const ANSWER_WIDTH = Math.max(...RECAP.map(([, answer]) => answer.length));
const TABLE_WIDTH = PROBLEM_WIDTH + 5 + ANSWER_WIDTH;

function table(width: number, height: number, { wires, arrowheads }: Glyphs): Row[] {
  const margin = " ".repeat(Math.floor((width - TABLE_WIDTH) / 2));
  const gap: Row[] = Array(Math.min(3, Math.max(0, Math.floor(height / (RECAP.length + 2)) - 1))).fill([]);
  return [
    [{ text: `${margin}${"THE PROBLEM".padEnd(PROBLEM_WIDTH + 5)}THE ANSWER`, tone: "dim", bold: true }],
    ...RECAP.flatMap(([problem, answer]): Row[] => [
      ...gap,
      [
        { text: margin + problem.padEnd(PROBLEM_WIDTH), tone: "warning" },
        { text: ` ${wires.charAt(0).repeat(2)}${arrowheads.charAt(0)} `, tone: "dim" },
        { text: answer, tone: "good", bold: true },
      ],
    ]),
  ];
}

/** Where there is no room for both, the answers say enough. */
function list(width: number, height: number): Row[] {
  const answerTo = (answer: string): Row[] => paragraph(` ${answer}`, width, { tone: "good", bold: true });
  const both = RECAP.flatMap(([problem, answer]) => [
    ...paragraph(` ${problem}`, width, { tone: "warning" }),
    ...answerTo(answer),
  ]);
  return both.length <= height ? both : RECAP.flatMap(([, answer]) => answerTo(answer));
}

function Recap({ width, height }: ViewProps): ReactNode {
  const glyphs = useGlyphs();
  const rows = width >= TABLE_WIDTH ? table(width, height, glyphs) : list(width, height);
  const above: Row[] = Array(Math.max(0, Math.floor((height - rows.length) / 2))).fill([]);
  return <Rows rows={[...above, ...rows]} width={width} height={height} />;
}
