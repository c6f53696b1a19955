import { checkFile } from "../activities/check.ts";
import { nodeFiles } from "../node/files.ts";
import { rosterAccount, rosterJson } from "../reports/roster/account.ts";
import { readClassList } from "../reports/roster.ts";
import { printable } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { CheckOptions } from "./options.ts";
import { jsonLine } from "./script-runner.ts";
import { remark } from "./standard-error.ts";

/** `gioc check` */
export function check(file: string, options: CheckOptions): void {
  if (options.roster) {
    checkRoster(file, options);
    return;
  }
  if (options.column) throw new UserError("gioc: --column is for a class list; add --roster");
  if (options.json) throw new UserError("gioc: with check, --json is for a class list; add --roster");
  const { rows, warnings } = checkFile(nodeFiles, file, options.variants);
  console.log([`${file}: ok. ${rows[0]}`, ...rows.slice(1)].map(printable).join("\n"));
  remark(warnings.map((warning) => `${file}: warning: ${warning}`));
}

function checkRoster(file: string, { column, json }: CheckOptions): void {
  const list = readClassList(nodeFiles, file, column);
  console.log(json ? jsonLine(rosterJson(list)) : rosterAccount(list).join("\n"));
  remark(list.warnings);
}
