import type { Configuration, LineType } from "../../sim/configuration.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { memoize } from "../text/memoize.ts";

/** Where a line stands among those behind its number. */
export interface HuntPlace {
  hunt: LineType["hunt"];
  /** From 1. */
  place: number;
  of: number;
}

/** Each type's lines in the order of the line table, which is the order in which the PBX hunts them. */
export const huntGroups = memoize(({ lines }: Configuration): ReadonlyMap<string, readonly LineId[]> => {
  const groups = new Map<string, LineId[]>();
  for (const [line, { type }] of lines.entries()) {
    const group = groups.get(type);
    if (group) group.push(line);
    else groups.set(type, [line]);
  }
  return groups;
});

const places = memoize((configuration: Configuration): Uint32Array => {
  const all = new Uint32Array(configuration.lines.length);
  for (const group of huntGroups(configuration).values())
    for (const [i, line] of group.entries()) all[line] = i + 1;
  return all;
});

/** Null for a dedicated line, which nobody dials. */
export function huntPlace(configuration: Configuration, line: LineId): HuntPlace | null {
  const type = configuration.lineTypes.find(({ name }) => name === configuration.lines[line]?.type);
  if (!type || type.number === null) return null;
  const of = huntGroups(configuration).get(type.name)?.length ?? 0;
  return { hunt: type.hunt, place: places(configuration)[line] as number, of };
}
