import { createServer, type Socket } from "node:net";
import { dismiss } from "../dial-in/connection.ts";
import { LIMITS } from "../dial-in/limits.ts";
import type { Entrance, Wire } from "../dial-in/wire.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Address } from "./address.ts";
import { bind } from "./bind.ts";
import { invitation } from "./invitation.ts";
import { processBudget } from "./socket-budget.ts";

/** A listening TCP port and its sockets. It is taken before there is a session, and early clients wait. */
export class TelnetPort implements Entrance {
  /** Every socket, including those that are waiting or on their way out. */
  readonly sockets = new Set<Socket>();
  private readonly waiting = new Set<Socket>();
  private readonly budget = processBudget();
  private bound: Address = { host: "", port: 0 };
  private told: Entrance["invitation"] | null = null;
  private admit: ((wire: Wire) => void) | null = null;
  private readonly listener = createServer(
    { allowHalfOpen: true, pauseOnConnect: true, noDelay: true },
    (socket) => this.accept(socket),
  );

  static async take(address: Address): Promise<TelnetPort> {
    const port = new TelnetPort();
    // A refusal holds a socket for a moment too, and a flood must not use up the process's files.
    port.listener.maxConnections = 2 * LIMITS.connections;
    port.bound = await bind(port.listener, address);
    return port;
  }

  get address(): Address {
    return this.bound;
  }

  get invitation(): Entrance["invitation"] {
    this.told ??= { title: "Telnet", ...invitation(this.bound) };
    return this.told;
  }

  open(admit: (wire: Wire) => void, onError: (error: Error) => void): Dispose {
    this.admit = admit;
    this.listener.on("error", onError);
    for (const socket of this.waiting) admit(wireOf(socket));
    this.waiting.clear();
    return () => {
      if (this.admit === admit) this.admit = null;
      this.listener.off("error", onError);
    };
  }

  close(): void {
    this.listener.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private accept(socket: Socket): void {
    if (!this.budget.accept(socket)) return;
    this.sockets.add(socket);
    socket.on("close", () => {
      this.sockets.delete(socket);
      this.waiting.delete(socket);
    });
    // A reset is a caller's way of hanging up, and `close` follows.
    socket.on("error", () => {});
    socket.unref();
    if (!this.budget.stay(socket))
      dismiss(wireOf(socket), `Sorry, ${this.budget.refusal}.`, LIMITS.lingerTime);
    else if (this.admit) this.admit(wireOf(socket));
    else this.waiting.add(socket);
  }
}

function wireOf(socket: Socket): Wire {
  return {
    open: ({ received, ended, closed }) =>
      void socket.on("data", received).on("end", ended).on("close", closed).resume(),
    send: (bytes) => void (socket.writable && socket.write(bytes)),
    get unsent() {
      return socket.writableLength;
    },
    close(lingerTime) {
      if (socket.destroyed) return;
      // It is read for a while yet, since a reset could overtake the last row.
      socket.end().resume();
      const timer = setTimeout(() => socket.destroy(), lingerTime).unref();
      socket.once("close", () => clearTimeout(timer));
    },
  };
}
