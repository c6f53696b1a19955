import { SITE_COMMANDS } from "../commands/site-commands.ts";
import { CommandTable } from "../commands/table.ts";
import { KEYS_TOPIC } from "../console/keys/help.ts";
import type { Activity, Feature } from "../console/state/feature.ts";
import type { Platform } from "../platform/platform.ts";
import { recordingCommands } from "../recording/commands.ts";
import type { Subject } from "../recording/format.ts";
import { Recorder } from "../recording/recorder.ts";
import { Session, type SessionOptions } from "../session/session.ts";
import { loadSite } from "../site-file/load-site.ts";
import { exerciseCommands } from "../training/commands.ts";
import type { Exercise } from "../training/exercise.ts";
import { addSummary } from "../training/summary/command.ts";
import { ShiftEnd } from "../training/summary/shift-end.ts";

/** What can be asked of any activity that runs a site. */
export interface ActivityOptions {
  site?: string;
  seed?: number;
  speed?: number;
  /** Keep the modules' hops from boot, as a console's Inside view wants. */
  tracing?: boolean;
  trainee?: string;
  /** A file to record in, and whether it may be replaced. */
  record?: string;
  force?: boolean;
  /** Features of the platform's, such as callers. They close first, so that the recorder hears their last. */
  extras?(session: Session): Feature[];
}

/** An activity on a running site. Its session is not yet booted, unless it was resumed. */
export interface SiteActivity extends Activity {
  engine: Session;
  recorder: Recorder;
  exercise: Exercise | null;
  /** What a console is told as it opens, for whoever has none. */
  remarks: string[];
}

/** Every command and topic that help explains. A feature's are refused until it adds them for itself. */
export function allCommands(): CommandTable {
  return new CommandTable(SITE_COMMANDS, exerciseCommands(null), recordingCommands(null), {
    topics: [KEYS_TOPIC],
  });
}

export function newSession(options: SessionOptions): Session {
  const session = new Session({ ...options, commands: allCommands() });
  addSummary(session);
  return session;
}

/** Does what `record` and `force` ask. Call it last before boot, so that a bad option leaves no file. */
export function record(
  session: Session,
  { files }: Platform,
  options: ActivityOptions,
  subject: Partial<Subject> = {},
): Recorder {
  const recorder = new Recorder(session, files, { trainee: options.trainee?.trim() || null, ...subject });
  if (options.record !== undefined) recorder.writeTo(options.record, { overwrite: options.force });
  return recorder;
}

/** A site to do as one likes with. */
export function openSite(platform: Platform, options: ActivityOptions): SiteActivity {
  const { site = "default", seed = 1, speed, tracing } = options;
  const session = newSession({ configuration: loadSite(platform.files, site), seed, speed, tracing });
  const recorder = record(session, platform, options);
  const features = [...(options.extras?.(session) ?? []), new ShiftEnd(session), recorder];
  return { engine: session, features, recorder, exercise: null, remarks: [] };
}
