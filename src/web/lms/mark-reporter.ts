import type { Dispose, Timers } from "../../platform/timers.ts";
import { SECOND } from "../../text/duration.ts";
import { fileStem } from "../../text/file-names.ts";
import type { Course, ExerciseRecord } from "../../training/course.ts";
import { ownVariant } from "../../training/draws.ts";
import type { Learner } from "./learner.ts";
import { LmsError } from "./scorm-api.ts";
import { packRecords, unpackRecords } from "./suspend-data.ts";

const TRY_AGAIN_AFTER = 20 * SECOND;

export type Counted = "best" | "unaided";

export interface CourseMark {
  /** The mean of the exercises' marks, of 100. Null until one has been finished. */
  score: number | null;
  passed: boolean;
}

export function courseMark(records: readonly ExerciseRecord[], counted: Counted): CourseMark {
  const marks = records.map(({ best, bestUnaided }) => (counted === "best" ? best : bestUnaided));
  const total = marks.reduce((sum: number, mark) => sum + (mark ?? 0), 0);
  return {
    // Moodle takes no more than two decimals.
    score: records.some(({ best }) => best !== null) ? Number((total / records.length).toFixed(2)) : null,
    passed: records.every(({ passed, bestUnaided }) => (counted === "best" ? passed : bestUnaided !== null)),
  };
}

/** As SCORM writes a length of time: HH:MM:SS. */
function timespan(length: number): string {
  const seconds = Math.floor(length / SECOND);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export interface ReporterOptions {
  course: Course;
  counted: Counted;
  timers: Timers;
  /** Why the system lacks the latest mark, or null once it has it. */
  onTrouble(reason: string | null): void;
}

/** Keeps a learning system up to date with a trainee's course. Nothing waits for the page to be left. */
export class MarkReporter {
  private readonly learner: Learner;
  private readonly options: ReporterOptions;
  private readonly startedAt: number;
  private cancelRetry: Dispose | null = null;
  private isFinished = false;

  /** It takes in the progress that the system has kept. */
  constructor(learner: Learner, options: ReporterOptions) {
    const { course, timers } = options;
    this.learner = learner;
    this.options = options;
    this.startedAt = timers.now();
    for (const [exercise, record] of unpackRecords(learner.suspendData, course.names))
      course.merge(exercise, record);
  }

  get mark(): CourseMark {
    return courseMark([...this.records().values()], this.options.counted);
  }

  ownVariant(exercise: string): number {
    return ownVariant(fileStem(exercise), this.learner.id || this.learner.name);
  }

  /** False if the system refused something. It is then tried again until it works. */
  report(): boolean {
    if (this.isFinished) return true;
    const { timers, onTrouble } = this.options;
    const [refusal] = this.send();
    this.cancelRetry?.();
    this.cancelRetry = refusal ? timers.after(TRY_AGAIN_AFTER, () => this.report()) : null;
    onTrouble(refusal?.message ?? null);
    return refusal === undefined;
  }

  /** Ends the session, unless the system lacks the mark. Some systems fill in their gradebook only then. */
  finish(): boolean {
    if (!this.report()) return false;
    if (this.isFinished) return true;
    const [refusal] = refusalsOf([() => this.learner.api.finish()]);
    this.isFinished = refusal === undefined;
    this.options.onTrouble(refusal?.message ?? null);
    return this.isFinished;
  }

  private records(): Map<string, ExerciseRecord> {
    const { course } = this.options;
    return new Map(course.names.map((exercise) => [exercise, course.recordOf(exercise)]));
  }

  private send(): LmsError[] {
    const { api } = this.learner;
    const { score, passed } = this.mark;
    const sendScore = (): void => {
      const held = api.get("cmi.core.score.raw");
      if (score !== null && (held === "" || score > Number(held)))
        api.set("cmi.core.score.raw", String(score));
    };
    const sendStatus = (): void => {
      if (api.get("cmi.core.lesson_status") !== "passed")
        api.set("cmi.core.lesson_status", passed ? "passed" : "incomplete");
    };
    const refusals = refusalsOf([
      () =>
        api.set(
          "cmi.suspend_data",
          packRecords(this.records(), (exercise) => this.ownVariant(exercise)),
        ),
      sendScore,
      sendStatus,
      // Without it, a system may start the next visit with nothing.
      () => api.set("cmi.core.exit", "suspend"),
    ]);
    // A system need not have these, and the mark stands without them.
    refusalsOf([
      () => api.set("cmi.core.score.min", "0"),
      () => api.set("cmi.core.score.max", "100"),
      () => api.set("cmi.core.session_time", timespan(this.options.timers.now() - this.startedAt)),
    ]);
    return [...refusals, ...refusalsOf([() => api.commit()])];
  }
}

/** Makes every call, since one that is refused is no reason to keep back the others. */
function refusalsOf(calls: readonly (() => void)[]): LmsError[] {
  return calls.flatMap((call) => {
    try {
      call();
      return [];
    } catch (error) {
      if (error instanceof LmsError) return error;
      throw error;
    }
  });
}
