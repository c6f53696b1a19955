import type { Recorder } from "../recording/recorder.ts";
import type { Session } from "../session/session.ts";
import type { TelnetServer } from "../telnet/server.ts";
import type { Options } from "./options.ts";

const TICK = 100;

/**
 * Takes the port that `--listen` asks for, so call it before any file is written. What it returns makes the
 * companion, if any. Put that first in the list, so that a recorder still hears the last hang-ups.
 */
export async function listen({ listen, baud }: Options): Promise<(session: Session) => TelnetServer[]> {
  if (listen === undefined) return () => [];
  const { TelnetServer } = await import("../telnet/server.ts");
  const port = await (await import("../telnet/port.ts")).Port.take(listen);
  return (session) => [new TelnetServer(port, session, { baud })];
}

/** With no console, the address goes to standard error, which leaves `--json` output clean. */
export function serveWithoutConsole(server: TelnetServer, recorder: Recorder): void {
  const say = (_title: string, rows: readonly string[]): void => {
    for (const row of rows) process.stderr.write(`gioc: ${row}\n`);
  };
  server.attach({ say });
  say("", ["With no console, callers are served until the commands end, and only commands move the clock."]);
  // Calls come between commands, so no reply would flush them to the file.
  setInterval(() => {
    server.tick();
    recorder.tick(TICK);
  }, TICK).unref();
}
