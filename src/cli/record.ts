import type { Subject } from "../recording/format.ts";
import { Recorder } from "../recording/recorder.ts";
import type { Session } from "../session/session.ts";
import type { Options } from "./options.ts";

/** Does what `--record` and `--force` ask. Call it last before boot, so that a bad option leaves no file. */
export function record(session: Session, options: Options, subject: Partial<Subject> = {}): Recorder {
  const recorder = new Recorder(session, { trainee: options.trainee?.trim() || null, ...subject });
  if (options.record !== undefined) recorder.writeTo(options.record, { overwrite: options.force });
  return recorder;
}
