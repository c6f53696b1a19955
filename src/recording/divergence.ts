import { formatDateTime } from "../text/duration.ts";
import { describeProblem } from "../text/user-error.ts";
import type { WorldEvent } from "../world/events.ts";
import { describeEvent } from "../world/log.ts";
import { lineOfEntry, type RecordingFile } from "./read.ts";
import type { Resumption } from "./resume.ts";

/** What the user must be told of a resumption; nothing if it is faithful. */
export function describeResumption(
  { divergence, gaveUpAt }: Resumption,
  recording: RecordingFile,
  file: string,
): string[] {
  const { configuration } = recording.header;
  const when = (time: number): string => formatDateTime(configuration.start, time);
  const rows = [];
  if (divergence) {
    const events = [divergence.recorded, divergence.simulated];
    const inWords = (event: WorldEvent | null): string =>
      event ? `${when(event.time).slice(11)} ${describeEvent(configuration, event)}` : "nothing more";
    // Words leave out some fields, and the difference may be in those.
    const isPlain = new Set(events.map(inWords)).size === 2;
    const [recorded, simulated] = events.map((event) =>
      (isPlain ? inWords(event) : JSON.stringify(event)).slice(0, 200),
    );
    const message = `the simulation diverges from the recording at ${when(divergence.time)}`;
    rows.push(
      describeProblem({ file, line: lineOfEntry(recording, divergence.entry), message }),
      `  recorded:  ${recorded}`,
      `  simulated: ${simulated}`,
      "The file was edited, or made by another version of gioc. The same commands were applied, but the site may differ from then on. gioc replay shows what was recorded.",
    );
  }
  if (gaveUpAt !== null) {
    const message = `stopped at ${when(gaveUpAt)}, short of the end: it takes far more simulating than its events account for`;
    rows.push(describeProblem({ file, line: null, message }));
  }
  return rows;
}
