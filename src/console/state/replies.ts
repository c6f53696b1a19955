import { freeze } from "immer";
import type { Row } from "../../../components/rows.tsx";
import { flow } from "../../text/flow.ts";
import { memoize } from "../../text/memoize.ts";

/** A reply, or something that the console was asked to say. */
export interface Entry {
  readonly title: string;
  readonly rows: readonly string[];
  readonly failed: boolean;
  /** It was shown on the whole screen. */
  readonly paged: boolean;
}

/** The views in which a reply opens by itself: one that is too long for its strip, and a text to read. */
export const REPLIES_VIEW = "replies";
export const PAGE_VIEW = "page";
/** The view of an exercise's question. */
export const QUESTION_VIEW = "question";

const ENTRIES_KEPT = 300;
const MOST_ROWS = 20_000;
const MOST_TITLE_ROWS = 3;
/** A column on either side of the text. */
const MARGINS = 2;

export function withEntry(entries: readonly Entry[], entry: Entry): readonly Entry[] {
  const { rows } = entry;
  const left = rows.length - MOST_ROWS;
  const kept = left > 0 ? [...rows.slice(0, MOST_ROWS), `(${left} more rows; ask for fewer lines)`] : rows;
  return freeze([...entries.slice(1 - ENTRIES_KEPT), { ...entry, rows: kept }]);
}

/** An entry as it shows on a screen of this width. */
export const entryRows = memoize(({ title, rows, failed }: Entry, width: number): readonly Row[] => [
  ...flow([title], width - MARGINS, "  ")
    .slice(0, MOST_TITLE_ROWS)
    .map((text): Row => [{ text, bold: true }]),
  ...flow(rows, width - MARGINS, "  ").map((text): Row => [{ text, tone: failed ? "bad" : undefined }]),
]);

export const replyRows = memoize((entries: readonly Entry[], width: number): readonly Row[] =>
  entries.flatMap((entry) => entryRows(entry, width)),
);

export function latestLength(entries: readonly Entry[], width: number): number {
  const latest = entries.at(-1);
  return latest ? entryRows(latest, width).length : 0;
}
