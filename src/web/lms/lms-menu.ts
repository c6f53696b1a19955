import type { App } from "../app.ts";
import { setButton } from "../toolbar.ts";
import type { Lms } from "./lms-page.ts";

export function describeMark({ name, counted, reporter }: Lms): string {
  const { score, passed } = reporter.mark;
  const mark = score === null ? "no mark yet" : `${score} of 100${passed ? ", passed" : " so far"}`;
  const rule = counted === "best" ? "Each exercise's best score counts." : "Only unaided passes count.";
  return `${name || "You"}: ${mark}. ${rule}`;
}

/** After this the system takes no more, so nothing more can be played. */
export async function leaveLms({ shell }: App, lms: Lms): Promise<void> {
  if (!lms.reporter.finish()) return;
  setButton("menu", null);
  await shell.show({
    title: "The learning system has your work",
    rows: [describeMark(lms), "You can close this. To go on later, open it again from your course."],
  });
}
