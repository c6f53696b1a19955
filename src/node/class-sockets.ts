import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { WebSocket } from "ws";
import type { Link, LinkListener } from "../classroom/common/messages.ts";
import type { Connect } from "../classroom/seat/host-link.ts";
import { probingConnect, type Transport } from "../classroom/seat/probing-connect.ts";

/** Bytes that may wait for a seat that is not reading, beyond the message in hand. */
const MOST_UNSENT = 4 * 1024 * 1024;
const CLOSE_TIME = 2000;
/** A host's answer to a probe is far shorter, so the rest of anything else need not be read. */
const MOST_READ = 4096;

export function linkOf(socket: WebSocket): Link {
  return {
    send(message) {
      if (socket.bufferedAmount > MOST_UNSENT) socket.terminate();
      else socket.send(message);
    },
    close() {
      socket.close();
      setTimeout(() => socket.terminate(), CLOSE_TIME).unref();
    },
  };
}

export function listenTo(socket: WebSocket, listener: LinkListener): void {
  socket.on("message", (data) => listener.received(String(data))).on("close", () => listener.closed());
}

const transport: Transport = {
  origin: "",

  openSocket(url, listener) {
    // A close follows every error, and the probe then finds the cause.
    const socket = new WebSocket(url).on("open", () => listener.opened()).on("error", () => {});
    listenTo(socket, listener);
    return linkOf(socket);
  },

  // Node's own fetch refuses some ports that a class may be on.
  async get(url, signal) {
    const { get } = url.startsWith("https:") ? await import("node:https") : await import("node:http");
    const request = get(url, { signal, agent: false }).on("error", () => {});
    const [response] = (await once(request, "response")) as [IncomingMessage];
    let body = "";
    for await (const text of response.setEncoding("utf8")) {
      body += text;
      if (body.length > MOST_READ) break;
    }
    return { status: response.statusCode ?? 0, body };
  },
};

/** `page` is the class's address, as a browser would open it. */
export function connectTo(page: URL): Connect {
  return probingConnect(page, transport);
}
