import { echoOf } from "../session/events.ts";
import { formatDateTime, formatTimeOfDay } from "../text/duration.ts";
import { printable } from "../text/printable.ts";
import { describeEvent, Log } from "../world/log.ts";
import { type Header, isWorldEvent, type Recording } from "./format.ts";

/** `Tech Square, morning-startup, Ada` */
export function describeSubject({ configuration, scenario, trainee }: Header): string {
  return [configuration.name, scenario?.name, trainee].filter(Boolean).join(", ");
}

/** The commands, their replies and the console's log, in the order in which they came, rewinds included. */
export function* transcript(recording: Recording): Generator<string> {
  for (const row of rows(recording)) yield printable(row);
}

function* rows({ header, entries }: Recording): Generator<string> {
  const { configuration, seed } = header;
  const { start } = configuration;
  const log = new Log();
  let day = formatDateTime(start, 0).slice(0, 10);
  yield `A recording of ${describeSubject(header)} (seed ${seed}), from ${formatDateTime(start, 0)}.`;
  for (const entry of entries) {
    let said: string[] = [];
    if (isWorldEvent(entry)) {
      log.apply(entry);
      const mark = entry.kind === "alert" ? "ALERT " : "";
      said = log.entries.splice(0).map((event) => mark + describeEvent(configuration, event));
    } else if (entry.kind === "reply") {
      said = [echoOf(entry), ...(entry.ok ? entry.rows : [`Error: ${entry.rows.join(" ")}`])];
    } else if (entry.kind === "rewind") {
      said = [
        `The clock goes back to ${formatTimeOfDay(start, entry.to)}, which undoes what came after that.`,
      ];
    } else if (entry.kind === "notice") said = [`Message from ${entry.from}: ${entry.text}`];
    else if (entry.kind === "answer")
      said = [
        `Question ${entry.question + 1}: ${entry.text}${entry.given === null ? " (not answered)" : ""}`,
      ];
    else if (entry.kind === "exercise") said = ["The exercise begins."];
    else if (entry.kind === "debrief")
      said = [`${entry.passed ? "Passed" : "Not passed"}, with a score of ${entry.score}.`];
    if (said.length === 0) continue;
    const [date = "", time] = formatDateTime(start, entry.time).split(" ");
    if (date !== day) yield `(${date})`;
    day = date;
    yield* said.map((row, i) => `${i === 0 ? time : " ".repeat(10)} ${row}`);
  }
  const last = entries.at(-1);
  yield `It ends at ${formatDateTime(start, last?.kind === "rewind" ? last.to : (last?.time ?? 0))}.`;
}
