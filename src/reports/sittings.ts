import type { Recording } from "../recording/format.ts";
import { groupBy } from "../text/group-by.ts";
import { nameKey } from "../text/person-names.ts";
import { ActionLog } from "../training/action-log.ts";
import type { Debrief } from "../training/debrief.ts";
import type { HelpLog } from "../training/help-log.ts";
import { variantOf } from "./comparisons.ts";
import { type Lineage, lineageOf, longestContinuations } from "./lineage.ts";

/** Enough of a recording to place it among the same trainee's others. */
export interface Sitting {
  trainee: string | null;
  exercise: string;
  variant: number;
  help: Pick<HelpLog, "shown" | "sittingsBefore">;
  /** When its file was last written, by the real clock. */
  writtenAt: number;
  lineage: Lineage;
  /** It was made before help was told apart. */
  isReleased: boolean;
}

export function sittingOf(recording: Recording, debrief: Debrief, writtenAt: number): Sitting {
  const { trainee, exercise } = debrief.sitting;
  const actions = new ActionLog(exercise?.scenario);
  for (const entry of recording.entries) actions.apply(entry);
  const { shown, sittingsBefore } = actions.help;
  return {
    trainee: trainee?.trim() || null,
    exercise: exercise?.name ?? "",
    variant: variantOf(debrief),
    help: { shown, sittingsBefore },
    writtenAt,
    lineage: lineageOf(recording),
    isReleased: debrief.baselines?.strips === undefined,
  };
}

/** Recordings hold no date. They say how many came before them on their own machine, and the files' times settle the rest. */
export function inOrderSat<One extends Sitting>(sittings: readonly One[]): One[] {
  return sittings.toSorted(
    (a, b) => a.help.sittingsBefore - b.help.sittingsBefore || a.writtenAt - b.writtenAt,
  );
}

/** Of one trainee's sittings of one exercise, those that came after another had shown the same variant's answers. */
export function afterAnswers<One extends Sitting>(sittings: readonly One[]): Set<One> {
  const told = new Set<One>();
  for (const alike of groupBy(sittings, ({ variant }) => String(variant))) {
    // A recording and the one that carries it on are one sitting.
    const holders = longestContinuations(alike.map(({ lineage }) => lineage));
    const whole = inOrderSat(alike.filter((_, i) => holders[i] === i));
    const firstShown = whole.findIndex(({ help }) => help.shown > 0);
    const later = firstShown < 0 ? [] : whole.slice(firstShown + 1);
    for (const [i, sitting] of alike.entries())
      if (later.includes(alike[holders[i] as number] as One)) told.add(sitting);
  }
  return told;
}

/** The same for everyone's. Those who give no name may be different people, and a released recording keeps its result. */
export function seenEarlier(sittings: readonly Sitting[]): Set<Sitting> {
  const named = sittings.filter(({ trainee, exercise }) => trainee !== null && exercise !== "");
  const theirs = groupBy(named, ({ trainee, exercise }) =>
    JSON.stringify([nameKey(trainee ?? ""), exercise]),
  );
  return new Set(theirs.flatMap((group) => [...afterAnswers(group)]).filter(({ isReleased }) => !isReleased));
}
