import type { Refusal } from "../common/messages.ts";
import type { SeatRecord } from "./records.ts";

/** Someone who has not got a seat's key asks for that seat, and waits for the instructor. */
export interface Claim {
  readonly key: string;
  /** The asker's screen shows it, so that two who ask for one seat can be told apart. */
  readonly number: number;
  admit(): void;
  refuse(refusal: Refusal): void;
}

/** The claims that wait. None is stored: each lasts as long as its connection, and is made again on the next. */
export class Claims {
  private readonly bySeat = new Map<SeatRecord, Claim[]>();
  private count = 0;

  /** In the order in which they were first asked for. */
  get seats(): SeatRecord[] {
    return [...this.bySeat.keys()];
  }

  on(seat: SeatRecord): readonly Claim[] {
    return this.bySeat.get(seat) ?? [];
  }

  /** A device that asks again, on a new connection, keeps its number. */
  add(seat: SeatRecord, asker: Omit<Claim, "number">): Claim {
    const earlier = this.on(seat).find(({ key }) => key === asker.key);
    const claim = { ...asker, number: earlier?.number ?? ++this.count };
    this.bySeat.set(seat, [...this.on(seat), claim]);
    earlier?.refuse({ why: "elsewhere", reason: "this seat has been asked for in another window" });
    return claim;
  }

  remove(seat: SeatRecord, claim: Claim): void {
    const others = this.on(seat).filter((other) => other !== claim);
    if (others.length > 0) this.bySeat.set(seat, others);
    else this.bySeat.delete(seat);
  }

  /** Gives the seat to one asker, and turns the others away. */
  admit(seat: SeatRecord, claim: Claim): void {
    this.remove(seat, claim);
    this.refuseAll(seat, "the instructor has given this seat to someone else");
    claim.admit();
  }

  refuseAll(seat: SeatRecord, reason: string): void {
    for (const claim of this.on(seat)) claim.refuse({ why: "name", reason });
  }
}
