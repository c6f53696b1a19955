import type { Desk } from "../desk.ts";

export interface Binding {
  /** As `keyName` spells them. `run` is told which of them was pressed. */
  keys: readonly string[];
  /** How the key table writes them. */
  shown: string;
  does: string;
  /** The first binding of a key that applies is the one that acts. */
  when?(desk: Desk): boolean;
  /** For the row of hints, which shows those of lowest rank that fit. */
  hint?(desk: Desk): readonly [rank: number, key: string, label: string] | false;
  run(desk: Desk, which: number): void;
}

export const empty = (desk: Desk): boolean => desk.line.editor.text === "";
