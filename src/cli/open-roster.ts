import type { Activity, Feature } from "../console/state/feature.ts";
import { nodeFiles } from "../node/files.ts";
import { type ClassList, readClassList } from "../reports/roster.ts";
import { plural } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { Options } from "./options.ts";
import { remark } from "./standard-error.ts";

/** The class list that the options name, if any. Its warnings go to standard error. */
export function openRoster({ roster, column }: Pick<Options, "roster" | "column">): ClassList | null {
  if (roster === undefined) {
    if (column !== undefined) throw new UserError("gioc: --column is for a class list; add --roster");
    return null;
  }
  const list = readClassList(nodeFiles, roster, column);
  remark(list.warnings);
  return list;
}

/** A console hides standard error. It may be on a projector, so it says that there are warnings and names nobody. */
export function withRosterNotice(activity: Activity, list: ClassList | null): Activity {
  if (list === null || list.warnings.length === 0) return activity;
  const title = `The class list has ${plural(list.warnings.length, "warning")}`;
  const rows = [`For who is taken and left out, run: gioc check "${list.file}" --roster`];
  let hasSaid = false;
  const notice: Feature = {
    attach(screen) {
      if (!hasSaid) screen.say(title, rows, { warning: true });
      hasSaid = true;
    },
  };
  return { ...activity, features: [...activity.features, notice] };
}
