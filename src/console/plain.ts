import { Notices } from "../folds/notices.ts";
import { describeHop, Follower, type Trace } from "../folds/trace.ts";
import type { Engine } from "../session/engine.ts";
import type { Reply } from "../session/reply.ts";

import { CommandQueue } from "./command-queue.ts";
import type { Companion, CompanionKey, ConsoleHandle } from "./companion.ts";
import type { Display, Front, Host } from "./front.ts";
import { Loop } from "./loop.ts";
import { Teletype } from "./teletype.ts";

const PROGRESS_EVERY = 5000;

/** A scrolling teletype console with no escape sequences at all. */
export class Plain implements Front, ConsoleHandle {
  readonly handle = this;
  private readonly engine: Engine;
  private readonly companions: readonly Companion[];
  private readonly host: Host;
  private readonly queue: CommandQueue;
  private readonly loop: Loop;
  private readonly teletype = new Teletype({
    typed: (text) => this.typed(text),
    stop: (key) => (key === "escape" ? this.queue.running && this.queue.interrupt() : this.interrupt()),
    end: () => {
      this.ended = true;
    },
  });
  private notices: Notices;
  private traced: { trace: Trace; follower: Follower } | null = null;
  private bell: boolean;

  private panelRows = new Set<string>();
  private progressAt = 0;
  private ended = false;

  constructor(engine: Engine, companions: readonly Companion[], display: Display, host: Host) {
    this.engine = engine;
    this.companions = companions;
    this.host = host;
    this.bell = display.bell ?? true;
    this.notices = new Notices(engine.configuration);
    this.queue = new CommandQueue(engine, {
      replied: (reply) => this.replied(reply),
      skipped: (command, rows) => this.say(`> ${command}`, rows),
    });
    this.loop = new Loop(engine, this.queue, companions, () => this.afterTurn());
    engine.listen((event) => {
      this.notices.apply(event);
      if (event.kind !== "reply") return;
      // A command that was not typed here, as in a replay, has not been seen yet.
      const unseen = this.queue.running?.command.trim() === event.command ? [] : [`> ${event.command}`];
      this.teletype.print([...unseen, ...(event.ok ? event.rows : [`Error: ${event.rows.join(" ")}`])]);
    });
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  open(): void {
    const words = this.keys().map(({ label }) => label);
    this.teletype.print([
      ...this.companions.flatMap((companion) => companion.badge?.() ?? []),
      ...(words.length > 0 ? [`You can also type: ${words.join(", ")}.`] : []),
    ]);
    this.teletype.open();
    this.loop.start();
  }

  close(): void {
    this.loop.stop();
    this.teletype.close();
  }

  interrupt(): void {
    if (this.queue.busy) this.queue.interrupt();
    else this.quit();
  }

  quit(): void {
    this.host.quit();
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

  follow(target: number | "next call"): void {
    const { trace } = this.engine;
    this.traced?.trace.unfollow(this.traced.follower);
    const follower = target === "next call" ? Follower.ofNextCall() : Follower.ofLines([target]);
    this.traced = typeof trace === "string" ? null : { trace, follower: trace.follow(follower, false) };
  }

  revealHop(): boolean {
    const hop = this.traced?.follower.hops.shift();
    if (hop) this.teletype.print([describeHop(this.engine.configuration, hop)]);
    return hop !== undefined;
  }

  /** Paper has no views, but leaving Inside ends what was being followed there. */
  show(view: string): void {
    if (view === "inside") return;
    this.traced?.trace.unfollow(this.traced.follower);
    this.traced = null;
  }

  /** Paper cannot be typed on for the operator; the command shows when it is submitted. */
  setPrompt(): void {}

  private keys(): CompanionKey[] {
    return this.companions
      .flatMap((companion) => companion.keys?.() ?? [])
      .filter(({ label }) => label !== "");
  }

  private typed(text: string): void {
    const key = this.keys().find(({ label }) => label.toLowerCase() === text.trim().toLowerCase());
    if (this.queue.question !== null) this.queue.answer(text);
    else if (key) key.run();
    else if (!this.companions.some((companion) => companion.holdsKeyboard?.())) this.queue.add(text, true);
    this.refresh();
  }

  private replied({ effect }: Reply): void {
    if (effect?.kind === "quit") this.quit();
    else if (effect?.kind === "bell") this.bell = effect.on;
  }

  private afterTurn(): void {
    const { engine, notices, queue } = this;
    if (notices.alerts.length > 0 && this.bell) process.stdout.write("\x07");
    this.notices = new Notices(engine.configuration);
    const hops = engine.traced?.hops.splice(0) ?? [];
    this.teletype.print([
      ...hops.map((hop) => describeHop(engine.configuration, hop)),
      ...notices.rows(),
      ...this.newPanelRows(),
    ]);
    while (!engine.pace.paused && this.revealHop());
    if (
      queue.running &&
      performance.now() - Math.max(this.progressAt, queue.running.startedAt) > PROGRESS_EVERY
    ) {
      this.progressAt = performance.now();
      this.teletype.print([`${Math.floor(queue.running.progress * 100)}% done. Ctrl-C stops it.`]);
    }
    if (this.ended && (!queue.busy || queue.question !== null)) this.quit();
    else if (queue.question !== null) this.teletype.ask(`${queue.question} (yes/no) `);
    else if (!queue.busy) this.teletype.ask("gioc> ");
  }

  /** Only rows that say something new: a clock ticking in a panel must not fill the paper. */
  private newPanelRows(): string[] {
    const panel = this.companions.map((companion) => companion.panel?.()).find(Boolean);
    const rows = panel ? [panel.title, ...panel.rows.map(({ text }) => text)] : [];
    const gist = (row: string): string => row.replace(/\b\d[\d:dhms%]*|[#=.-]{2,}/g, "").replace(/\s+/g, " ");
    const fresh = rows.filter((row) => !this.panelRows.has(gist(row)));
    this.panelRows = new Set(rows.map(gist));
    return fresh;
  }
}
