import { columns } from "../text/columns.ts";
import { groupBy } from "../text/group-by.ts";
import { wrap } from "../text/measure.ts";
import { nameKey } from "../text/person-names.ts";
import { plural, printable } from "../text/printable.ts";
import { csvText } from "./csv.ts";

/** Stands for all the meetings that a class had before its log kept dates. */
const UNDATED = "earlier";
const WIDTH = 80;

export interface Attendance {
  /** In order, as `2027-01-12`. */
  dates: string[];
  /** `came` has an entry for each date. */
  people: { name: string; came: boolean[] }[];
}

/** A sitting to which nobody came is none. `expected` are listed first, whether or not they ever came. */
export function attendanceOf(
  sittings: readonly { date: string | null; names: readonly string[] }[],
  expected: readonly string[],
): Attendance {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const held = sittings.filter(({ names }) => names.length > 0);
  const days = groupBy(held, ({ date }) => date ?? "").sort(([a], [b]) =>
    compare(a.date ?? "", b.date ?? ""),
  );
  const present = days.map((day) => new Set(day.flatMap(({ names }) => names.map(nameKey))));
  const everyone = groupBy([...expected, ...held.flatMap(({ names }) => names).sort(compare)], nameKey);
  return {
    dates: days.map(([{ date }]) => date ?? UNDATED),
    people: everyone.map(([name]) => ({ name, came: present.map((keys) => keys.has(nameKey(name))) })),
  };
}

export function isDated({ dates }: Attendance): boolean {
  return dates.some((date) => date !== UNDATED);
}

const timesCome = (came: readonly boolean[]): number => came.filter(Boolean).length;

/** The headings, and a row for each trainee. */
export function attendanceTable({ dates, people }: Attendance): (string | number)[][] {
  return [
    ["Trainee", ...dates, "Attended"],
    ...people.map(({ name, came }) => [name, ...came.map((did) => (did ? "present" : "")), timesCome(came)]),
  ];
}

export function attendanceCsv(attendance: Attendance): string {
  const [heads = [], ...rows] = attendanceTable(attendance);
  return csvText([heads.map((head) => String(head).toLowerCase()), ...rows]);
}

/** A term's dates do not fit across a terminal, so each row lists those that were missed. */
export function attendanceRows({ dates, people }: Attendance): string[] {
  const cells = people.map(({ name, came }) => [
    printable(name),
    `${timesCome(came)} of ${dates.length}`,
    dates.filter((_, i) => !came[i]).join(", "),
  ]);
  const rows = [
    `Attendance at ${plural(dates.length, "sitting")}: ${dates.join(", ")}`,
    ...columns([["TRAINEE", "ATTENDED", "ABSENT"], ...cells]),
  ];
  return rows.flatMap((row) => wrap(row, WIDTH, "  "));
}
