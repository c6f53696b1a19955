import type { Panel } from "../../../components/screen-state.ts";
import { type Size, SMALLEST } from "../../../components/sizes.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { type EditedLine, EMPTY_LINE, textOf } from "../../text/line-editor.ts";
import type { FeatureKey } from "./feature.ts";
import type { Layout } from "./layout.ts";
import type { Entry } from "./replies.ts";
import type { LineDetails, SiteState } from "./site.ts";
import type { View } from "./view.ts";

/** All that the full-screen console shows. Its two halves are drawn apart, so typing redraws only the prompt. */
export interface State {
  readonly window: Size;
  readonly screen: ScreenState;
  readonly prompt: PromptState;
}

/** Everything above the prompt. */
export interface ScreenState {
  readonly size: Size;
  /** The prompt and its hints are on a touch screen's pad, and not in the terminal. */
  readonly hasPad: boolean;
  readonly layout: Layout;
  readonly site: SiteState;
  readonly guidance: Guidance;
  readonly views: readonly ViewEntry[];
  /** The name of the view that is open. */
  readonly view: string;
  /** The view to go back to from a page, or from a long reply that opened the Replies view by itself. */
  readonly returnTo: string | null;
  /** What each view keeps, by its name. */
  readonly places: Readonly<Record<string, Place>>;
  /** The views of lines share this, and it follows the line, not the row. */
  readonly selectedLine: LineId | null;
  readonly details: LineDetails | null;
  readonly replies: readonly Entry[];
  /** How many of the latest entries have come since the last reply or change of view. They show under a page too. */
  readonly news: number;
}

export interface ViewEntry {
  readonly view: View;
  /** Of its function key and its Alt key. A feature's view has none. */
  readonly number: number | null;
}

export interface Place {
  /** The first row that shows; null for wherever the view starts. */
  readonly top: number | null;
  readonly filter: string;
  readonly model: unknown;
}

/** What the features add to the screen. */
export interface Guidance {
  readonly badges: readonly string[];
  readonly panel: Panel | null;
  readonly keys: readonly Omit<FeatureKey, "run">[];
  readonly holdsKeyboard: boolean;
}

export interface PromptState {
  readonly line: EditedLine;
  /** The forms of the command that is being typed. */
  readonly syntax: readonly string[];
  /** What Tab found, while it is still of use. `at` is the one in the prompt, or -1. */
  readonly menu: {
    readonly start: number;
    readonly candidates: readonly string[];
    readonly at: number;
  } | null;
  /** The command that Ctrl-X last wrote, which the next may replace. */
  readonly offered: string;
  readonly field: Field | null;
  /** The arrow keys move in the view, not in the history. */
  readonly browsing: boolean;
  readonly queue: QueueState;
}

export type FieldKind = "filter" | "jump" | "search" | "question";

/** A line of text that takes the prompt's place for a while. */
export interface Field {
  readonly kind: FieldKind;
  readonly label: string;
  readonly line: EditedLine;
  /** In a search: the commands that match, from the one that shows. */
  readonly matches: readonly string[];
}

export interface QueueState {
  readonly busy: boolean;
  /** `percent` is null until the command has run for long enough to show its progress. */
  readonly running: { readonly command: string; readonly percent: number | null } | null;
  /** How many commands wait behind a question. */
  readonly behind: number;
  /** The question is whether to leave. */
  readonly leaving: boolean;
}

export function initialState(site: SiteState, views: readonly ViewEntry[]): State {
  const places = views.map(({ view }) => [view.name, { top: null, filter: "", model: view.initial }]);
  return {
    window: SMALLEST,
    screen: {
      size: SMALLEST,
      hasPad: false,
      layout: { view: 0, alerts: 0, panel: 0, replies: 0, usualView: 0 },
      site,
      guidance: { badges: [], panel: null, keys: [], holdsKeyboard: false },
      views,
      view: homeView(views).name,
      returnTo: null,
      places: Object.fromEntries(places),
      selectedLine: null,
      details: null,
      replies: [],
      news: 0,
    },
    prompt: {
      line: EMPTY_LINE,
      syntax: [],
      menu: null,
      offered: "",
      field: null,
      browsing: false,
      queue: { busy: false, running: null, behind: 0, leaving: false },
    },
  };
}

/** The console opens at this view, which also takes a filter or a jump that the open view has no use for. */
export function homeView(views: readonly ViewEntry[]): View {
  return (views.find(({ number }) => number === 1) as ViewEntry).view;
}

export function openView({ views, view }: ScreenState): View {
  return views.find((entry) => entry.view.name === view)?.view ?? homeView(views);
}

export function isPromptEmpty({ prompt }: State): boolean {
  return textOf(prompt.line) === "";
}

export function isTooSmall({ window }: State): boolean {
  return window.width < SMALLEST.width || window.height < SMALLEST.height;
}

/** A feature has the keyboard, or the window is so small that a command would run unseen. */
export function ignoresTyping(state: State): boolean {
  return isTooSmall(state) || state.screen.guidance.holdsKeyboard;
}
