import { createHash } from "node:crypto";
import type { WebSocket } from "ws";
import type { Entrance, Wire } from "../dial-in/wire.ts";
import type { Dispose } from "../platform/timers.ts";
import { type Address, formatAddress, isLoopback } from "./address.ts";
import html from "./caller-page.html";
import { reachableHosts } from "./invitation.ts";
import { type Route, WebServer } from "./web-server.ts";

/** What `--serve` does outside a class. */
export async function serveCallerPage(address: Address): Promise<Entrance> {
  const server = await WebServer.take(address);
  const { host, port } = server.address;
  const places = reachableHosts(server.address).map((each) => formatAddress({ host: each, port }));
  const rows = [
    `Callers open: ${places
      .slice(0, 3)
      .map((place) => `http://${place}/`)
      .join("  or  ")}`,
    isLoopback(host)
      ? `Only this machine can call; --serve 0.0.0.0:${port} lets the room in.`
      : "Anyone who can reach this port can call, and the page is unencrypted.",
  ];
  const page = new CallerPage({ title: "The callers' page", badge: places[0] ?? "", rows });
  server.add("", page);
  return page;
}

/** Callers who come by the page. One who comes while there is no exchange is turned away, and can dial again. */
export class CallerPage implements Entrance, Route {
  readonly invitation: Entrance["invitation"];
  private admit: ((wire: Wire) => void) | null = null;

  constructor(invitation: Entrance["invitation"]) {
    this.invitation = invitation;
  }

  page(): { html: string; policy: string } {
    // A browser hashes the text with plain line ends, whatever the checkout has.
    const text = html.replaceAll("\r\n", "\n");
    const hashOf = (tag: string): string => {
      const [, inside = ""] = new RegExp(`<${tag}>(.*)</${tag}>`, "s").exec(text) ?? [];
      return `${tag}-src 'sha256-${createHash("sha256").update(inside).digest("base64")}'`;
    };
    const policy = [
      "default-src 'none'",
      hashOf("script"),
      hashOf("style"),
      "connect-src 'self'",
      "img-src data:",
      "form-action 'none'",
    ];
    return { html: text, policy: policy.join("; ") };
  }

  connect(socket: WebSocket): void {
    if (this.admit) this.admit(wireOf(socket));
    else socket.close();
  }

  open(admit: (wire: Wire) => void): Dispose {
    this.admit = admit;
    return () => {
      if (this.admit === admit) this.admit = null;
    };
  }
}

function wireOf(socket: WebSocket): Wire {
  return {
    raw: true,
    open: ({ received, closed }) =>
      void socket.on("message", (data) => received(data as Buffer)).on("close", closed),
    send: (bytes) => socket.send(bytes),
    // The paper goes as bytes, so the page knows this by its being text.
    show: (sight) => socket.send(JSON.stringify(sight)),
    get unsent() {
      return socket.bufferedAmount;
    },
    close(lingerTime) {
      socket.close();
      setTimeout(() => socket.terminate(), lingerTime).unref();
    },
  };
}
