import { openCourse } from "../../activities/course.ts";
import type { PageData } from "../../node/page-data.ts";
import { fingerprint } from "../../training/catalogue.ts";
import { PROGRESS_FILE } from "../../training/course.ts";
import { App, exercisesOf } from "../app.ts";
import { Shell } from "../shell.ts";
import { setWarning } from "../toolbar.ts";
import { meetLearner } from "./learner.ts";
import { type Counted, MarkReporter } from "./mark-reporter.ts";

const HAND_IN = "Play on, and hand in the recordings: sim save downloads one.";

/** What the menu needs of a learning system that has answered. */
export interface Lms {
  name: string;
  counted: Counted;
  reporter: MarkReporter;
}

/** The page of a SCORM package. */
export function openInLms(data: PageData, counted: Counted, plain: boolean): App {
  const learner = meetLearner(window);
  if (typeof learner === "string") {
    setWarning("lms", `${learner}, so no mark is sent. ${HAND_IN}`);
    return new App(new Shell({ plain, owner: null }), data);
  }
  // The same package may stand in two activities, which differ in their addresses.
  const owner =
    learner.id === "" ? null : `${fingerprint(location.pathname)}/${encodeURIComponent(learner.id)}`;
  const shell = new Shell({ plain, owner });
  const name = learner.name || learner.id;
  const usual = learner.hasCredit ? "" : "The learning system has opened this for review, so no mark counts.";
  const reporter = new MarkReporter(learner, {
    course: openCourse(shell.platform, { exercises: exercisesOf(data), trainee: name }),
    counted,
    timers: shell.platform.timers,
    onTrouble: (reason) =>
      setWarning(
        "lms",
        reason === null ? usual : `The learning system may lack your mark (${reason}). ${HAND_IN}`,
      ),
  });
  reporter.report();
  shell.onAppend = (file) => file === PROGRESS_FILE && reporter.report();
  addEventListener("pagehide", () => reporter.finish());
  return new App(shell, data, { name, counted, reporter });
}
