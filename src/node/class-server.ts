import type { Host } from "../classroom/host/host.ts";
import type { ClassAddress } from "../classroom/instructor/join-view.tsx";
import { UserError } from "../text/user-error.ts";
import { type Address, formatAddress, isLoopback } from "./address.ts";
import { CallerPage } from "./caller-page.ts";
import { linkOf, listenTo } from "./class-sockets.ts";
import { reachableHosts } from "./invitation.ts";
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
): Promise<{ server: WebServer; address: ClassAddress; callers: CallerPage }> {
  const asked = serve?.host ?? "127.0.0.1";
  const name = lan && isLoopback(asked) ? "0.0.0.0" : asked;
  const earlier = host.register.settings.port;
  // Seats look for the class where it was, so unless a port is named that one is tried first.
  const ports = serve?.port ? [serve.port] : [earlier ?? [], serve ? [] : USUAL_PORT, 0].flat();
  const server = await takeFirst(name, ports, url);
  const { port } = server.address;
  if (port !== earlier) host.change({ port });
  host.store.flush();

  const [base = "", ...others] = url
    ? [url]
    : reachableHosts(server.address).map((each) => `http://${formatAddress({ host: each, port })}/`);
  const callers = new CallerPage({ title: "", badge: "", rows: [] });
  server.add("call", callers);
  server.add("", {
    page: () => makePage({ classroom: true }, { socket: true }),
    connect: (socket) => listenTo(socket, host.accept(linkOf(socket))),
  });
  const isPrivate = !url && isLoopback(new URL(base).hostname);
  const remarks = [
    ...(earlier !== null && port !== earlier && !serve?.port
      ? [`Port ${earlier} is in use, so the address is a new one.`]
      : []),
    ...(isPrivate
      ? [
          lan
            ? "This machine is on no network, so only it can join."
            : "Only this machine can join. For the room, quit and add --lan.",
        ]
      : []),
    ...others.slice(0, 2).map((other) => `Also at ${other}`),
    `Callers open ${base}call`,
  ];
  return { server, address: { base, remarks }, callers };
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
