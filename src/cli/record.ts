import { existsSync, mkdirSync } from "node:fs";
import type { Subject } from "../recording/format.ts";
import { Recorder } from "../recording/recorder.ts";
import type { Session } from "../session/session.ts";
import { systemReason } from "../site-file/read-text.ts";
import { statePath } from "../state-folder.ts";
import { UserError } from "../text/user-error.ts";
import type { Options } from "./options.ts";

/** Does what `--record` and `--force` ask. Call it last before boot, so that a bad option leaves no file. */
export function record(session: Session, options: Options, subject: Partial<Subject> = {}): Recorder {
  const recorder = new Recorder(session, { trainee: options.trainee?.trim() || null, ...subject });
  if (options.record !== undefined) recorder.writeTo(options.record, { overwrite: options.force });
  return recorder;
}

/** Records an exercise in a fresh file, and says where or why not: a read-only home must not stop a class. */
export function recordInStateFolder(recorder: Recorder): string {
  const { scenario, trainee } = recorder.subject;
  // The names may come from someone else's file, so only their letters and digits get into the path.
  const label = `${scenario?.name} ${trainee ?? ""}`.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "";
  const stem = `${new Date().toISOString().replace(/[-:]|\..*/g, "")}Z-${[...label].slice(0, 50).join("")}`;
  let file = statePath("recordings", `${stem}.jsonl`);
  try {
    mkdirSync(statePath("recordings"), { recursive: true });
    for (let copy = 2; existsSync(file); copy++) file = statePath("recordings", `${stem}-${copy}.jsonl`);
    recorder.writeTo(file);
    return `The exercise is recorded in ${file}`;
  } catch (error) {
    const obstacle = error instanceof UserError ? error.message : `${file}: ${systemReason(error)}`;
    return `The exercise is not being recorded (${obstacle}). sim save FILE writes it elsewhere.`;
  }
}
