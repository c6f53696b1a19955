import { clickable, paragraph, type Row, type Span } from "../../../components/rows.tsx";
import type { QuestionCard } from "../../../components/screen-state.ts";
import { isNarrow } from "../../../components/sizes.ts";
import { type Glyphs, STATUS_TONES } from "../../../components/theme.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { padTo, widthOf, wrap } from "../../text/measure.ts";
import type { SiteState } from "../state/site.ts";

/** Longer rows are hard to read, however wide the screen. */
const WIDEST_TEXT = 100;

/** Some rows of a question, and the answer that they stand for, if any. */
export interface Block {
  answer: string | null;
  rows: Row[];
}

interface Look {
  site: SiteState;
  selected: string | null;
  width: number;
  glyphs: Glyphs;
}

/** All that can be chosen, from top to bottom. */
export function answersOf(card: QuestionCard, { configuration }: SiteState): string[] {
  const lines = card.areLinesChoices ? card.lines.map((line) => configuration.lines[line]?.name ?? "") : [];
  return [...lines, ...card.choices.map(({ answer }) => answer)];
}

function lineRow(line: LineId, { site, glyphs, width }: Look): Row {
  const state = site.lines[line];
  if (!state) return [];
  const { status, pending, user } = state;
  const waits = pending && `${isNarrow(width) ? glyphs.arrow : "pending"} ${pending}`;
  return [
    { text: `${padTo(site.configuration.lines[line]?.name ?? "", site.nameWidth)}  `, bold: true },
    { text: `${glyphs[status]} ${status.padEnd(8)} `, tone: STATUS_TONES[status] },
    { text: waits ? `${waits}  ` : "", tone: "warning" },
    { text: user ?? "", tone: "dim" },
  ];
}

function choiceRows({ answer, text }: QuestionCard["choices"][number], width: number): Row[] {
  const lead = `${answer}  `;
  return wrap(text, width - widthOf(lead)).map((part, i) => [
    { text: i === 0 ? lead : " ".repeat(widthOf(lead)), tone: "accent", bold: true },
    { text: part },
  ]);
}

/** A pointer at what is selected, and once it is answered a mark at the right answer and at a wrong one. */
function markOf(
  answer: string,
  verdict: QuestionCard["verdict"],
  { selected, glyphs }: Look,
): { mark: string; style: Omit<Span, "text"> } {
  if (verdict === null) {
    return answer === selected
      ? { mark: glyphs.pointer, style: { tone: "accent", inverse: true } }
      : { mark: " ", style: {} };
  }
  if (answer === verdict.right) return { mark: glyphs.pointer, style: { tone: "good", bold: true } };
  if (answer === verdict.given) return { mark: glyphs.disabled, style: { tone: "bad" } };
  return { mark: " ", style: { tone: "dim", bold: false } };
}

function withMarks(answer: string, rows: Row[], { verdict }: QuestionCard, look: Look): Block {
  const { mark, style } = markOf(answer, verdict, look);
  return {
    answer,
    rows: rows.map((row, i) =>
      [{ text: `${i === 0 ? mark : " "} ` }, ...row].map((span) => ({ ...span, ...style })),
    ),
  };
}

function howToAnswer({ areLinesChoices }: QuestionCard, { selected }: Look): string {
  if (selected !== null) return `Press Enter, or tap it again, to answer ${selected}.`;
  return `Select or type ${areLinesChoices ? "a line" : "a letter"}, then Enter. A first answer stands. Esc: the site.`;
}

/** On a narrow screen an explanation has no room for the choices, and its verdict names the right one. */
export function questionBlocks(card: QuestionCard, look: Look): Block[] {
  const { verdict, lines, areLinesChoices } = card;
  const narrow = isNarrow(look.width);
  const width = Math.min(WIDEST_TEXT, look.width - 2);
  const plain = (rows: Row[]): Block[] => (rows.length > 0 ? [{ answer: null, rows }] : []);
  const gap = plain(narrow ? [] : [[]]);
  // The row of hints says the same, where there is no room for this.
  const footer = (text: string): Block[] =>
    plain(narrow ? [] : [[], ...paragraph(text, width, { tone: "dim" })]);
  const names = answersOf(card, look.site);
  const asked = [...gap, ...plain(paragraph(card.text, width, { bold: verdict === null })), ...gap];
  const choices = card.choices.map((choice) =>
    withMarks(choice.answer, choiceRows(choice, width - 2), card, look),
  );
  if (verdict === null) {
    const listed = areLinesChoices
      ? lines.map((line, i) => withMarks(names[i] as string, [lineRow(line, look)], card, look))
      : [
          ...plain(lines.map((line) => [{ text: "  " }, ...lineRow(line, look)])),
          ...(lines.length > 0 ? gap : []),
        ];
    return [...asked, ...listed, ...choices, ...footer(howToAnswer(card, look))];
  }
  const tone = verdict.given === verdict.right ? "good" : "bad";
  return [
    ...(narrow ? [] : asked),
    ...(narrow || areLinesChoices ? [] : [...choices, ...gap]),
    ...plain(paragraph(verdict.text, width, { tone, bold: true })),
    ...verdict.reasons.flatMap((reason) => [...gap, ...plain(paragraph(reason, width))]),
    ...footer("Press Enter to go on."),
  ];
}

export function rowsOf(blocks: readonly Block[], onClick: (answer: string) => void): Row[] {
  return blocks.flatMap(({ answer, rows }) =>
    answer === null ? rows : rows.map((row) => clickable(row, () => onClick(answer))),
  );
}
