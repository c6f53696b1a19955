import type { ReactNode } from "react";
import type { Size } from "../../../components/sizes.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import type { Reply } from "../../session/reply.ts";
import type { Binding } from "./binding.ts";
import type { Controller } from "./controller.ts";
import type { Direction, Stride, Viewport } from "./scroll.ts";
import { openView, type Place, type ScreenState } from "./state.ts";

/** The part of the store that a view is drawn from. */
export interface ViewProps<Model = unknown>
  extends Size,
    Pick<ScreenState, "site" | "selectedLine" | "details" | "replies" | "hasPad">,
    Pick<Place, "top" | "filter"> {
  readonly model: Model;
  /** The rows that it has on an ordinary day. What goes by these does not change with each alert and reply. */
  readonly usualHeight: number;
  readonly inExercise: boolean;
  /** While a caption is up: what it points at, or null. */
  readonly pointer: string | null | undefined;
}

/** With fewer rows than `least` a view is of little use, and with `whole` nothing of it is out of sight. */
export interface Needs {
  least: number;
  whole: number;
}

export type Strips = "both" | "alerts" | "replies" | "none";

/** What Ctrl-X writes into the prompt. */
export interface Offer {
  /** The likeliest first. */
  commands(): readonly string[];
  /** What is added instead to a command that the operator has begun. */
  word: string;
}

export interface ViewChoice {
  label: string;
  selected: boolean;
  choose(): void;
}

/**
 * One of the console's views. Its tab, hints and help follow from this. Whatever is given only `props` must be
 * pure; whatever is given the controller may update the store.
 */
export interface View<Model = unknown> {
  readonly name: string;
  readonly title: string;
  Component(props: ViewProps<Model>): ReactNode;

  /** The view's own state at first. */
  readonly initial?: Model;
  /** The model with whatever it needs from outside the store. It is called before each frame of the open view. */
  read?(props: ViewProps<Model>, controller: Controller): Model;
  /** What `read` gives changes only with the site, so it need not be asked while that stands still. */
  readonly readsSiteAlone?: true;

  /** It takes the header's rows too, has no tab, and opens over another view. */
  readonly fullScreen?: true;
  /** Under a caption it has no header and no strips, which would give away the story that it shows. */
  readonly isStage?: true;
  /** The strips under it: both of alerts and replies, unless given. A reply that has none opens in Replies. */
  strips?(props: ViewProps<Model>): Strips;
  /** It is no use in part, so a long reply takes none of its rows. */
  readonly keepsRows?: true;
  /** It marks the lines that are pending or under repair, so the header need not count them. */
  readonly showsLines?: true;
  needs?(props: ViewProps<Model>): Needs;

  /** Which of its rows show. With this it scrolls, and the header gives its position. */
  viewport?(props: ViewProps<Model>): Viewport;
  /** For the right of the tabs, when the viewport has nothing to say. */
  position?(props: ViewProps<Model>): string;
  badges?(props: ViewProps<Model>): readonly string[];
  /** The column of what a caption points at, if it is in this view. */
  columnOf?(props: ViewProps<Model>): number | null;
  /** For the row under an empty prompt, in place of the advice about the site. */
  tip?(props: ViewProps<Model>): string | null;

  /** Its own keys, which go before the console's. */
  readonly keys?: readonly Binding[];
  /** What the keys that move and the wheel do here. Without it they scroll. */
  readonly movement?: {
    readonly hint: "select" | "step" | "scroll";
    readonly does: string;
    move(controller: Controller, props: ViewProps<Model>, direction: Direction, stride: Stride): void;
  };
  /** Where `/` looks for words, as in "an entry of the log". */
  readonly filter?: string;
  /** With this, Esc clears the selection. */
  readonly selection?: { has(props: ViewProps<Model>): boolean; clear(controller: Controller): void };
  /** In place of the commands for the selected line or the top alert. */
  offer?(props: ViewProps<Model>): Offer | null;
  /** What can be selected, where its rows are too low for a finger. Each gets a button on a touch screen. */
  choices?(props: ViewProps<Model>, controller: Controller): readonly ViewChoice[];
  /** Shows the line that Ctrl-G has found. */
  goTo?(controller: Controller, line: LineId): void;

  onOpen?(controller: Controller): void;
  /** A command has changed the site while the view is open. */
  onCommand?(controller: Controller): void;
  /** These two come whether or not it is open. */
  onReply?(controller: Controller, reply: Reply): void;
  onTurn?(controller: Controller, isOpen: boolean): void;
}

/** The props of a view: of the open one, unless another is given. */
export function viewProps<Model>(screen: ScreenState, view?: View<Model>): ViewProps<Model> {
  const { site, selectedLine, details, replies, hasPad, size, layout, guidance } = screen;
  const { top, filter, model } = screen.places[(view ?? openView(screen)).name] as Place;
  return {
    site,
    selectedLine,
    details,
    replies,
    hasPad,
    top,
    filter,
    model: model as Model,
    width: size.width,
    height: layout.view,
    usualHeight: layout.usualView,
    inExercise: guidance.panel !== null && !guidance.holdsKeyboard,
    pointer: guidance.panel?.caption?.pointsAt,
  };
}

export function isFullScreen(screen: ScreenState): boolean {
  const { fullScreen = false, isStage = false } = openView(screen);
  return fullScreen || (isStage && screen.guidance.panel?.caption !== undefined);
}

export function openViewport(screen: ScreenState): Viewport | null {
  return openView(screen).viewport?.(viewProps(screen)) ?? null;
}
