import type { Dispose, Timers } from "../../platform/timers.ts";
import { quoted } from "../../text/printable.ts";
import type { ClassLimits } from "../common/limits.ts";
import {
  type FromSeat,
  type Hello,
  type Link,
  type LinkListener,
  PROTOCOL,
  type Refusal,
} from "../common/messages.ts";
import type { Admission } from "./admission.ts";
import { type Claim, Claims } from "./claims.ts";
import type { ClassStore } from "./class-store.ts";
import { Connection } from "./connection.ts";
import { Door } from "./door.ts";
import type { SeatRecord } from "./records.ts";
import type { SeatLinks } from "./seat-links.ts";

interface Visitor {
  connection: Connection;
  /** Once set it never changes, so a connection can speak for one seat only. */
  seat: SeatRecord | null;
  asking: { seat: SeatRecord; claim: Claim } | null;
  leaveQueue: Dispose | null;
}

interface ReceptionOptions {
  admission: Admission;
  limits: ClassLimits;
  timers: Timers;
  /** Called before each welcome on a new connection. */
  arriving(seat: SeatRecord): void;
  leaving(seat: SeatRecord): void;
}

export const SEAT_GONE: Refusal = {
  why: "removed",
  reason: "this seat has been freed or given to another device; join again to have it back",
};

/** Turns connections into seats, has them wait for the instructor, or turns them away. */
export class Reception {
  readonly claims = new Claims();
  private readonly store: ClassStore;
  private readonly links: SeatLinks;
  private readonly options: ReceptionOptions;
  private readonly door: Door;
  private readonly visitors = new Set<Visitor>();
  private readonly strangers = new Set<Visitor>();

  constructor(store: ClassStore, links: SeatLinks, options: ReceptionOptions) {
    this.store = store;
    this.links = links;
    this.options = options;
    this.door = new Door(store.register.code, options.limits.wrongCodes, options.timers);
  }

  accept(link: Link): LinkListener {
    const { limits, timers } = this.options;
    const connection = new Connection(link, limits, timers, {
      heard: (message) => this.hear(visitor, message),
      closed: () => {
        visitor.leaveQueue?.();
        this.stopAsking(visitor);
        this.visitors.delete(visitor);
        this.strangers.delete(visitor);
        if (visitor.seat) this.links.disconnect(visitor.seat, connection);
      },
    });
    const visitor: Visitor = { connection, seat: null, asking: null, leaveQueue: null };
    this.visitors.add(visitor);
    // The one that has waited longest makes room, so idle connections cannot keep a returning seat out.
    if (this.strangers.add(visitor).size > limits.strangers) {
      const [oldest] = this.strangers;
      oldest?.connection.refuse({ why: "busy", reason: "too many are trying to join at once" });
    }
    return connection;
  }

  close(): void {
    this.door.close();
    for (const { connection } of this.visitors) connection.close();
  }

  private hear(visitor: Visitor, message: FromSeat): void {
    const { seat, connection } = visitor;
    if (seat && !this.links.isOn(seat, connection)) return;
    if (message.kind === "hello") this.hello(visitor, message);
    else if (seat && message.kind === "report") this.links.report(seat, message);
    else if (seat) this.leave(seat, connection);
  }

  /** The seat forgets its key when it is answered, so the answer waits until the host cannot forget that. */
  private leave(seat: SeatRecord, connection: Connection): void {
    this.links.disconnect(seat, connection);
    this.options.leaving(seat);
    this.store.whenStored(() => connection.refuse(SEAT_GONE));
  }

  private hello(visitor: Visitor, hello: Hello): void {
    const { connection } = visitor;
    const { register } = this.store;
    if (visitor.seat) this.links.welcomeAgain(visitor.seat);
    else if (hello.protocol !== PROTOCOL) {
      connection.refuse({
        why: "closed",
        reason: "this gioc and the instructor's differ; use the class's page",
      });
    } else if (visitor.asking || (hello.code === register.code && register.withKey(hello.key)))
      this.letIn(visitor, hello);
    else {
      visitor.leaveQueue ??= this.door.check(hello.code, (isRight) => {
        if (isRight) this.letIn(visitor, hello);
        else connection.refuse({ why: "code", reason: "that is not this class's code" });
      });
    }
  }

  private letIn(visitor: Visitor, hello: Hello): void {
    const { connection } = visitor;
    const { register } = this.store;
    const known = register.withKey(hello.key);
    if (known === null) connection.refuse(SEAT_GONE);
    else if (known) this.comeBack(visitor, hello, known);
    else if (hello.name === null) {
      const list = this.options.admission.nameList((seat) => this.links.isConnected(seat));
      connection.send({ kind: "names", ...list });
      connection.close();
    } else {
      const namesake = register.named(hello.name);
      if (namesake?.key) this.ask(visitor, hello, namesake);
      else this.enrol(visitor, hello, hello.name);
    }
  }

  private comeBack(visitor: Visitor, hello: Hello, seat: SeatRecord): void {
    // A hello that was held up on the way must not put out a connection that was opened since.
    const isNewest = (): boolean =>
      [...this.visitors].findLast((other) => other === visitor || other.seat === seat) === visitor;
    if (!this.links.isConnected(seat) || (hello.takeOver && isNewest())) this.sit(visitor, hello, seat);
    else {
      const reason = `the name ${seat.name} is in use in another window; close that first`;
      visitor.connection.refuse({ why: "elsewhere", reason });
    }
  }

  private enrol(visitor: Visitor, hello: Hello, typed: string): void {
    const { register } = this.store;
    const name = this.options.admission.nameFor(typed);
    if (typeof name === "string")
      this.handOver(visitor, hello, register.named(name)?.id ?? register.seats.length, name);
    else visitor.connection.refuse(name);
  }

  private ask(visitor: Visitor, hello: Hello, seat: SeatRecord): void {
    const { connection } = visitor;
    const isWanted = hello.claim === "always" || (hello.claim === "if-away" && !this.links.isConnected(seat));
    if (!isWanted) {
      connection.refuse({ why: "taken", reason: `the name ${quoted(seat.name)} is in use` });
      return;
    }
    if (visitor.asking?.seat !== seat) this.stopAsking(visitor);
    visitor.asking ??= {
      seat,
      claim: this.claims.add(seat, {
        key: hello.key,
        admit: () => this.handOver(visitor, hello, seat.id, seat.name),
        refuse: (refusal) => connection.refuse(refusal),
      }),
    };
    connection.send({ kind: "asked", name: seat.name, request: visitor.asking.claim.number });
  }

  private stopAsking(visitor: Visitor): void {
    if (visitor.asking) this.claims.remove(visitor.asking.seat, visitor.asking.claim);
    visitor.asking = null;
  }

  /** From now on this visitor's key, and no other, opens the seat. */
  private handOver(visitor: Visitor, hello: Hello, id: number, name: string): void {
    const { store } = this;
    // A key belongs to one seat, though two windows that share it may have asked for different names.
    if (store.register.withKey(hello.key) !== undefined) {
      visitor.connection.refuse({ why: "elsewhere", reason: "this device has had a seat meanwhile" });
      return;
    }
    store.log({ kind: "seat", seat: id, name, key: hello.key });
    const seat = store.register.seats[id] as SeatRecord;
    this.links.dismiss(seat, SEAT_GONE);
    this.sit(visitor, hello, seat);
  }

  private sit(visitor: Visitor, { attempt }: Hello, seat: SeatRecord): void {
    this.stopAsking(visitor);
    this.strangers.delete(visitor);
    visitor.seat = seat;
    this.options.arriving(seat);
    this.links.connect(seat, visitor.connection, attempt ?? null);
  }
}
