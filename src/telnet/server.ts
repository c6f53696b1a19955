import type { Socket } from "node:net";
import type { Companion, ConsoleHandle } from "../console/companion.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import { formatTimeOfDay } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { formatAddress } from "./address.ts";
import { Caller, type Exchange } from "./caller.ts";
import { dismiss } from "./connection.ts";
import { ExchangeDirectory } from "./exchange-directory.ts";
import { invitation } from "./invitation.ts";
import { Allowance, LIMITS, type Limits } from "./limits.ts";
import type { Port } from "./port.ts";

export interface ServerOptions {
  /** False to start callers at full speed. */
  baud?: boolean;
  limits?: Partial<Limits>;
}

type Screen = Pick<ConsoleHandle, "say" | "refresh">;

/** Lets the clients of a port call the session's lines, from `attach` until `close`. */
export class TelnetServer implements Companion {
  readonly port: Port;
  readonly callers = new Map<number, Caller>();
  private readonly exchange: Exchange;
  private screen: Screen | null = null;
  private lastNumber = 0;
  /** The callers of a resumed recording, whose numbers nobody else may have. */
  private readonly earlierNumbers = new Set<number>();
  private stopListening = (): void => {};

  constructor(port: Port, session: Session, { baud = true, limits: changed }: ServerOptions = {}) {
    const limits = { ...LIMITS, ...changed };
    this.port = port;
    this.exchange = {
      session,
      limits,
      baud,
      directory: new ExchangeDirectory(session.configuration, session.world.directory),
      acts: new Allowance(limits.actsOfAll),
      left: ({ number }) => {
        if (this.callers.delete(number)) this.screen?.refresh();
      },
    };
  }

  attach(screen: Screen): void {
    const { session } = this.exchange;
    this.screen = screen;
    for (const event of session.journal) {
      if (event.kind === "input" && "live" in event.input) this.earlierNumbers.add(event.input.live.caller);
    }
    this.stopListening = session.listen((event) => this.relay(event));
    screen.say("telnet", invitation(this.port.address));
    this.port.open(
      (socket) => this.admit(socket),
      ({ message }) => screen.say("telnet", [`A caller could not be let in: ${message}`], { warning: true }),
    );
  }

  badge(): string {
    const { size } = this.callers;
    return `telnet ${formatAddress(this.port.address)}${size > 0 ? ` (${size})` : ""}`;
  }

  close(): readonly string[] {
    this.screen = null;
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
    this.screen?.refresh();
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
