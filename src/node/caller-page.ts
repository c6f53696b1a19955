import { createHash } from "node:crypto";
import type { WebSocket } from "ws";
import { dismiss } from "../dial-in/connection.ts";
import { LIMITS } from "../dial-in/limits.ts";
import type { Entrance, Wire } from "../dial-in/wire.ts";
import type { Dispose } from "../platform/timers.ts";
import { SECOND } from "../text/duration.ts";
import type { Address } from "./address.ts";
import html from "./caller-page.html";
import { pageInvitation } from "./invitation.ts";
import { type Route, WebServer } from "./web-server.ts";

/** A page cannot see the server's pings, so it is sent an empty message by which to know that the link is alive. */
const HEARTBEAT = 3 * SECOND;

/** What `--serve` does outside a class. */
export async function serveCallerPage(address: Address): Promise<Entrance> {
  const server = await WebServer.take(address);
  const page = new CallerPage({ title: "The callers' page", ...pageInvitation(server.address) });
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

  connect(socket: WebSocket, refusal: string | null): void {
    if (refusal !== null) dismiss(wireOf(socket), `Sorry, ${refusal}.`, LIMITS.lingerTime);
    else if (!this.admit) socket.close();
    else {
      const heartbeat = setInterval(() => socket.send(new Uint8Array()), HEARTBEAT).unref();
      socket.once("close", () => clearInterval(heartbeat));
      this.admit(wireOf(socket));
    }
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
