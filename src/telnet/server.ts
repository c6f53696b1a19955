import type { Socket } from "node:net";
import type { Companion, ConsoleHandle } from "../console/companion.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import { formatTimeOfDay } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { Caller, type Exchange } from "./caller.ts";
import { dismiss } from "./connection.ts";
import { ExchangeDirectory } from "./exchange-directory.ts";
import { type Invitation, invitation } from "./invitation.ts";
import { Allowance, LIMITS, type Limits } from "./limits.ts";
import type { Port } from "./port.ts";

export interface ServerOptions {
  /** False to start callers at full speed. */
  baud?: boolean;
  limits?: Partial<Limits>;
}

/** Lets the clients of a port call the session's lines, from `attach` until `close`. */
export class TelnetServer implements Companion {
  readonly port: Port;
  readonly callers = new Map<number, Caller>();
  private readonly exchange: Exchange;
  private readonly invitation: Invitation;
  private lastNumber = 0;
  /** The callers of a resumed recording, whose numbers nobody else may have. */
  private readonly earlierNumbers = new Set<number>();
  private stopListening = (): void => {};

  constructor(port: Port, session: Session, { baud = true, limits: changed }: ServerOptions = {}) {
    const limits = { ...LIMITS, ...changed };
    this.port = port;
    this.invitation = invitation(port.address);
    this.exchange = {
      session,
      limits,
      baud,
      directory: new ExchangeDirectory(session.configuration, session.world.directory),
      acts: new Allowance(limits.actsOfAll),
      left: ({ number }) => this.callers.delete(number),
    };
  }

  attach(screen: Pick<ConsoleHandle, "say">): void {
    const { session } = this.exchange;
    for (const event of session.journal) {
      if (event.kind === "input" && "live" in event.input) this.earlierNumbers.add(event.input.live.caller);
    }
    this.stopListening = session.listen((event) => this.relay(event));
    screen.say("Telnet", this.invitation.rows);
    this.port.open(
      (socket) => this.admit(socket),
      ({ message }) => screen.say("Telnet", [`A caller could not be let in: ${message}`], { warning: true }),
    );
  }

  /** Calls end with an exercise, before its debrief: a later hang-up would make the report differ from it. */
  tick(): void {
    const { now, horizon } = this.exchange.session;
    if (now < horizon) return;
    for (const caller of this.callers.values()) {
      if (caller.stage === "exchange") continue;
      caller.connection.hurry();
      caller.hangUp("Hung up: the exercise is over.");
    }
  }

  badge(): string {
    return this.invitation.badge;
  }

  close(): readonly string[] {
    this.stopListening();
    for (const caller of this.callers.values()) {
      caller.connection.close("The operator has closed the simulator.");
      // Now rather than soon: the recorder closes next.
      caller.closed();
    }
    this.port.close();
    return [];
  }

  private admit(socket: Socket): void {
    const { connections, lingerTime } = this.exchange.limits;
    if (this.callers.size >= connections) {
      const limit = plural(connections, "connection");
      dismiss(socket, `The exchange is full: the limit is ${limit}. Try again later.`, lingerTime);
      return;
    }
    do this.lastNumber++;
    while (this.earlierNumbers.has(this.lastNumber));
    this.callers.set(this.lastNumber, new Caller(this.lastNumber, socket, this.exchange));
    socket.resume();
  }

  private relay(event: SessionEvent): void {
    if (event.kind === "terminal") this.callers.get(event.caller)?.hear(event.heard);
    if (event.kind !== "rewind") return;
    // `sim rewind` itself hangs up the calls of the world that it goes back to.
    const time = formatTimeOfDay(this.exchange.session.configuration.start, event.to);
    for (const caller of this.callers.values()) {
      if (caller.stage !== "exchange") caller.cutOff(`Hung up: a rewind took the clock back to ${time}.`);
    }
  }
}
