import type { Configuration } from "../../sim/configuration.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { listRanges } from "./ranges.ts";

export function lineName({ lines }: Configuration, line: LineId): string {
  return lines[line]?.name ?? "";
}

/** These lines on one row, in the order given. */
export function listLines(configuration: Configuration, lines: readonly LineId[]): string {
  return listRanges(lines.map((line) => lineName(configuration, line)));
}
