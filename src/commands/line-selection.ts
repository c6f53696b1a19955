import type { LineId } from "../../sim/vocabulary.ts";
import type { World } from "../world/world.ts";
import type { Names, Result } from "./command.ts";
import {
  FILTERS,
  type Selection,
  type SelectionOptions,
  SelectionReader,
  STATUSES,
  type StatusWanted,
} from "./selection-reader.ts";
import type { Words } from "./words.ts";

/** As much as it takes to tell which lines are meant. A replay has it too. */
export type Inventory = Pick<World, "directory" | "statistics" | "alerts">;

/** The reply when the filters or `except` leave nothing to act on, which is no mistake. */
export const NO_MATCH: Result = { rows: ["No line matches."] };

/** Reads LINES, with each `except LINES` that follows. */
export function readSelection(words: Words, inventory: Inventory, options: SelectionOptions = {}): Selection {
  let reader = new SelectionReader(words, inventory.directory, options);
  const selection = reader.read();
  const excepted = new Set<LineId>();
  while (reader.atExcept) {
    words.needEdition(2);
    words.take("");
    reader = new SelectionReader(words, inventory.directory, options);
    for (const line of selectedLines(reader.read(), inventory)) excepted.add(line);
  }
  return { ...selection, excepted };
}

/** The lines that are named or of the types, whatever their status and `except`. None comes twice. */
export function candidates({ named, types }: Selection, { directory }: Inventory): LineId[] {
  if (named) return named;
  return types.length > 0 ? types.flatMap((type) => directory.ofType(type)) : [...directory.lineNames.keys()];
}

/** Whether one of the candidates has a status that is wanted, and is not excepted. */
export function isSelected({ statuses, excepted }: Selection, inventory: Inventory, line: LineId): boolean {
  if (excepted.has(line)) return false;
  return statuses.length === 0 || statuses.some((status) => hasStatus(inventory, line, status));
}

function hasStatus({ statistics, alerts }: Inventory, line: LineId, wanted: StatusWanted): boolean {
  const { status, pending } = statistics.switches(line);
  if (wanted === "pending") return pending !== null;
  if (wanted === "repaired") return status === "disabled" && alerts.isReported(line);
  return status === wanted;
}

export function selectedLines(selection: Selection, inventory: Inventory): LineId[] {
  return candidates(selection, inventory).filter((line) => isSelected(selection, inventory, line));
}

export function readLines(words: Words, inventory: Inventory, options?: SelectionOptions): LineId[] {
  return selectedLines(readSelection(words, inventory, options), inventory);
}

/** LINES, and then nothing more. */
export function readOnlyLines(words: Words, inventory: Inventory): LineId[] {
  const lines = readLines(words, inventory);
  words.end(FILTERS);
  return lines;
}

/** What may come next in LINES, and `after` once they could be complete. */
export function completeLines(
  before: readonly string[],
  { lines, types }: Pick<Names, "lines" | "types">,
  after: readonly string[] = [],
): readonly string[] {
  const part = before.slice(before.lastIndexOf("except") + 1);
  const last = part.at(-1);
  if (last === undefined) return [...(before.length === 0 ? ["all"] : []), ...FILTERS, ...types, ...lines];
  if (last === "-type") return types;
  if (last === "-status") return STATUSES;
  const onward = [...after, "except"];
  const control = part.findLast((word) => word.startsWith("-"));
  if (control === "-type") return [...onward, ...types, "-status"];
  if (control === "-status" || last === "all") return [...onward, ...FILTERS];
  return [...onward, "-status", ...lines];
}
