import { Immer } from "immer";

// Freezing every state would walk all the lines of a large site on each frame.
export const { produce } = new Immer({ autoFreeze: false });

/** A state as an update sees it. Objects can be changed in place, while a list is replaced whole. */
export type Writable<Value> = Value extends readonly unknown[]
  ? Value
  : { -readonly [Key in keyof Value]: Writable<Value[Key]> };

/** One immutable state. An update that changes nothing keeps the same object, and nobody is told. */
export class Store<State extends object> {
  private current: State;
  private readonly changed: () => void;

  constructor(initial: State, changed: () => void) {
    this.current = initial;
    this.changed = changed;
  }

  get state(): State {
    return this.current;
  }

  update(recipe: (draft: Writable<State>) => void): void {
    const next = produce(this.current, (draft) => void recipe(draft as Writable<State>));
    if (next === this.current) return;
    this.current = next;
    this.changed();
  }
}
