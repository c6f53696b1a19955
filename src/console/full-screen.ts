import { STANDARD } from "../../components/sizes.ts";
import { makeTheme } from "../../components/theme.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Key } from "../text/keys/key.ts";
import type { Console, Owner, Setting } from "./console.ts";
import { helpWithViews } from "./keys/help.ts";
import { readKeys } from "./keys/keyboard.ts";
import { isBound, makeKeymap } from "./keys/keymap.ts";
import { press } from "./keys/press.ts";
import { Loop } from "./loop.ts";
import { Renderer, type RendererOptions } from "./renderer.tsx";
import { screenModes } from "./screen-modes.ts";
import { Controller, type ScreenControls } from "./state/controller.ts";
import type { Activity } from "./state/feature.ts";
import { History } from "./state/history.ts";
import { isAtRest } from "./state/sync.ts";
import { AttachedPad } from "./touch/attach-pad.ts";
import { ROWS_ON_PAD } from "./touch/pad.ts";
import { viewsWith } from "./views/index.ts";

// These are real milliseconds.
/** Between readings of a site that only the clock is changing. */
const READING_GAP = 190;
/** For this long after a key another is likely, so the site is read only just after a key has been echoed. */
const TYPING_GAP = 400;
/** Between frames while pasted commands are still running. */
const BUSY_GAP = 30;
/** While one command takes long, drawing would only slow it: between readings, and between steps of its progress. */
const [WORKING_GAP, PROGRESS_GAP] = [1000, 100];
const BELL_GAP = 1000;
const NEVER = Number.NEGATIVE_INFINITY;

/** The console on a terminal's whole screen. It hands keys to the controller, and draws the store when that changes. */
export class FullScreen implements Console, ScreenControls {
  readonly handle: Controller;
  private readonly setting: Setting;
  private readonly owner: Owner;
  private readonly look: RendererOptions;
  private readonly modes: { enter: string; leave: string };
  private readonly loop: Loop;
  private readonly subscriptions: Dispose[];
  private renderer: Renderer | null = null;
  private pad: AttachedPad | null = null;
  private readAt = NEVER;
  private drawnAt = NEVER;
  private pressedAt = NEVER;
  private hasJustEchoed = false;
  private bell: boolean;
  private alerted = false;
  private rangAt = NEVER;

  constructor(activity: Activity, setting: Setting, owner: Owner) {
    const { timers, stateFolder, display } = setting;
    const { browser = false } = display;
    const views = viewsWith(activity.features);
    this.setting = setting;
    this.owner = owner;
    this.modes = screenModes(display.mouse ?? false);
    this.bell = display.bell ?? true;
    this.handle = new Controller(activity, {
      views,
      timers,
      history: new History(stateFolder),
      screen: this,
    });
    this.look = {
      controller: this.handle,
      keymap: makeKeymap(views, browser),
      theme: makeTheme(display),
      browser,
    };
    this.loop = new Loop(timers, this.handle.queue, activity.features, () => this.afterTurn());
    this.subscriptions = [
      activity.engine.addListener(({ kind }) => {
        if (kind === "alert") this.alerted = true;
      }),
    ];
  }

  open(): void {
    const { terminal, timers, pad } = this.setting;
    const stopReading = readKeys(terminal, timers, {
      isBound: (name) => isBound(this.look.keymap, name),
      pressed: (key) => this.press(key),
      resized: () => this.redraw(),
      ended: () => this.quit(),
    });
    terminal.write(this.modes.enter);
    this.subscriptions.push(() => terminal.write(this.modes.leave), stopReading);
    if (pad) this.pad = new AttachedPad(pad, this.handle, this.look.keymap);
    this.redraw();
    this.loop.start();
  }

  close(): void {
    this.loop.stop();
    this.renderer?.close();
    this.renderer = null;
    this.pad?.close();
    this.handle.close();
    for (const dispose of this.subscriptions.splice(0)) dispose();
  }

  interrupt(): void {
    this.quit();
  }

  quit(): void {
    this.owner.quit();
  }

  switchTo(activity: Activity): void {
    this.owner.switchTo(activity);
  }

  wake(): void {
    this.loop.wake();
  }

  /** After a resize or `fg` the terminal may show anything, so drawing starts afresh. */
  redraw(): void {
    const { terminal } = this.setting;
    const size = terminal.size();
    const width = size.width || STANDARD.width;
    const height = (size.height || STANDARD.height) + (this.pad ? ROWS_ON_PAD : 0);
    this.handle.update((state) => {
      state.window = { width, height };
      state.screen.hasPad = this.pad !== null;
    });
    this.handle.refresh();
    this.renderer?.close();
    this.renderer = new Renderer(terminal, width, this.look);
    this.draw();
  }

  click(column: number, row: number): void {
    // A click that comes hard on the heels of a key must find what that key has brought.
    this.draw();
    this.renderer?.click(column, row);
  }

  reword(help: readonly string[]): readonly string[] {
    return helpWithViews(help, this.handle.state.screen.views, this.look.browser);
  }

  setBell(on: boolean): void {
    this.bell = on;
  }

  suspend(stop = this.setting.terminal.suspend): void {
    if (!stop) return;
    const { terminal } = this.setting;
    terminal.write(this.modes.leave);
    stop();
    terminal.write(this.modes.enter);
    this.redraw();
  }

  private press(key: Key): void {
    press(this.handle, this.look.keymap, key);
    this.pressedAt = this.setting.timers.now();
    this.wake();
  }

  private afterTurn(): void {
    const controller = this.handle;
    const now = this.setting.timers.now();
    const { views, view: open } = controller.state.screen;
    for (const { view } of views) view.onTurn?.(controller, view.name === open);
    this.ringIfAlerted(now);
    const isQuiet = this.hasJustEchoed || now - this.pressedAt >= TYPING_GAP;
    const { running } = controller.queue;
    const isDue = running
      ? now - Math.max(this.readAt, running.startedAt) >= WORKING_GAP
      : now - this.readAt >= READING_GAP;
    if (isQuiet && isDue) {
      this.readAt = now;
      if (!isAtRest(controller)) controller.refresh();
    }
    const isEcho = this.pressedAt > this.drawnAt;
    if (controller.busy && now - this.drawnAt < (running && !isEcho ? PROGRESS_GAP : BUSY_GAP)) return;
    this.hasJustEchoed = isEcho;
    this.draw();
    if (this.hasJustEchoed) this.wake();
  }

  private ringIfAlerted(now: number): void {
    if (!this.alerted || now - this.rangAt < BELL_GAP) return;
    if (this.bell) this.setting.terminal.write("\x07");
    this.alerted = false;
    this.rangAt = now;
  }

  private draw(): void {
    this.handle.sync();
    try {
      this.renderer?.draw(this.handle.state);
      this.pad?.draw();
    } catch (error) {
      this.owner.crash(error);
    }
    this.drawnAt = this.setting.timers.now();
  }
}
