import type { Connect } from "../../classroom/seat/host-link.ts";
import { probingConnect } from "../../classroom/seat/probing-connect.ts";

/** The socket goes to the page's own address, so it follows the page under any proxy. */
export const connect: Connect = probingConnect(location, {
  origin: location.origin,

  openSocket(url, listener) {
    const socket = new WebSocket(url);
    socket.onopen = () => listener.opened();
    socket.onmessage = ({ data }) => listener.received(String(data));
    socket.onclose = () => listener.closed();
    return socket;
  },

  async get(url, signal) {
    const response = await fetch(url, { cache: "no-store", signal });
    return { status: response.status, body: await response.text() };
  },
});
