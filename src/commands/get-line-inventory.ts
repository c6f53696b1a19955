import { inventoryRequest } from "../../sim/answering-service/inventory-request.ts";
import type { InventoryRequest } from "../../sim/answering-service/shared-segment.ts";
import type { LineId, Status } from "../../sim/vocabulary.ts";
import { UserError } from "../text/user-error.ts";
import { readLines } from "./arguments.ts";
import type { Command } from "./command.ts";
import { describeInventory, linesData } from "./line-reports.ts";

const STATUSES: readonly Status[] = ["active", "on-hook", "off-hook", "disabled"];

export const getLineInventory: Command = {
  name: "get_line_inventory",
  short: "gli",
  syntax: ["[LINES | -type T [T ...] | all] [-status S]"],
  summary: "List lines with their type and status.",
  details: ["S is active, on-hook, off-hook or disabled. More than 12 lines are summarised with ranges."],
  examples: [
    ["get_line_inventory", "every line"],
    ["gli tty100-tty103", "four lines, with their users"],
    ["gli -type 1050 -status on-hook", "the 1050 lines that are free to answer"],
  ],
  needs: "records",
  complete(before, { lines, types }) {
    const control = before.findLast((word) => word.startsWith("-"));
    if (control === "-status") return before.at(-1) === control ? STATUSES : [];
    if (control === "-type") return before.at(-1) === control ? types : [...types, "-status"];
    return before.length === 0 ? ["all", "-type", "-status", ...lines] : ["-status", ...lines];
  },
  run(words, world) {
    const { site, directory } = world;
    const types = new Set<string>();
    const statuses: Status[] = [];
    let lines: LineId[] | null = null;
    while (words.left > 0) {
      if (!words.atControlArgument && lines === null) lines = readLines(words, directory);
      else if (words.controlArgument(["-type", "-status"]) === "-status")
        statuses.push(words.choose("a status", STATUSES));
      else {
        do types.add(directory.type(words.take("a line type")).name);
        while (words.left > 0 && !words.atControlArgument);
      }
    }
    if (lines && types.size > 0)
      throw new UserError('"-type" cannot be mixed with line names; give one or the other');
    let request: InventoryRequest = types.size > 0 ? { form: "types", types: [...types] } : { form: "all" };
    if (lines) request = { form: "names", lines };
    // With the service gone there is nobody to ask, but its data base can still be read.
    const down = site.supervisor.systemControl.phase === "down";
    const all = down
      ? inventoryRequest(site.service.dataBase, request)
      : site.operator.getLineInventory(request);
    const reports = all.filter(({ status }) => statuses.length === 0 || statuses.includes(status));
    return { rows: describeInventory(world, reports), data: linesData(world, reports) };
  },
};
