import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { gzipSync } from "node:zlib";
import { type WebSocket, WebSocketServer } from "ws";
import { PROBE_PARAMETER, type ProbeAnswer } from "../classroom/common/probe.ts";
import { SECOND } from "../text/duration.ts";
import type { Address } from "./address.ts";
import { bind } from "./bind.ts";
import { processBudget, type SocketBudget } from "./socket-budget.ts";
import { Visitors } from "./visitors.ts";
import { Origins } from "./web-origin.ts";

const MOST_CONNECTIONS = 4096;
const MOST_BYTES_IN_A_MESSAGE = 65_536;
/** Browsers answer a ping even from a hidden tab. A socket that misses one is taken for dead. */
const PING_EVERY = 10 * SECOND;
const UNKNOWN_ADDRESS =
  "the host does not know this address; a class behind a proxy must be started with --url";

/** A page, and what takes the WebSockets that it opens to its own address. */
export interface Route {
  page(): { html: string; policy: string };
  /** With a `refusal` the server is full, and that is what to tell a newcomer. */
  connect(socket: WebSocket, refusal: string | null): void;
}

type CachedRoute = Route & { sent?: { policy: string; plain: Buffer; zipped: Buffer } };

/**
 * Serves pages from memory, and no files. A route is known by the last part of its path alone, so it works
 * under whatever path a proxy puts it: `call` for callers, and the empty name for anything else.
 */
export class WebServer {
  readonly visitors = new Visitors();
  readonly budget: SocketBudget = processBudget();
  private readonly origins: Origins;
  private readonly routes = new Map<string, CachedRoute>();
  private readonly http = createServer(
    { headersTimeout: 10 * SECOND, requestTimeout: 10 * SECOND },
    (request, response) => this.answer(request, response),
  );
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_BYTES_IN_A_MESSAGE });
  private readonly unanswered = new WeakSet<WebSocket>();
  private readonly pings = setInterval(() => this.ping(), PING_EVERY).unref();
  private bound: Address = { host: "", port: 0 };

  private constructor(origins: Origins) {
    this.origins = origins;
    this.http.maxConnections = MOST_CONNECTIONS;
    this.http.on("upgrade", (request, socket, head) => this.upgrade(request, socket, head));
    this.http.on("connection", (socket) => {
      this.visitors.connected(socket.remoteAddress);
      if (this.budget.accept(socket)) socket.unref();
    });
  }

  /** `url` is the address of a proxy that stands in front. It throws a UserError if the port cannot be had. */
  static async take(address: Address, url?: string): Promise<WebServer> {
    const server = new WebServer(new Origins(address.host, url));
    server.bound = await bind(server.http, address);
    // As when the process runs out of files: that one connection is lost, and its seat tries again.
    server.http.on("error", () => {});
    return server;
  }

  get address(): Address {
    return this.bound;
  }

  add(name: string, route: Route): void {
    this.routes.set(name, route);
  }

  close(): void {
    clearInterval(this.pings);
    for (const socket of this.sockets.clients) socket.close();
    this.http.close();
  }

  private routeOf({ url = "" }: IncomingMessage): CachedRoute | undefined {
    const last = url.replace(/\/*(\?.*)?$/, "").replace(/^.*\//, "");
    return (
      this.routes.get(last) ?? (/\.(ico|png|txt|jsonl|log)$/i.test(last) ? undefined : this.routes.get(""))
    );
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const route = this.routeOf(request);
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
    const probed = new URLSearchParams(request.url?.split("?")[1]).get(PROBE_PARAMETER);
    // An idle connection would hold a socket that a seat needs.
    if (this.budget.isFull) response.setHeader("connection", "close");
    if (probed !== null) this.answerProbe(request, probed, response);
    else if (!this.origins.isOwnName(request.headers))
      refuse(403, "gioc does not know this name. Start it with --url and this address.");
    else if (request.method !== "GET" && request.method !== "HEAD") refuse(405, "Only GET is served.");
    else if (!route) refuse(404, "There is no such page.");
    else if (request.headers["sec-websocket-key"] !== undefined) {
      this.visitors.lostUpgrade(request.socket.remoteAddress);
      refuse(400, "This is a WebSocket's request, but a proxy has dropped its Upgrade header.");
    } else this.sendPage(route, request, response);
  }

  private answerProbe({ headers }: IncomingMessage, origin: string, response: ServerResponse): void {
    const mayConnect = this.origins.mayConnect({ host: headers.host, origin: origin || undefined });
    const answer: ProbeAnswer = { refusal: mayConnect ? null : UNKNOWN_ADDRESS };
    response.writeHead(200, {
      "content-type": "application/json",
      "cache-control": "no-store",
      connection: "close",
    });
    response.end(JSON.stringify(answer));
  }

  private sendPage(route: CachedRoute, request: IncomingMessage, response: ServerResponse): void {
    if (!route.sent) {
      const { html, policy } = route.page();
      route.sent = { policy, plain: Buffer.from(html), zipped: gzipSync(html) };
    }
    const zips = /\bgzip\b/.test(String(request.headers["accept-encoding"]));
    const body = zips ? route.sent.zipped : route.sent.plain;
    response.writeHead(200, {
      "content-type": "text/html; charset=utf-8",
      "content-length": body.length,
      "content-security-policy": `${route.sent.policy}; frame-ancestors 'none'`,
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
      "cache-control": "no-cache",
      vary: "accept-encoding",
      ...(zips && { "content-encoding": "gzip" }),
    });
    response.end(body);
  }

  private upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const route = this.routeOf(request);
    if (!route || !this.origins.mayConnect(request.headers)) {
      stream
        .on("error", () => {})
        .end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n", () => stream.destroy());
      return;
    }
    this.sockets.handleUpgrade(request, stream, head, (socket) => {
      // A broken frame or one that is too big closes the socket, which is all that there is to do.
      socket.on("error", () => {}).on("pong", () => this.unanswered.delete(socket));
      this.visitors.upgraded(request.socket.remoteAddress);
      route.connect(socket, this.budget.stay(stream) ? null : this.budget.refusal);
    });
  }

  private ping(): void {
    for (const socket of this.sockets.clients) {
      if (this.unanswered.has(socket)) socket.terminate();
      else {
        this.unanswered.add(socket);
        socket.ping();
      }
    }
  }
}
