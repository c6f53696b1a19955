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
import { classCommand, STOPPED } from "./class-command.ts";
import { attemptsAt, exerciseChoices, readExercise } from "./class-exercise.ts";
import { tallyOf, tallyText } from "./tally.ts";
import { leftOut } from "./who.ts";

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
    syntax: ["[SCENARIO]"],
    summary: "Sum up the exercise: what was missed, what was refused, and the class beside the baselines.",
    details: [
      "It is of the exercise that the class was last given, unless you name an earlier one. It counts everyone who opened that, even if they have moved on, takes each one's best attempt, and names nobody. class finish first brings in those who are still at work.",
    ],
    paged: true,
    complete: (before) => (before.length === 0 ? exerciseChoices(host) : []),
    *run(words): Work<Result> {
      const exercise = readExercise(words, host);
      const seats = attemptsAt(host, exercise);
      if (seats.length === 0) throw new UserError(`nobody has opened ${exercise.name} yet`);
      const lagging = yield* host.mirrors.catchUp(seats.flat());
      if (lagging === null) return STOPPED;
      const counted = seats.filter((theirs) => !theirs.some((record) => lagging.has(record)));
      const standings = counted.map((theirs) =>
        theirs.flatMap((record) => host.mirrors.progressOf(record) ?? []),
      );
      const done = standings.flatMap((theirs) => bestOf(theirs) ?? []);
      const refusals = standings.flatMap((theirs, seat) =>
        theirs.flatMap(({ refusals }) => refusals.map((refusal) => ({ ...refusal, seat }))),
      );
      const title = standings[0]?.[0]?.title ?? exercise.name;
      const { rows, data } = summary(title, counted.length, done, refusals);
      const questions = tallyOf(host, counted);
      const left = leftOut(host, lagging);
      return {
        rows: [...rows.slice(0, 1), ...left.rows, ...rows.slice(1), ...tallyText(questions)],
        data: { scenario: exercise.name, trainees: counted.length, ...data, questions, ...left.data },
      };
    },
  });
}

/** Of equal scores, an unaided one. */
function bestOf(standings: readonly Progress[]): Debrief | undefined {
  const [best] = standings
    .flatMap(({ finished }) => finished ?? [])
    .sort((a, b) => (b.score ?? 0) - (a.score ?? 0) || Number(isPassWithHelp(a)) - Number(isPassWithHelp(b)));
  return best;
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
