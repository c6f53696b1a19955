import { VIEWS, type ViewName } from "../../components/screen-state.ts";
import type { Engine } from "../session/engine.ts";
import type { Reply } from "../session/reply.ts";
import { CommandLine } from "./command-line.ts";
import { CommandQueue } from "./command-queue.ts";
import type { Companion, ConsoleHandle } from "./companion.ts";
import type { History } from "./history.ts";
import type { Target } from "./hop-cursor.ts";
import { commandsFor } from "./line-commands.ts";
import { AlertsView } from "./views/alerts.ts";
import { InsideView } from "./views/inside.ts";
import { LinesView } from "./views/lines.ts";
import { LogView } from "./views/log.ts";
import { RepliesView } from "./views/replies.ts";
import { Sources } from "./views/sources.ts";
import { SwitchboardView } from "./views/switchboard.ts";
import { TrafficView } from "./views/traffic.ts";
import type { Stride } from "./views/view.ts";

/** What the desk needs of the terminal that it is on. */
export interface Surroundings {
  /** Something has changed that the operator is waiting to see. */
  refresh(): void;
  /** Has the view find its size and place, which keys that come faster than frames depend on. */
  layOut(): void;
  /** Paints the whole screen anew. */
  redraw(): void;
  suspend(): void;
  quit(): void;
  /** Hands a key to the open field, which is an ink-text-input. */
  typeInField(sequence: string): void;
}

/** The state of the full-screen console, apart from any terminal. Make it before the engine boots. */
export class Desk implements ConsoleHandle {
  readonly engine: Engine;
  readonly companions: readonly Companion[];
  readonly surroundings: Surroundings;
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
  };
  view: ViewName = "lines";
  /** The view to go back to, after help, a briefing or a long reply has opened the Replies view by itself. */
  returnTo: ViewName | null = null;
  /** The arrow keys move in the view, not in the history. */
  browsing = false;
  bell = true;
  /** The window is too small to show it, so a command typed now would run unseen. */
  hidden = false;
  /** A command has been answered since the last frame. */
  answered = false;

  constructor(
    engine: Engine,
    companions: readonly Companion[],
    history: History,
    surroundings: Surroundings,
  ) {
    const sources = new Sources(engine);
    this.engine = engine;
    this.companions = companions;
    this.surroundings = surroundings;
    this.sources = sources;
    this.line = new CommandLine(engine, history);
    this.views = {
      lines: new LinesView(sources),
      switchboard: new SwitchboardView(sources),
      traffic: new TrafficView(sources),
      alerts: new AlertsView(sources),
      inside: new InsideView(sources),
      log: new LogView(sources),
      replies: new RepliesView(),
    };
    this.queue = new CommandQueue(engine, {
      replied: (reply) => this.replied(reply),
      starting: () => this.views.inside.cursor.commandStarts(),
      skipped: (command, rows) => this.say(`> ${command}`, rows, { warning: true }),
    });
    // Rows come from the event, so that a recording being played shows its replies too.
    engine.listen((event) => {
      if (event.kind === "input" && "command" in event.input && this.view === "inside") this.followCommand();
      if (event.kind !== "reply") return;
      this.leavePage();
      this.say(`> ${event.command}`, event.rows, {
        warning: !event.ok,
        page: event.ok && /^(help|\?|hint|briefing)|\s--?h(elp)?$/i.test(event.command),
      });
    });
  }

  /** What `/` filters in this view. */
  get filtered(): { filter: string } {
    return this.view === "log" ? this.views.log : this.sources.selection;
  }

  /** Typing is ignored. */
  get deaf(): boolean {
    return this.hidden || this.companions.some((companion) => companion.holdsKeyboard?.());
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  say(title: string, rows: readonly string[], { page = false, warning = false } = {}): void {
    this.views.replies.add(title, rows, warning);
    if (page) this.openPage();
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

  show(view: ViewName): void {
    const { line } = this.sources.selection;
    const { cursor } = this.views.inside;
    if (view === "inside" && this.view !== view && line !== null && line !== cursor.target)
      cursor.follow(line);
    [this.view, this.returnTo] = [view, null];
    this.refresh();
  }

  showNeighbour(direction: 1 | -1): void {
    this.show(VIEWS.at((VIEWS.indexOf(this.view) + direction) % VIEWS.length) ?? "lines");
  }

  move(direction: 1 | -1, stride: Stride): void {
    this.surroundings.layOut();
    this.views[this.view].move(direction, stride);
  }

  openPage(): void {
    if (this.view !== "replies") [this.returnTo, this.view] = [this.view, "replies"];
  }

  leavePage(): void {
    if (this.returnTo) [this.view, this.returnTo] = [this.returnTo, null];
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
    this.surroundings.refresh();
  }

  quit(): void {
    this.surroundings.quit();
  }

  /** Writes a command for the selection into the prompt, or the next such command if one is there. */
  offerCommand(): void {
    const { editor } = this.line;
    const { sources } = this;
    // With nothing selected, the alert that most wants attention is the subject.
    const line = this.view === "alerts" ? null : sources.selection.line;
    const lines = line === null ? this.views.alerts.subject.map((alert) => alert.line) : [line];
    const commands = commandsFor(sources, lines);
    const at = commands.indexOf(editor.text);
    this.browsing = false;
    if (at >= 0 || editor.text === "") editor.set(commands[(at + 1) % commands.length] ?? "");
    else if (lines[0] !== undefined)
      editor.insert(`${/\S$/.test(editor.before) ? " " : ""}${sources.name(lines[0])} `);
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
