import type { ColourDepth } from "../../components/theme.ts";
import type { StateFolder } from "../platform/state-folder.ts";
import type { Terminal } from "../platform/terminal.ts";
import type { Timers } from "../platform/timers.ts";
import type { Activity, ConsoleHandle } from "./state/feature.ts";
import type { Pad } from "./touch/pad.ts";

export interface Display {
  plain?: boolean;
  ascii?: boolean;
  bell?: boolean;
  /** 24, unless given. */
  colours?: ColourDepth;
  /** Ask the terminal to report clicks and the wheel. Reports that come unasked are obeyed too. */
  mouse?: boolean;
  /** Use and show only keys that work in a browser, on any laptop. */
  browser?: boolean;
}

/** Where a console runs. */
export interface Setting {
  terminal: Terminal;
  /** Only on a touch screen. */
  pad?: Pad;
  timers: Timers;
  stateFolder: StateFolder;
  display: Display;
}

/** What a console asks of whoever opened it. It does not close itself. */
export interface Owner {
  quit(): void;
  switchTo(activity: Activity): void;
  crash(error: unknown): void;
}

/** A console as the operator meets it: full-screen or plain. */
export interface Console {
  readonly handle: ConsoleHandle;
  /** Takes the terminal. */
  open(): void;
  /** Ctrl-C has come by another way than the keyboard. */
  interrupt(): void;
  /** Gives the terminal back for as long as `stop` takes. */
  suspend(stop: () => void): void;
  /** Leaves the terminal as it was found, and holds nothing of the engine. */
  close(): void;
}

export type AttachedConsole = Pick<Console, "interrupt" | "suspend" | "close">;

export type ConsoleClass = new (activity: Activity, setting: Setting, owner: Owner) => Console;

/**
 * Puts a console on an engine, which is booted if it is not yet running. Closing the console leaves the
 * engine and the features as they are.
 */
export function attachConsole(
  Kind: ConsoleClass,
  activity: Activity,
  setting: Setting,
  owner: Owner,
): AttachedConsole {
  const { engine, features } = activity;
  const console = new Kind(activity, setting, owner);
  engine.boot();
  if (!features.some((feature) => feature.greets || feature.panel)) welcome(console.handle, activity);
  for (const feature of features) feature.attach?.(console.handle);
  console.open();
  return {
    interrupt: () => console.interrupt(),
    suspend: (stop) => console.suspend(stop),
    close() {
      console.close();
      for (const feature of features) feature.detach?.();
    },
  };
}

function welcome(handle: ConsoleHandle, { engine }: Activity): void {
  const { configuration, seed, alerts, now } = engine;
  if (now > 0) return;
  const closed = configuration.lines.length - alerts.open.size;
  handle.say(`Welcome to ${configuration.name} (seed ${seed}). You are the operator.`, [
    `${alerts.open.size > 0 ? "The" : "All"} ${closed} ${alerts.open.size > 0 ? "working " : ""}lines are off-hook, so nobody can get in; on-hook means ready.`,
    "Type set_line_config all on-hook to open them, or help to learn more.",
  ]);
}
