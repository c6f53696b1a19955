import type { TrainingOptions } from "../../activities/exercise.ts";
import { openJournal } from "../../activities/resume.ts";
import { newSession, type SiteActivity } from "../../activities/site.ts";
import type { Feature } from "../../console/state/feature.ts";
import type { Platform } from "../../platform/platform.ts";
import type { RecordingFile } from "../../recording/read.ts";
import { reenact } from "../../recording/reenact.ts";
import { echoOf, maySee, type SessionEvent } from "../../session/events.ts";
import { resumeExercise } from "../../training/recorded-exercise.ts";
import type { Work } from "../../world/work.ts";

export const KEPT_NAME = "the kept session";
const REPLIES_SHOWN = 20;

/** A kept journal as a whole recording, with its events simulated again. */
export function* withEvents(journal: RecordingFile): Work<RecordingFile> {
  const session = newSession(journal.header);
  const entries: SessionEvent[] = [];
  resumeExercise(session, journal, KEPT_NAME);
  session.addListener((event) => entries.push(event));
  session.boot();
  yield* reenact(session, journal.entries);
  entries.push({ kind: "clock", time: session.now });
  return { ...journal, entries };
}

/** The session of a kept journal, where it was, paused, with its last replies on the screen. */
export function restore(
  platform: Platform,
  journal: RecordingFile,
  options: TrainingOptions,
): Work<SiteActivity> {
  const replies = lastReplies(journal.entries);
  return openJournal(platform, journal, KEPT_NAME, { ...options, tracing: true, extras: () => [replies] });
}

function lastReplies(entries: readonly SessionEvent[]): Feature {
  const replies = entries
    .flatMap((entry) => (entry.kind === "reply" && maySee("operator", entry.by) ? entry : []))
    .slice(-REPLIES_SHOWN);
  return {
    attach(console) {
      for (const reply of replies.splice(0)) console.say(echoOf(reply), reply.rows, { warning: !reply.ok });
    },
  };
}
