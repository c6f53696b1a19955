import { nodeFiles } from "../node/files.ts";
import { makePage } from "../node/page.ts";
import type { PageData } from "../node/page-data.ts";
import { embedFiles } from "../node/page-files.ts";
import { scormPackage } from "../node/scorm-package.ts";
import { writeWhole } from "../site-file/write-whole.ts";
import { fileStem } from "../text/file-names.ts";
import { plural, printable } from "../text/printable.ts";
import { FileError, UserError } from "../text/user-error.ts";
import { builtInExercise, EXERCISES } from "../training/catalogue.ts";
import type { PageOptions } from "./page-options.ts";

/** The marks of so many always fit in what a learning system keeps for a trainee. */
const MOST_IN_A_PACKAGE = 100;

/** `gioc page` */
export function page(named: string | undefined, options: PageOptions = {}): void {
  const { scorm = false, marks, force } = options;
  const file = named ?? (scorm ? "gioc.zip" : "gioc.html");
  checkName(file, scorm);
  if (marks && !scorm) throw new UserError("gioc: --marks is for a learning system; add --scorm");
  const scenarios = chosenExercises(options);
  const course = options.exercise
    ? scenarios
    : [...scenarios.filter((name) => !builtInExercise(name)), ...EXERCISES];
  if (scorm && course.length > MOST_IN_A_PACKAGE)
    throw new UserError(`gioc: a package takes up to ${MOST_IN_A_PACKAGE} exercises, not ${course.length}`);
  const data: PageData = {
    ...embedFiles([...new Set(options.site)], scenarios),
    ...(options.exercise && { exercises: [] }),
    ...(scorm && { scorm: { marks: marks ?? "best" } }),
  };
  const { html } = makePage(data);
  const contents = scorm ? scormPackage(titleOf(course), html) : html;
  writeWhole(nodeFiles, file, contents, { overwrite: force, force: "--force" });
  const next = scorm
    ? `It holds ${plural(course.length, "exercise")}. Upload it, unopened, as a SCORM package.`
    : "Open it in a browser, mail it, or put it on any web server.";
  console.log(printable(`Wrote ${file} (${(contents.length / 1e6).toFixed(1)} MB). ${next}`));
}

function checkName(file: string, scorm: boolean): void {
  const refuse = (message: string): never => {
    throw new FileError([{ file, line: null, message }]);
  };
  // As when a second scenario is given without its own --scenario.
  if (/\.(ya?ml|csv|tsv|xlsx|cmf|jsonl)$/i.test(file))
    refuse("this names the page to write; put --site or --scenario before each file that goes in it");
  if (scorm && !/\.zip$/i.test(file) && nodeFiles.kindOf(file) !== "stream")
    refuse("a SCORM package is a zip file; end its name in .zip");
  if (!scorm && /\.zip$/i.test(file)) refuse("add --scorm for a package, or end a page's name in .html");
}

/** The instructor's own, and those that are named. `--exercise` may name a `--scenario` without its ending. */
function chosenExercises({ scenario = [], exercise = [] }: PageOptions): string[] {
  const own = (name: string): string | undefined => scenario.find((file) => fileStem(file) === name);
  const usual = (name: string): string => builtInExercise(name) ?? name;
  const named = exercise.map((name) => own(name) ?? usual(name));
  return [...new Set([...scenario.filter((file) => !named.includes(usual(file))), ...named])];
}

function titleOf([first = "", second]: readonly string[]): string {
  return second === undefined ? `gioc: ${fileStem(first)}` : "gioc: operating a 1967 Multics site";
}
