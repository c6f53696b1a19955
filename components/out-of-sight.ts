import { type Row, rowWidth, type Span } from "./rows.tsx";
import { type Glyphs, STATUS_TONES } from "./theme.ts";

export type Trouble = "disabled" | "pending" | "under repair" | "repaired" | "lost";

/** The lines that want watching and are scrolled or filtered off the screen. */
export interface OutOfSight {
  /** `names` is empty when there are too many. */
  groups: readonly { trouble: Trouble; count: number; names: string }[];
  onClick?(): void;
}

/** Counts always, and names as far as they fit. */
export function outOfSightRow({ groups, onClick }: OutOfSight, width: number, glyphs: Glyphs): Row {
  const naming = (named: number): Row => [
    { text: " Out of sight:", bold: true, onClick },
    ...groups.map(({ trouble, count, names }, i): Span => {
      const lamp = trouble === "disabled" || trouble === "pending" ? `${glyphs[trouble]} ` : "";
      const which = i < named && names ? ` (${names})` : "";
      return {
        text: ` ${lamp}${count} ${trouble}${which}${i < groups.length - 1 ? "," : ""}`,
        tone: trouble === "disabled" ? STATUS_TONES.disabled : "warning",
        onClick,
      };
    }),
  ];
  let named = groups.length;
  while (named > 0 && rowWidth(naming(named)) > width) named--;
  const row = naming(named);
  // In a narrow row the counts matter more than the heading.
  return rowWidth(row) > width ? [{ text: " Unseen:", bold: true, onClick }, ...row.slice(1)] : row;
}
