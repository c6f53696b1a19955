import type { WebSocket } from "ws";
import { type FromHost, readFromSeat } from "../classroom/common/messages.ts";
import type { Host } from "../classroom/host/host.ts";
import type { Network } from "../classroom/instructor/addresses.ts";
import { UserError } from "../text/user-error.ts";
import { type Address, isLoopback } from "./address.ts";
import { CallerPage } from "./caller-page.ts";
import { networkReader } from "./class-network.ts";
import { linkOf, listenTo } from "./class-sockets.ts";
import { makePage } from "./page.ts";
import { WebServer } from "./web-server.ts";

const USUAL_PORT = 1967;

export interface ServeOptions {
  serve?: Address;
  lan?: boolean;
  url?: string;
}

/** Puts a class on the network: the seats' page and sockets, and the callers' page. */
export async function serveClass(
  host: Host,
  { serve, lan, url }: ServeOptions,
  notices: readonly string[],
): Promise<{ server: WebServer; network: () => Network; callers: CallerPage }> {
  const asked = serve?.host ?? "127.0.0.1";
  const name = lan && isLoopback(asked) ? "0.0.0.0" : asked;
  const earlier = host.register.settings.port;
  // Seats look for the class where it was, so unless a port is named that one is tried first.
  const ports = serve?.port ? [serve.port] : [earlier ?? [], serve ? [] : USUAL_PORT, 0].flat();
  const server = await takeFirst(name, ports, url);
  const { port } = server.address;
  if (port !== earlier) host.change({ port });
  host.store.flush();

  const callers = new CallerPage({ title: "", badge: "", rows: [] });
  server.add("call", callers);
  server.add("", {
    page: () => makePage({ classroom: true }, { socket: true }),
    connect: (socket, refusal) => connectSeat(host, socket, refusal),
  });
  const hasMoved = earlier !== null && port !== earlier && !serve?.port;
  const remarks = [
    ...notices,
    ...(hasMoved ? [`Port ${earlier} is in use, so the address is a new one.`] : []),
  ];
  return { server, network: networkReader(server, { url, remarks, timers: host.options.timers }), callers };
}

/** With a `refusal` the server is full. Someone who has a seat is let in all the same, as after a reload. */
function connectSeat(host: Host, socket: WebSocket, refusal: string | null): void {
  const link = linkOf(socket);
  const listener = host.accept(link);
  listenTo(socket, listener);
  if (refusal === null) return;
  // This listener goes first, so the host hears nothing from a newcomer.
  socket.prependOnceListener("message", (data: Buffer) => {
    const hello = readFromSeat(String(data));
    if (hello?.kind === "hello" && host.register.withKey(hello.key)) return;
    link.send(JSON.stringify({ kind: "refused", why: "closed", reason: refusal } satisfies FromHost));
    link.close();
    listener.closed();
  });
}

async function takeFirst(
  host: string,
  [port = 0, ...others]: readonly number[],
  url: string | undefined,
): Promise<WebServer> {
  try {
    return await WebServer.take({ host, port }, url);
  } catch (error) {
    if (others.length === 0 || !(error instanceof UserError)) throw error;
    return takeFirst(host, others, url);
  }
}
