import { clickable, type Row, type Span } from "../../../components/rows.tsx";
import type { Tone } from "../../../components/screen-state.ts";
import { isNarrow } from "../../../components/sizes.ts";
import type { Glyphs } from "../../../components/theme.ts";
import { formatDuration, MINUTE } from "../../text/duration.ts";
import { padTo, widthOf } from "../../text/measure.ts";
import type { Verdict } from "../../training/objective.ts";
import type { Need, SeatOverview } from "./overview.ts";

/** One seat as the Class view shows it. */
export interface SeatRow {
  id: number;
  label: string;
  need: Need;
  goals: readonly Verdict["state"][];
  /** One for each of `HEADS`. */
  figures: readonly string[];
  note: string;
}

type Mark = readonly [string, Tone];

const needMarks = (glyphs: Glyphs): Record<Need, Mark> => ({
  returning: [">", "warning"],
  asking: ["?", "warning"],
  lost: ["-", "bad"],
  stuck: ["!", "warning"],
  failed: [glyphs.disabled, "bad"],
  working: [glyphs["on-hook"], "accent"],
  briefing: [glyphs["off-hook"], "plain"],
  waiting: ["_", "dim"],
  helped: [glyphs.pending, "good"],
  passed: [glyphs.active, "good"],
  away: ["~", "dim"],
});

const objectiveMarks = (glyphs: Glyphs): Record<Verdict["state"], Mark> => ({
  waiting: [glyphs["off-hook"], "plain"],
  holding: [glyphs["on-hook"], "accent"],
  lapsed: ["!", "warning"],
  met: [glyphs.active, "good"],
  missed: [glyphs.disabled, "bad"],
});

const HEADS = ["SCORE", "HINTS", "ERRORS", "QUIET"];
const LONGEST_GOALS = 12;
/** From this width names get their long column. */
const LONG_NAMES_FROM = 100;

const isUrgent = (need: Need): boolean => ["returning", "asking", "lost", "stuck"].includes(need);

export function seatRow(overview: SeatOverview): SeatRow {
  const { seat, label, need, state, progress, quietFor, note, present } = overview;
  // What it did before would pass for its part in this exercise.
  if (need === "away" || !present)
    return { id: seat.id, label, need, goals: [], figures: HEADS.map(() => ""), note };
  const isAtWork = state === "working" || state === "briefing";
  const quiet =
    quietFor === null || !isAtWork
      ? ""
      : formatDuration(quietFor - (quietFor < MINUTE ? 0 : quietFor % MINUTE));
  return {
    id: seat.id,
    label,
    need,
    goals: [...(progress?.objectives ?? [])],
    figures: [progress?.score, progress?.hints, progress?.refusals.length, quiet].map((one) =>
      String(one ?? ""),
    ),
    note: isUrgent(need) || (state === "working" && note) ? note : `${state} ${note}`,
  };
}

export function countRow(counts: readonly [Need, number][], glyphs: Glyphs): Row {
  return counts.flatMap(([need, count]): Span[] => {
    const [text, tone] = needMarks(glyphs)[need];
    return [{ text, tone, bold: true }, { text: ` ${count} ${need}  ` }];
  });
}

interface TableLook {
  selected: number | null;
  width: number;
  glyphs: Glyphs;
  onClick(id: number): void;
}

/** The headings, and a row for each seat that shows. The columns suit all the seats, so scrolling does not move them. */
export function seatTable(all: readonly SeatRow[], shown: readonly SeatRow[], look: TableLook): Row[] {
  if (all.length === 0) return [];
  const { selected, width, glyphs, onClick } = look;
  const column = (least: number, most: number, of: (seat: SeatRow) => number): number =>
    Math.max(least, Math.min(most, Math.max(...all.map(of))));
  // A narrow screen keeps the name, the score and what the seat needs.
  const narrow = isNarrow(width);
  const heads = narrow ? HEADS.slice(0, 1) : HEADS;
  const nameWidth = column(4, width >= LONG_NAMES_FROM ? 24 : 14, ({ label }) => widthOf(label));
  const goalsWidth = narrow ? 0 : column(5, LONGEST_GOALS, ({ goals }) => goals.length);
  const gap = narrow ? "" : " ";
  const rows = shown.map(({ id, label, need, goals, figures, note }): Row => {
    const [mark, tone] = needMarks(glyphs)[need];
    const marks = goals.slice(0, goalsWidth).map((goal) => objectiveMarks(glyphs)[goal]);
    const cells = heads.map(({ length }, i) => figures[i]?.padStart(length));
    const row: Row = [
      { text: id === selected ? glyphs.pointer : " " },
      { text: `${mark} `, tone, bold: true },
      {
        text: padTo(label, nameWidth, glyphs.ellipsis),
        bold: isUrgent(need),
        inverse: id === selected || undefined,
      },
      { text: gap },
      ...marks.map(([text, tone]): Span => ({ text, tone })),
      { text: `${" ".repeat(goalsWidth - marks.length)} ${cells.join(" ")}  ` },
      { text: note, tone: need === "working" ? "dim" : tone },
    ];
    return clickable(row, () => onClick(id));
  });
  const head = `   ${padTo("NAME", nameWidth)}${gap}${padTo("GOALS", goalsWidth)} ${heads.join(" ")}`;
  return [[{ text: head, bold: true }], ...rows];
}

const lampsPerRow = (width: number): number => 10 * Math.floor((width + 1) / 11);

export function lampRowCount(seats: number, width: number): number {
  return Math.ceil(seats / lampsPerRow(width));
}

/** In tens, so that they can be counted. If even these do not fit, the last stand for the rest. */
export function lampRows(seats: readonly SeatRow[], glyphs: Glyphs, width: number, count: number): Row[] {
  const marks = needMarks(glyphs);
  const perRow = lampsPerRow(width);
  return Array.from({ length: count }, (_, row) => {
    const isCut = row === count - 1 && seats.length > count * perRow;
    const end = (row + 1) * perRow - (isCut ? 10 : 0);
    const lamps = seats
      .slice(row * perRow, end)
      .map(
        ({ need }, i): Span => ({ text: marks[need][0] + (i % 10 === 9 ? " " : ""), tone: marks[need][1] }),
      );
    return isCut ? [...lamps, { text: `+${seats.length - end}`, tone: "dim" }] : lamps;
  });
}
