import { readRecording } from "../recording/read.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { classCsv, classRows, type Entry } from "../training/class-table.ts";
import { debriefJson } from "../training/debrief.ts";
import { printedDebrief } from "../training/debrief-text.ts";
import { drawLines } from "../training/line-picture.ts";
import { assess } from "../training/recorded-exercise.ts";
import { reportPage } from "../training/report-page.ts";
import type { Options } from "./options.ts";
import { jsonLine } from "./script-runner.ts";

/** `gioc report`. One bad file among a class's is named, and does not hold up the others. */
export function report(files: readonly string[], options: Options): void {
  const entries = files.flatMap((file) => {
    try {
      const recording = readRecording(file);
      if (recording.torn) complain(`${file}: the last line is cut short, and is left out`);
      const { debrief, events } = assess(recording, file);
      return [{ file, debrief, picture: options.html ? drawLines(debrief, events) : "" }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      complain(error.message);
      process.exitCode = 2;
      return [];
    }
  });
  if (entries.length === 0) return;
  if (options.html) process.stdout.write(reportPage(entries));
  else if (options.csv) process.stdout.write(classCsv(entries));
  else process.stdout.write(`${rows(entries, options.json ?? false, files.length > 1).join("\n")}\n`);
}

function rows(entries: readonly Entry[], json: boolean, isClass: boolean): string[] {
  if (json) return entries.map(({ file, debrief }) => jsonLine({ file, debrief: debriefJson(debrief) }));
  if (isClass) return classRows(entries);
  return entries.flatMap(({ debrief }) => printedDebrief(debrief));
}

function complain(message: string): void {
  process.stderr.write(`${message.split("\n").map(printable).join("\n")}\n`);
}
