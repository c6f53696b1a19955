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

/** For the Join view, since a console hides standard error. That view is for a projector, so this names nobody. */
export function rosterNotice(list: ClassList | null): string[] {
  if (list === null || list.warnings.length === 0) return [];
  return [`The class list has ${plural(list.warnings.length, "warning")}: see gioc check --roster.`];
}
