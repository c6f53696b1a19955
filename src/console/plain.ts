import { createInterface, type Interface } from "node:readline";
import { wrap } from "../../components/measure.ts";
import { Notices } from "../folds/notices.ts";
import { describeHop, Follower, type Trace } from "../folds/trace.ts";
import type { Engine } from "../session/engine.ts";
import type { Reply } from "../session/reply.ts";
import { printable } from "../text/printable.ts";
import { CommandQueue } from "./command-queue.ts";
import type { Companion, CompanionKey, ConsoleHandle } from "./companion.ts";
import type { Display, Front, Host } from "./front.ts";
import { Loop } from "./loop.ts";

const PROGRESS_EVERY = 5000;

/** A scrolling teletype console with no escape sequences at all. The terminal's own line editing is used. */
export class Plain implements Front, ConsoleHandle {
  readonly handle = this;
  private readonly engine: Engine;
  private readonly companions: readonly Companion[];
  private readonly host: Host;
  private readonly queue: CommandQueue;
  private readonly loop: Loop;
  private input: Interface | null = null;
  private notices: Notices;
  private traced: { trace: Trace; follower: Follower } | null = null;
  private bell: boolean;
  /** What is waiting for input at the foot of the paper. */
  private prompt: string | null = null;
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
      skipped: (commands, why) => this.print(commands.map((command) => `${command} was not run: ${why}.`)),
    });
    this.loop = new Loop(engine, this.queue, companions, () => this.afterTurn());
    engine.listen((event) => {
      this.notices.apply(event);
      if (event.kind !== "reply") return;
      // A command that was not typed here, as in a replay, has not been seen yet.
      const unseen = this.queue.running?.command.trim() === event.command ? [] : [`> ${event.command}`];
      this.print([...unseen, ...(event.ok ? event.rows : [`Error: ${event.rows.join(" ")}`])]);
    });
  }

  get busy(): boolean {
    return this.queue.busy;
  }

  open(): void {
    const words = this.keys().map(({ label }) => label);
    this.print([
      ...this.companions.flatMap((companion) => companion.badge?.() ?? []),
      ...(words.length > 0 ? [`You can also type: ${words.join(", ")}.`] : []),
    ]);
    this.input = createInterface({ input: process.stdin, terminal: false });
    this.input.on("line", (text) => this.typed(text));
    this.input.on("close", () => {
      this.ended = true;
    });
    this.loop.start();
  }

  close(): void {
    this.loop.stop();
    this.input?.close();
    if (this.prompt !== null) process.stdout.write("\n");
    this.prompt = null;
  }

  interrupt(): void {
    if (this.queue.busy) this.queue.interrupt();
    else this.quit();
  }

  quit(): void {
    this.host.quit();
  }

  say(title: string, rows: readonly string[]): void {
    this.print([title, ...rows]);
  }

  submit(command: string): void {
    this.print([`> ${command}`]);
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
    if (hop) this.print([describeHop(this.engine.configuration, hop)]);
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
    this.prompt = null;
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
    this.print([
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
      this.print([`${Math.floor(queue.running.progress * 100)}% done. Ctrl-C stops it.`]);
    }
    if (this.ended && (!queue.busy || queue.question !== null)) this.quit();
    else if (this.prompt === null && (queue.question !== null || !queue.busy)) {
      this.prompt = queue.question === null ? "gioc> " : `${queue.question} (yes/no) `;
      process.stdout.write(this.prompt);
    }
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

  private print(rows: readonly string[]): void {
    if (rows.length === 0) return;
    const width = Math.max(20, process.stdout.columns || 80);
    process.stdout.write(
      `${this.prompt === null ? "" : "\n"}${rows.flatMap((row) => wrap(printable(row), width, "  ")).join("\n")}\n`,
    );
    this.prompt = null;
  }
}
