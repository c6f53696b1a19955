import { type Debrief, isPassWithHelp, isUnaidedPass } from "../training/debrief.ts";
import type { Entry } from "./class-table.ts";
import { variantOf } from "./comparisons.ts";
import { type CsvCell, csvText } from "./csv.ts";

const CSV_COLUMNS: Record<string, (debrief: Debrief, file: string) => CsvCell> = {
  trainee: ({ sitting }) => sitting.trainee,
  scenario: ({ sitting }) => sitting.exercise?.name,
  seed: ({ sitting }) => sitting.seed,
  result: ({ result }) => result,
  score: ({ score }) => score,
  objectives_met: ({ objectives }) => objectives.filter(({ met }) => met).length,
  objectives: ({ objectives }) => objectives.length,
  hints: ({ hints }) => hints,
  rewinds: ({ rewinds }) => rewinds,
  alerts: ({ figures }) => figures.alerts,
  alerts_acknowledged: ({ figures }) => figures.alerts_acknowledged,
  time_to_acknowledge: ({ figures }) => figures.time_to_acknowledge,
  faults: ({ figures }) => figures.faults,
  faults_restored: ({ figures }) => figures.faults_restored,
  time_to_restore: ({ figures }) => figures.time_to_restore,
  callers: ({ figures }) => figures.callers,
  callers_turned_away: ({ figures }) => figures.callers_turned_away,
  users_thrown_off: ({ figures }) => figures.users_thrown_off,
  users_cut_off: ({ figures }) => figures.users_cut_off,
  needless_repairs: ({ figures }) => figures.needless_repairs,
  do_nothing_score: ({ baselines }) => baselines?.do_nothing.score,
  do_nothing_turned_away: ({ baselines }) => baselines?.do_nothing.figures.callers_turned_away,
  model_score: ({ baselines }) => baselines?.model_solution.score,
  model_turned_away: ({ baselines }) => baselines?.model_solution.figures.callers_turned_away,
  file: (_, file) => file,
};

/** Times are in seconds. */
export function classCsv(entries: readonly Entry[]): string {
  const hasVariants = entries.some(({ debrief }) => variantOf(debrief) > 0);
  const hasHelp = entries.some(({ debrief }) => isPassWithHelp(debrief));
  const columns: typeof CSV_COLUMNS = {
    ...CSV_COLUMNS,
    ...(hasVariants && { variant: variantOf }),
    ...(hasHelp && { unaided: (debrief) => (isUnaidedPass(debrief) ? "yes" : "no") }),
  };
  const rows = entries.map(({ debrief, file }) => Object.values(columns).map((cell) => cell(debrief, file)));
  return csvText([Object.keys(columns), ...rows]);
}
