import type { Dispose } from "../platform/timers.ts";
import { type AttachedConsole, attachConsole, type ConsoleClass, type Setting } from "./console.ts";
import type { Activity } from "./state/feature.ts";

export interface RunListener {
  /** The operator has left, or `close` was called. The rows are the features' last words. */
  ended(rows: readonly string[]): void;
  crash(error: unknown): void;
}

/** The usual case: one console on an activity, whose clock runs and whose features end with the console. */
export class ActivityRun {
  private Kind: ConsoleClass;
  private setting: Setting;
  private readonly listener: RunListener;
  private readonly lastWords: string[] = [];
  private current: { activity: Activity; console: AttachedConsole | null; stopClock: Dispose | null } | null =
    null;

  constructor(Kind: ConsoleClass, setting: Setting, listener: RunListener) {
    this.Kind = Kind;
    this.setting = setting;
    this.listener = listener;
  }

  /** Null once it has ended. */
  get activity(): Activity | null {
    return this.current?.activity ?? null;
  }

  /** Ends the activity that is running, if any, and opens this one. */
  start(activity: Activity): void {
    this.stop();
    const current: NonNullable<typeof this.current> = { activity, console: null, stopClock: null };
    this.current = current;
    current.console = this.attach(activity);
    if (!activity.drivenElsewhere) current.stopClock = activity.engine.pace.drive(this.setting.timers);
  }

  /** Puts another kind of console on the activity, and on those that follow. The clock and features run on. */
  changeConsole(Kind: ConsoleClass, setting: Setting): void {
    const { current } = this;
    this.Kind = Kind;
    this.setting = setting;
    if (current === null) return;
    current.console?.close();
    current.console = this.attach(current.activity);
  }

  interrupt(): void {
    this.current?.console?.interrupt();
  }

  suspend(stop: () => void): void {
    this.current?.console?.suspend(stop);
  }

  /** Does nothing the second time. */
  close(): void {
    if (this.current === null) return;
    this.stop();
    this.listener.ended(this.lastWords);
  }

  private attach(activity: Activity): AttachedConsole {
    return attachConsole(this.Kind, activity, this.setting, {
      quit: () => this.close(),
      // Not at once: it is usually asked for by a command, whose reply has yet to be recorded.
      switchTo: (next) =>
        void this.setting.timers.soon(() => (this.current ? this.start(next) : closeFeatures(next))),
      crash: (error) => this.listener.crash(error),
    });
  }

  private stop(): void {
    const { current } = this;
    if (current === null) return;
    this.current = null;
    current.stopClock?.();
    current.console?.close();
    this.lastWords.push(...closeFeatures(current.activity));
  }
}

export function closeFeatures({ features }: Activity): string[] {
  return features.flatMap((feature) => feature.close?.() ?? []);
}
