import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/**
 * A proxy on loopback, in front of a port there. A test sets `mode`: `passes`; `strips` the Upgrade header;
 * `refuses` or `swallows` a WebSocket; is `silent` or `down` altogether; or answers as a `portal` does.
 */
export async function startProxy(port, mode = "passes") {
  const proxy = { mode, upgrades: 0, probes: 0 };
  const sockets = new Set();
  const keep = (socket) => {
    sockets.add(socket);
    return socket.on("error", () => {});
  };
  const relay = (from, to) => {
    from.on("data", (data) => proxy.mode !== "silent" && to.write(data));
    from.on("close", () => proxy.mode !== "silent" && to.end());
  };
  const answer = (client, status) => client.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\nSign in`);
  const serve = (client, request) => {
    const isUpgrade = /^upgrade:/im.test(request);
    if (isUpgrade) proxy.upgrades++;
    if (request.includes("?probe=")) proxy.probes++;
    if (proxy.mode === "down") return client.destroy();
    if (proxy.mode === "portal") return answer(client, "200 OK");
    if (isUpgrade && proxy.mode === "refuses") return answer(client, "501 Not Implemented");
    if (isUpgrade && proxy.mode === "swallows") return;
    const server = keep(connect(port, "127.0.0.1"));
    server.write(proxy.mode === "strips" ? request.replace(/^(upgrade|connection):.*\r\n/gim, "") : request);
    relay(client, server);
    relay(server, client);
  };
  const listener = createServer((client) => keep(client).once("data", (data) => serve(client, String(data))));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    listener.close();
    cut();
  });
  return Object.assign(proxy, { cut, url: `http://127.0.0.1:${listener.address().port}/` });
}
