import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { HostLink } from "../../src/classroom/seat/host-link.ts";
import { connectTo } from "../../src/node/class-sockets.ts";
import { WebServer } from "../../src/node/web-server.ts";
import { eventually } from "../classroom/programs.ts";
import { startProxy } from "./proxy.ts";

async function startServer(url) {
  const server = await WebServer.take({ host: "127.0.0.1", port: 0 }, url);
  server.add("", { page: () => ({ html: "", policy: "" }), connect() {} });
  onTestFinished(() => server.close());
  return server;
}

/** A seat's link through a proxy. Its one timer runs only when the test says so. */
async function linkThrough(mode) {
  const server = await startServer();
  const proxy = await startProxy(server.address.port, mode);
  const seat = { outcomes: [], runTimer: null };
  const after = (_, action) => {
    seat.runTimer = action;
    return () => {};
  };
  const link = new HostLink(
    connectTo(new URL(proxy.url)),
    { after },
    { opened: () => seat.outcomes.push("open"), lost: (obstacle) => seat.outcomes.push(obstacle) },
  );
  onTestFinished(() => link.close());
  const outcome = async () => {
    await eventually(() => expect(seat.outcomes).toHaveLength(1));
    return seat.outcomes.pop();
  };
  const retry = () => {
    seat.runTimer();
    return outcome();
  };
  return { server, proxy, seat, outcome, retry };
}

test.each([
  ["strips", true, "drops WebSocket connections"],
  ["refuses", true, "drops WebSocket connections"],
  ["portal", false, "a sign-in page answers instead, with HTTP 200"],
  ["down", false, "(ECONNRESET)"],
])(
  "a proxy that %s is named at the second try, and the seat gets in once it is mended",
  async (mode, isHostUp, why) => {
    const { server, proxy, outcome, retry } = await linkThrough(mode);
    expect(await outcome()).toBeNull();
    expect(await retry()).toEqual({ isHostUp, reason: expect.stringContaining(why) });
    expect(server.visitors.isUpgradeDropped).toBe(mode === "strips");
    expect(server.visitors).toMatchObject({ isReached: isHostUp, otherDevices: 0 });
    proxy.mode = "passes";
    expect([await retry(), server.visitors.isUpgradeDropped]).toEqual(["open", false]);
  },
);

test("so is one that never answers a WebSocket", async () => {
  const { proxy, seat, retry } = await linkThrough("swallows");
  await eventually(() => expect(proxy.upgrades).toBe(1));
  expect(await retry()).toBeNull();
  seat.runTimer();
  await eventually(() => expect(proxy.upgrades).toBe(2));
  expect((await retry()).reason).toContain("drops WebSocket connections");
});

test("while the host is away only one socket fails, so Firefox has nothing to back off from", async () => {
  const { proxy, outcome, retry } = await linkThrough("down");
  await outcome();
  for (let i = 0; i < 10; i++) await retry();
  expect(proxy).toMatchObject({ upgrades: 1, probes: 10 });
});

test.each([
  ["https://school.example", undefined, expect.stringContaining("--url")],
  ["https://school.example", "https://school.example/gioc/", null],
  ["", undefined, null],
])("a probe from the origin %j, with --url %s, hears what its socket would", async (origin, url, refusal) => {
  const { port } = (await startServer(url)).address;
  const [response] = await once(
    get(`http://127.0.0.1:${port}/?probe=${encodeURIComponent(origin)}`),
    "response",
  );
  expect(JSON.parse((await response.toArray()).join(""))).toEqual({ refusal });
});
