import { columns as aligned } from "../../text/columns.ts";
import { plural, printable } from "../../text/printable.ts";
import type { ClassList } from "../roster.ts";
import { ROLES, type Role } from "./roles.ts";

/** A gradebook may have hundreds of columns of marks. */
const MOST_UNUSED_SHOWN = 12;
const WIDEST_CELL = 48;

/** What `gioc check --roster` prints. */
export function rosterAccount(list: ClassList): string[] {
  const { file, people, leftOut, headings } = list;
  const count = people.length === 1 ? "1 person" : `${people.length} people`;
  const rest = leftOut.length > 0 ? `, and ${plural(leftOut.length, "row")} left out` : "";
  return [
    `${printable(file)}: ok. A roster of ${count}${rest}.`,
    ...section("Columns", ["", "HEADING", "USED AS"], columnRows(list)),
    ...section(
      "People",
      ["LINE", "NAME", ...headings.map((heading) => heading.toUpperCase())],
      people.map(({ place, name, cells }) => [place.line ?? "", name, ...cells]),
    ),
    ...section(
      "Left out",
      ["LINE", "ROW", "WHY"],
      leftOut.map(({ line, text, reason }) => [line ?? "", shortened(text), reason]),
    ),
  ];
}

/** The same for `--json`. */
export function rosterJson(list: ClassList): object {
  return {
    file: list.file,
    people: list.people.map(({ name, id, email, place }) => ({ name, id, email, line: place.line })),
    columns: list.header.map((heading, i) => ({
      number: i + 1,
      heading: list.hasHeader ? heading : null,
      used_as: rolesOf(list, i),
    })),
    left_out: list.leftOut.map(({ line, text, reason }) => ({ line, text, reason })),
    warnings: list.warnings,
  };
}

function rolesOf({ columns }: ClassList, column: number): Role[] {
  return ROLES.filter((role) => columns[role].includes(column));
}

function columnRows(list: ClassList): (string | number)[][] {
  // A list with no header has its cells sorted by their look, so its columns have no numbers.
  if (!list.hasHeader && list.header[0] !== "") return [];
  const all = [...list.header.keys()];
  const hidden = all.filter((column) => rolesOf(list, column).length === 0).slice(MOST_UNUSED_SHOWN);
  const rows = all
    .filter((column) => !hidden.includes(column))
    .map((column) => [
      column + 1,
      shortened(list.header[column] || "(none)"),
      rolesOf(list, column).join(", ") || "left out",
    ]);
  return hidden.length > 0 ? [...rows, ["", `and ${hidden.length} more`, "left out"]] : rows;
}

function section(title: string, head: string[], rows: readonly (string | number)[][]): string[] {
  if (rows.length === 0) return [];
  const safe = [head, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "string" ? printable(cell) : cell)),
  );
  return ["", title, ...aligned(safe).map((row) => `  ${row}`)];
}

function shortened(text: string): string {
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 3)}...` : text;
}
