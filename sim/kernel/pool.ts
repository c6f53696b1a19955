/** What is given back rests until this many more have been, and any use of it meanwhile throws. */
export const RESTING = 256;

export interface Reusable {
  /** The pool's to set. */
  isSpare: boolean;
}

/**
 * Keeps what lasts as long as a user's session, for a later session. It lives too long to be cheap garbage:
 * on a large site, leaving it to the collector takes half as much memory again.
 */
export class Pool<Item extends Reusable> {
  private readonly resting: (Item | null)[] = new Array(RESTING).fill(null);
  private oldest = 0;
  private readonly spare: Item[] = [];
  private readonly make: () => Item;

  constructor(make: () => Item) {
    this.make = make;
  }

  take(): Item {
    const item = this.spare.pop() ?? this.make();
    item.isSpare = false;
    return item;
  }

  giveBack(item: Item): void {
    assertInUse(item);
    item.isSpare = true;
    const rested = this.resting[this.oldest];
    if (rested) this.spare.push(rested);
    this.resting[this.oldest] = item;
    this.oldest = (this.oldest + 1) % RESTING;
  }
}

export function assertInUse(item: Reusable): void {
  if (item.isSpare) throw new Error(`A stale ${item.constructor.name} is used: it has gone back to its pool`);
}
