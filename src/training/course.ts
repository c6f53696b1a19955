import * as z from "zod/mini";
import type { StateFolder } from "../platform/state-folder.ts";
import { nameKey } from "../text/person-names.ts";

/** A line is added for each thing that is news, so that two programs at once lose nothing. */
export const PROGRESS_FILE = "progress.jsonl";
const ATTEMPT = z.object({
  trainee: z.nullable(z.string()),
  exercise: z.string(),
  passed: z.boolean(),
  score: z.int().check(z.gte(0), z.lte(100)),
  /** A pass that was kept before help was told apart stays a plain pass. */
  unaided: z.optional(z.boolean()),
});
/** In the trainee's recording numbered `sitting`, from 0, the answers of a variant have been shown so many times. */
const SIGHTING = z.object({
  trainee: z.nullable(z.string()),
  exercise: z.string(),
  variant: z.int(),
  sitting: z.int().check(z.gte(0)),
  shown: z.int(),
});
const ENTRY = z.union([ATTEMPT, SIGHTING]);

type Attempt = z.output<typeof ATTEMPT>;
type Sighting = z.output<typeof SIGHTING>;
type Entry = Attempt | Sighting;

/** The best that has been done in one exercise, over all its variants. */
export interface Progress {
  passed: boolean;
  /** There has been a pass with no help. */
  unaided: boolean;
  /** Null if no attempt has reached the end. */
  best: number | null;
}

/** All that the course holds on one trainee and one exercise, for taking to another computer. */
export interface ExerciseRecord extends Pick<Progress, "passed" | "best"> {
  /** The best score of an unaided pass, or null. */
  bestUnaided: number | null;
  sittings: number;
  /** How many times each variant's answers have been shown, the latest last. */
  shown: Map<number, number>;
}

/** Exercises in order, and how far a trainee has got with them. */
export class Course {
  readonly names: readonly string[];
  private readonly storage: Pick<StateFolder, "read" | "append">;
  private readonly trainee: string | null;
  /** What the storage refused, which lasts as long as this does. */
  private readonly unkept: Entry[] = [];

  /** With no trainee named, everyone's attempts in this storage count. */
  constructor(
    names: readonly string[],
    storage: Pick<StateFolder, "read" | "append">,
    trainee: string | null = null,
  ) {
    this.names = names;
    this.storage = storage;
    this.trainee = trainee;
  }

  /** By name, in the order of the course. It is read afresh, since another program may have added to it. */
  progress(): Map<string, Progress> {
    return this.sumUp(this.attempts().filter((attempt) => this.trainee === null || this.isOwn(attempt)));
  }

  /** The first exercise that is not passed, looking on from `after` and then from the start; null if there is none. */
  next(after?: string): string | null {
    const progress = this.progress();
    const from = after === undefined ? 0 : this.names.indexOf(after) + 1;
    const order = [...this.names.slice(from), ...this.names.slice(0, from)];
    return order.find((name) => name !== after && !progress.get(name)?.passed) ?? null;
  }

  /** Takes in a finished attempt. False if it should have been kept and could not be. */
  record(exercise: string, passed: boolean, score: number, unaided: boolean = passed): boolean {
    if (!this.names.includes(exercise)) return true;
    const so = this.recordOf(exercise);
    const isNews =
      score > (so.best ?? -1) || (passed && !so.passed) || (unaided && score > (so.bestUnaided ?? -1));
    return !isNews || this.keep({ trainee: this.trainee, exercise, passed, score, unaided });
  }

  recordOf(exercise: string): ExerciseRecord {
    const so: ExerciseRecord = {
      passed: false,
      best: null,
      bestUnaided: null,
      sittings: 0,
      shown: new Map(),
    };
    for (const entry of this.entries()) {
      if (entry.exercise !== exercise || !this.isOwn(entry)) continue;
      if ("shown" in entry) {
        const shown = Math.max(so.shown.get(entry.variant) ?? 0, entry.shown);
        so.shown.delete(entry.variant);
        so.shown.set(entry.variant, shown);
        so.sittings = Math.max(so.sittings, entry.sitting + 1);
      } else {
        so.passed ||= entry.passed;
        so.best = Math.max(so.best ?? 0, entry.score);
        if (entry.unaided ?? entry.passed) so.bestUnaided = Math.max(so.bestUnaided ?? 0, entry.score);
      }
    }
    return so;
  }

  /** Takes in whatever is news in a record from elsewhere. */
  merge(exercise: string, { passed, best, bestUnaided, sittings, shown }: ExerciseRecord): void {
    if (best !== null) this.record(exercise, passed, best, false);
    if (bestUnaided !== null) this.record(exercise, true, bestUnaided, true);
    const sitting = Math.max(0, sittings - 1);
    for (const [variant, times] of shown) this.recordSighting({ exercise, variant, sitting, shown: times });
  }

  /** How many recordings of an exercise have shown this trainee answers, and the most that any has of one variant. */
  seen(exercise: string, variant: number): { sittings: number; shown: number } {
    const { sittings, shown } = this.recordOf(exercise);
    return { sittings, shown: shown.get(variant) ?? 0 };
  }

  /** The lowest variant, after the default, whose answers this trainee has not been shown. */
  firstUnseen(exercise: string): number {
    let variant = 1;
    while (this.seen(exercise, variant).shown > 0) variant++;
    return variant;
  }

  /** Like `record`, for answers that have been shown. The exercise need not be in the course. */
  recordSighting(sighting: Omit<Sighting, "trainee">): boolean {
    const { sittings, shown } = this.seen(sighting.exercise, sighting.variant);
    const isNews = sighting.sitting >= sittings || sighting.shown > shown;
    return !isNews || this.keep({ trainee: this.trainee, ...sighting });
  }

  private keep(entry: Entry): boolean {
    // The line before may have been cut short.
    const gap = /[^\n]$/.test(this.storage.read(PROGRESS_FILE) ?? "") ? "\n" : "";
    const isKept = this.storage.append(PROGRESS_FILE, `${gap}${JSON.stringify(entry)}\n`);
    if (!isKept) this.unkept.push(entry);
    return isKept;
  }

  private sumUp(attempts: readonly Attempt[]): Map<string, Progress> {
    const all = new Map<string, Progress>(
      this.names.map((name) => [name, { passed: false, unaided: false, best: null }]),
    );
    for (const { exercise, passed, score, unaided = passed } of attempts) {
      const so = all.get(exercise);
      if (!so) continue;
      so.passed ||= passed;
      so.unaided ||= unaided;
      so.best = Math.max(so.best ?? 0, score);
    }
    return all;
  }

  private isOwn({ trainee }: Entry): boolean {
    return nameKey(trainee ?? "") === nameKey(this.trainee ?? "");
  }

  private attempts(): Attempt[] {
    return this.entries().filter((entry) => "score" in entry);
  }

  private entries(): Entry[] {
    const stored = (this.storage.read(PROGRESS_FILE) ?? "").split("\n").flatMap((line) => {
      try {
        return ENTRY.safeParse(JSON.parse(line.trim())).data ?? [];
      } catch {
        return [];
      }
    });
    return [...stored, ...this.unkept];
  }
}
