import type { Hop } from "../../../sim/kernel/events.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import type { Assistance } from "../../commands/completion.ts";
import type { Author } from "../../commands/controls.ts";
import type { Dispose, Timers } from "../../platform/timers.ts";
import type { Engine } from "../../session/engine.ts";
import { echoOf, maySee, type SessionEvent } from "../../session/events.ts";
import type { Reply } from "../../session/reply.ts";
import { withText } from "../../text/line-editor.ts";
import type { Frame } from "../../world/story.ts";
import { CommandQueue } from "./command-queue.ts";
import type { Activity, ConsoleHandle, Feature } from "./feature.ts";
import type { History } from "./history.ts";
import { HopCursor } from "./hop-cursor.ts";
import { isReplyCutShort, stripsOf } from "./layout.ts";
import { type Entry, latestLength, PAGE_VIEW, QUESTION_VIEW, REPLIES_VIEW, withEntry } from "./replies.ts";
import { SiteReader } from "./site-reader.ts";
import { initialState, openView, type Place, type ScreenState, type State, type ViewEntry } from "./state.ts";
import { Store, type Writable } from "./store.ts";
import { syncPrompt, syncScreen } from "./sync.ts";
import { type View, viewProps } from "./view.ts";

const STORY_VIEW = "inside";

/** What the controller asks of the terminal that shows its store. */
export interface ScreenControls {
  /** The store has changed, or there is work to do. */
  wake(): void;
  /** Paints the whole screen anew. */
  redraw(): void;
  /** Acts on whatever was drawn in this cell. */
  click(column: number, row: number): void;
  /** Puts the keys that work here into help. */
  reword(help: readonly string[]): readonly string[];
  setBell(on: boolean): void;
  suspend(): void;
  switchTo(activity: Activity): void;
  quit(): void;
}

export interface ControllerOptions {
  views: readonly ViewEntry[];
  timers: Timers;
  history: History;
  screen: ScreenControls;
}

/** The store, and the one way to it for keys, clicks, features and the site's events. */
export class Controller implements ConsoleHandle {
  readonly engine: Engine;
  readonly features: readonly Feature[];
  /** Who is looking. */
  readonly author: Author;
  readonly timers: Timers;
  readonly history: History;
  readonly screen: ScreenControls;
  readonly queue: CommandQueue;
  readonly siteReader: SiteReader;
  readonly hops: HopCursor;
  private readonly store: Store<State>;
  private readonly stopListening: Dispose;
  /** The screen as `sync` left it; null when something outside the store is known to have changed since. */
  private synced: ScreenState | null = null;
  /** The view in which the latest command was given. */
  private viewAtCommand = "";
  /** One that has come since the last `sync`. */
  private newReply: Reply | null = null;

  constructor(activity: Activity, { views, timers, history, screen }: ControllerOptions) {
    const { engine, features, author = "operator" } = activity;
    this.engine = engine;
    this.features = features;
    this.author = author;
    this.timers = timers;
    this.history = history;
    this.screen = screen;
    this.siteReader = new SiteReader(engine);
    this.hops = new HopCursor(engine, author, timers);
    this.store = new Store(initialState(this.siteReader.read(), views), () => screen.wake());
    this.queue = new CommandQueue(activity, timers, {
      starting: () => this.commandStarts(),
      replied: (reply) => this.replied(reply),
      skipped: (command, rows) => this.say(`> ${command}`, rows, { warning: true }),
    });
    this.stopListening = engine.addListener((event) => this.hear(event));
  }

  get state(): State {
    return this.store.state;
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  get view(): string {
    return this.state.screen.view;
  }

  update(recipe: (draft: Writable<State>) => void): void {
    this.store.update(recipe);
  }

  setPlace({ name }: Pick<View, "name">, change: Partial<Place>): void {
    this.update(({ screen }) => Object.assign(screen.places[name] ?? {}, change));
  }

  setModel<Model>(view: View<Model>, model: Model): void {
    this.setPlace(view, { model });
  }

  selectLine(line: LineId | null): void {
    this.update(({ screen }) => {
      screen.selectedLine = line;
    });
  }

  /** Brings the store up to date. The site is read again only if the screen has changed or `refresh` was called. */
  sync(): void {
    syncPrompt(this);
    if (this.state.screen === this.synced) return;
    syncScreen(this);
    if (this.newReply) this.makeRoomFor(this.newReply);
    this.newReply = null;
    this.synced = this.state.screen;
  }

  refresh(): void {
    this.synced = null;
    this.screen.wake();
  }

  assist(text: string): Assistance {
    return this.engine.assist(text, this.author);
  }

  say(title: string, rows: readonly string[], { page = false, warning = false } = {}): void {
    this.addEntry({ title, rows, failed: warning, paged: page }, page ? 0 : this.state.screen.news + 1);
  }

  submit(command: string): void {
    this.queue.add(command, false);
    this.screen.wake();
  }

  setPrompt(text: string): void {
    const { line } = this.state.prompt;
    this.update(({ prompt }) => {
      prompt.line = withText(line, text);
    });
  }

  show(view: string, scene?: { line: LineId | null }): void {
    const isNew = this.state.screen.view !== view || scene !== undefined;
    if (scene) {
      this.update(({ screen }) => {
        screen.selectedLine = scene.line;
        screen.replies = [];
      });
    }
    this.open(view, null);
    if (isNew) openView(this.state.screen).onOpen?.(this);
  }

  /** Opens over the view, until Esc or the next command. */
  showOver(name: string): void {
    const { view, returnTo } = this.state.screen;
    if (view !== name) this.open(name, returnTo ?? view);
    if (name === QUESTION_VIEW) this.setPlace({ name }, { top: null });
  }

  /** Closes whatever has opened over a view. */
  goBack(): void {
    const { returnTo } = this.state.screen;
    if (returnTo) this.open(returnTo, null);
  }

  showStory(hops: readonly Hop[]): void {
    this.hops.present(hops);
    this.showOver(STORY_VIEW);
  }

  endStory(): void {
    this.hops.present(null);
    if (this.view === STORY_VIEW) this.goBack();
  }

  revealFrame(): Frame | null {
    this.refresh();
    return this.hops.reveal();
  }

  switchTo(activity: Activity): void {
    this.screen.switchTo(activity);
  }

  quit(): void {
    this.screen.quit();
  }

  /** Lets go of the engine. */
  close(): void {
    this.stopListening();
    this.siteReader.close();
    this.hops.close();
  }

  private open(view: string, returnTo: string | null): void {
    this.update(({ screen }) => {
      screen.view = view;
      screen.returnTo = returnTo;
      screen.news = 0;
    });
  }

  private addEntry(entry: Entry, news: number): void {
    const { replies } = this.state.screen;
    this.update(({ screen }) => {
      screen.replies = withEntry(replies, entry);
      screen.news = news;
    });
    this.setPlace({ name: REPLIES_VIEW }, { top: null });
    if (entry.paged) this.openPage();
  }

  /** A reply that its strip cannot show opens in Replies. A trainee gets the whole screen if that is too small too. */
  private makeRoomFor({ data }: Reply): void {
    const { screen } = this.state;
    const { inExercise } = viewProps(screen);
    const hasNoStrip =
      stripsOf(screen) === "none" && !openView(screen).keepsRows && screen.view === this.viewAtCommand;
    if (!hasNoStrip && !isReplyCutShort(screen, inExercise || "par" in data)) return;
    this.showOver(REPLIES_VIEW);
    syncScreen(this);
    const { replies, layout, size } = this.state.screen;
    const latest = replies.at(-1);
    if (!inExercise || !latest || latestLength(replies, size.width) <= layout.view) return;
    this.update(({ screen }) => {
      screen.replies = withEntry(replies.slice(0, -1), { ...latest, paged: true });
    });
    this.openPage();
    syncScreen(this);
  }

  private openPage(): void {
    this.setPlace({ name: PAGE_VIEW }, { top: null });
    this.showOver(PAGE_VIEW);
  }

  private commandStarts(): void {
    const { view, returnTo } = this.state.screen;
    this.viewAtCommand = returnTo ?? view;
    this.hops.commandStarts();
  }

  /** A reply's rows come from its event, so that a recording being played shows its replies too. */
  private hear(event: SessionEvent): void {
    const { kind } = event;
    if (kind === "input" && "command" in event.input && maySee(this.author, event.input.by))
      openView(this.state.screen).onCommand?.(this);
    if (kind === "notice") this.say(`Message from ${event.from}`, [event.text]);
    if (kind !== "reply" || !maySee(this.author, event.by)) return;
    const paged = event.ok && this.assist(event.command).command?.paged === true;
    const rows = paged ? this.screen.reword(event.rows) : event.rows;
    // A slip leaves a question open, with the complaint beneath it.
    const staysOpen = !event.ok && this.view === QUESTION_VIEW;
    if (!staysOpen) this.goBack();
    this.addEntry({ title: echoOf(event), rows, failed: !event.ok, paged }, staysOpen ? 1 : 0);
  }

  private replied(reply: Reply): void {
    const { effect } = reply;
    this.newReply = reply;
    this.refresh();
    if (effect?.kind === "quit") this.quit();
    else if (effect?.kind === "bell") this.screen.setBell(effect.on);
    for (const { view } of this.state.screen.views) view.onReply?.(this, reply);
  }
}
