import type { Controller } from "./controller.ts";
import type { State } from "./state.ts";

/** What some keys do. The hints, `help keys` and the manual's key table all come from these. */
export interface Binding {
  /** As the key decoder names them. `run` is told which of them was pressed. */
  keys: readonly string[];
  /** How the key table writes them. */
  shown: string;
  does: string;
  /** The first two keys are opposites, and the hint names both. */
  pair?: boolean;
  /**
   * What differs in a browser, or false if it has no use there. A browser keeps Ctrl-N, Ctrl-T and Ctrl-W,
   * and copies and pastes with Ctrl-C and Ctrl-V. A laptop may lack Alt, function keys, Home and PgUp.
   */
  inBrowser?: Partial<Omit<Binding, "inBrowser">> | false;
  /** A finger has a better way, so on a touch screen its hint gets no button. */
  keyboardOnly?: true;
  /** The first binding of a key that applies is the one that acts. */
  when?(state: State): boolean;
  /** For the row of hints, which shows those of lowest rank that fit. */
  hint?(state: State): readonly [rank: number, label: string] | false;
  run(controller: Controller, which: number, key: string): void;
}
