import { VIEWS } from "../../../components/screen-state.ts";
import type { Dispose, Timers } from "../../platform/timers.ts";
import type { Engine } from "../../session/engine.ts";
import { echoOf, maySee, type SessionEvent } from "../../session/events.ts";
import type { Reply } from "../../session/reply.ts";
import { AlertsView } from "../views/alerts.ts";
import type { Target } from "../views/hop-cursor.ts";
import { InsideView } from "../views/inside.ts";
import { commandsFor } from "../views/line-commands.ts";
import { LinesView } from "../views/lines.ts";
import { LogView } from "../views/log.ts";
import { Page } from "../views/page.ts";
import { RepliesView } from "../views/replies.ts";
import { Sources } from "../views/sources.ts";
import { SwitchboardView } from "../views/switchboard.ts";
import { TrafficView } from "../views/traffic.ts";
import type { Stride, View } from "../views/view.ts";
import { CommandLine } from "./command-line.ts";
import { CommandQueue } from "./command-queue.ts";
import type { Activity, ConsoleHandle, Feature } from "./feature.ts";
import type { History } from "./history.ts";
import type { ScreenControls } from "./screen-controls.ts";

/** The state of the full-screen console, apart from any terminal. */
export class ConsoleState implements ConsoleHandle {
  readonly engine: Engine;
  readonly features: readonly Feature[];
  readonly screen: ScreenControls;
  readonly sources: Sources;
  readonly queue: CommandQueue;
  readonly line: CommandLine;
  readonly views: {
    lines: LinesView;
    switchboard: SwitchboardView;
    traffic: TrafficView;
    alerts: AlertsView;
    inside: InsideView;
    log: LogView;
    replies: RepliesView;
    page: Page;
  };
  /** Every view by name, in the order of the tabs. */
  readonly tabs: ReadonlyMap<string, View>;
  /** A tab's name, or `page` while a text has the whole screen. */
  view = "lines";
  /** The view to go back to from a page, or after a long reply has opened the Replies view by itself. */
  returnTo: string | null = null;
  /** What has been said since the page opened, and is hidden by it. */
  behindPage: string | null = null;
  /** The arrow keys move in the view, not in the history. */
  browsing = false;
  bell = true;
  browser = false;
  /** The window is too small to show it, so a command typed now would run unseen. */
  hidden = false;
  /** A command has been answered since the last frame. */
  answered = false;
  /** The view in which the latest command was given. */
  viewAtCommand = "";
  private readonly stopListening: Dispose;

  constructor(activity: Activity, timers: Timers, history: History, screen: ScreenControls) {
    const { engine, features, author = "operator" } = activity;
    const sources = new Sources(engine, author, timers, this);
    this.engine = engine;
    this.features = features;
    this.screen = screen;
    this.sources = sources;
    this.line = new CommandLine((text) => engine.assist(text, author), history);
    this.views = {
      lines: new LinesView(sources),
      switchboard: new SwitchboardView(sources),
      traffic: new TrafficView(sources),
      alerts: new AlertsView(sources),
      inside: new InsideView(sources),
      log: new LogView(sources),
      replies: new RepliesView(() => this.show("replies")),
      page: new Page(),
    };
    this.tabs = new Map<string, View>([
      ...features.flatMap(({ views = {} }) => Object.entries(views)),
      ...VIEWS.map((name) => [name, this.views[name]] as const),
    ]);
    this.queue = new CommandQueue(activity, timers, {
      replied: (reply) => this.replied(reply),
      starting: () => {
        this.viewAtCommand = this.returnTo ?? this.view;
        this.views.inside.cursor.commandStarts();
      },
      skipped: (command, rows) => this.say(`> ${command}`, rows, { warning: true }),
    });
    this.stopListening = engine.addListener((event) => this.onEvent(event));
  }

  get shown(): View {
    return this.tabs.get(this.view) ?? this.views.lines;
  }

  /** What `/` filters in this view. */
  get filtered(): { filter: string } {
    return this.view === "log" ? this.views.log : this.sources.selection;
  }

  /** Typing is ignored. */
  get deaf(): boolean {
    return this.hidden || this.features.some((feature) => feature.holdsKeyboard?.());
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  say(title: string, rows: readonly string[], { page = false, warning = false } = {}): void {
    this.views.replies.add({ title, rows, failed: warning, paged: page });
    this.behindPage = !page && this.view === "page" ? `${title}: ${rows.join(" ")}` : null;
    if (page) {
      this.views.page.open(title.replace(/^> /, ""), rows);
      this.openOver("page");
    }
    this.refresh();
  }

  submit(command: string): void {
    this.queue.add(command, false);
    this.refresh();
  }

  setPrompt(text: string): void {
    this.line.editor.set(text);
    this.refresh();
  }

  show(view: string): void {
    const { line } = this.sources.selection;
    const { cursor } = this.views.inside;
    if (view === "inside" && this.view !== view && line !== null && line !== cursor.target)
      cursor.follow(line);
    [this.view, this.returnTo, this.behindPage] = [view, null, null];
    this.refresh();
  }

  showNeighbour(direction: 1 | -1): void {
    const names = [...this.tabs.keys()];
    if (this.view === "page") this.goBack();
    else this.show(names.at((names.indexOf(this.view) + direction) % names.length) ?? "lines");
  }

  move(direction: 1 | -1, stride: Stride): void {
    this.screen.layOut();
    (this.view === "page" ? this.views.page : this.shown).move(direction, stride);
  }

  /** Opens over the view, until Esc or the next command. */
  openOver(view: "page" | "replies"): void {
    if (this.view !== view) [this.returnTo, this.view] = [this.returnTo ?? this.view, view];
  }

  goBack(): void {
    if (this.returnTo) [this.view, this.returnTo, this.behindPage] = [this.returnTo, null, null];
  }

  follow(target: Target): void {
    this.sources.selection.line = target === "next call" ? null : target;
    this.views.inside.cursor.follow(target);
    this.refresh();
  }

  revealHop(): boolean {
    this.refresh();
    return this.views.inside.cursor.reveal();
  }

  refresh(): void {
    this.screen.refresh();
  }

  switchTo(activity: Activity): void {
    this.screen.switchTo(activity);
  }

  quit(): void {
    this.screen.quit();
  }

  /** Leaves as `quit` does, so that an exercise can ask first. */
  leave(): void {
    if (this.deaf || !this.queue.askToLeave()) this.quit();
  }

  /** Lets go of the engine. */
  close(): void {
    this.stopListening();
    this.sources.store.close();
    this.views.inside.cursor.close();
  }

  /** Writes a command for the selection into the prompt, or the next such command if one is there. */
  offerCommand(): void {
    const { sources } = this;
    // With nothing selected, the alert that most wants attention is the subject.
    const line = this.view === "alerts" ? null : sources.selection.line;
    const lines = line === null ? this.views.alerts.subject : [line];
    const own = this.shown.commands?.();
    this.browsing = false;
    this.line.offer(
      own ?? commandsFor(sources, lines),
      own || lines[0] === undefined ? "" : sources.name(lines[0]),
    );
  }

  /** Rows come from the event, so that a recording being played shows its replies too. */
  private onEvent(event: SessionEvent): void {
    const { author } = this.sources;
    if (event.kind === "input" && "command" in event.input && maySee(author, event.input.by)) {
      if (this.view === "inside") this.followCommand();
    } else if (event.kind === "notice") this.say(`Message from ${event.from}`, [event.text]);
    else if (event.kind === "reply" && maySee(author, event.by)) {
      const page = event.ok && this.engine.assist(event.command, author).command?.paged === true;
      this.goBack();
      this.say(echoOf(event), page ? this.screen.reword(event.rows) : event.rows, {
        warning: !event.ok,
        page,
      });
    }
  }

  private followCommand(): void {
    const { cursor } = this.views.inside;
    cursor.followCommand();
    this.sources.selection.line = cursor.target === "next call" ? null : cursor.target;
  }

  private replied({ effect }: Reply): void {
    this.answered = true;
    if (effect?.kind === "quit") this.quit();
    else if (effect?.kind === "bell") this.bell = effect.on;
    else if (effect?.kind === "follow") {
      this.follow(effect.line);
      this.show("inside");
    }
  }
}
