import type { Command, Result } from "../../commands/command.ts";
import { commonMisses, meanOutcome, type Run, runOf } from "../../reports/comparisons.ts";
import { columns } from "../../text/columns.ts";
import { groupBy } from "../../text/group-by.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import { type Debrief, isPassWithHelp } from "../../training/debrief.ts";
import type { Work } from "../../world/work.ts";
import type { Host } from "../host/host.ts";
import type { Progress } from "../host/progress.ts";
import { classCommand } from "./class-command.ts";
import { commonestAttempts, tallyOf, tallyText } from "./tally.ts";

const MOST_LISTED = 5;
const DECIMALS = 1;

const FIGURES: readonly (readonly [string, (run: Run) => number | undefined])[] = [
  ["Score", ({ score }) => score],
  ["Callers turned away", ({ figures }) => figures.callers_turned_away],
  ["Users thrown off", ({ figures }) => figures.users_thrown_off],
  ["Needless repairs", ({ figures }) => figures.needless_repairs],
];

export function debriefCommand(host: Host): Command {
  return classCommand({
    name: "class debrief",
    syntax: [""],
    summary: "Sum up the exercise: what was missed, what was refused, and the class beside the baselines.",
    details: [
      "It names nobody, and takes each trainee's best attempt. class finish first brings in those who are still at work.",
    ],
    paged: true,
    *run(words): Work<Result> {
      words.end();
      const records = commonestAttempts(host);
      if (records.length === 0) throw new UserError("nobody has had an exercise; class start gives one");
      const [done, refusals]: [Debrief[], Refused[]] = [[], []];
      let title = "";
      for (const [i, record] of records.entries()) {
        const { attempt, progress } = yield* host.mirrors.upToDate(record);
        if (!attempt || !progress) continue;
        const { exercise } = attempt;
        title = exercise.scenario.title;
        const best = exercise.best ?? (exercise.over ? exercise.debrief() : null);
        if (best) done.push(best);
        refusals.push(...progress.refusals.map((refusal) => ({ ...refusal, seat: i })));
        if (yield i / records.length) return { rows: ["Stopped."] };
      }
      const { rows, data } = summary(title, records.length, done, refusals);
      const questions = tallyOf(host, records);
      return { rows: [...rows, ...tallyText(questions)], data: { ...data, questions } };
    },
  });
}

type Refused = Progress["refusals"][number] & { seat: number };

function summary(
  title: string,
  seats: number,
  done: readonly Debrief[],
  refusals: readonly Refused[],
): Result {
  const passed = done.filter(({ result }) => result === "passed").length;
  const helped = done.filter(isPassWithHelp).length;
  const missed = commonMisses(done)
    .slice(0, MOST_LISTED)
    .map(({ goal, missed }) => ({ goal, count: missed }));
  const refused = commonestRefusals(refusals);
  const section = (heading: string, cells: (string | number)[][]): string[] =>
    cells.length > 0 ? ["", heading, ...columns(cells).map((row) => `  ${row}`)] : [];
  const runs = [
    done.map(runOf),
    done.flatMap(({ baselines }) => baselines?.do_nothing ?? []),
    done.flatMap(({ baselines }) => baselines?.model_solution ?? []),
  ];
  const means = runs.map((all) => (all.length > 0 ? meanOutcome(all, DECIMALS) : null));
  const figures = FIGURES.map(([label, of]) => [label, ...means.map((mean) => (mean && of(mean)) ?? "-")]);
  const [score, idle, model] = means.map((mean) => mean?.score ?? null);
  return {
    rows: [
      `${title}: ${done.length} of ${plural(seats, "trainee")} finished, and ${passed} passed${helped > 0 ? `, ${helped} of them with help` : ""}.`,
      ...section(
        "Objectives most missed",
        missed.map(({ goal, count }) => [`${count} of ${done.length}`, goal]),
      ),
      ...section(
        "Commands most often refused",
        refused.map(({ trainees, command, reason }) => [
          plural(trainees, "trainee"),
          `${command}: ${reason}`,
        ]),
      ),
      ...section(
        "Means, on each trainee's own callers and faults",
        done.length > 0 ? [["", "Class", "Doing nothing", "Model solution"], ...figures] : [],
      ),
    ],
    data: {
      finished: done.length,
      passed,
      unaided: passed - helped,
      missed,
      refused,
      scores: { class: score, do_nothing: idle, model_solution: model },
    },
  };
}

/** Slips are alike if they begin with the same word and get the same complaint, whatever names are in it. */
function commonestRefusals(
  refusals: readonly Refused[],
): { command: string; reason: string; trainees: number; times: number }[] {
  const kind = ({ command, reason }: Refused): string =>
    `${command.split(/\s/, 1)[0]?.toLowerCase()} ${reason.replace(/"[^"]*"|\S*\d\S*/g, "")}`;
  return groupBy(refusals, kind)
    .map((alike) => ({
      command: alike[0].command.slice(0, 60),
      reason: alike[0].reason,
      trainees: new Set(alike.map(({ seat }) => seat)).size,
      times: alike.length,
    }))
    .sort((a, b) => b.trainees - a.trainees || b.times - a.times)
    .slice(0, MOST_LISTED);
}
