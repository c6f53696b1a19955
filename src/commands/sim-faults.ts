import { FAULT_KINDS } from "../../sim/hardware/faults.ts";
import type { FaultKind, LineId } from "../../sim/vocabulary.ts";
import { groupBy } from "../text/group-by.ts";
import { keyword } from "../text/keyword.ts";
import { quoted } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import type { World } from "../world/world.ts";
import type { Command } from "./command.ts";
import { completeLines, NO_MATCH, readLines, readOnlyLines } from "./line-selection.ts";
import type { Words } from "./words.ts";

const isKind = (word: string): boolean => FAULT_KINDS.some((kind) => keyword(kind) === keyword(word));

/** LINES KIND, or the other way round. */
function readFault(words: Words, world: World): { lines: LineId[]; kind: FaultKind } {
  if (words.left < 2) throw new UserError(`expected lines, then a kind of fault (${FAULT_KINDS.join(", ")})`);
  const isOnlyKind = (word: string): boolean => isKind(word) && world.directory.find(word) === undefined;
  const [first = "", ...rest] = words.remaining;
  if (isOnlyKind(first) && !rest.some(isOnlyKind)) {
    words.needEdition(2);
    const kind = words.choose("a kind of fault", FAULT_KINDS);
    return { kind, lines: readOnlyLines(words, world) };
  }
  const early = words.remaining.slice(0, -1).find(isOnlyKind);
  if (early) throw new UserError(`${quoted(early)} goes last, after the lines`);
  const lines = readLines(words, world, { endsAt: () => words.left === 1 });
  const kind = words.choose("a kind of fault", FAULT_KINDS);
  words.end();
  return { lines, kind };
}

export const simFault: Command = {
  name: "sim fault",
  also: ["break", "fail"],
  syntax: ["LINES KIND"],
  summary: "Break lines.",
  details: ["KIND is channel-error, no-response, ring-no-answer or noisy; help faults says what each does."],
  examples: [["sim fault tty103 channel-error", "disable tty103, with an alert"]],
  needs: "nothing",
  changes: true,
  instructor: true,
  complete: (before, names) => (before.some(isKind) ? [] : completeLines(before, names, FAULT_KINDS)),
  run(words, world) {
    const { directory, site } = world;
    const { lines, kind } = readFault(words, world);
    if (lines.length === 0) return NO_MATCH;
    for (const line of lines) site.faults.set(site.gioc.line(line), kind);
    return { rows: [`${listRanges(directory.names(lines))} given the fault ${kind}.`] };
  },
};

export const simFix: Command = {
  name: "sim fix",
  also: ["mend"],
  syntax: ["LINES"],
  summary: "Mend lines at once, without field service.",
  examples: [],
  needs: "nothing",
  changes: true,
  instructor: true,
  complete: completeLines,
  run(words, world) {
    const { directory, site } = world;
    const faulty = readOnlyLines(words, world).filter((line) => site.gioc.line(line).fault !== null);
    for (const line of faulty) site.faults.set(site.gioc.line(line), null);
    if (faulty.length === 0) return { rows: ["No line there has a fault."] };
    return {
      rows: [
        `Mended ${listRanges(directory.names(faulty))}. A disabled line stays so until the operator returns it.`,
      ],
    };
  },
};

export const simFaults: Command = {
  name: "sim faults",
  syntax: [""],
  summary: "Show the true faults, including those that the service has not found.",
  examples: [],
  needs: "nothing",
  instructor: true,
  run(words, { site }) {
    words.end();
    const faults = site.gioc.lines.flatMap(({ name, fault }) => (fault ? [{ line: name, kind: fault }] : []));
    const rows = groupBy(faults, ({ kind }) => kind).map(
      (alike) =>
        `${listRanges(
          alike.map(({ line }) => line),
          40,
        )} ${alike[0].kind}`,
    );
    return { rows: rows.length > 0 ? rows : ["No line has a fault."], data: { faults } };
  },
};
