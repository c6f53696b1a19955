import type { NamedLine } from "../../sim/answering-service/shared-segment.ts";
import type { RequestedStatus } from "../../sim/vocabulary.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { MAX_LINES } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import type { Directory } from "../world/directory.ts";
import { candidates, type Inventory, isSelected, readSelection, selectedLines } from "./line-selection.ts";
import { ALL_LINES, isExcept, isStatus, type Selection, type SelectionOptions } from "./selection-reader.ts";
import { A_STATE, asState, looksLikeState, readState, STATES } from "./states.ts";
import type { Words } from "./words.ts";

const NONE_ALONE = '"none" stands alone before a state, as in: none disabled';

/** Reads LINES STATE [LINES STATE ...]. Where it begins with `all`, the later clauses narrow that. */
export function readClauses(words: Words, inventory: Inventory): NamedLine[] {
  if (words.left === 0) words.take("lines, all, none, -type or -status");
  const beginsWithAll = /^(all|none|\*)$/i.test(words.peek() ?? "");
  if (/^(all|none)$/i.test(words.peek() ?? "") && !words.peek(1)?.startsWith("-")) words.needEdition(2);
  const first = readNone(words, inventory) ?? readClause(words, inventory);
  const later: NamedLine[] = [];
  while (words.left > 0) {
    if (/^(all|none)$/i.test(words.peek() ?? ""))
      throw new UserError(
        `${quoted(words.take(""))} cannot be mixed with line names unless it comes first, as in: all off-hook ${inventory.directory.name(0)} on-hook`,
      );
    for (const line of readClause(words, inventory)) later.push(line);
    if (later.length > 10 * MAX_LINES) throw new UserError("the same lines are named too many times");
  }
  return [...(beginsWithAll ? narrowed(first, later, words) : first), ...later];
}

/** The service is never sent the state that was overruled, so the line does not have it even for an instant. */
function narrowed(all: readonly NamedLine[], later: readonly NamedLine[], words: Words): NamedLine[] {
  const overruling = new Map(later.map((request) => [request.line, request]));
  return all.map((request) => {
    const other = overruling.get(request.line);
    if (!other || other.status === request.status) return request;
    words.needEdition(2);
    return other;
  });
}

/** `none on-hook` is `all off-hook`, and the reverse. Null if the next word is not `none`. */
function readNone(words: Words, inventory: Inventory): NamedLine[] | null {
  if (words.peek(1)?.startsWith("-") || !words.accept("none")) return null;
  const state = readState(words.take(A_STATE));
  if (state === "disabled") words.end();
  return requestsFor(ALL_LINES, state === "on-hook" ? "off-hook" : "on-hook", inventory);
}

/** LINES STATE, or LINES STATE except LINES [STATE]. */
function readClause(words: Words, inventory: Inventory): NamedLine[] {
  const { directory } = inventory;
  const opening = words.peek() ?? "";
  const options = clauseOptions(words, directory);
  const selection = readSelection(words, inventory, {
    ...options,
    // The last word has to be a state, so a slip there is judged as one.
    endsAt: (word) => (words.left === 1 && directory.match(word).length === 0) || options.endsAt(word),
  });
  if (words.left === 0 && asState(opening) && directory.find(opening) === undefined)
    throw new UserError(`${quoted(opening)} needs lines before it, as in: all ${asState(opening)}`);
  if (words.left === 0 && selection.types.length + selection.statuses.length > 0)
    throw new UserError("expected a state at the end, after the lines, as in: -status repaired on-hook");
  const requests = requestsFor(selection, takeState(words, directory), inventory);
  if (!isExcept(words.peek() ?? "", directory)) return requests;
  words.needEdition(2);
  words.take("");
  const exception = readSelection(words, inventory, options);
  const excepted = new Set(selectedLines(exception, inventory));
  const others = requests.filter(({ line }) => !excepted.has(line));
  if (words.left === 0) return others;
  return [...others, ...requestsFor(exception, takeState(words, directory), inventory)];
}

/** Three of the statuses are states too, so these say where the lines end and the state begins. */
function clauseOptions(
  words: Words,
  directory: Directory,
): SelectionOptions & Required<Pick<SelectionOptions, "endsAt">> {
  const stateComesLast = asState(words.peek(words.left - 1) ?? "") !== undefined;
  /** Whether the word after the next shows that the lines go on. */
  const linesGoOn = (): boolean => {
    const after = words.peek(1) ?? "";
    if (isExcept(after, directory)) return stateComesLast;
    if (keyword(after) === "repaired" && directory.find(after) !== undefined) return false;
    return isStatus(after) || after.startsWith("-");
  };
  return {
    endsAt(word) {
      if (asState(word)) return directory.find(word) === undefined;
      if (directory.findType(word) || (isStatus(word) && linesGoOn())) return false;
      return looksLikeState(word) && !directory.namesLines(word);
    },
    // Of the states that follow -status, the last is the one to be set.
    endsListAt: (word) => isStatus(word) && !linesGoOn(),
    refuse(word) {
      if (keyword(word) === "none") throw new UserError(NONE_ALONE);
      directory.select(word, ["all", "none", "except", ...STATES]);
    },
  };
}

function takeState(words: Words, directory: Directory): RequestedStatus {
  const word = words.take(A_STATE);
  if (word.includes("="))
    throw new UserError(
      `a count is for a whole type, as in -type ${directory.typeNames[0]} on-hook=2; ${quoted(word)} cannot follow these lines`,
    );
  return readState(word);
}

/** Only its own name, or asking for disabled or repaired lines, takes a line out of disabled. */
function requestsFor(selection: Selection, status: RequestedStatus, inventory: Inventory): NamedLine[] {
  const { statuses, exact, excepted } = selection;
  return candidates(selection, inventory).flatMap((line) => {
    const switches = inventory.statistics.switches(line);
    const isDisabled = switches.status === "disabled";
    if (statuses.includes("disabled") && (isDisabled || switches.pending === "disabled"))
      return excepted.has(line) ? [] : [{ line, status, exact: true }];
    if (!isSelected(selection, inventory, line)) return [];
    return [{ line, status, exact: exact.has(line) || (isDisabled && statuses.includes("repaired")) }];
  });
}
