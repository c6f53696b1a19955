import { once } from "node:events";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import type { Companion, ConsoleHandle } from "../console/companion.ts";
import type { SessionEvent } from "../session/events.ts";
import type { Session } from "../session/session.ts";
import { formatTimeOfDay } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { type Address, formatAddress } from "./address.ts";
import { Caller, type Exchange } from "./caller.ts";
import { dismiss } from "./connection.ts";
import { ExchangeDirectory } from "./exchange-directory.ts";
import { invitation } from "./invitation.ts";
import { Allowance, LIMITS, type Limits } from "./limits.ts";

export interface ServerOptions {
  /** False to start callers at full speed. */
  baud?: boolean;
  limits?: Partial<Limits>;
}

const NO_SUCH_HOST = "that host is not an address of this machine; leave it out, or use 0.0.0.0 for all";
const BIND_ERRORS: Record<string, string> = {
  EADDRINUSE: "the port is in use; choose another, or 0 for any free one",
  EACCES: "permission denied; choose a port above 1023",
  EADDRNOTAVAIL: NO_SUCH_HOST,
  ENOTFOUND: NO_SUCH_HOST,
  EAI_AGAIN: NO_SUCH_HOST,
};

/** Lets real terminals call the session's lines. `bind` takes the port; callers are served from `attach`. */
export class TelnetServer implements Companion {
  address: Address = { host: "", port: 0 };
  readonly callers = new Map<number, Caller>();
  /** Every socket, including those that are on their way out. */
  readonly sockets = new Set<Socket>();
  private readonly exchange: Exchange;
  private readonly listener: Server;
  private console: Pick<ConsoleHandle, "say" | "refresh"> | null = null;
  private lastNumber = 0;
  /** The callers of a resumed recording, whose numbers nobody else may have. */
  private readonly earlierNumbers = new Set<number>();
  private stopListening = (): void => {};

  constructor(session: Session, { baud = true, limits: changed }: ServerOptions = {}) {
    const limits = { ...LIMITS, ...changed };
    this.exchange = {
      session,
      limits,
      baud,
      directory: new ExchangeDirectory(session.configuration, session.world.directory),
      acts: new Allowance(limits.actsOfAll),
      left: ({ number }) => {
        if (this.callers.delete(number)) this.console?.refresh();
      },
    };
    const options = { allowHalfOpen: true, pauseOnConnect: true, noDelay: true, keepAlive: true };
    this.listener = createServer(options, (socket) => this.accept(socket));
    // A refusal holds a socket for a moment too, and a flood must not use up the process's files.
    this.listener.maxConnections = limits.connections + 256;
  }

  async bind(address: Address): Promise<void> {
    const { listener } = this;
    try {
      await once(listener.listen(address), "listening");
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new UserError(
        `gioc: cannot listen on ${formatAddress(address)}: ${BIND_ERRORS[code] ?? message}`,
      );
    }
    const bound = listener.address() as AddressInfo;
    this.address = { host: bound.address, port: bound.port };
    listener.on("error", ({ message }) => {
      this.console?.say("telnet", [`A caller could not be let in: ${message}`], { warning: true });
    });
    // If the console then fails to open, the port must not keep the program alive.
    listener.unref();
  }

  attach(console: Pick<ConsoleHandle, "say" | "refresh">): void {
    this.console = console;
    const { session } = this.exchange;
    for (const event of session.journal) {
      if (event.kind === "input" && "live" in event.input) this.earlierNumbers.add(event.input.live.caller);
    }
    this.stopListening = session.listen((event) => this.relay(event));
    console.say("telnet", invitation(this.address));
    for (const socket of this.sockets) this.admit(socket);
  }

  badge(): string {
    const { size } = this.callers;
    return `telnet ${formatAddress(this.address)}${size > 0 ? ` (${size})` : ""}`;
  }

  close(): readonly string[] {
    this.console = null;
    this.stopListening();
    this.listener.close();
    for (const caller of this.callers.values()) {
      caller.connection.close("The operator has closed the simulator.");
      caller.closed();
    }
    for (const socket of this.sockets) socket.destroy();
    return [];
  }

  private accept(socket: Socket): void {
    this.sockets.add(socket);
    socket.on("close", () => this.sockets.delete(socket));
    // A reset is a caller's way of hanging up, and `close` follows.
    socket.on("error", () => {});
    if (this.console) this.admit(socket);
    else socket.unref();
  }

  private admit(socket: Socket): void {
    const { limits } = this.exchange;
    if (this.callers.size >= limits.connections) {
      const refusal = `The exchange is full: the limit is ${plural(limits.connections, "connection")}. Try again later.`;
      dismiss(socket, refusal, limits.lingerTime);
      return;
    }
    do this.lastNumber++;
    while (this.earlierNumbers.has(this.lastNumber));
    const number = this.lastNumber;
    this.callers.set(number, new Caller(number, socket, this.exchange));
    socket.resume();
    this.console?.refresh();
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
