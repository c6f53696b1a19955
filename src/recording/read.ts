import type { Millis } from "../../sim/vocabulary.ts";
import type { Files } from "../platform/files.ts";
import type { SessionEvent } from "../session/events.ts";
import { FileError, UserError } from "../text/user-error.ts";
import { entryChecker } from "./entry-schema.ts";
import { fileLines } from "./file-lines.ts";
import { FORMAT, type Header, type Recording } from "./format.ts";
import { checkHeader } from "./header-schema.ts";
import { MIGRATIONS, type Migration, migrationFrom } from "./migrations.ts";

const NOT_A_RECORDING = "this is not a gioc recording; sim save and --record write one";
const MAX_DEPTH = 32;
const MAX_BLANKS = 1_000_000;

export interface RecordingFile extends Recording {
  /** Their numbers, which `lineOfEntry` needs. */
  blankLines: number[];
}

export interface Timeline {
  /** The entries that stand once rewinds are applied, in order of time, without rewinds and clock marks. */
  events: SessionEvent[];
  /** Where the clock stood at the last entry. */
  end: Millis;
  rewinds: number;
}

/** Reads and checks a whole recording. It opens no other file and runs nothing. */
export function readRecording(files: Files, file: string): RecordingFile {
  try {
    return parseRecording(fileLines(files, file), file);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof FileError) throw error;
    throw new FileError([{ file, line: null, message: error.message }]);
  }
}

export function parseRecording(
  lines: Iterable<string>,
  file: string,
  migrations: readonly Migration[] = MIGRATIONS,
): RecordingFile {
  const refuse = (line: number | null, message: string): never => {
    throw new FileError([{ file, line, message }]);
  };
  const damaged = (line: number, fault: string): never =>
    refuse(line, `${fault}; use another copy, or keep only the lines before this one`);
  const entries: SessionEvent[] = [];
  const blankLines: number[] = [];
  let opened: Opened | null = null;
  let unreadable: number | null = null;
  let number = 0;
  for (const text of lines) {
    number++;
    if (text.trim() === "") {
      if (blankLines.push(number) > entries.length + MAX_BLANKS)
        refuse(number, "there are too many blank lines");
      continue;
    }
    // Only the last line can have been torn by a crash or a full disk.
    if (unreadable !== null) damaged(unreadable, "this line is not JSON");
    const value = parseJson(text);
    if (value !== undefined && text.includes("\ufffd")) {
      refuse(number, "this line is not UTF-8; use another copy, or save the file as UTF-8");
    }
    try {
      if (opened === null) opened = open(value, text, migrations);
      else if (value === undefined) unreadable = number;
      else if (text.length > 200 && isTooDeep(value, 0))
        throw new UserError("this line is nested too deeply");
      else {
        const entry = opened.read(value);
        if (entry) entries.push(entry);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      (opened === null ? refuse : damaged)(number, error.message);
    }
  }
  if (opened === null) return refuse(null, `the file is empty, so ${NOT_A_RECORDING}`);
  return { header: opened.header, entries, torn: unreadable !== null, blankLines };
}

export function lineOfEntry({ blankLines }: RecordingFile, index: number): number {
  return blankLines.reduce((line, blank) => (blank <= line ? line + 1 : line), index + 2);
}

export function tornNotice({ torn }: Recording, file: string): string[] {
  return torn ? [`${file}: the last line was cut short, and is left out`] : [];
}

export function timeline({ entries }: Pick<Recording, "entries">): Timeline {
  const events: SessionEvent[] = [];
  let [end, rewinds] = [0, 0];
  for (const entry of entries) {
    end = entry.kind === "rewind" ? entry.to : entry.time;
    if (entry.kind === "rewind") {
      rewinds++;
      while ((events.at(-1)?.time ?? 0) > end) events.pop();
    } else if (entry.kind !== "clock") events.push(entry);
  }
  return { events, end, rewinds };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

interface Opened {
  header: Header;
  /** Null for an entry that a migration leaves out. */
  read(value: unknown): SessionEvent | null;
}

function open(value: unknown, text: string, migrations: readonly Migration[]): Opened {
  if (value === undefined && text.slice(0, 100).includes(`"${FORMAT}"`)) {
    throw new UserError("the header is cut short or damaged, so nothing can be read; use another copy");
  }
  const { format, version, edition } = (value ?? {}) as Record<string, unknown>;
  if (format !== FORMAT) throw new UserError(NOT_A_RECORDING);
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new UserError(`in the header, version is ${version === undefined ? "missing" : "not valid"}`);
  }
  const latest = 1 + migrations.length;
  if (version > latest) {
    throw new UserError(
      `this recording is of version ${version}, and this gioc reads up to version ${latest}; update gioc`,
    );
  }
  const migration = migrationFrom(version, migrations);
  const header = checkHeader(migration.header(value as Record<string, unknown>));
  const check = entryChecker(header.configuration);
  return {
    header,
    read(line) {
      if (typeof line !== "object" || line === null) return check(line);
      const entry = migration.entry(line as Record<string, unknown>);
      const checked = entry && check(entry);
      // The first recordings name no edition of the language, and are in its first.
      if (edition === undefined && checked?.kind === "input" && "command" in checked.input)
        checked.input.edition = 1;
      return checked;
    },
  };
}

/** Fields that we do not know are kept, and must not overflow the stack when they are written again. */
function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((part) => isTooDeep(part, depth + 1));
}
