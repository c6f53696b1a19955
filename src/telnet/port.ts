import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { UserError } from "../text/user-error.ts";
import { type Address, formatAddress } from "./address.ts";
import { LIMITS } from "./limits.ts";

const NO_SUCH_HOST = "that host is not an address of this machine; leave it out, or use 0.0.0.0 for all";
const BIND_ERRORS: Record<string, string> = {
  EADDRINUSE: "the port is in use; choose another, or 0 for any free one",
  EACCES: "permission denied; choose a port above 1023",
  EADDRNOTAVAIL: NO_SUCH_HOST,
  ENOTFOUND: NO_SUCH_HOST,
  EAI_AGAIN: NO_SUCH_HOST,
};

/** A listening TCP port and its sockets. It is taken before there is a session, and early clients wait. */
export class Port {
  address: Address = { host: "", port: 0 };
  /** Every socket, including those that are waiting or on their way out. */
  readonly sockets = new Set<Socket>();
  private admit: ((socket: Socket) => void) | null = null;
  private readonly listener = createServer(
    { allowHalfOpen: true, pauseOnConnect: true, noDelay: true },
    (socket) => this.accept(socket),
  );

  static async take(address: Address): Promise<Port> {
    const port = new Port();
    const { listener } = port;
    // A refusal holds a socket for a moment too, and a flood must not use up the process's files.
    listener.maxConnections = 2 * LIMITS.connections;
    try {
      await once(listener.listen(address), "listening");
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new UserError(
        `gioc: cannot listen on ${formatAddress(address)}: ${BIND_ERRORS[code] ?? message}`,
      );
    }
    const bound = listener.address() as AddressInfo;
    port.address = { host: bound.address, port: bound.port };
    // If the console then fails to open, the port must not keep the program alive.
    listener.unref();
    return port;
  }

  /** Hands over each socket, paused. */
  open(admit: (socket: Socket) => void, onError: (error: Error) => void): void {
    this.admit = admit;
    this.listener.on("error", onError);
    for (const socket of this.sockets) admit(socket);
  }

  close(): void {
    this.listener.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private accept(socket: Socket): void {
    this.sockets.add(socket);
    socket.on("close", () => this.sockets.delete(socket));
    // A reset is a caller's way of hanging up, and `close` follows.
    socket.on("error", () => {});
    socket.unref();
    this.admit?.(socket);
  }
}
