import { inventoryRequest } from "../../sim/answering-service/inventory-request.ts";
import type { InventoryRequest } from "../../sim/answering-service/shared-segment.ts";
import { isDown } from "./availability.ts";
import type { Command } from "./command.ts";
import { describeInventory, linesData } from "./line-reports.ts";
import { completeLines, isSelected, readSelection } from "./line-selection.ts";
import { ALL_LINES, FILTERS } from "./selection-reader.ts";

export const getLineInventory: Command = {
  name: "get_line_inventory",
  short: "gli",
  also: [
    "list",
    "ls",
    "dir",
    "show",
    "status",
    "state",
    "lines",
    "inventory",
    "inv",
    "get",
    "look",
    "view",
    "display",
    "find",
  ],
  origin: "thesis",
  syntax: ["[LINES | -type T [T ...] | all] [-status S]"],
  summary: "List lines with their type and status.",
  details: [
    "S is active, on-hook, off-hook, disabled, pending or repaired. More than 12 lines are summarised with ranges.",
  ],
  examples: [
    ["get_line_inventory", "every line"],
    ["gli tty100-tty103", "four lines, with their users"],
    ["gli active", "the lines that are in use"],
    ["gli -type 1050 -status on-hook", "the 1050 lines that are free to answer"],
  ],
  needs: "records",
  complete: completeLines,
  run(words, world) {
    const { site } = world;
    const selection = words.left > 0 ? readSelection(words, world) : ALL_LINES;
    words.end(FILTERS);
    const { named, types } = selection;
    let request: InventoryRequest = types.length > 0 ? { form: "types", types } : { form: "all" };
    if (named) request = { form: "names", lines: named };
    // With the service gone there is nobody to ask, but its data base can still be read.
    const all = isDown(world)
      ? inventoryRequest(site.service.dataBase, request)
      : site.operator.getLineInventory(request);
    const reports = all.filter(({ line }) => isSelected(selection, world, line));
    return { rows: describeInventory(world, reports), data: linesData(world, reports) };
  },
};
