import { quoted } from "../../text/printable.ts";
import { isEmail } from "./cell-forms.ts";
import { isLabel } from "./row-words.ts";
import type { Row, Table } from "./table.ts";

const NOTE = /^# |^sep=|:$/;
const ADVICE =
  "put a row of headings at the top, such as name,id,email, or add --column first=1 --column last=2";

/** A list with no header as a table of names, ids and addresses, which are told apart by their look. */
export function sortBareList(rows: readonly Row[]): Table {
  const titles: Row[] = [];
  const sorted: Row[] = [];
  for (const row of rows) {
    const cells = row.cells
      .flatMap((cell) => cell.split(/[<>]/, 2))
      .map((cell) => cell.trim())
      .filter((cell) => cell !== "");
    const [first = ""] = cells;
    const isLabelled = isLabel(first) && !cells.some(isEmail);
    if (NOTE.test(first) || (isLabelled && sorted.length === 0)) titles.push(row);
    else if (isLabelled) sorted.push({ cells: [first, "", ""], place: row.place });
    else sorted.push(...sortCells(cells, row));
  }
  return { headings: ["name", "id", "email"], titles, rows: sorted };
}

function sortCells(cells: readonly string[], { place }: Row): Row[] {
  const emails = cells.filter(isEmail);
  const rest = cells.filter((cell) => !isEmail(cell));
  const isId = (cell: string): boolean => rest.length > 1 && /^\S+$/.test(cell) && /\d/.test(cell);
  const ids = rest.filter(isId);
  const [name = "", ...others] = rest.filter((cell) => !isId(cell));
  if (others.length === 0 && ids.length <= 1 && /\p{L}/u.test(name)) {
    return [{ cells: [name, ids[0] ?? "", emails[0] ?? ""], place }];
  }
  place.report(`it is not clear what the name is in ${quoted(cells.join(", "))}; ${ADVICE}`);
  return [];
}
