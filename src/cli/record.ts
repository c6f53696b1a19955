import { lstatSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Subject } from "../recording/format.ts";
import { Recorder } from "../recording/recorder.ts";
import type { Session } from "../session/session.ts";
import { systemReason } from "../site-file/read-text.ts";
import { statePath } from "../state-folder.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { Options } from "./options.ts";

/** Does what `--record` and `--force` ask. Call it last before boot, so that a bad option leaves no file. */
export function record(session: Session, options: Options, subject: Partial<Subject> = {}): Recorder {
  const recorder = new Recorder(session, { trainee: options.trainee?.trim() || null, ...subject });
  if (options.record !== undefined) recorder.writeTo(options.record, { overwrite: options.force });
  return recorder;
}

/**
 * Records an exercise in a new file in the state folder, unless `--record` has named one.
 * Says where, or why not, since a folder that cannot be written must not stop a class.
 */
export function recordExercise(recorder: Recorder, options: Options): string {
  const obstacle = options.record === undefined ? recordInStateFolder(recorder) : null;
  return printable(
    recorder.file === null
      ? `The exercise is not being recorded${obstacle ? ` (${obstacle})` : ""}. sim save FILE writes it elsewhere.`
      : `The exercise is recorded in ${recorder.file}`,
  );
}

/** Returns what went wrong, if anything did. */
function recordInStateFolder(recorder: Recorder): string | null {
  const { scenario, trainee } = recorder.subject;
  const folder = statePath("recordings");
  // The names may come from someone else's file, so only their letters and digits get into the path.
  const label = `${scenario?.name} ${trainee ?? ""}`.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "";
  const stem = `${new Date().toISOString().replace(/[-:]|\..*/g, "")}Z-${[...label].slice(0, 50).join("")}`;
  try {
    mkdirSync(folder, { recursive: true });
    recordInNewFile(recorder, join(folder, stem));
    return null;
  } catch (error) {
    return error instanceof UserError ? error.message : `${folder}: ${systemReason(error)}`;
  }
}

function recordInNewFile(recorder: Recorder, stem: string): void {
  const isTaken = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  for (let copy = 1; ; copy++) {
    const file = `${stem}${copy > 1 ? `-${copy}` : ""}.jsonl`;
    // A pipe or a device of that name would be written to, not refused.
    if (isTaken(file)) continue;
    try {
      recorder.writeTo(file);
      return;
    } catch (error) {
      // Another trainee may have taken the name just now.
      if (!isTaken(file)) throw error;
    }
  }
}
