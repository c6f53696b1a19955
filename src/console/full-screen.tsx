import { MINIMUM, Screen, type ScreenProps, TooSmall } from "../../components/screen.tsx";
import { makeTheme, type Theme, ThemeContext } from "../../components/theme.ts";
import type { Engine } from "../session/engine.ts";
import { statePath } from "../state-folder.ts";
import type { Companion } from "./companion.ts";
import { Desk, type Surroundings } from "./desk.ts";
import { frame } from "./frame.ts";
import type { Display, Front, Host } from "./front.ts";
import { History } from "./history.ts";
import { readKeys } from "./keys/keyboard.ts";
import { isBound, press } from "./keys/press.ts";
import { Loop } from "./loop.ts";
import { Painter } from "./painter.ts";
import { Terminal } from "./terminal.ts";

// Real milliseconds between the frames that the clock causes. Keys get theirs at once.
const FRAME_GAP = 190;
// While someone types, each key's frame carries the news, and a frame of the clock's would only be in the way.
const TYPING_GAP = 400;
const BELL_GAP = 1000;

/** The console on a terminal's whole screen: decides when to paint, and with what. */
export class FullScreen implements Front, Surroundings {
  readonly handle: Desk;
  private readonly host: Host;
  private readonly theme: Theme;
  private readonly loop: Loop;
  private readonly terminal = new Terminal();
  private painter: Painter | null = null;
  private urgent = false;
  private paintedAt = 0;
  private pressedAt = Number.NEGATIVE_INFINITY;
  private painted = "";
  private alerted = false;
  private rangAt = Number.NEGATIVE_INFINITY;

  constructor(engine: Engine, companions: readonly Companion[], display: Display, host: Host) {
    this.host = host;
    this.theme = makeTheme({ ascii: display.ascii ?? false, colour: display.colour ?? true });
    this.handle = new Desk(engine, companions, new History(statePath("history")), this);
    this.handle.bell = display.bell ?? true;
    this.loop = new Loop(engine, this.handle.queue, companions, () => this.afterTurn());
    engine.listen(({ kind }) => {
      if (kind === "alert") this.alerted = true;
    });
  }

  open(): void {
    const desk = this.handle;
    this.terminal.enter();
    readKeys(process.stdin, isBound, (key) => {
      if (!this.painter) return;
      press(desk, key);
      this.pressedAt = performance.now();
      this.refresh();
    });
    process.stdin.on("end", () => this.quit());
    process.stdin.on("error", () => this.quit());
    process.stdout.on("resize", () => this.painter && this.redraw());
    process.on("SIGTSTP", this.onStop);
    this.redraw();
    this.loop.start();
  }

  close(): void {
    this.loop.stop();
    this.painter?.stop();
    this.painter = null;
    this.terminal.leave();
    process.stdin.pause();
  }

  interrupt(): void {
    this.quit();
  }

  quit(): void {
    this.host.quit();
  }

  refresh(): void {
    this.urgent = true;
    this.loop?.wake();
  }

  redraw(): void {
    const { columns, rows } = process.stdout;
    this.painter?.stop();
    this.painter = new Painter(
      { width: columns || MINIMUM.width, height: rows || MINIMUM.height },
      this.host.crash,
    );
    this.paint();
  }

  layOut(): ScreenProps {
    const { width, height } = this.painter?.size ?? MINIMUM;
    const size = { width: Math.max(width, MINIMUM.width), height: Math.max(height, MINIMUM.height) };
    return frame(this.handle, size, this.loop.pacer.realSpeed);
  }

  /** Stops the whole job, `npm start` included, and carries on when the shell continues it. */
  suspend(): void {
    this.stop(0);
  }

  typeInField(sequence: string): void {
    // The field must be on the screen, with its latest text, before it can take a key.
    this.paint();
    this.painter?.typeInField(sequence);
  }

  private readonly onStop = (): void => this.stop(process.pid);

  private stop(whom: number): void {
    if (process.platform === "win32") return;
    this.terminal.leave();
    process.off("SIGTSTP", this.onStop);
    process.kill(whom, "SIGTSTP");
    process.on("SIGTSTP", this.onStop);
    this.terminal.enter();
    // The size may have changed meanwhile, and the signal that says so went to the shell.
    process.kill(process.pid, "SIGWINCH");
    this.redraw();
  }

  private afterTurn(): void {
    const desk = this.handle;
    const now = performance.now();
    desk.views.inside.cursor.update(desk.view === "inside");
    if (this.alerted && now - this.rangAt >= BELL_GAP) {
      if (desk.bell) process.stdout.write("\x07");
      [this.alerted, this.rangAt] = [false, now];
    }
    const due = now - this.paintedAt >= FRAME_GAP && now - this.pressedAt >= TYPING_GAP;
    // While pasted commands are still running, one frame in a while is enough.
    if (this.urgent ? !desk.busy || now - this.paintedAt >= 30 : due && this.news() !== this.painted)
      this.paint();
  }

  /** Changes whenever the screen would, other than by a key or a reply. */
  private news(): string {
    const { engine, sources, queue, views, companions } = this.handle;
    const { board, log } = sources.store;
    const guides = companions.map((companion) => [companion.badge?.(), companion.panel?.()]);
    const counts = [board.changed.size, log.dropped + log.entries.length, views.inside.cursor.waiting];
    return JSON.stringify([
      Math.floor(engine.now / 1000),
      engine.pace,
      queue.running,
      queue.question,
      counts,
      guides,
    ]);
  }

  private paint(): void {
    const { painter, handle: desk } = this;
    if (!painter) return;
    const { size } = painter;
    const screen = this.layOut();
    desk.hidden = size.width < MINIMUM.width || size.height < MINIMUM.height;
    painter.paint(
      <ThemeContext value={this.theme}>
        {desk.hidden ? (
          <TooSmall {...size} unacknowledged={desk.engine.alerts.unacknowledged} />
        ) : (
          <Screen {...screen} />
        )}
      </ThemeContext>,
    );
    [this.urgent, this.paintedAt, this.painted] = [false, performance.now(), this.news()];
  }
}
