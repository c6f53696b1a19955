import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { LOG_FILE, readLog } from "../classroom/host/log-entries.ts";
import type { AttemptRecord } from "../classroom/host/records.ts";
import { Register } from "../classroom/host/register.ts";
import { nodeFiles } from "../node/files.ts";
import { systemCall } from "../node/system-error.ts";
import { SystemError } from "../platform/files.ts";
import { isWorldEvent, type Recording } from "../recording/format.ts";
import { type Attendance, attendanceOf } from "../reports/attendance.ts";
import { blankMark, type Mark } from "../reports/marks.ts";
import { UserError } from "../text/user-error.ts";
import { remark } from "./standard-error.ts";
import { writtenAt } from "./written-at.ts";

interface ClassLog {
  register: Register;
  /** By their files' names, composed, since some file systems take accents apart. */
  attempts: Map<string, AttemptRecord>;
  /** The folder itself was asked for, and not just some of its files. */
  isWhole: boolean;
}

/** What the logs of classes add to their recordings: who came, what was never opened, and in what order the rest was. */
export class ClassLogs {
  private readonly logs = new Map<string, ClassLog>();
  private readonly unopened: Mark[] = [];
  private readonly isClass: boolean;

  /** One recording by itself is reported as it is. */
  constructor(paths: readonly string[], files: readonly string[], isClass: boolean) {
    this.isClass = isClass;
    const given = paths.filter((path) => nodeFiles.kindOf(path) === "folder").map((path) => resolve(path));
    const folders = new Set([...given, ...files.map((file) => resolve(dirname(file)))]);
    for (const folder of isClass ? folders : []) {
      const register = readRegister(join(folder, LOG_FILE));
      if (!register) continue;
      const attempts = new Map(register.attempts.map((attempt) => [attempt.file.normalize(), attempt]));
      const isWhole = given.some((path) => join(folder, "/").startsWith(join(path, "/")));
      this.logs.set(folder, { register, attempts, isWhole });
    }
  }

  /** Null for one of an exercise that its trainee never opened. A rename counts even before the file is rewritten. */
  asCounted(recording: Recording, file: string): Recording | null {
    const attempt = this.attemptIn(file);
    const header = { ...recording.header, trainee: attempt?.seat.name ?? recording.header.trainee };
    if (!this.isClass || attempt?.opened || !isUntouched(recording)) return { ...recording, header };
    remark([`${file}: not counted, since the exercise was never opened`]);
    this.unopened.push(blankMark(header.trainee, header.scenario?.name ?? "", file));
    return null;
  }

  /** A class writes its recordings again, so their files' times say less than its log. */
  timeOf(file: string): number {
    const attempt = this.attemptIn(file);
    if (!attempt) return writtenAt(file);
    if (attempt.givenAt !== null) return attempt.givenAt + attempt.id;
    const { sittings = [], attempts = [] } = this.logs.get(resolve(dirname(file)))?.register ?? {};
    const firstDated = sittings.find(({ began }) => began !== null)?.began ?? Number.POSITIVE_INFINITY;
    return Math.min(writtenAt(file), firstDated - attempts.length + attempt.id);
  }

  /** For those who were given an exercise and never opened it. Ask once the recordings have been read. */
  blanks(): Mark[] {
    const logged = [...this.logs].flatMap(([folder, { register, isWhole }]) =>
      (isWhole ? register.members : [])
        .flatMap(({ attempts }) => attempts.filter(({ opened }) => !opened))
        .map(({ seat, assignment }) => blankMark(seat.name, assignment.name, join(folder, LOG_FILE))),
    );
    return [...this.unopened, ...logged];
  }

  /** Null if no class's folder was given. `expected` are listed first, whether or not they ever came. */
  attendance(expected: readonly string[]): Attendance | null {
    const registers = [...this.logs.values()]
      .filter(({ isWhole }) => isWhole)
      .map(({ register }) => register);
    if (registers.length === 0) return null;
    const sittings = registers.flatMap(({ sittings, members }) =>
      sittings.map(({ date, present }) => ({
        date,
        names: members.filter((seat) => present.has(seat)).map(({ name }) => name),
      })),
    );
    return attendanceOf(sittings, expected);
  }

  private attemptIn(file: string): AttemptRecord | undefined {
    return this.logs.get(resolve(dirname(file)))?.attempts.get(basename(file).normalize());
  }
}

/** Only a class leaves out the baselines, and this one ends where its trainee would have sat down. */
function isUntouched({ entries }: Recording): boolean {
  const last = entries.findLast((entry) => !isWorldEvent(entry) && entry.kind !== "earlier");
  return last?.kind === "exercise" && last.baselines === null;
}

/** The marks do not depend on it, so one that cannot be read is only remarked on. */
function readRegister(file: string): Register | null {
  if (nodeFiles.kindOf(file) !== "file") return null;
  const register = new Register();
  try {
    readLog(
      systemCall(() => readFileSync(file, "utf8")),
      file,
      (entry) => register.apply(entry),
    );
    return register;
  } catch (error) {
    if (!(error instanceof UserError || error instanceof SystemError)) throw error;
    remark([`${file}: there is no attendance, since this cannot be read (${error.message})`]);
    return null;
  }
}
