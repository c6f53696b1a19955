import { isRecording } from "../activities/check-recording.ts";
import { nodeFiles } from "../node/files.ts";
import type { Recording } from "../recording/format.ts";
import { readRecording } from "../recording/read.ts";
import { attendanceCsv, attendanceRows, isDated } from "../reports/attendance.ts";
import { classCsv } from "../reports/class-csv.ts";
import { classRows } from "../reports/class-table.ts";
import { gradebook } from "../reports/gradebook.ts";
import { drawLines } from "../reports/line-picture.ts";
import { longestContinuations } from "../reports/lineage.ts";
import { upload } from "../reports/lms/upload.ts";
import { markOf } from "../reports/marks.ts";
import { reportPage } from "../reports/report-page.ts";
import { seenEarlier, sittingOf } from "../reports/sittings.ts";
import { writeWhole } from "../site-file/write-whole.ts";
import { FileError, UserError } from "../text/user-error.ts";
import { debriefJson } from "../training/debrief.ts";
import { printedDebrief } from "../training/debrief-text.ts";
import { assess } from "../training/recorded-exercise.ts";
import { openRoster } from "./open-roster.ts";
import type { Options } from "./options.ts";
import { ClassLogs } from "./report-classes.ts";
import { findRecordings } from "./report-paths.ts";
import { jsonLine } from "./script-runner.ts";
import { remark } from "./standard-error.ts";

const FLAGS = ["gradebook", "attendance", "json", "html", "csv"] as const;
type Format = (typeof FLAGS)[number] | "text";
const FOR_ROSTER = ["roster", "column"] as const;
const FOR_MARKS = ["marks", "lms"] as const;

/** Without it, Excel reads a CSV file in the system's old code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** `gioc report`. One bad file among a class's is named, and does not hold up the others. */
export function report(paths: readonly string[], options: Options): void {
  const { output, roster, force = false } = options;
  const format = formatOf(options);
  const forGradebook = format === "attendance" ? FOR_MARKS : [...FOR_ROSTER, ...FOR_MARKS];
  const stray = forGradebook.find((name) => options[name] !== undefined);
  if (stray !== undefined && format !== "gradebook") {
    throw new UserError(`gioc: --${stray} is for the gradebook; add --gradebook`);
  }
  if (options.lms !== undefined && roster === undefined) {
    throw new UserError(
      "gioc: --lms needs the system's own ids; export its gradebook, and give that with --roster",
    );
  }
  if (output !== undefined) checkOutput(output, roster);
  const { files, isClass, faults } = findRecordings(paths);
  const logs = new ClassLogs(paths, files, isClass);
  if (format !== "attendance") for (const fault of faults) complain(fault);
  if (files.length === 0 && faults.length === 0) complain("gioc: none of these files is a recording");
  let text: string | null;
  if (format === "attendance") text = attendance(logs, options);
  else if (format === "gradebook") text = marks(files, logs, options);
  else text = debriefs(files, logs, format, isClass);
  if (text === null) return;
  if (output === undefined) {
    process.stdout.write(text);
    return;
  }
  const isForSpreadsheet = ["csv", "gradebook", "attendance"].includes(format) && options.lms === undefined;
  const mark = isForSpreadsheet ? BYTE_ORDER_MARK : "";
  writeWhole(nodeFiles, output, mark + text, { overwrite: force, force: "--force" });
}

function formatOf(options: Options): Format {
  const { output = "" } = options;
  const flag = FLAGS.find((name) => options[name]);
  if (flag) return flag;
  if (/\.csv$/i.test(output)) return "csv";
  if (/\.html?$/i.test(output)) return "html";
  return /\.jsonl?$/i.test(output) ? "json" : "text";
}

function checkOutput(file: string, roster: string | undefined): void {
  let message: string | null = null;
  if (/\.(xlsx?|ods|pdf|docx?)$/i.test(file)) {
    message = "a report is not written in this format; use .csv for a spreadsheet, or .html to print";
  } else if (roster !== undefined && nodeFiles.isSame(file, roster)) {
    message = "this is the roster, and was left as it is; give another name";
  } else if (nodeFiles.kindOf(file) === "file" && isRecording(nodeFiles, file)) {
    message = "this is a recording, and was left as it is; give another name";
  }
  if (message !== null) throw new FileError([{ file, line: null, message }]);
}

function attendance(logs: ClassLogs, options: Options): string {
  const people = openRoster(options)?.people ?? [];
  const all = logs.attendance(people.map(({ name }) => name));
  if (all) return attendanceCsv(all);
  throw new UserError(
    "gioc: attendance is kept in a class's class.log; give the folder that gioc class used",
  );
}

/** Null, like `debriefs`, if no recording could be read. */
function marks(files: readonly string[], logs: ClassLogs, options: Options): string | null {
  const classList = openRoster(options);
  const read = [
    ...readEach(files, logs, (recording, file) => markOf(recording, file, logs.timeOf(file))),
    ...logs.blanks(),
  ];
  if (read.length === 0) return null;
  const found = read.filter((mark) => mark !== null);
  const { csv, remarks } =
    options.lms !== undefined && classList !== null
      ? upload(options.lms, found, classList, options.marks)
      : gradebook(found, classList, options.marks);
  remark(remarks);
  return csv;
}

function debriefs(
  files: readonly string[],
  logs: ClassLogs,
  format: Format,
  isClass: boolean,
): string | null {
  const read = readEach(files, logs, (recording, file) => {
    const { debrief, events } = assess(recording, file);
    const picture = format === "html" ? drawLines(debrief, events) : "";
    return { file, debrief, picture, sitting: sittingOf(recording, debrief, logs.timeOf(file)) };
  });
  if (read.length === 0) return null;
  const holders = longestContinuations(read.map(({ sitting }) => sitting.lineage));
  const told = seenEarlier(read.map(({ sitting }) => sitting));
  const all = read.map((entry, i) => ({
    ...entry,
    debrief: told.has(entry.sitting)
      ? { ...entry.debrief, help: entry.debrief.help ?? ("earlier" as const) }
      : entry.debrief,
    holder: holders[i] === i || !entry.debrief.sitting.exercise ? null : read[holders[i] as number]?.file,
  }));
  if (format === "json") {
    return asText(
      all.map(({ file, debrief, holder }) =>
        jsonLine({ file, held_in: holder, debrief: debriefJson(debrief) }),
      ),
    );
  }
  for (const { file, holder } of all) {
    if (holder) remark([`${file}: not counted, since ${holder} holds all of it`]);
  }
  const entries = all.filter(({ holder }) => !holder);
  const known = logs.attendance([]);
  const dated = known && isDated(known) ? known : null;
  if (format === "html") return reportPage(entries, new Date(), dated);
  if (format === "csv") return classCsv(entries);
  if (!isClass) return asText(entries.flatMap(({ debrief }) => printedDebrief(debrief)));
  return asText([...classRows(entries), ...(dated ? ["", ...attendanceRows(dated)] : [])]);
}

/** Keeps only what `digest` makes of each recording, so that a class's are never all in memory. */
function readEach<T>(
  files: readonly string[],
  logs: ClassLogs,
  digest: (recording: Recording, file: string) => T,
): T[] {
  return files.flatMap((file) => {
    try {
      const recording = readRecording(nodeFiles, file);
      if (recording.torn) remark([`${file}: the last line is cut short, and is left out`]);
      const counted = logs.asCounted(recording, file);
      return counted ? [digest(counted, file)] : [];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      complain(error.message);
      return [];
    }
  });
}

function asText(rows: readonly string[]): string {
  return `${rows.join("\n")}\n`;
}

function complain(message: string): void {
  remark(message.split("\n"));
  process.exitCode = 2;
}
