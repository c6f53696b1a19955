import type { ConsoleClass, Display } from "./console.ts";

/** Ink takes a while to load, so the plain console does without. */
export async function loadConsole({ plain }: Display): Promise<ConsoleClass> {
  return plain ? (await import("./plain.ts")).Plain : (await import("./full-screen.ts")).FullScreen;
}
