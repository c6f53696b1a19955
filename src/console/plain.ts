import type { Author } from "../commands/controls.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Engine } from "../session/engine.ts";
import { echoOf, maySee } from "../session/events.ts";
import { Notices } from "../session/notices.ts";
import type { Reply } from "../session/reply.ts";
import { sentenceOf } from "../world/narration.ts";
import type { Frame } from "../world/story.ts";
import { describeHop } from "../world/trace.ts";
import type { Console, Owner, Setting } from "./console.ts";
import { helpInBrowser } from "./keys/help.ts";
import { Loop } from "./loop.ts";
import { CommandQueue } from "./state/command-queue.ts";
import type { Activity, ConsoleHandle, Feature, FeatureKey } from "./state/feature.ts";
import { HopCursor } from "./state/hop-cursor.ts";
import { Teletype } from "./teletype.ts";

const PROGRESS_EVERY = 5000;

/** A row without its numbers and bars. */
function gist(row: string): string {
  return row.replace(/\b\d[\d:dhms%]*|[#=.-]{2,}/g, "").replace(/\s+/g, " ");
}

/** A scrolling teletype console with no escape sequences at all. */
export class Plain implements Console, ConsoleHandle {
  readonly handle = this;
  readonly view = null;
  private readonly engine: Engine;
  private readonly features: readonly Feature[];
  private readonly author: Author;
  private readonly setting: Setting;
  private readonly owner: Owner;
  private readonly stopListening: Dispose;
  private readonly queue: CommandQueue;
  private readonly loop: Loop;
  private readonly teletype: Teletype;
  private notices: Notices;
  /** Null unless a feature has asked to show Inside. */
  private hops: HopCursor | null = null;
  private bell: boolean;

  private panelRows = new Set<string>();
  private progressAt = 0;
  private ended = false;

  constructor(activity: Activity, setting: Setting, owner: Owner) {
    const { engine, features, author = "operator" } = activity;
    const { terminal, timers, display } = setting;
    this.engine = engine;
    this.features = features;
    this.author = author;
    this.setting = setting;
    this.owner = owner;
    this.teletype = new Teletype(terminal, {
      typed: (text) => this.typed(text),
      stop: (key) => this.stop(key),
      end: () => {
        this.ended = true;
        this.refresh();
      },
    });
    this.bell = display.bell ?? true;
    this.notices = new Notices(engine.configuration);
    this.queue = new CommandQueue(activity, timers, {
      starting: () => this.hops?.commandStarts(),
      replied: (reply) => this.replied(reply),
      skipped: (command, rows) => this.say(`> ${command}`, rows),
    });
    this.loop = new Loop(timers, this.queue, features, () => this.afterTurn());
    this.stopListening = engine.addListener((event) => {
      this.notices.apply(event);
      if (event.kind === "input" && "command" in event.input && this.story?.followCommand())
        this.revealFrame();
      if (event.kind !== "reply" || !maySee(author, event.by) || (event.ok && this.story)) return;
      // A command that was not typed here, as in a replay, has not been seen yet.
      const unseen = this.queue.running?.command.trim() === event.command ? [] : [echoOf(event)];
      const rows =
        display.browser && engine.assist(event.command, author).command?.paged
          ? helpInBrowser(event.rows)
          : event.rows;
      this.teletype.print([...unseen, ...(event.ok ? rows : [`Error: ${event.rows.join(" ")}`])]);
      // Many such commands can come in one turn, and an alert must not trail its own ack.
      if (unseen.length > 0 && !this.story) this.teletype.print(this.takeNotices());
    });
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  open(): void {
    const words = this.words();
    this.teletype.print([
      ...this.features.flatMap((feature) => feature.badge?.() ?? []),
      ...(words.length > 0 ? [`You can also type: ${words.join(", ")}.`] : []),
    ]);
    this.teletype.open(this.setting.timers);
    this.loop.start();
  }

  close(): void {
    this.loop.stop();
    this.teletype.close();
    this.stopListening();
    this.show("lines");
  }

  suspend(stop: () => void): void {
    this.teletype.suspend(stop);
  }

  switchTo(activity: Activity): void {
    this.owner.switchTo(activity);
  }

  interrupt(): void {
    if (this.queue.busy) this.queue.interrupt();
    else this.quit();
  }

  quit(): void {
    this.owner.quit();
  }

  say(title: string, rows: readonly string[]): void {
    this.teletype.print([title, ...rows]);
  }

  submit(command: string): void {
    this.teletype.print([`> ${command}`]);
    this.queue.add(command, false);
    this.refresh();
  }

  refresh(): void {
    this.loop.wake();
  }

  revealFrame(): Frame | null {
    const frame = this.hops?.reveal() ?? null;
    if (frame) this.teletype.print([`  ${sentenceOf(this.engine.configuration, frame)}`]);
    return frame;
  }

  /** The plain console has no views, but while Inside is asked for it can tell what each command does. */
  show(view: string, scene?: { inWords?: readonly string[] }): void {
    this.teletype.print(scene?.inWords ?? []);
    if (view === "inside") {
      this.hops ??= new HopCursor(this.engine, this.author, this.setting.timers);
      return;
    }
    this.hops?.close();
    this.hops = null;
  }

  showOver(_: string, inWords: readonly string[] = []): void {
    this.teletype.print(inWords);
    // A panel that repeats them says nothing new.
    for (const row of inWords) this.panelRows.add(gist(row));
  }

  showStory(_: unknown, inWords: readonly string[]): void {
    this.teletype.print(inWords);
  }

  endStory(): void {}

  goBack(): void {}

  /** Printed text cannot be taken back, so the command is printed only when it is submitted. */
  setPrompt(): void {}

  /** While a feature tells a story, replies are left out and alerts wait, since they would give its ending away. */
  private get story(): HopCursor | null {
    return this.features.some((feature) => feature.holdsKeyboard?.()) ? this.hops : null;
  }

  private stop(key: "escape" | "ctrl-c" | "ctrl-d"): void {
    const { queue } = this;
    if (key === "escape") {
      if (queue.running) queue.interrupt();
    } else if (key === "ctrl-c" && queue.busy && !queue.leaving) queue.interrupt();
    else if (!queue.askToLeave()) this.ended = true;
    this.refresh();
  }

  private keys(): FeatureKey[] {
    return this.features
      .flatMap((feature) => feature.keys?.() ?? [])
      .filter(({ word, label }) => word ?? label);
  }

  private words(): string[] {
    return this.keys().flatMap(({ label }) => label || []);
  }

  private typed(text: string): void {
    const key = this.keys().find(
      ({ word, label }) => (word ?? label).toLowerCase() === text.trim().toLowerCase(),
    );
    if (this.features.some((feature) => feature.onKey?.())) this.refresh();
    else if (this.queue.question !== null) this.queue.answer(text);
    else if (key) key.run();
    else if (!this.features.some((feature) => feature.holdsKeyboard?.())) this.queue.add(text, true);
    else if (text.trim() !== "")
      this.teletype.print([`For now you can type only: ${this.words().join(", ")}.`]);
    this.refresh();
  }

  private replied({ effect }: Reply): void {
    if (effect?.kind === "quit") this.quit();
    else if (effect?.kind === "bell") this.bell = effect.on;
  }

  private afterTurn(): void {
    const { engine, queue } = this;
    const hops = engine.traced?.takeHops().hops ?? [];
    this.teletype.print([
      ...hops.map((hop) => describeHop(engine.configuration, hop)),
      ...(this.story ? [] : this.takeNotices()),
      ...this.newPanelRows(),
    ]);
    if (
      queue.running &&
      this.setting.timers.now() - Math.max(this.progressAt, queue.running.startedAt) > PROGRESS_EVERY
    ) {
      this.progressAt = this.setting.timers.now();
      this.teletype.print([`${Math.floor(queue.running.progress * 100)}% done. Esc stops it.`]);
    }
    if (this.ended && (!queue.busy || queue.question !== null)) this.quit();
    else if (queue.question !== null) this.teletype.ask(`${queue.question} (yes/no) `);
    else if (!queue.busy) this.teletype.ask("gioc> ");
  }

  private takeNotices(): string[] {
    const { notices } = this;
    if (notices.alerts.length > 0 && this.bell) this.setting.terminal.write("\x07");
    this.notices = new Notices(this.engine.configuration);
    return notices.rows();
  }

  /** Only rows that say something new: a clock ticking in a panel must not fill the paper. */
  private newPanelRows(): string[] {
    const panel = this.features.map((feature) => feature.panel?.()).find(Boolean);
    const rows = panel ? [panel.title, ...panel.rows.map(({ text }) => text)] : [];
    const fresh = rows.filter((row) => !this.panelRows.has(gist(row)));
    this.panelRows = new Set(rows.map(gist));
    return fresh;
  }
}
