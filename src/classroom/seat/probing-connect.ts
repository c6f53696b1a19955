import { type Link, readJson } from "../common/messages.ts";
import { PROBE_ANSWER, PROBE_PARAMETER } from "../common/probe.ts";
import type { Connect, Obstacle } from "./host-link.ts";

/** How a platform reaches a host. */
export interface Transport {
  /** What its sockets give as their origin. A program that is not a browser gives none, which is empty here. */
  origin: string;
  openSocket(url: string, listener: Parameters<Connect>[0]): Link;
  /** One HTTP request, which no cache may answer. */
  get(url: string, signal: AbortSignal): Promise<{ status: number; body: string }>;
}

const UPGRADE_DROPPED: Obstacle = {
  isHostUp: true,
  reason:
    "the host answers, but a proxy or a filter on the way drops WebSocket connections; try another network, or have the proxy pass WebSocket upgrades on",
};

/**
 * Connects to the class at this address. After a socket has failed to open, no other is tried until the host
 * answers over HTTP. That tells a host that is away from a proxy that drops WebSockets, and it avoids
 * Firefox's back-off, which delays a socket by up to a minute after a run of failed ones.
 */
export function probingConnect(page: { origin: string; pathname: string }, transport: Transport): Connect {
  const address = `${page.origin}${page.pathname}`;
  const noAnswer = (detail: string): Obstacle => ({
    isHostUp: false,
    reason: `no class answers at ${address}${detail && ` (${detail})`}; check the address and the network`,
  });
  const probe = async (signal: AbortSignal): Promise<Obstacle | null> => {
    try {
      const url = `${address}?${PROBE_PARAMETER}=${encodeURIComponent(transport.origin)}`;
      const { status, body } = await transport.get(url, signal);
      const answer = readJson(PROBE_ANSWER, body);
      if (answer === null) return noAnswer(`a proxy or a sign-in page answers instead, with HTTP ${status}`);
      return answer.refusal === null ? null : { isHostUp: true, reason: answer.refusal };
    } catch (error) {
      // A browser gives no code, and never says why.
      return noAnswer(String((error as { code?: string }).code || ""));
    }
  };
  let hasFailed = false;

  return (listener) => {
    const probing = new AbortController();
    let socket: Link | null = null;
    const link = {
      obstacle: null as Obstacle | null,
      send: (message: string) => socket?.send(message),
      close() {
        probing.abort();
        socket?.close();
      },
    };
    const open = (): void => {
      hasFailed = true;
      socket = transport.openSocket(address.replace(/^http/, "ws"), {
        ...listener,
        opened() {
          hasFailed = false;
          link.obstacle = null;
          listener.opened();
        },
      });
    };
    if (!hasFailed) {
      open();
      return link;
    }
    link.obstacle = noAnswer("");
    void probe(probing.signal).then((obstacle) => {
      if (probing.signal.aborted) return;
      link.obstacle = obstacle ?? UPGRADE_DROPPED;
      if (obstacle === null) open();
      else listener.closed();
    });
    return link;
  };
}
