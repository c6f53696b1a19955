import type { ConsoleClass, Setting } from "../console/console.ts";
import { FullScreen } from "../console/full-screen.ts";
import { Plain } from "../console/plain.ts";
import { ActivityRun } from "../console/run-activity.ts";
import type { Activity, Feature } from "../console/state/feature.ts";
import type { Platform } from "../platform/platform.ts";
import type { Dispose } from "../platform/timers.ts";
import { Turns } from "../session/turns.ts";
import type { Work } from "../world/work.ts";
import { Displays } from "./displays.ts";
import { downloadsFor } from "./downloads.ts";
import { PageFiles } from "./platform/files.ts";
import { PageStorage, stateFolderIn } from "./platform/storage.ts";
import { pageTimers } from "./platform/timers.ts";
import { openPlainDialogue } from "./screens/plain-dialogue.ts";
import type { Dialogue, Field, List, Screen } from "./screens/screen.ts";
import { ScreenDialogue } from "./screens/screen-dialogue.tsx";
import { TouchDialogue } from "./screens/touch-dialogue.ts";
import { setNotice, warnOfStorage } from "./toolbar.ts";
import type { PagePad } from "./touch/page-pad.ts";

/** Real milliseconds of long work between the browser's turns, and between reports of how far it is. */
const PAGE_TURN = 30;
const REPORT_EVERY = 1000;

interface ShellOptions {
  plain: boolean;
  /** In a SCORM package, whose storage this is. Null for someone unknown, whose work must not outlast the tab. */
  owner?: string | null;
}

/** What has the terminal. */
interface Occupant {
  close(): void;
  /** The display has changed, as from the full-screen console to the plain one. */
  reopen(): void;
}

/**
 * The page's terminal, which shows one thing at a time: an activity, a list, a field or some rows. Showing
 * something closes what was there, whose promise then never settles, so whatever waited on it just stops.
 */
export class Shell {
  /** It outlasts the tab, and other tabs share it. */
  readonly storage: PageStorage;
  /** It outlasts a reload, and is this tab's alone. */
  readonly tabStorage: PageStorage;
  readonly files = new PageFiles();
  readonly platform: Platform;
  /** Told of each file of the state folder that has been added to. */
  onAppend: (file: string) => void = () => {};
  private readonly displays: Displays;
  private occupant: Occupant | null = null;
  private running: ActivityRun | null = null;

  constructor({ plain, owner }: ShellOptions) {
    const folder = owner === undefined ? "" : `lms/${owner ?? "unknown"}/`;
    this.storage = new PageStorage(
      () => (owner === null ? sessionStorage : localStorage),
      folder,
      warnOfStorage,
    );
    this.tabStorage = new PageStorage(() => sessionStorage, folder);
    const stateFolder = stateFolderIn(this.storage, (file) => this.onAppend(file));
    this.platform = { files: this.files, stateFolder, timers: pageTimers() };
    this.displays = new Displays(this.storage, plain, () => this.occupant?.reopen());
  }

  /** Null while a screen shows. */
  get activity(): Activity | null {
    return this.running?.activity ?? null;
  }

  /**
   * Runs a console until its operator quits, and gives the features' last words. An activity with a recorder
   * gets the downloads. `extras` adds features to it, and to any that it switches to.
   */
  run(first: Activity, extras: (activity: Activity) => Feature[] = () => []): Promise<readonly string[]> {
    const added = (activity: Activity): Feature[] => [
      ...downloadsFor(activity, this.files),
      ...extras(activity),
    ];
    class PageRun extends ActivityRun {
      override start(activity: Activity): void {
        super.start({ ...activity, features: [...activity.features, ...added(activity)] });
      }
    }
    return new Promise((resolve) => {
      const occupant = { close: () => run.close(), reopen: () => run.changeConsole(this.Kind, this.setting) };
      const run = new PageRun(this.Kind, this.setting, {
        ended: (rows) => this.occupant === occupant && resolve(rows),
        crash: reportError,
      });
      this.occupy(occupant);
      this.running = run;
      run.start(first);
    });
  }

  /** The value of the choice that is picked, or null for Esc. */
  choose<Value>(list: List<Value>): Promise<Value | null> {
    return this.converse(list);
  }

  /** The text that is typed, trimmed, or null for Esc. */
  ask(field: Field): Promise<string | null> {
    return this.converse(field);
  }

  /** Rows to read or to wait on. It settles on Esc, if the screen has an `escape`. */
  show(screen: Screen): Promise<null> {
    return this.converse(screen);
  }

  /** Does long work a turn at a time, under a screen that says how far it is. Null if Esc stops it. */
  work<Result>(title: string, work: Work<Result>): Promise<Result | null> {
    const { timers } = this.platform;
    return new Promise((resolve, reject) => {
      let reportedAt = timers.now();
      const report = (done: string): Occupant | null => {
        void this.show({ title, rows: [done], escape: "stop" }).then(resolve);
        return this.occupant;
      };
      let screen = report("One moment.");
      const step = (): boolean => {
        if (this.occupant !== screen) return false;
        try {
          const { done, value } = work.next(false);
          if (done) resolve(value);
          else if (timers.now() - reportedAt >= REPORT_EVERY) {
            screen = report(`${Math.floor(value * 100)}% done.`);
            reportedAt = timers.now();
          }
          return !done;
        } catch (error) {
          reject(error);
          return false;
        }
      };
      new Turns(timers, step, PAGE_TURN).wake();
    });
  }

  /** Closes whatever shows. */
  clear(): void {
    this.occupy(null);
  }

  private get Kind(): ConsoleClass {
    return this.displays.display.plain ? Plain : FullScreen;
  }

  private get setting(): Setting {
    const { terminal, pad, display } = this.displays;
    return { ...this.platform, terminal, pad, display };
  }

  private occupy(next: Occupant | null): void {
    const { occupant } = this;
    [this.occupant, this.running] = [next, null];
    occupant?.close();
    setNotice("");
    this.displays.focus();
  }

  private converse<Answer>(screen: Omit<Dialogue, "answer">): Promise<Answer | null> {
    return new Promise((resolve) => {
      const answer = (value: unknown): void => {
        this.clear();
        resolve(value as Answer | null);
      };
      let close: Dispose = () => {};
      const reopen = (): void => {
        close();
        close = openDialogue({ ...screen, answer }, this.setting, this.displays.pad);
      };
      this.occupy({ close: () => close(), reopen });
      reopen();
    });
  }
}

function openDialogue(dialogue: Dialogue, setting: Setting, pad?: PagePad): Dispose {
  if (setting.display.plain) return openPlainDialogue(dialogue, setting);
  const screen = pad ? new TouchDialogue(dialogue, pad) : new ScreenDialogue(dialogue, setting);
  return () => screen.close();
}
