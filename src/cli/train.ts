import { type CourseEntry, listCourse, openCourse } from "../activities/course.ts";
import { nodePlatform } from "../node/platform.ts";
import { columns } from "../text/columns.ts";
import { formatDuration } from "../text/duration.ts";
import { UserError } from "../text/user-error.ts";
import type { Progress } from "../training/course.ts";
import type { Options } from "./options.ts";
import { jsonLine } from "./script-runner.ts";

const ALL_PASSED = "Every exercise is passed. To practise: gioc train whole-shift --variant 1";

/** `gioc train`: lists the exercises, or starts one. */
export async function train(named: string | undefined, options: Options): Promise<void> {
  if (named !== undefined && options.scenario !== undefined) {
    throw new UserError("gioc: two exercises are named; leave out --scenario");
  }
  const isNext = named?.toLowerCase() === "next" && nodePlatform.files.kindOf(named) !== "file";
  const scenario = isNext ? openCourse(nodePlatform, options).next() : (named ?? options.scenario);
  if (scenario === null) return console.log(ALL_PASSED);
  if (scenario !== undefined) return (await import("./console.ts")).openConsole({ ...options, scenario });
  if (options.variant !== undefined) {
    throw new UserError(`gioc: say which exercise, as in gioc train 3 --variant ${options.variant}`);
  }
  const unused = (["record", "seed", "listen", "serve"] as const).find((name) => options[name] !== undefined);
  if (unused) throw new UserError(`gioc: --${unused} is for an exercise; say which, as in gioc train 3`);
  const course = listCourse(nodePlatform, options);
  const json = course.map(({ name, title, passed, unaided, best, next }) => ({
    name,
    title,
    passed,
    unaided,
    best,
    next,
  }));
  const freshVariant = (name: string): number => openCourse(nodePlatform, options).firstUnseen(name);
  console.log(options.json ? jsonLine(json) : describeCourse(course, freshVariant).join("\n"));
}

function describeBest({ passed, unaided, best }: Progress): string {
  if (best === null) return "";
  if (!passed) return `tried  ${best}`;
  return `${unaided ? "passed" : "helped"} ${best}`;
}

function describeCourse(course: readonly CourseEntry[], freshVariant: (name: string) => number): string[] {
  const rows = course.map(({ name, title, length, ...progress }, i) => [
    `${String(i + 1).padStart(2)} ${name}`,
    title,
    formatDuration(length),
    describeBest(progress),
  ]);
  const next = course.find((entry) => entry.next);
  const helped = course.find(({ passed, unaided }) => passed && !unaided);
  const passes = course.filter(({ passed }) => passed).length;
  return [
    ...columns([[" # NAME", "TITLE", "", "BEST"], ...rows]),
    "",
    ...(helped
      ? [`helped: passed with help. Try: gioc train ${helped.name} --variant ${freshVariant(helped.name)}`]
      : []),
    `${passes} of ${course.length} passed. Practising again never loses a pass.`,
    next ? `Next: gioc train ${next.name}  (any can be started, by name or number)` : ALL_PASSED,
  ];
}
