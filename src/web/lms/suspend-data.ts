import { fingerprint } from "../../training/catalogue.ts";
import type { ExerciseRecord } from "../../training/course.ts";

// The text is "gioc1" and then ";KEY,BEST,PASSED,BEST_UNAIDED,SITTINGS" for each exercise that has been touched,
// followed by ",VARIANT.TIMES" for each variant whose answers were shown. A score that is lacking is empty.
const VERSION = "gioc1";
const ENTRY = /^(\w+),(100|\d\d?|),([01]),(100|\d\d?|),(\d{1,9})((?:,\d{1,9}\.\d{1,9})*)$/;
/** What SCORM 1.2 lets `cmi.suspend_data` hold. */
export const MOST_CHARACTERS = 4096;

/** Short and in ASCII, whatever an instructor's exercise is called. */
function keyOf(exercise: string): string {
  return fingerprint(exercise).toString(36);
}

/** If not all fits, the sightings of the oldest variants go. Marks never do, nor the trainee's own variant. */
export function packRecords(
  records: ReadonlyMap<string, ExerciseRecord>,
  ownVariant: (exercise: string) => number,
): string {
  const keeping = (latest: number): string => {
    const entries = [...records].flatMap(([exercise, { best, passed, bestUnaided, sittings, shown }]) => {
      if (best === null && sittings === 0) return [];
      const own = ownVariant(exercise);
      const kept = [...shown].filter(([variant], i) => variant === own || i >= shown.size - latest);
      const sightings = kept.map((pair) => pair.join("."));
      return [keyOf(exercise), best, Number(passed), bestUnaided, sittings, ...sightings].join(",");
    });
    return [VERSION, ...entries].join(";");
  };
  let latest = Math.max(0, ...[...records.values()].map(({ shown }) => shown.size));
  while (latest > 0 && keeping(latest).length > MOST_CHARACTERS) latest--;
  return keeping(latest);
}

/** It passes over whatever it cannot read, such as what another package left in the same activity. */
export function unpackRecords(text: string, exercises: readonly string[]): Map<string, ExerciseRecord> {
  const [version, ...entries] = text.trim().split(";");
  const records = new Map<string, ExerciseRecord>();
  const score = (digits = ""): number | null => (digits === "" ? null : Number(digits));
  for (const entry of version === VERSION ? entries : []) {
    const [, key, best, passed, bestUnaided, sittings, sightings = ""] = ENTRY.exec(entry) ?? [];
    const exercise = exercises.find((name) => keyOf(name) === key);
    if (exercise === undefined) continue;
    const pairs = Array.from(
      sightings.matchAll(/(\d+)\.(\d+)/g),
      ([, variant, times]) => [Number(variant), Number(times)] as const,
    );
    records.set(exercise, {
      best: score(best),
      passed: passed === "1",
      bestUnaided: score(bestUnaided),
      sittings: Number(sittings),
      shown: new Map(pairs),
    });
  }
  return records;
}
