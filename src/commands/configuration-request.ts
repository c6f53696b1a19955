import type { ConfigurationRequest, TypeCounts } from "../../sim/answering-service/shared-segment.ts";
import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { Directory } from "../world/directory.ts";
import { readClauses } from "./configuration-clauses.ts";
import type { Inventory } from "./line-selection.ts";
import { isExcept, isStatus } from "./selection-reader.ts";
import { A_STATE, asState, readState } from "./states.ts";
import type { Words } from "./words.ts";

/** Reads the arguments of set_line_config. The thesis has no form by status, so such lines are sent by name. */
export function readRequest(words: Words, inventory: Inventory): ConfigurationRequest {
  const { directory } = inventory;
  if (isByType(words, directory)) return { form: "types", types: readTypes(words, directory) };
  const isShort = words.left <= 2 && !words.peek(1)?.startsWith("-");
  const form = isShort ? (["all", "none"] as const).find((word) => words.accept(word)) : undefined;
  if (form === undefined) return { form: "names", lines: readClauses(words, inventory) };
  return { form, status: readState(words.take(A_STATE)) };
}

/** Whether each type is followed by its states or counts, and nothing else comes between them. */
function isByType(words: Words, directory: Directory): boolean {
  const all = words.remaining;
  const isTypeFlag = (word = ""): boolean => /^--?t/i.test(word);
  const rest = all.filter((word, i) => !isTypeFlag(word) && !isTypeFlag(all[i - 1]));
  if (rest.some((word) => word.startsWith("-") || directory.find(word) !== undefined)) return false;
  const hasBareType = rest.some((word) => directory.findType(word));
  if (!words.atControlArgument && !directory.findType(all[0] ?? "")) return false;
  const picksLines = (word: string): boolean =>
    directory.namesLines(word) || isExcept(word, directory) || (isStatus(word) && !asState(word));
  if (rest.some(picksLines)) {
    if (!hasBareType) words.needEdition(2);
    return false;
  }
  return !hasBareType || rest.some((word) => word.includes("=") || isBareCount(word, directory));
}

function isBareCount(word: string, directory: Directory): boolean {
  return /^\d+$/.test(word) && !directory.findType(word);
}

function readTypes(words: Words, directory: Directory): TypeCounts[] {
  const types: TypeCounts[] = [];
  while (words.left > 0) {
    if (directory.findType(words.peek() ?? "")) words.needEdition(2);
    else words.controlArgument(["-type"]);
    const type = directory.type(words.take("a line type")).name;
    types.push({ type, counts: readCounts(words, directory) });
  }
  return types;
}

function readCounts(words: Words, directory: Directory): TypeCounts["counts"] {
  const counts: TypeCounts["counts"] = {};
  do {
    let word = words.take("a state, or a count such as on-hook=8,");
    if (!word.includes("=") && isBareCount(words.peek() ?? "", directory)) {
      words.needEdition(2);
      word += `=${words.take("")}`;
    }
    const [name = "", count, extra] = word.split("=");
    const state = readState(name);
    if (count === undefined && Object.keys(counts).length === 0) return state;
    if (extra !== undefined || !/^\d{1,9}$/.test(count ?? "")) {
      throw new UserError(`${quoted(word)} needs a whole number of lines, as in ${state}=4`);
    }
    if (state in counts) throw new UserError(`${quoted(word)} gives a second count for ${state}; give one`);
    counts[state] = Number(count);
  } while (words.left > 0 && !words.atControlArgument && !directory.findType(words.peek() ?? ""));
  return counts;
}
