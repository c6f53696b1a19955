import type { Recorder } from "../recording/recorder.ts";
import type { Session } from "../session/session.ts";
import type { TelnetServer } from "../telnet/server.ts";
import type { Options } from "./options.ts";

/**
 * The companion that `--listen` asks for, with its port already taken; none without the option.
 * Call it before any file is written, and put it first, so that a recorder still hears the last hang-ups.
 */
export async function listen(session: Session, options: Options): Promise<TelnetServer[]> {
  if (options.listen === undefined) return [];
  const server = new (await import("../telnet/server.ts")).TelnetServer(session, { baud: options.baud });
  await server.bind(options.listen);
  return [server];
}

/** With no console, the address goes to standard error, which leaves `--json` output clean. */
export function serveWithoutConsole(server: TelnetServer, recorder: Recorder): void {
  const say = (_title: string, rows: readonly string[]): void => {
    for (const row of rows) process.stderr.write(`gioc: ${row}\n`);
  };
  server.attach({ say, refresh: () => {} });
  say("", ["With no console, callers are served until the commands end, and only commands move the clock."]);
  // Calls come between commands, so no reply would flush them to the file.
  setInterval(() => recorder.tick(1000), 1000).unref();
}
