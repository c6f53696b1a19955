import type { Configuration } from "../../../sim/configuration.ts";
import type { LineId } from "../../../sim/vocabulary.ts";
import { keyword } from "../../text/keyword.ts";
import { memoize } from "../../text/memoize.ts";
import { fitsPattern } from "../../world/directory.ts";
import type { Line, SiteState } from "../state/site.ts";

export const SORTS = ["table", "name", "status", "user", "time"] as const;
export type Sort = (typeof SORTS)[number];

const STATUS_RANK = { disabled: 0, active: 1, "on-hook": 2, "off-hook": 3 };

/** The sorts that go by how a line stands now. */
const COMPARISONS: Partial<Record<Sort, (a: Line, b: Line) => number>> = {
  status: (a, b) => STATUS_RANK[a.status] - STATUS_RANK[b.status],
  time: (a, b) => a.since - b.since,
  user({ user: a }, { user: b }) {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return a < b ? -1 : Number(a > b);
  },
};

const allLines = memoize(({ lines }: Configuration, byName: boolean): readonly LineId[] => {
  const order = [...lines.keys()];
  if (!byName) return order;
  const { compare } = new Intl.Collator("en", { numeric: true });
  return order.sort((a, b) => compare(lines[a]?.name ?? "", lines[b]?.name ?? ""));
});

function wordTest(word: string): (field: string) => boolean {
  if (word.includes("*")) return (field) => fitsPattern(field, word);
  const status = Object.keys(STATUS_RANK).find((name) => keyword(name) === keyword(word));
  return (field) => field.includes(status ?? word);
}

function searchedFields({ status, pending, user, live, repair }: Line): string[] {
  return [
    status,
    pending ? `pending ${pending}` : "",
    user ?? "",
    live ? "live" : "",
    repair ? { sent: "repair", done: "repaired" }[repair] : "",
  ];
}

const arranged = memoize(
  (lines: readonly Line[], configuration: Configuration, sort: Sort, filter: string) => {
    const at = (line: LineId): Line => lines[line] as Line;
    const tests = filter.toLowerCase().split(" ").filter(Boolean).map(wordTest);
    const matches = (line: LineId): boolean => {
      const { name = "", type = "" } = configuration.lines[line] ?? {};
      const fields = [name, type, ...searchedFields(at(line))];
      return tests.every((test) => fields.some((field) => test(field.toLowerCase())));
    };
    const all = allLines(configuration, sort === "name");
    const matching = tests.length > 0 ? all.filter(matches) : all;
    const compare = COMPARISONS[sort];
    return compare ? matching.toSorted((a, b) => compare(at(a), at(b))) : matching;
  },
);

/** The lines that match the filter, in the order of the sort. */
export function lineOrder(
  { lines, configuration }: SiteState,
  sort: Sort,
  filter: string,
): readonly LineId[] {
  return arranged(lines, configuration, sort, filter);
}
