import { constants } from "node:os";
import type { Engine } from "../session/engine.ts";
import { printable } from "../text/printable.ts";
import type { Companion, ConsoleHandle } from "./companion.ts";
import type { Display, Front, Host } from "./front.ts";

export type { Display };

type FrontClass = new (
  engine: Engine,
  companions: readonly Companion[],
  display: Display,
  host: Host,
) => Front;

async function loadFront({ plain }: Display): Promise<FrontClass> {
  if (plain || process.env.TERM === "dumb") return (await import("./plain.ts")).Plain;
  // Ink's colour library turns everything off when CI is set, inverse video too, though this is a terminal.
  // NO_COLOR is the theme's business; left set beside FORCE_COLOR, it makes Node print a warning.
  delete process.env.NO_COLOR;
  const depth = process.stdout.getColorDepth({ ...process.env, CI: undefined });
  process.env.FORCE_COLOR = depth >= 24 ? "3" : depth >= 8 || process.env.TERM?.includes("256") ? "2" : "1";
  // Ink needs this one thing of Node 22.
  const promise = Promise as { withResolvers?: () => object };
  promise.withResolvers ??= () => {
    const settlers = {};
    return Object.assign(settlers, {
      promise: new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject })),
    });
  };
  return (await import("./full-screen.tsx")).FullScreen;
}

function welcome(handle: ConsoleHandle, { configuration, seed, alerts, now }: Engine): void {
  if (now > 0) return;
  const closed = configuration.lines.length - alerts.open.size;
  handle.say(`Welcome to ${configuration.name} (seed ${seed}). You are the operator.`, [
    `${alerts.open.size > 0 ? "The" : "All"} ${closed} ${alerts.open.size > 0 ? "working " : ""}lines are off-hook, so nobody can get in; on-hook means ready.`,
    "Type set_line_config all on-hook to open them, or help to learn more.",
  ]);
}

/** Boots the engine and runs a console over it. However that ends, the terminal is restored. */
export async function runConsole(engine: Engine, companions: Companion[], display: Display): Promise<void> {
  const colour = !process.env.NO_COLOR;
  const FrontClass = await loadFront(display);
  await new Promise<void>((resolve) => {
    let closed = false;
    const close = (): void => {
      if (closed) return;
      closed = true;
      front.close();
      const rows = companions.flatMap((companion) => companion.close?.() ?? []);
      if (rows.length > 0) process.stdout.write(`${rows.map(printable).join("\n")}\n`);
      resolve();
    };
    const crash = (error: unknown): void => {
      close();
      process.stderr.write(
        `gioc: internal error, with seed ${engine.seed}:\n${error instanceof Error ? error.stack : error}\n`,
      );
      process.exit(70);
    };
    const front = new FrontClass(engine, companions, { ...display, colour }, { quit: close, crash });
    process.on("exit", close);
    process.on("uncaughtException", crash);
    // Before signals are caught, so that Ctrl-C ends the long boot of a resumed session at once.
    engine.boot();
    process.on("SIGINT", () => (closed ? process.exit() : front.interrupt()));
    for (const signal of ["SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
    if (!companions.some((companion) => companion.panel)) welcome(front.handle, engine);
    for (const companion of companions) companion.attach?.(front.handle);
    front.open();
  });
}
