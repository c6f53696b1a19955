import type { Topic } from "../../commands/topics.ts";
import type { Binding } from "../state/binding.ts";
import type { ViewEntry } from "../state/state.ts";
import { GENERAL } from "./general.ts";
import { inBrowser, openingKeys } from "./keymap.ts";
import { TYPING } from "./typing.ts";
import { FILTER, MOVE, WATCHING } from "./watching.ts";

export type KeyGroup = readonly [title: string, bindings: readonly Binding[]];

export const CONSOLE_KEYS: readonly KeyGroup[] = [
  ["Typing", TYPING],
  ["Watching", WATCHING],
  ["The console", GENERAL],
];

/** What each view declares, as a group of the key table. */
export function viewKeys(views: readonly ViewEntry[]): KeyGroup[] {
  return views.flatMap((entry): KeyGroup[] => {
    const { title, movement, filter, keys = [] } = entry.view;
    const bindings = [...openingKeys(entry)];
    if (movement) bindings.push({ ...MOVE, does: movement.does });
    if (filter) bindings.push({ ...FILTER, does: `Filter by words in ${filter}` });
    bindings.push(...keys);
    return bindings.length > 0 ? [[title, bindings]] : [];
  });
}

function helpRows(groups: readonly KeyGroup[], browser: boolean): string[] {
  return groups.flatMap(([title, bindings]) => {
    const rows = (browser ? inBrowser(bindings) : bindings).map(helpRow);
    return rows.length > 0 ? [`${title}:`, ...rows] : [];
  });
}

const helpRow = ({ shown, does }: Binding): string => `  ${shown.padEnd(24)}  ${does}`;

// The views need Ink, which a script does without. So only a console that has them can list their keys.
const VIEWS_NOTE = "Each view has keys of its own, which the full-screen console lists here.";
const MOUSE = "click a view, line, alert or hint, and a selected one again for a command. The wheel scrolls.";
const MOUSE_NOTE = `With --mouse, ${MOUSE} Hold Shift to select text.`;
const PLAIN_NOTE =
  "With --plain the keys are Enter, Backspace, Ctrl-U, Ctrl-W, Ctrl-Y, Esc, Ctrl-C, Ctrl-D and Ctrl-Z.";

export const KEYS_TOPIC: Topic = {
  name: "keys",
  also: ["keyboard", "views", "mouse"],
  summary: "The keys of the full-screen console",
  paragraphs: [...helpRows(CONSOLE_KEYS, false), VIEWS_NOTE, MOUSE_NOTE, PLAIN_NOTE],
};

const BROWSER_ROWS = new Map<string, string[]>([
  ...CONSOLE_KEYS.flatMap(([, bindings]) => bindings).map((binding): [string, string[]] => [
    helpRow(binding),
    inBrowser([binding]).map(helpRow),
  ]),
  [MOUSE_NOTE, [`With the mouse, ${MOUSE}`]],
  [
    PLAIN_NOTE,
    [
      "Text is selected, copied and pasted as on any web page. Ctrl-M goes to the page's buttons.",
      "In the plain console the keys are Enter, Backspace, Ctrl-U and Esc.",
    ],
  ],
]);

/** Help with a browser's keys in it. A reply is the same wherever it is given, so this is done as it is shown. */
export function helpInBrowser(rows: readonly string[]): string[] {
  return rows.flatMap(
    (row) => BROWSER_ROWS.get(row) ?? row.replace("Ctrl-T", "Ctrl-S").replace("Esc or Ctrl-C", "Esc"),
  );
}

/** Help for the full-screen console that has these views. */
export function helpWithViews(
  rows: readonly string[],
  views: readonly ViewEntry[],
  browser: boolean,
): string[] {
  const worded = browser ? helpInBrowser(rows) : rows;
  return worded.flatMap((row) => (row === VIEWS_NOTE ? helpRows(viewKeys(views), browser) : row));
}
