import { isScenario } from "../site-file/load-site.ts";
import { parseYaml } from "../site-file/yaml-node.ts";
import { formatDuration } from "../text/duration.ts";
import { groupBy } from "../text/group-by.ts";
import { plural } from "../text/printable.ts";
import { FileError, type Problem } from "../text/user-error.ts";
import { tryHarms } from "./harms.ts";
import { Rehearsal } from "./rehearsal.ts";
import type { Scenario } from "./scenario.ts";

const VARIANTS_CHECKED = 10;
/** Further seeds on which variant 0 is played, as `--seed` would have it. */
const SEEDS_CHECKED = 10;
/** In events or their worth: some seconds. An exercise that uses it up is played on fewer variants and seeds. */
const MOST_WORK = 5_000_000;
const MOST_NAMED = 20;

export interface Checked {
  /** What the file holds. The first row sums it up. */
  rows: string[];
  warnings: string[];
}

export function holdsScenario(text: string, file: string): boolean {
  // The quick tests spare a big file from being parsed twice.
  if (/^["']?(briefing|objectives|solution|questions)["' ]*:/im.test(text)) return true;
  return /(briefing|objectives|solution|questions)["' ]*:/i.test(text) && isScenario(parseYaml(text, file));
}

/** The variants and seeds on which each thing was found. */
class Findings {
  private readonly places = new Map<string, { variant: number[]; seed: number[] }>();

  add(finding: string, kind: "variant" | "seed", number: number): void {
    const places = this.places.get(finding) ?? { variant: [], seed: [] };
    places[kind].push(number);
    this.places.set(finding, places);
  }

  rows(): string[] {
    return Array.from(this.places, ([finding, places]) => {
      const lists = Object.entries(places).flatMap(([kind, numbers]) => {
        const more = numbers.length > MOST_NAMED ? ` and ${numbers.length - MOST_NAMED} more` : "";
        const list = `${kind}${numbers.length > 1 ? "s" : ""} ${numbers.slice(0, MOST_NAMED).join(", ")}${more}`;
        return numbers.length > 0 ? [list] : [];
      });
      return `${finding} on ${lists.join(", and on ")}`;
    });
  }
}

/**
 * Plays variants 0 to `variants`, and variant 0 on other seeds, with the solution, with nobody and with each harm.
 * It throws a FileError if variant 0 is faulty, or any variant of a file that draws. The rest are warnings.
 */
export function checkScenario(
  variantOf: (variant: number) => Scenario,
  variants = VARIANTS_CHECKED,
): Checked {
  const first = variantOf(0);
  const own = new Rehearsal(first, first.seed);
  own.verify({ solved: true });

  // In a file that draws nothing a variant is only a seed, so the seeds would repeat the variants.
  const seeds = first.draws ? Math.min(variants, SEEDS_CHECKED) : 0;
  const [warnings, errors] = [new Findings(), new Findings()];
  const keys: string[] = [];
  let firstFaults: readonly Problem[] | undefined;
  let [work, played] = [0, 0];
  for (
    ;
    played <= variants + seeds && work <= MOST_WORK * Math.max(1, variants / VARIANTS_CHECKED);
    played++
  ) {
    const isDrawn = first.draws && played <= variants;
    const seed = first.seed + (played > variants ? played - variants : played);
    const place: ["variant" | "seed", number] = isDrawn ? ["variant", played] : ["seed", seed];
    try {
      const scenario = isDrawn && played > 0 ? variantOf(played) : first;
      const rehearsal = played === 0 ? own : new Rehearsal(scenario, isDrawn ? scenario.seed : seed);
      work += rehearsal.idle.work + rehearsal.model.work;
      if (rehearsal.idle.outcome.score >= scenario.passMark) warnings.add("doing nothing passes", ...place);
      rehearsal.verify({ solved: true });
      if (isDrawn) keys.push(answerKey(rehearsal));
      const trial = tryHarms(rehearsal);
      work += trial.work;
      for (const harm of trial.pay) warnings.add(`${harm} scores more than doing nothing`, ...place);
      for (const harm of trial.forgiven) warnings.add(`${harm} does not spoil the solution`, ...place);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      (isDrawn ? errors : warnings).add("the solution fails", ...place);
      if (isDrawn) firstFaults ??= error.problems;
    }
  }
  if (firstFaults) {
    throw new FileError([
      ...errors.rows().map((message) => ({ file: first.file, line: null, message })),
      ...firstFaults,
    ]);
  }
  const short =
    played <= variants + seeds
      ? ["so much happens in this exercise that it was played on fewer variants and seeds than usual"]
      : [];
  return {
    rows: [describe(own), ...describePlays(first, played - 1, variants)],
    warnings: [...warnings.rows(), ...sharedAnswers(keys), ...short],
  };
}

/** The answers that carry marks. */
function answerKey({ scenario, model }: Rehearsal): string {
  return model.answers.filter((_, i) => scenario.questions[i]?.points).join(" ");
}

/** A warning if one string of answers would do for most of the variants. */
function sharedAnswers(keys: readonly string[]): string[] {
  const [commonest = []] = groupBy(keys, (key) => key).sort((a, b) => b.length - a.length);
  if (!commonest[0] || keys.length <= VARIANTS_CHECKED || 2 * commonest.length <= keys.length) return [];
  return [
    `the answers ${commonest[0]} are right on ${commonest.length} of ${keys.length} variants; ask more, or draw more`,
  ];
}

function describe({ scenario, idle }: Rehearsal): string {
  const { title, objectives, questions, begin, end, passMark } = scenario;
  const { score } = idle.outcome;
  const counts = [
    ...(objectives.length > 0 ? [plural(objectives.length, "objective")] : []),
    ...(questions.length > 0 ? [plural(questions.length, "question")] : []),
  ];
  const holds = `${counts.join(" and ")} in ${formatDuration(end - begin)}`;
  const nothing = score >= passMark ? "but so does doing nothing" : `and doing nothing scores ${score}`;
  return `The exercise ${title} has ${holds}. Its solution passes, ${nothing}.`;
}

function describePlays({ draws }: Scenario, played: number, variants: number): string[] {
  const drawn = draws ? Math.min(played, variants) : 0;
  const parts = [
    ...(drawn > 0 ? [drawn > 1 ? `variants 1 to ${drawn}` : "variant 1"] : []),
    ...(played > drawn ? [plural(played - drawn, "other seed")] : []),
  ];
  return parts.length > 0 ? [`It was also played on ${parts.join(" and ")}.`] : [];
}
