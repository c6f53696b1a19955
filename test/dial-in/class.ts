import { connect } from "node:net";
import { expect, onTestFinished, vi } from "vitest";
import { Exchange } from "../../src/dial-in/exchange.ts";
import { TelnetPort } from "../../src/node/telnet-port.ts";
import { nodeTimers } from "../../src/node/timers.ts";
import { operate, QUIET_SITE } from "../operator.ts";

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** Reads a stream as a person would: each `sees` looks only past what was seen before. */
export function reading(stream) {
  const chunks = [];
  let seen = 0;
  stream.on("data", (chunk) => chunks.push(chunk));
  const bytes = () => Buffer.concat(chunks);
  const text = () => bytes().toString();
  return {
    bytes,
    text,
    /** Returns the text up to and including the wanted part. */
    async sees(wanted) {
      await eventually(() => expect(text().slice(seen)).toContain(wanted));
      const from = seen;
      seen = text().indexOf(wanted, seen) + wanted.length;
      return text().slice(from, seen);
    },
  };
}

/** A raw socket on loopback that knows no Telnet, as nc is. */
export function rawClient(port, options = {}) {
  const socket = connect({ host: "127.0.0.1", port, noDelay: true, ...options });
  socket.on("error", () => {});
  onTestFinished(() => void socket.destroy());
  const screen = reading(socket);
  return {
    ...screen,
    socket,
    closed: new Promise((resolve) => socket.once("close", resolve)),
    type: (...lines) => socket.write(lines.map((line) => `${line}\r\n`).join("")),
    async logIn(to = "1050", user = "Ada Optics") {
      socket.write(`${to}\r\nlogin ${user}\r\n`);
      await screen.sees("logged in at");
    },
  };
}

/** A site with its lines open and a server on a free loopback port. The site's clock stands still. */
export async function openClass({
  site = QUIET_SITE,
  baud = false,
  limits = {},
  operator = operate(site),
} = {}) {
  const { session } = operator;
  operator.type("slc all on-hook");
  const port = await TelnetPort.take({ host: "127.0.0.1", port: 0 });
  const server = new Exchange(session, [port], nodeTimers, { baud, limits });
  server.attach({ say() {} });
  onTestFinished(() => {
    server.close();
    port.close();
  });
  const holdings = () => {
    const { supervisor, liveCallers, gioc } = session.world.site;
    return {
      groups: supervisor.processControl.groupCount,
      channels: supervisor.ipc.channelCount,
      calls: liveCallers.calls.size,
      seized: gioc.lines.filter((line) => line.terminal !== null).length,
      statuses: [...new Set(operator.type("gli all").data.lines.map(({ status }) => status))],
      callers: server.callers.size,
      sockets: port.sockets.size,
    };
  };
  const atRest = holdings();
  return {
    ...operator,
    server,
    port,
    client: (options) => rawClient(port.address.port, options),
    /** Every line is on-hook again, and no group, channel, call or socket is left. */
    comesToRest: () => eventually(() => expect(holdings()).toEqual({ ...atRest, statuses: ["on-hook"] })),
  };
}
