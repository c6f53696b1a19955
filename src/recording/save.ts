import { chmodSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import type { SessionEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import type { Work } from "../session/work.ts";
import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { firstLine } from "./format.ts";
import { reenact } from "./reenact.ts";
import { Writer, whyNotWritable } from "./writer.ts";

/**
 * Writes the session so far as a recording. A session keeps its journal and not its events, so they are
 * simulated again. If that is stopped (false) or fails, no file is made and none is changed.
 */
export function* saveSession(session: Session, file: string, overwrite: boolean): Work<boolean> {
  const refuse = (why: string): never => {
    throw new UserError(`${quoted(file)}: ${why}`);
  };
  const attempt = <T>(operation: () => T): T => {
    try {
      return operation();
    } catch (error) {
      return refuse(whyNotWritable(error, "-force"));
    }
  };
  const old = attempt(() => statSync(file, { throwIfNoEntry: false }));
  if (old && !old.isFile()) refuse("this is a folder or a device; name a file");
  if (old && session.recorder?.isWriting(old)) refuse("the session is being recorded there already");

  // A file that is being replaced stays whole until its successor is.
  const replaced = old && overwrite ? attempt(() => realpathSync(file)) : null;
  const draft = replaced === null ? file : `${replaced}.${process.pid}.part`;
  const writer = attempt(() => new Writer(draft, false));
  let saved = false;
  try {
    if (!(yield* write(session, writer))) return false;
    writer.close();
    if (writer.failure !== null) refuse(`the file cannot be written (${writer.failure}); try another disk`);
    if (old && replaced !== null) {
      attempt(() => chmodSync(draft, old.mode));
      attempt(() => renameSync(draft, replaced));
    }
    saved = true;
    return true;
  } finally {
    writer.close();
    if (!saved) rmSync(draft, { force: true });
  }
}

function* write(session: Session, writer: Writer): Work<boolean> {
  const end: SessionEvent = { kind: "clock", time: session.now };
  const twin = session.twin();
  writer.add(firstLine(session, session.recorder?.subject ?? { scenario: null, trainee: null }));
  twin.listen((event) => writer.add(event));
  twin.boot();
  if (!(yield* reenact(twin, [...session.journal, end]))) return false;
  writer.add(end);
  return true;
}
