/** What a column of a class list can be for. `name` is the whole name, and `role` tells students from staff. */
export const ROLES = [
  "name",
  "first",
  "middle",
  "last",
  "preferred",
  "id",
  "email",
  "role",
  "status",
] as const;

export type Role = (typeof ROLES)[number];

/** For each role, its columns from 0, the likeliest first. */
export type Columns = Record<Role, number[]>;

/** What the instructor says of a column, as `--column last=Apelido`. */
export interface ColumnChoice {
  role: Role;
  /** A heading, a number from 1, or `none`. */
  column: string;
}

export const NO_COLUMN = "none";
